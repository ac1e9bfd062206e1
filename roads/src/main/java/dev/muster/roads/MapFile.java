package dev.muster.roads;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.BadMapException;
import dev.muster.roads.graph.MapSource;
import dev.muster.roads.graph.Mode;
import dev.muster.roads.graph.RoadGraph;
import dev.muster.roads.search.Hierarchy;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/**
 * A prepared map as bytes: a mark, the format's number, the arrays, their SHA-256, and a CRC-32C of everything before it.
 * Numbers are little-endian, and each array follows its length.
 *
 * <p>Format 1 has the facts, the graphs of cars and walkers, and the cars' hierarchy. Format 2 goes on with those graphs'
 * settings, and then with sections, each after its tag. A map that needs none of that is written in format 1, so a map that was
 * read from format 1 keeps its bytes and its digest.
 */
public final class MapFile {
    /** The newest. */
    public static final int FORMAT = 2;

    public static final int MARK_BYTES = 8;
    private static final byte[] MARK = "\211MUSTMAP".getBytes(ISO_8859_1);
    private static final int DIGEST_BYTES = 32;

    // The tags of sections.
    private static final int END = 0;
    private static final int SOURCE = 1;
    private static final int BUSES = 2;
    private static final int ATTACHMENT = 3;

    private MapFile() {}

    public static boolean recognises(byte[] start) {
        return start.length >= MARK_BYTES && Arrays.equals(start, 0, MARK_BYTES, MARK, 0, MARK_BYTES);
    }

    /** The format that the map is written in. */
    public static int format(RoadMap map) {
        boolean plain = map.source() == null
                && map.attachments().isEmpty()
                && map.graph(Mode.CAR).nodes() >= 2
                && !map.graph(Mode.CAR).hasSettings()
                && !map.graph(Mode.FOOT).hasSettings();
        return plain ? 1 : FORMAT;
    }

    /** Returns the digest. */
    public static String write(RoadMap map, OutputStream target) throws IOException {
        CheckedOutputStream checked = new CheckedOutputStream(target, new CRC32C());
        MessageDigest sha = sha256();
        ArrayWriter out = new ArrayWriter(new DigestOutputStream(checked, sha));
        checked.write(MARK);
        out.number(format(map));
        MapFacts facts = map.facts();
        out.bytes(facts.credit().getBytes(UTF_8));
        out.bytes(facts.crs().getBytes(UTF_8));
        out.bytes(facts.names().ids());
        out.ints(facts.names().lat());
        out.ints(facts.names().lon());
        out.longs(facts.hours().stream().mapToLong(Double::doubleToLongBits).toArray());
        write(map.graph(Mode.CAR), out);
        write(map.graph(Mode.FOOT), out);
        write(map.hierarchy(), out);
        if (format(map) > 1) {
            writeSections(map, out);
        }
        byte[] digest = sha.digest();
        checked.write(digest);
        new ArrayWriter(target).number((int) checked.getChecksum().getValue());
        return map.known(HexFormat.of().formatHex(digest)).digest();
    }

    private static void writeSections(RoadMap map, ArrayWriter out) throws IOException {
        out.bytes(map.graph(Mode.CAR).settings());
        out.bytes(map.graph(Mode.FOOT).settings());
        MapSource source = map.source();
        if (source != null) {
            out.number(SOURCE);
            SourceSection.write(source, out);
        }
        Layer buses = map.layer(Mode.BUS);
        if (!buses.equals(map.layer(Mode.CAR))) {
            out.number(BUSES);
            write(buses.graph(), out);
            out.bytes(buses.graph().settings());
            write(requireNonNull(buses.hierarchy()), out);
        }
        for (Map.Entry<String, byte[]> attachment : map.attachments().entrySet()) {
            out.number(ATTACHMENT);
            out.bytes(attachment.getKey().getBytes(UTF_8));
            out.bytes(attachment.getValue());
        }
        out.number(END);
    }

    static void write(RoadGraph graph, ArrayWriter out) throws IOException {
        out.ints(graph.lat());
        out.ints(graph.lon());
        write(graph.edges(), out);
        out.bytes(graph.classes());
        out.ints(graph.bendsFirst());
        out.ints(graph.bends());
    }

    private static void write(Hierarchy hierarchy, ArrayWriter out) throws IOException {
        out.ints(hierarchy.order());
        write(hierarchy.up(), out);
        out.ints(hierarchy.upVia());
        write(hierarchy.down(), out);
        out.ints(hierarchy.downVia());
    }

