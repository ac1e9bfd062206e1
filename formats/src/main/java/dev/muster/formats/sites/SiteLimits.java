package dev.muster.formats.sites;

import dev.muster.formats.Figures;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.TooLargeException;
import dev.muster.formats.files.Source;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.IOUtils;

/** How much of each limit one site file has used, with all that is packed in it. */
final class SiteLimits {
    static final int MOST_CORNERS_OF_A_SHAPE = 10_000;

    private static final long MOST_BYTES = 64L << 20;
    private static final int MOST_CORNERS = 500_000;
    private static final int MOST_SHAPES = 50_000;
    private static final int MOST_VALUES = 600_000;

    private final String file;
    private final long mostBytes;
    private long bytes;
    private int corners;
    private int shapes;
    private int values;

    SiteLimits(Source source) throws IOException {
        file = source.name();
        mostBytes = Math.min(
                Math.min(MOST_BYTES, source.unpackedLimit()),
                Runtime.getRuntime().maxMemory() / 16);
    }

    byte[] read(InputStream in) throws IOException {
        byte[] content = in.readNBytes((int) (mostBytes - bytes + 1));
        bytes += content.length;
        if (bytes > mostBytes) {
            throw over(mostBytes >> 20, "MiB once unpacked");
        }
        return content;
    }

    /** For a file that is parsed as a stream, since one comment or text of XML is held whole. */
    void requireSmall(Source source) throws IOException {
        try (InputStream in = source.bytes()) {
            if (IOUtils.skip(in, mostBytes + 1) > mostBytes) {
                throw over(mostBytes >> 20, "MiB once unpacked");
            }
        }
    }

    void countCorner() {
        HeapMeter.expect(HeapMeter.Item.SITE_VALUE, 1);
        if (++corners > MOST_CORNERS) {
            throw over(MOST_CORNERS, "corners");
        }
    }

    void countShape() {
        if (++shapes > MOST_SHAPES) {
            throw over(MOST_SHAPES, "shapes");
        }
    }

    /** A value of JSON, an element of KML, or a cell that is read from a .dbf. */
    void countValue() {
        HeapMeter.expect(HeapMeter.Item.SITE_VALUE, 1);
        if (++values > MOST_VALUES) {
            throw over(MOST_VALUES, "values");
        }
    }

    private TooLargeException over(long limit, String what) {
        return new TooLargeException(file + ": the site has over " + Figures.count(limit) + " " + what
                + ", which is the limit; keep the festival's own places");
    }
}
