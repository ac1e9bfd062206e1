package dev.muster.engine.ground;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadixSortTest {
    /** The keys take from no bytes to four. A stream's sort is stable too. */
    @ParameterizedTest
    @ValueSource(ints = {1, 256, 257, 70_000, Integer.MAX_VALUE})
    void itOrdersAsAStableSortDoes(int bound) {
        int[] keys = new Random(bound).ints(2000, 0, bound).toArray();
        int[] expected = IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingInt(place -> keys[place]))
                .mapToInt(place -> place)
                .toArray();
        assertThat(RadixSort.order(keys)).isEqualTo(expected);
    }
}
