package dev.muster.analysis.summary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.analysis.summary.PlaceQueue.Wait;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HeadcountTest {
    @Test
    void aPartyCountsFromItsComingUntilJustBeforeItsTurn() {
        // 3 wait from 0 to 10, 4 from 5 to 20, and 2 from 10 to 20. The 9 who come at 7 go straight through.
        Headcount queue = PlaceQueue.headcount(List.of(
                new Wait(3, new Interval(0, 10)),
                new Wait(4, new Interval(5, 20)),
                new Wait(9, new Interval(7, 7)),
                new Wait(2, new Interval(10, 20))));
        assertThat(List.of(queue.at(-1), queue.at(0), queue.at(7), queue.at(10), queue.at(20)))
                .containsExactly(0, 3, 3 + 4, 4 + 2, 0);
        assertThat(queue.most()).isEqualTo(3 + 4);
        assertThat(queue.firstAtItsMost()).isEqualTo(5);
        assertThat(queue.total()).isEqualTo(3 * 10 + 4 * 15 + 2 * 10);
    }

    @Test
    void partiesInAnyOrderAreCountedAsOneByOne() {
        Random random = new Random(1);
        List<Wait> waits = Stream.generate(() -> {
                    int start = random.nextInt(50);
                    return new Wait(1 + random.nextInt(4), new Interval(start, start + random.nextInt(20)));
                })
                .limit(333)
                .toList();
        Headcount queue = PlaceQueue.headcount(waits);
        for (int time = 0; time < 70; time++) {
            int there = 0;
            for (Wait wait : waits) {
                there += wait.span().start() <= time && time < wait.span().end() ? wait.people() : 0;
            }
            assertThat(queue.at(time)).isEqualTo(there);
        }
    }
}
