package dev.muster.roads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.roads.graph.BadMapException;
import dev.muster.roads.graph.MapSource;
import dev.muster.roads.graph.Mode;
import dev.muster.roads.graph.RoadClass;
import dev.muster.roads.graph.Setting;
import dev.muster.roads.graph.SourceNetwork;
import dev.muster.roads.graph.Traits;
import dev.muster.roads.graph.VehicleSize;
import dev.muster.roads.places.Displacement;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;

class MapFileTest {
    private static byte[] bytes(RoadMap map) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MapFile.write(map, out);
        return out.toByteArray();
    }

    private static RoadMap read(byte[] bytes) throws IOException {
        return MapFile.read(new ByteArrayInputStream(bytes), bytes.length);
    }
    /** With the checksum made right again. */
    private static byte[] resealed(byte[] bytes) {
        CRC32C sum = new CRC32C();
        sum.update(bytes, 0, bytes.length - 4);
        return ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(bytes.length - 4, (int) sum.getValue())
                .array();
    }

    @Test
    void oneSourceGivesOneFileWhichReadsBackWholeAndIsHeldOnce() throws IOException {
        byte[] file = bytes(RandomMaps.map(7));
        assertThat(bytes(RandomMaps.map(7))).isEqualTo(file);
        assertThat(read(file)).isSameAs(read(file));
        // Under another digest it is not the map that is held, so this one has really come from the bytes.
        byte[] renamed = file.clone();
        renamed[file.length - 5]++;
        assertThat(bytes(read(resealed(renamed)))).isEqualTo(file);
        assertThat(Arrays.toString(RoadClass.values())).isEqualTo("[motorway, main, secondary, street, path]");
    }

    @Test
    void everyCutAndEveryChangedByteIsRefused() throws IOException {
        byte[] file = bytes(RandomMaps.prepare(ring(4), false));
        for (int i = 0; i < file.length; i++) {
            byte[] cut = Arrays.copyOf(file, i);
            byte[] changed = file.clone();
            changed[i] ^= 0x41;
            assertThatThrownBy(() -> read(cut)).isInstanceOf(BadMapException.class);
            assertThatThrownBy(() -> read(changed)).isInstanceOf(BadMapException.class);
        }
        file[MapFile.MARK_BYTES] = 3;
        assertThatThrownBy(() -> read(resealed(file)))
                .hasMessageContaining("has format 3, and this Muster reads formats 1 to 2");
    }

    /** A ring with one link that is too low for buses, so that every section is there. */
    private static RoadMap withSections() {
        Traits low = new Traits(Setting.BRIDGE, Traits.Closure.NONE, VehicleSize.of(2, 9, 9));
        SourceNetwork network = ring(4).withEach(link -> link.from() == 0 ? link.with(low) : link);
        return RoadMap.prepare(
                new MapSource(network, MapSource.Detail.STREETS, VehicleSize.BUS), MapFacts.NONE, share -> {});
    }

    @Test
    void formatTwoReadsBackWhole() throws IOException {
        byte[] file = bytes(withSections());
        byte[] renamed = file.clone();
        renamed[file.length - 5]++;
        RoadMap read = read(resealed(renamed));
        assertThat(List.of(
                        read.graph(Mode.CAR).edgeCount(), read.graph(Mode.BUS).edgeCount()))
                .containsExactly(8, 6);
        assertThat(bytes(RoadMap.prepare(read.source(), read.facts(), share -> {})))
                .isEqualTo(file);
        assertThat(bytes(read)).isEqualTo(file);
        assertThat(Arrays.deepToString(
                        new Object[] {Setting.values(), Traits.Closure.values(), MapSource.Detail.values()}))
                .isEqualTo(
                        "[[GROUND, BRIDGE, TUNNEL, MOTORWAY], [NONE, PRIVATE, BY_PLAN], [NODES, SHAPED_EDGES, STREETS]]");
    }

    @Test
    void anOwnFileGivesEveryPartInWhateverOrderTheyAreNeeded() throws IOException {
        for (RoadMap written : List.of(withSections(), RandomMaps.map(7))) {
            byte[] file = bytes(written);
            byte[] renamed = file.clone();
            renamed[file.length - 5] += 2;
            RoadMap opened = MapFile.openOwn(ByteBuffer.wrap(resealed(renamed)));
            assertThat(opened).isNotSameAs(written);
            assertThat(opened.bus()).isEqualTo(written.bus());
            assertThat(opened.graph(Mode.FOOT).isSameAs(written.graph(Mode.FOOT)))
                    .isTrue();
            assertThat(bytes(opened)).isEqualTo(file);
        }
    }

    @Test
    void anOwnFileIsCopiedWithItsOwnBytesAndDigest() throws IOException {
        // Another digest, so that the map is not one that the process holds already.
        byte[] renamed = bytes(withSections());
        renamed[renamed.length - 5] += 3;
        byte[] file = resealed(renamed);
        ByteArrayOutputStream copied = new ByteArrayOutputStream();
        String digest = MapFile.copy(MapFile.openOwn(ByteBuffer.wrap(file)), copied);
        assertThat(copied.toByteArray()).isEqualTo(file);
        // The digest is the 32 bytes before the last four.
        assertThat(digest).isEqualTo(HexFormat.of().formatHex(file, file.length - 36, file.length - 4));
    }

    @Test
    void anOwnFileThatIsCutOrChangedIsRefusedAtOnce() throws IOException {
        byte[] file = bytes(withSections());
        for (int i = 0; i < file.length; i++) {
            ByteBuffer cut = ByteBuffer.wrap(Arrays.copyOf(file, i));
            ByteBuffer changed = ByteBuffer.wrap(file.clone()).put(i, (byte) ~file[i]);
            assertThatThrownBy(() -> MapFile.openOwn(cut)).isInstanceOf(BadMapException.class);
            assertThatThrownBy(() -> MapFile.openOwn(changed)).isInstanceOf(BadMapException.class);
        }
    }

    @Test
    void formatTwoIsRefusedOrUsableWhicheverByteIsChangedUnderARightChecksum() throws IOException {
        byte[] file = bytes(withSections());
        int refused = 0;
        for (int i = 0; i < file.length; i++) {
            byte[] changed = file.clone();
            changed[i] ^= 0x41;
            changed[file.length - 5] = (byte) i;
            changed[file.length - 6] = (byte) (i >> 8);
            try {
                RoadMap map = read(resealed(changed));
                for (Mode mode : Mode.values()) {
                    Displacement.of(map, mode, 0.001, 0);
                }
            } catch (BadMapException expected) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void arraysThatDoNotFitAreRefusedUnderARightChecksum() {
        RoadMap map = RandomMaps.prepare(ring(4), false);
        map.hierarchy().upVia()[0] = 0;
        map.hierarchy().up().head()[0] = 0;
        assertThatThrownBy(() -> read(bytes(map))).hasMessageContaining("do not fit each other");
    }

    private static SourceNetwork ring(int nodes) {
        SourceNetwork ring = new SourceNetwork();
        for (int node = 0; node < nodes; node++) {
            ring.addNode(0, node / 1e4);
            ring.add(new SourceNetwork.Link(node, (node + 1) % nodes, 9, 9, true, 9, RoadClass.STREET, new int[0]));
        }
        return ring;
    }

    @Test
    void aNameBelongsToTheFirstWholeMapInWhateverOrderItsChunksCome() throws IOException {
        RoadMap large = RandomMaps.prepare(ring(12_000), false);
        List<byte[][]> records = new ArrayList<>();
        MapChunks.split("a/b", large, (key, value) -> records.add(new byte[][] {key, value}));
        assertThat(records).hasSizeGreaterThan(2).allMatch(record -> record[1].length <= MapChunks.CHUNK_BYTES);
        Collections.reverse(records);
        MapChunks chunks = new MapChunks("a/b", true);
        chunks.accept(null, null);
        MapChunks.split("other", RandomMaps.map(1), chunks::accept);
        records.stream().skip(1).forEach(record -> chunks.accept(record[0], record[1]));
        assertThat(chunks.digest()).isNull();
        chunks.accept(records.get(0)[0], records.get(0)[1]);
        MapChunks.split("a/b", RandomMaps.map(2), chunks::accept);
        assertThat(chunks.map()).isSameAs(large);
    }

    @Test
    void aTombstoneRemovesAMapAsCompactionWould() throws IOException {
        RoadMap first = RandomMaps.map(1);
        RoadMap second = RandomMaps.map(2);
        MapChunks chunks = new MapChunks("town", true);
        MapChunks.split("town", first, chunks::accept);
        MapChunks.split("town", second, chunks::accept);
        MapChunks.split("town", first, (key, value) -> chunks.accept(key, null));
        assertThat(chunks.map()).isSameAs(second);

        List<byte[][]> removal = new ArrayList<>();
        chunks.remove(true, (key, value) -> removal.add(new byte[][] {key, value}));
        removal.forEach(record -> chunks.accept(record[0], record[1]));
        MapChunks.split("town", first, chunks::accept);
        assertThat(chunks.digest()).as("the name is reserved").isNull();
        MapChunks.split("town", second, chunks::accept);
        assertThat(chunks.map()).isSameAs(second);
    }

    @Test
    void chunksOfAMapThatIsNotHeldAreJoinedInTheOrderOfTheirNumbers() throws IOException {
        RoadMap map = RandomMaps.map(3);
        byte[] file = bytes(map);
        String unknown = "town/" + "0".repeat(64);
        MapChunks chunks = new MapChunks("town", true);
        chunks.accept((unknown + "/1/2").getBytes(UTF_8), Arrays.copyOfRange(file, 100, file.length));
        chunks.accept((unknown + "/0/2").getBytes(UTF_8), Arrays.copyOf(file, 100));
        assertThat(bytes(chunks.map())).isEqualTo(file);
    }
}
