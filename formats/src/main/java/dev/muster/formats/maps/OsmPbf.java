package dev.muster.formats.maps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.InvalidProtocolBufferException;
import dev.muster.formats.BadInputException;
import dev.muster.formats.TooLargeException;
import dev.muster.formats.files.Source;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.openstreetmap.osmosis.osmbinary.Fileformat.Blob;
import org.openstreetmap.osmosis.osmbinary.Fileformat.BlobHeader;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

/**
 * Writes an OpenStreetMap PBF again, block by block and unpacked. GraphHopper would take one that is cut short for a smaller map,
 * and its parser must see nothing that has not been through {@link KnownFields}.
 */
final class OsmPbf {
    static final long MOST_BYTES = 256L << 20;
    /** The format's own bounds on a block's header and on its body. */
    private static final int LONGEST_HEADER = 64 << 10;

    private static final int LONGEST_BODY = 32 << 20;

    /** Real maps unpack to under four times their size. */
    private static final long MOST_UNPACKED = 8 * MOST_BYTES;

    /** The ways that osmium and Osmosis put in each block but the last. */
    private static final int FULL_BLOCK = 8000;

    private OsmPbf() {}

    /** Apart, so that recognising a map that is in the cache does not start protobuf. */
    private static final class Schema {
        /** The format says to pass over a block of any other type. */
        static final Map<String, Descriptor> BLOCK_TYPES = Map.of(
                "OSMHeader",
                Osmformat.HeaderBlock.getDescriptor(),
                "OSMData",
                Osmformat.PrimitiveBlock.getDescriptor());

        static final ByteString HIGHWAY = ByteString.copyFromUtf8("highway");
    }

    static boolean recognises(byte[] start) {
        return new String(start, ISO_8859_1).startsWith("\n\tOSMHeader", Integer.BYTES);
    }

    static OsmCensus copy(Source source, Path target) throws IOException {
        OsmCensus census = new OsmCensus(source.name());
        int lastWays = 0;
        long at = 0;
        long unpacked = 0;
        long mostUnpacked = Math.min(MOST_UNPACKED, source.unpackedLimit());
        try (DataInputStream in = new DataInputStream(source.bytes());
                DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
            for (byte[] length = in.readNBytes(Integer.BYTES);
                    length.length > 0;
                    length = in.readNBytes(Integer.BYTES)) {
                if (length.length < Integer.BYTES) {
                    throw new EOFException();
                }
                byte[] head = block(in, ByteBuffer.wrap(length).getInt(), LONGEST_HEADER);
                BlobHeader header = BlobHeader.parseFrom(KnownFields.of(BlobHeader.getDescriptor(), head));
                byte[] body = block(in, header.getDatasize(), LONGEST_BODY);
                Blob blob = Blob.parseFrom(KnownFields.of(Blob.getDescriptor(), body));
                Descriptor type = Schema.BLOCK_TYPES.get(header.getType());
                if (type != null) {
                    byte[] content = content(source, blob);
                    unpacked += content.length;
                    if (unpacked > mostUnpacked) {
                        throw new TooLargeException(source.name() + ": it unpacks to more than the limit of "
                                + (mostUnpacked >> 20) + " MiB; cut out your town, as with osmium extract");
                    }
                    byte[] known = KnownFields.of(type, content);
                    write(header.getType(), known, out);
                    if (header.getType().equals("OSMData")) {
                        lastWays = count(Osmformat.PrimitiveBlock.parser().parsePartialFrom(known), census);
                    }
                }
                at += length.length + head.length + body.length;
                MapReader.requireAtMost(source, at, MOST_BYTES);
            }
            // The format has no mark for its end, so a file that stops between two blocks must be told by what it
            // lacks.
            if (lastWays == FULL_BLOCK && census.lacksWays()) {
                throw new EOFException();
            }
            return census;
        } catch (EOFException | InvalidProtocolBufferException | DataFormatException e) {
            throw new BadInputException(
                    source.name() + ": byte " + at + ": the PBF is cut short or damaged; download it again");
        }
    }

    /** Tells the census of a block's nodes and ways. Returns how many ways it has. */
    private static int count(Osmformat.PrimitiveBlock block, OsmCensus census) {
        List<ByteString> words = block.getStringtable().getSList();
        int ways = 0;
        for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
            group.getNodesList().forEach(node -> census.node(node.getId(), node.getKeysCount() == 0));
            count(group.getDense(), census);
            for (Osmformat.Way way : group.getWaysList()) {
                long[] nodes = new long[way.getRefsCount()];
                Arrays.setAll(nodes, i -> way.getRefs(i) + (i == 0 ? 0 : nodes[i - 1]));
                boolean road = way.getKeysList().stream()
                        .anyMatch(key ->
                                key >= 0 && key < words.size() && words.get(key).equals(Schema.HIGHWAY));
                census.way(nodes, road);
                ways++;
            }
        }
        return ways;
    }

    /** Each id is a difference from the one before. All their keys and values are one list, with a 0 after each node's. */
    private static void count(Osmformat.DenseNodes nodes, OsmCensus census) {
        long id = 0;
        int tag = 0;
        for (int node = 0; node < nodes.getIdCount(); node++, tag++) {
            int firstTag = tag;
            while (tag < nodes.getKeysValsCount() && nodes.getKeysVals(tag) != 0) {
                tag += 2;
            }
            id += nodes.getId(node);
            census.node(id, tag == firstTag);
        }
    }

    private static byte[] content(Source source, Blob blob) throws DataFormatException {
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (!blob.hasZlibData()) {
            throw new BadInputException(
                    source.name() + ": the PBF is not compressed with zlib; save it again, as with osmium cat");
        }
        if (blob.getRawSize() < 0 || blob.getRawSize() > LONGEST_BODY) {
            throw new DataFormatException("its size is out of range");
        }
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(blob.getZlibData().asReadOnlyByteBuffer());
            byte[] content = new byte[blob.getRawSize()];
            if (inflater.inflate(content) < content.length || !inflater.finished()) {
                throw new DataFormatException("it is not of the size that it declares");
            }
            return content;
        } finally {
            inflater.end();
        }
    }

    private static void write(String type, byte[] content, DataOutputStream out) throws IOException {
        Blob blob = Blob.newBuilder().setRaw(ByteString.copyFrom(content)).build();
        BlobHeader header = BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.getSerializedSize())
                .build();
        out.writeInt(header.getSerializedSize());
        header.writeTo(out);
        blob.writeTo(out);
    }

    private static byte[] block(DataInputStream in, int length, int most) throws IOException {
        if (length < 0 || length > most) {
            throw new EOFException();
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }
}
