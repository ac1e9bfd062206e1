package dev.muster.simulator.input.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.events.Position;
import dev.muster.simulator.plan.PlannedRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeOrderTest {
    /** Short spans have many ties, and long ones many digits. Times lie on both sides of 1970. */
    @ParameterizedTest
    @ValueSource(longs = {1, 50, 4097, 86_400_000, 1L << 50})
    void theOrderIsThatOfAStableSort(long span) {
        Random random = new Random(span);
        Position at = new Position.Geo(0, 0);
        List<PlannedRequest> requests = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            long time = random.nextLong(span) - span / 2;
            requests.add(new PlannedRequest("p" + i, time, at, null, 1, 1, null, "", "", PlannedRequest.ANY_TIME));
        }
        List<PlannedRequest> expected = requests.stream()
                .sorted(Comparator.comparingLong(PlannedRequest::time))
                .toList();
        TimeOrder.sort(requests);
        assertThat(requests).isEqualTo(expected);
    }
}