    private static void write(Arcs arcs, ArrayWriter out) throws IOException {
        out.ints(arcs.first());
        out.ints(arcs.head());
        out.longs(arcs.cost());
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Reads a map that has at most so many bytes.
     *
     * @throws BadMapException if it is foreign, newer, cut short or damaged
     */
    public static RoadMap read(InputStream source, long mostBytes) throws IOException {
        CheckedInputStream checked = new CheckedInputStream(source, new CRC32C());
        if (!recognises(checked.readNBytes(MARK_BYTES))) {
            throw new BadMapException("this is not a prepared map");
        }
        ArrayReader in = new ArrayReader(checked, mostBytes);
        try {
            RoadMap map = read(in);
            String digest = HexFormat.of().formatHex(checked.readNBytes(DIGEST_BYTES));
            int sum = (int) checked.getChecksum().getValue();
            if (in.number() != sum || source.read() >= 0) {
                throw wrongChecksum();
            }
            MapCheck.requireSound(map);
            return map.known(digest);
        } catch (EOFException e) {
            throw new BadMapException(
                    "the map is cut short or damaged; copy it again, or prepare it again from its source");
        }
    }

    /**
     * Opens a file that {@link #write} made for this user, and that nobody changes in place. Only its checksum is checked, and each
     * part is read when it is first needed, since most runs need few of them.
     *
     * @throws BadMapException if it is foreign, newer, cut short or damaged
     */
    public static RoadMap openOwn(ByteBuffer file) throws IOException {
        int summed = file.limit() - Integer.BYTES;
        int digested = summed - DIGEST_BYTES;
        if (digested < MARK_BYTES || !file.slice(0, MARK_BYTES).equals(ByteBuffer.wrap(MARK))) {
            throw new BadMapException("this is not a prepared map");
        }
        CRC32C sum = new CRC32C();
        sum.update(file.slice(0, summed));
        if (file.duplicate().order(ByteOrder.LITTLE_ENDIAN).getInt(summed) != (int) sum.getValue()) {
            throw wrongChecksum();
        }
        byte[] digest = new byte[DIGEST_BYTES];
        file.get(digested, digest);
        RoadMap map = read(new ArrayReader(file.slice(MARK_BYTES, digested - MARK_BYTES)));
        map.ownFile = file.slice();
        return map.known(HexFormat.of().formatHex(digest));
    }

    /** As {@link #write}, but a map from {@link #openOwn} is copied from its file, so that its parts stay unread. */
    static String copy(RoadMap map, OutputStream target) throws IOException {
        ByteBuffer file = map.ownFile;
        if (file == null) {
            return write(map, target);
        }
        byte[] block = new byte[ArrayWriter.BLOCK];
        for (int done = 0, count = 0; done < file.limit(); done += count) {
            count = Math.min(block.length, file.limit() - done);
            file.get(done, block, 0, count);
            target.write(block, 0, count);
        }
        return map.digest();
    }

    private static BadMapException wrongChecksum() {
        return new BadMapException("the map is damaged: its checksum is wrong; prepare it again from its source");
    }

    private static RoadMap read(ArrayReader in) throws IOException {
        int format = in.number();
        if (format < 1 || format > FORMAT) {
            throw new BadMapException("the map has format " + format + ", and this Muster reads formats 1 to " + FORMAT
                    + "; use the Muster that wrote it, or prepare it again from its source");
        }
        MapFacts facts = new MapFacts(
                new String(in.bytes(), UTF_8),
                new String(in.bytes(), UTF_8),
                new NodeNames(in.bytes(), in.ints(), in.ints()),
                Arrays.stream(in.longs()).mapToObj(Double::longBitsToDouble).toList());
        Supplier<RoadGraph> driving = in.part(MapFile::graph);
        Supplier<RoadGraph> walking = in.part(MapFile::graph);
        Supplier<Hierarchy> hierarchy = in.part(MapFile::hierarchy);
        Layer cars = new Layer(format == 1 ? driving : withSettings(driving, in), hierarchy);
        Layer walkers = new Layer(format == 1 ? walking : withSettings(walking, in), null);
        Layer buses = cars;
        KeptSource source = null;
        SortedMap<String, byte[]> attachments = new TreeMap<>();
        for (int tag = format == 1 ? END : in.number(); tag != END; tag = in.number()) {
            switch (tag) {
                case SOURCE -> source = SourceSection.read(in);
                case BUSES -> buses = new Layer(withSettings(in.part(MapFile::graph), in), in.part(MapFile::hierarchy));
                case ATTACHMENT -> attachments.put(new String(in.bytes(), UTF_8), in.bytes());
                default ->
                    throw new BadMapException(
                            "the map is damaged, or has a part that this Muster does not know; use the Muster that wrote it, or prepare it again from its source");
            }
        }
        return new RoadMap(cars, buses, walkers, facts, source, attachments);
    }

    private static Supplier<RoadGraph> withSettings(Supplier<RoadGraph> graph, ArrayReader in) throws IOException {
        Supplier<byte[]> settings = in.part(ArrayReader::bytes);
        return () -> graph.get().withSettings(settings.get());
    }

    private static Hierarchy hierarchy(ArrayReader in) throws IOException {
        return new Hierarchy(in.ints(), arcs(in), in.ints(), arcs(in), in.ints());
    }

    static RoadGraph graph(ArrayReader in) throws IOException {
        return new RoadGraph(in.ints(), in.ints(), arcs(in), in.bytes(), in.ints(), in.ints(), new byte[0]);
    }

    private static Arcs arcs(ArrayReader in) throws IOException {
        return new Arcs(in.ints(), in.ints(), in.longs());
    }
}
