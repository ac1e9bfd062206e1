package dev.muster.engine;

import dev.muster.events.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Neighbours among a window's requests, which are oldest first, that all wait on. A queue of thousands goes through a window as a few
 * stretches, so a journal need not repeat it.
 *
 * @param first the id of its oldest request
 * @param last the id of its newest
 * @param reason why window {@code asOf} served none of them; null if each keeps the reason that it had
 */
public record WaitingStretch(
        String first,
        String last,
        @Nullable Reason reason,
        @Nullable String asOf) {

    /** {@code waiting} are those of a window's {@code requests} that it left, in the same order. */
    public static List<WaitingStretch> of(List<Request> requests, List<Request> waiting) {
        List<WaitingStretch> stretches = new ArrayList<>();
        int place = 0;
        int next = 0;
        while (next < waiting.size()) {
            Request first = waiting.get(next);
            while (!isSameRequest(requests.get(place), first)) {
                place++;
            }
            boolean unchanged = haveOneReason(requests.get(place), first);
            do {
                place++;
                next++;
            } while (next < waiting.size()
                    && isSameRequest(requests.get(place), waiting.get(next))
                    && haveOneReason(unchanged ? requests.get(place) : first, waiting.get(next)));
            String last = waiting.get(next - 1).event().id();
            stretches.add(
                    unchanged
                            ? new WaitingStretch(first.event().id(), last, null, null)
                            : new WaitingStretch(first.event().id(), last, first.reason(), first.asOf()));
        }
        return stretches;
    }

    private static boolean isSameRequest(Request a, Request b) {
        return a.event().id().equals(b.event().id());
    }

    private static boolean haveOneReason(Request a, Request b) {
        return Objects.equals(a.asOf(), b.asOf()) && Objects.equals(a.reason(), b.reason());
    }

    /** One of its requests, as the window left it. */
    Request leave(Request request) {
        return reason == null ? request : new Request(request.event(), request.since(), reason, asOf);
    }
}
