package dev.muster.checker.proofs;

import dev.muster.checker.ledger.TrackedRequest;
import dev.muster.checker.ledger.WrongOutcomeException;

/** The rules of doors in docs/services.md, as an error names them. */
enum DoorRule {
    GRID("entries fall on one grid of slots"),
    SPACING("entries are at least 1 / rate apart, across windows too"),
    ARRIVAL("nobody enters before they arrive"),
    DEADLINE("everyone enters by the deadline"),
    FIRST_OPEN_SLOT("each guest takes the first open slot"),
    ORDER("guests enter in the order in which they arrive"),
    MOST_SERVED("a window fills as many slots as can be filled"),
    LEAST_WAIT("under least-wait, the total time to entry is within 5% of the least"),
    SEPARATE_GROUPS("no two shortages reach the same shelter"),
    RAN_OUT("a reason says what ran out");

    private final String words;

    DoorRule(String words) {
        this.words = words;
    }

    WrongOutcomeException brokenBy(TrackedRequest guest, String how) {
        return guest.wrong(how + " (rule of doors: " + words + ")");
    }
}
