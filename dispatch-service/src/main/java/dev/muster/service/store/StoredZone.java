package dev.muster.service.store;

import dev.muster.engine.Zone;
import java.util.stream.IntStream;

/**
 * A zone whose journal is kept in the store, in numbered chunks. Its changes are held until the commit. If by then they, or the stored
 * journal, have outgrown the state that they describe, a snapshot takes the place of both. So a zone that closes many windows in one
 * transaction stores none of their events.
 */
public final class StoredZone {
    private static final int OPEN_CHUNK = 1024;
    private static final int MOST_HELD_UNCHECKED = 4096;
    private static final int SMALLEST_WORTH_COMPACTING = 256 * 1024;

    public final Zone zone;
    /** Whatever changes it also changes the journal, and it is saved with that. */
    public final IntakeLog intake = new IntakeLog();

    public PublishProgress sent = PublishProgress.NOTHING;

    private final ZoneKey key;
    private final ZoneStore store;
    private final HeldEntries held = new HeldEntries(this::changed);
    private final EntryWriter writer = new EntryWriter(this::seal);
    private int chunks;
    private long journalBytes;
    private long snapshotBytes;
    /** A request that waits through a window takes no room in the journal, but takes time to restore. So it counts as a byte. */
    private long requestsCarried;

    private boolean unsaved;
    /** Whether the held entries start with a snapshot. */
    private boolean afresh;

    public StoredZone(ZoneKey key, ZoneStore store, int windowEvents) {
        this.key = key;
        this.store = store;
        zone = new Zone(key.run(), key.zone(), windowEvents, held);
    }

    /** Takes the next stored chunk. */
    public void restore(byte[] chunk) {
        if (chunks == 0) {
            intake.restore(IntakeLog.Saved.UNKNOWN);
        }
        new EntryReader(key, chunk).play(zone.restorer(), mark -> sent = mark, intake);
        journalBytes += chunk.length;
        chunks++;
    }

    public void markSent(PublishProgress mark) {
        sent = mark;
        held.sent(mark);
    }

    /**
     * Between two windows. The next may still be open at the commit, so a journal that has grown long is replaced now. So are
     * held changes that have outgrown the state.
     *
     * @param waiting how many requests the window has left waiting
     */
    public void closed(int waiting) {
        sent = PublishProgress.NOTHING;
        intake.closed();
        requestsCarried += waiting;
        boolean storedIsLong =
                !afresh && journalBytes + requestsCarried >= 4 * snapshotBytes + SMALLEST_WORTH_COMPACTING;
        boolean heldIsLong = held.size() > MOST_HELD_UNCHECKED && held.size() > 3L * zone.size() / 2;
        if (zone.hasEnded() || storedIsLong || heldIsLong) {
            snapshot();
        }
    }

    private void changed() {
        if (!unsaved) {
            unsaved = true;
            store.saveBeforeTheCommit(this::save);
        }
    }

    private void snapshot() {
        if (zone.canBeDescribed()) {
            held.clear();
            zone.describe(held);
            requestsCarried = 0;
            afresh = true;
        }
    }

    private void save() {
        if (held.size() > 2 * (zone.size() + 8L)) {
            snapshot();
        }
        int before = chunks;
        if (afresh) {
            chunks = 0;
            journalBytes = 0;
            writer.clear();
        }
        if (held.size() > 0) {
            held.writeTo(writer);
            writer.intake(intake.save());
        }
        if (writer.size() >= OPEN_CHUNK) {
            seal(writer.bytes());
            writer.clear();
        }
        store.put(key.ofChunk(chunks), writer.size() == 0 ? null : writer.bytes());
        if (afresh) {
            snapshotBytes = journalBytes;
            IntStream.rangeClosed(chunks + 1, before).forEach(number -> store.put(key.ofChunk(number), null));
        }
        afresh = false;
        unsaved = false;
    }

    /** Nothing may happen to the zone afterwards. */
    public void delete() {
        held.clear();
        afresh = true;
        changed();
    }

    private void seal(byte[] chunk) {
        store.put(key.ofChunk(chunks++), chunk);
        journalBytes += chunk.length;
    }
}
