package dev.muster.roads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A map file as records of a compacted topic. Each key is {@code name/digest/number/count}, and each value that part of the
 * file. A name belongs to the first digest whose parts are all there, so neither a broken attempt nor a later one can change it.
 *
 * <p>A tombstone takes its part away, as compaction will, so nothing is known of a name until the topic has been read to its end. The key
 * {@code name/digest/reserved} keeps the name of a removed map for that digest alone.
 */
public final class MapChunks {
    /** Half of what a broker takes by default. */
    static final int CHUNK_BYTES = 512 * 1024;

    private static final String RESERVED = "reserved";
    private static final Pattern KEY =
            Pattern.compile("(?s)(.+)/([0-9a-f]{64})/(?:(\\d{1,4})/([1-9]\\d{0,3})|" + RESERVED + ")");
    private static final byte[] NOT_KEPT = new byte[0];

    private final String name;
    private final boolean keep;
    /** By the digest and the count in their keys. Those that are whole stand in the order in which they became so. */
    private final Map<Attempt, Map<Integer, byte[]>> attempts = new LinkedHashMap<>();

    private final Set<String> reserved = new TreeSet<>();

    private record Attempt(String digest, int count) {}

    /** Gathers the chunks of one name. Unless it is to {@code keep} them, it only finds out which digest has the name. */
    public MapChunks(String name, boolean keep) {
        this.name = name;
        this.keep = keep;
    }

    /** Hands over each key and value. */
    public static void split(String name, RoadMap map, BiConsumer<byte[], byte[]> records) throws IOException {
        Cutter counter = new Cutter((chunk, number) -> {});
        String digest = MapFile.copy(map, counter);
        counter.close();
        try (Cutter cutter = new Cutter((chunk, number) ->
                records.accept((name + "/" + digest + "/" + number + "/" + counter.count).getBytes(UTF_8), chunk))) {
            MapFile.copy(map, cutter);
        }
    }

    /** The name that a record is about; null if it is no map's. */
    public static @Nullable String nameIn(byte @Nullable [] key) {
        Matcher parts = parts(key);
        return parts.matches() ? parts.group(1) : null;
    }

    private static Matcher parts(byte @Nullable [] key) {
        return KEY.matcher(key == null ? "" : new String(key, UTF_8));
    }

    /** Takes the topic's next record, whatever it is. */
    public void accept(byte @Nullable [] key, byte @Nullable [] value) {
        Matcher parts = parts(key);
        if (!parts.matches() || !parts.group(1).equals(name)) {
            return;
        }
        if (parts.group(3) != null) {
            take(
                    new Attempt(parts.group(2), Integer.parseInt(parts.group(4))),
                    Integer.parseInt(parts.group(3)),
                    value);
        } else if (value == null) {
            reserved.remove(parts.group(2));
        } else {
            reserved.add(parts.group(2));
        }
    }

    private void take(Attempt attempt, int number, byte @Nullable [] value) {
        Map<Integer, byte[]> chunks = attempts.computeIfAbsent(attempt, first -> new TreeMap<>());
        if (value == null) {
            chunks.remove(number);
        } else if (number < attempt.count && chunks.put(number, keep ? value : NOT_KEPT) == null) {
            attempts.remove(attempt);
            attempts.put(attempt, chunks);
        }
        if (chunks.isEmpty()) {
            attempts.remove(attempt);
        }
    }

    private @Nullable Attempt owner() {
        return attempts.entrySet().stream()
                .filter(each -> each.getValue().size() == each.getKey().count && admits(each.getKey().digest))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    /** That of the map which has the name, as far as the topic has been read; null if none has. */
    public @Nullable String digest() {
        Attempt owner = owner();
        return owner == null ? null : owner.digest;
    }

    /** The size of the map which has the name, rounded up to whole parts; 0 if none has. */
    public long mostBytes() {
        Attempt owner = owner();
        return owner == null ? 0 : (long) owner.count * CHUNK_BYTES;
    }

    /** Whether the key is that of a part of the map which has the name. */
    public boolean isOfItsMap(byte @Nullable [] key) {
        Matcher parts = parts(key);
        return parts.matches()
                && parts.group(1).equals(name)
                && parts.group(3) != null
                && new Attempt(parts.group(2), Integer.parseInt(parts.group(4))).equals(owner());
    }

    /** Whether the name is not reserved for another map. */
    public boolean admits(String digest) {
        return reserved.isEmpty() || reserved.contains(digest);
    }

    public boolean isReserved() {
        return !reserved.isEmpty();
    }

    /** Whether the topic has nothing under the name. */
    public boolean isEmpty() {
        return attempts.isEmpty() && reserved.isEmpty();
    }

    /**
     * Hands over the records that remove every part under the name, with null for a tombstone's value. They are in such an order that no
     * other map has the name meanwhile.
     *
     * @param reserve whether the name is to stay this map's
     */
    public void remove(boolean reserve, BiConsumer<byte[], byte @Nullable []> records) {
        Attempt owner = owner();
        if (reserve && owner != null) {
            records.accept(key(owner.digest, RESERVED), RESERVED.getBytes(UTF_8));
        }
        List<Attempt> ownerLast = new ArrayList<>(attempts.keySet());
        ownerLast.sort(Comparator.comparing(attempt -> attempt.equals(owner)));
        for (Attempt attempt : ownerLast) {
            for (int number : requireNonNull(attempts.get(attempt)).keySet()) {
                records.accept(key(attempt.digest, number + "/" + attempt.count), null);
            }
        }
        if (!reserve) {
            reserved.forEach(digest -> records.accept(key(digest, RESERVED), null));
        }
    }

    private byte[] key(String digest, String ending) {
        return (name + "/" + digest + "/" + ending).getBytes(UTF_8);
    }

    /** Reads the map, once, letting each chunk go as it does. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing newer.
    public RoadMap map() throws IOException {
        Attempt owner = requireNonNull(owner());
        Map<Integer, byte[]> whole = requireNonNull(attempts.get(owner));
        RoadMap held = RoadMap.held(owner.digest);
        if (held != null) {
            whole.replaceAll((number, chunk) -> NOT_KEPT);
            return held;
        }
        long size = whole.values().stream().mapToLong(chunk -> chunk.length).sum();
        Iterator<Map.Entry<Integer, byte[]>> each = whole.entrySet().iterator();
        return MapFile.read(
                new SequenceInputStream(new Enumeration<InputStream>() {
                    @Override
                    public boolean hasMoreElements() {
                        return each.hasNext();
                    }

                    @Override
                    public InputStream nextElement() {
                        return new ByteArrayInputStream(each.next().setValue(NOT_KEPT));
                    }
                }),
                size);
    }

    private static final class Cutter extends OutputStream {
        private final ObjIntConsumer<byte[]> chunks;
        private final ByteBuffer open = ByteBuffer.allocate(CHUNK_BYTES);
        int count;

        Cutter(ObjIntConsumer<byte[]> chunks) {
            this.chunks = chunks;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            for (int done = 0, part = 0; done < length; done += part) {
                if (!open.hasRemaining()) {
                    close();
                }
                part = Math.min(length - done, open.remaining());
                open.put(bytes, offset + done, part);
            }
        }

        @Override
        public void close() {
            chunks.accept(Arrays.copyOf(open.array(), open.position()), count++);
            open.clear();
        }
    }
}
