package dev.muster.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class IdIndexTest {
    @Property(tries = 300, seed = "1")
    void itAnswersAsAMapDoesWheneverTheIdsStopRising(@ForAll long seed) {
        Random random = new Random(seed);
        IdIndex<Integer> index = new IdIndex<>();
        Map<String, Integer> map = new HashMap<>();
        for (int step = 0; step < 40; step++) {
            boolean goesBack = random.nextInt(12) == 0;
            String id = "id-" + (100 + (goesBack ? step - random.nextInt(4) : step));
            if (goesBack && random.nextBoolean()) {
                index.remove(id);
                map.remove(id);
            } else if (random.nextInt(4) == 0) {
                assertThat(index.get(id)).isEqualTo(map.get(id));
            } else {
                assertThat(index.putIfAbsent(id, step)).isEqualTo(map.putIfAbsent(id, step));
            }
            assertThat(index.size()).isEqualTo(map.size());
        }
        assertThat(index.values()).containsExactlyInAnyOrderElementsOf(map.values());
    }
}
