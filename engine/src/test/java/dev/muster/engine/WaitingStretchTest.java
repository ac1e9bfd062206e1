package dev.muster.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.events.Position;
import dev.muster.events.Reason;
import dev.muster.events.RideRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WaitingStretchTest {
    private static final List<Reason> REASONS = List.of(new Reason.NoResource(), new Reason.FencedIn());

    private static Request rider(int number) {
        return new Request(
                new RideRequest("live", "z", "r" + number, number, new Position.Planar(0, 0)), number, null, null);
    }

    @Test
    void aStretchEndsWhereARequestIsDecidedOrItsReasonDiffers() {
        Reason old = REASONS.get(0);
        Reason fresh = REASONS.get(1);
        List<Request> requests = List.of(
                rider(0).leftFor(old, "w1"), rider(1).leftFor(fresh, "w0"), rider(2), rider(3), rider(4), rider(5));
        List<Request> waiting = List.of(
                requests.get(0),
                requests.get(1),
                rider(2).leftFor(fresh, "w2"),
                rider(4).leftFor(fresh, "w2"),
                rider(5).leftFor(fresh, "w2"));
        assertThat(WaitingStretch.of(requests, waiting))
                .containsExactly(
                        new WaitingStretch("r0", "r1", null, null),
                        new WaitingStretch("r2", "r2", fresh, "w2"),
                        new WaitingStretch("r4", "r5", fresh, "w2"));
    }

    @Property(tries = 200, seed = "1")
    void stretchesPutBackExactlyThoseWhoWait(@ForAll long seed) {
        Random random = new Random(seed);
        PendingRequests pending = new PendingRequests();
        for (int window = 0; window < 5; window++) {
            for (int added = 0; added < 10; added++) {
                pending.put(rider(10 * window + added));
            }
            List<Request> requests = pending.take();
            List<Request> waiting = new ArrayList<>();
            for (Request request : requests) {
                int fate = random.nextInt(4);
                if (fate < REASONS.size()) {
                    waiting.add(request.leftFor(REASONS.get(fate), "w" + window));
                } else if (fate == REASONS.size()) {
                    waiting.add(request);
                }
            }
            WaitingStretch.of(requests, waiting).forEach(pending::putBack);
            pending.forgetThoseAway();
            assertThat(pending.all()).isEqualTo(waiting);
        }
    }
}
