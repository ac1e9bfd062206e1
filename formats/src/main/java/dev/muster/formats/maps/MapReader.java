package dev.muster.formats.maps;

import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.formats.Figures;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.TooLargeException;
import dev.muster.formats.files.Source;
import dev.muster.formats.files.TextDecoder;
import dev.muster.formats.places.Projection;
import dev.muster.roads.MapFile;
import dev.muster.roads.RoadMap;
import dev.muster.roads.graph.BadMapException;
import dev.muster.roads.graph.MapSource;
import dev.muster.roads.graph.Mode;
import dev.muster.roads.graph.RoadGraph;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Opens a map of any format. A source is prepared once, and then comes from the cache.
 *
 * @param crs for a source that does not name its own
 * @param notes told of what is being done, and of choices made
 * @param progress told the share of the longest step that is done
 */
public record MapReader(@Nullable Projection crs, Consumer<String> notes, DoubleConsumer progress) {
    static final String FORMATS =
            "a map is OpenStreetMap (PBF, XML or Overpass's JSON), GraphML, node-link JSON, a MATSim or SUMO network, a folder with nodes.csv and edges.csv or with GMNS's tables, or what muster map --out wrote";
    private static final long MOST_BYTES = 2L << 30;
    private static final int START = 4096;

    private interface Import {
        ImportedMap read(Consumer<String> told) throws IOException;
    }

    public RoadMap read(Path path) {
        if (Files.isDirectory(path) || NetworkFolder.isMember(path)) {
            Path folder = Files.isDirectory(path) ? path : requireNonNullElse(path.getParent(), Path.of("."));
            try (NetworkFolder tables = NetworkFolder.of(folder)) {
                return read(tables, Spelling.printable(folder.toString()));
            } catch (IOException e) {
                throw new BadInputException(Spelling.printable(folder + ": cannot be read: " + e));
            }
        }
        try (Source source = Source.of(path)) {
            return read(source);
        }
    }

    public RoadMap read(Source source) {
        try (NetworkFolder tables = NetworkFolder.inZip(source)) {
            if (tables != null) {
                return read(tables, source.name());
            }
            byte[] start;
            try (InputStream in = source.bytes()) {
                start = in.readNBytes(START);
            }
            if (MapFile.recognises(start)) {
                HeapMeter.expect(HeapMeter.Item.SOURCE_BYTE, source.mostBytes());
                try (InputStream in = source.bytes()) {
                    return MapFile.read(in, source.mostBytes());
                }
            }
            requireAtMost(source, Files.size(source.path()), OsmPbf.recognises(start) ? OsmPbf.MOST_BYTES : MOST_BYTES);
            HeapMeter.expect(
                    OsmPbf.recognises(start) ? HeapMeter.Item.PBF_BYTE : HeapMeter.Item.SOURCE_BYTE,
                    source.mostBytes());
            return cached(List.of(source), source.name(), importer(source, start));
        } catch (BadMapException e) {
            throw new BadInputException(source.name() + ": " + e.getMessage());
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private RoadMap read(NetworkFolder tables, String name) throws IOException {
        for (Source table : tables.sources()) {
            requireAtMost(table, Files.size(table.original()), MOST_BYTES);
            HeapMeter.expect(HeapMeter.Item.SOURCE_BYTE, table.mostBytes());
        }
        try {
            return cached(tables.sources(), name, told -> tables.read(told).finish(crs, told));
        } catch (BadMapException e) {
            throw new BadInputException(name + ": " + e.getMessage());
        }
    }

    static void requireAtMost(Source source, long bytes, long most) {
        if (bytes > most) {
            throw new TooLargeException(source.name() + ": the map is over the limit of " + (most >> 20)
                    + " MiB for its format; cut out your town, as with osmium extract");
        }
    }

    private Import importer(Source source, byte[] start) throws IOException {
        if (OsmPbf.recognises(start)) {
            return told -> OsmImport.read(source, null, told);
        }
        int first;
        try (Reader text = source.text()) {
            do {
                first = text.read();
            } while (first >= 0 && TextDecoder.isBlank((char) first));
        }
        if (first < 0) {
            throw notAMap(source, "the file is empty");
        }
        if (first == '{') {
            return told -> MapJson.firstField(source, List.of("elements", "nodes", "links", "edges"))
                            .equals("elements")
                    ? OsmImport.read(source, copy -> OverpassJson.read(source, copy), told)
                    : NodeLinkReader.read(source).finish(crs, told);
        }
        String root = first == '<' ? SafeXml.root(source) : "";
        return switch (root) {
            case "osm" -> told -> OsmImport.read(source, copy -> OsmXml.read(source, copy), told);
            case "graphml" -> told -> GraphMlReader.read(source).finish(crs, told);
            case "network" -> told -> MatsimReader.read(source).finish(crs, told);
            case "net" -> told -> SumoReader.read(source).finish(crs, told);
            case "" -> throw notAMap(source, "this is not a map");
            default -> throw notAMap(source, "this is XML for " + Spelling.quote(root));
        };
    }

    private static BadInputException notAMap(Source source, String found) {
        return new BadInputException(source.name() + ": " + found + "; " + FORMATS);
    }

    private RoadMap cached(List<Source> sources, String name, Import reading) throws IOException {
        MapCache cache = MapCache.usual();
        Path place = cache.place(sources, crs);
        SourceNotes told = new SourceNotes(name, sources, notes);
        RoadMap map = cache.find(place);
        if (map != null && told.repeat(MapCache.notesBeside(place))) {
            return map;
        }
        map = cache.kept(place, prepare(name, reading, told), notes);
        told.keep(MapCache.notesBeside(place));
        return map;
    }

    private RoadMap prepare(String name, Import reading, Consumer<String> told) throws IOException {
        progress.accept(0);
        try {
            ImportedMap imported = reading.read(told);
            MapSource source = imported.source();
            RoadGraph driving = source.graph(Mode.CAR);
            RoadMap.requireRoads(driving);
            RoadGraph walking = source.graph(Mode.FOOT);
            DroppedStreets.tell(name, source.network(), driving, walking, told);
            HeapMeter.expect(HeapMeter.Item.MAP_NODE, driving.nodes());
            notes.accept(
                    name + ": preparing " + Figures.count(driving.nodes()) + " nodes for driving, which is done once");
            return RoadMap.prepare(source, driving, walking, imported.facts(), progress);
        } finally {
            progress.accept(1);
        }
    }
}
