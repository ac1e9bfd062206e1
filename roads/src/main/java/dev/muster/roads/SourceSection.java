package dev.muster.roads;

import dev.muster.roads.graph.MapSource;
import dev.muster.roads.graph.Setting;
import dev.muster.roads.graph.SourceNetwork;
import dev.muster.roads.graph.Traits;
import dev.muster.roads.graph.VehicleSize;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A {@link MapSource} in a {@link MapFile}. */
@SuppressWarnings("EnumOrdinal") // MapFileTest holds the ordinals.
final class SourceSection {
    private SourceSection() {}

    static void write(MapSource source, ArrayWriter out) throws IOException {
        out.number(source.detail().ordinal());
        VehicleSize bus = source.bus();
        out.number(bus == null ? 0 : 1);
        if (bus != null) {
            write(bus, out);
        }
        SourceNetwork.Packed packed = source.network().packed();
        out.ints(packed.lat());
        out.ints(packed.lon());
        out.ints(packed.fields());
        out.ints(packed.bends());
        out.number(packed.traits().size());
        for (Traits traits : packed.traits()) {
            out.number(traits.setting().ordinal());
            out.number(traits.closure().ordinal());
            write(traits.limit(), out);
        }
    }

    private static void write(VehicleSize size, ArrayWriter out) throws IOException {
        out.number(size.height());
        out.number(size.width());
        out.number(size.kilograms());
    }

    static KeptSource read(ArrayReader in) throws IOException {
        MapSource.Detail detail = choice(MapSource.Detail.values(), in);
        VehicleSize bus = in.number() == 0 ? null : size(in);
        return new KeptSource(in.part(rest -> new MapSource(network(rest), detail, bus)), bus);
    }

    private static SourceNetwork network(ArrayReader in) throws IOException {
        SourceNetwork.Packed packed = new SourceNetwork.Packed(in.ints(), in.ints(), in.ints(), in.ints(), traits(in));
        MapCheck.require(packed.isSound());
        return new SourceNetwork(packed);
    }

    private static List<Traits> traits(ArrayReader in) throws IOException {
        List<Traits> all = new ArrayList<>();
        for (int left = in.number(); left > 0; left--) {
            all.add(new Traits(choice(Setting.values(), in), choice(Traits.Closure.values(), in), size(in)));
        }
        return all;
    }

    private static VehicleSize size(ArrayReader in) throws IOException {
        return new VehicleSize(in.number(), in.number(), in.number());
    }

    private static <T> T choice(T[] values, ArrayReader in) throws IOException {
        int stored = in.number();
        MapCheck.require(stored >= 0 && stored < values.length);
        return values[stored];
    }
}
