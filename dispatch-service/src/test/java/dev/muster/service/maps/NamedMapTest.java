package dev.muster.service.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

/** A map's keys give its size, in parts of half a MiB. These parts are no map, which shows only once they have been gathered. */
class NamedMapTest {
    private final List<ConsumerRecord<byte[], byte[]>> topic = new ArrayList<>();
    private final MapRoom room = new MapRoom(10 << 20);

    private NamedMap published(String name, int mebibytes) {
        return published(name, name, mebibytes);
    }

    private NamedMap published(String name, String content, int mebibytes) {
        String digest = "%064x".formatted(content.hashCode());
        int parts = 2 * mebibytes;
        for (int part = 0; part < parts; part++) {
            String key = name + "/" + digest + "/" + part + "/" + parts;
            topic.add(new ConsumerRecord<>("maps", 0, topic.size(), key.getBytes(UTF_8), new byte[8]));
        }
        return new NamedMap(name);
    }

    private boolean wantsItsParts(NamedMap map, boolean forAZone) {
        topic.forEach(map::take);
        return map.settle(room, forAZone);
    }

    @Test
    void aMapThatIsTooLargeIsRefusedBeforeAnyPartIsKept() {
        NamedMap huge = published("huge", 11);
        assertThat(wantsItsParts(huge, true)).isFalse();
        assertThat(huge.fault()).contains("it has 11 MiB", "maps may take 10 MiB", "-Xmx");
    }

    @Test
    void aMapThatFindsNoRoomIsReadOnceAnotherHasGone() {
        assertThat(wantsItsParts(published("first", 6), true)).isTrue();
        NamedMap second = published("second", 6);
        assertThat(wantsItsParts(second, true)).isFalse();
        assertThat(second.fault()).contains("other maps take 6 MiB");
        room.keepOnly(List.of("second"));
        assertThat(wantsItsParts(second, true)).isTrue();
        assertThat(second.fault()).isEmpty();
        assertThat(wantsItsParts(second, true)).isFalse();
        assertThat(second.fault()).contains("not a prepared map");
        assertThat(room.fits(10 << 20, true)).isTrue();
    }

    @Test
    void aMapUnderTwoNamesTakesItsRoomOnceAndUntilBothHaveGone() {
        assertThat(wantsItsParts(published("live", "town", 4), true)).isTrue();
        assertThat(wantsItsParts(published("uploaded", "town", 4), true)).isTrue();
        // 4 + 6 MiB fill the room, where 4 + 4 + 6 would pass it.
        assertThat(wantsItsParts(published("city", 6), true)).isTrue();
        room.keepOnly(List.of("uploaded", "city"));
        assertThat(room.fits(1, true)).isFalse();
        room.keepOnly(List.of("city"));
        assertThat(room.fits(4 << 20, true)).isTrue();
    }

    @Test
    void thePageLeavesHalfOfTheRoomToZones() {
        NamedMap town = published("town", 6);
        assertThat(wantsItsParts(town, false)).isFalse();
        assertThat(wantsItsParts(town, true)).isTrue();
    }
}
