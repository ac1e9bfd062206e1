package dev.muster.roads;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.roads.fields.Fields;
import dev.muster.roads.fields.WalkingGround;
import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.BadMapException;
import dev.muster.roads.graph.Cost;
import dev.muster.roads.graph.MapSource;
import dev.muster.roads.graph.Mode;
import dev.muster.roads.graph.RoadGraph;
import dev.muster.roads.graph.Standing;
import dev.muster.roads.graph.VehicleSize;
import dev.muster.roads.search.Dijkstra;
import dev.muster.roads.search.Hierarchy;
import dev.muster.roads.search.Router;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A prepared map. It never changes, and any number of threads may share it. */
public final class RoadMap {
    private static final int WIDEST_CENTIMETRES = 1_000_000_000;
    /** The maps of this process by digest, so that each is held once. */
    private static final Map<String, WeakReference<RoadMap>> HELD = new HashMap<>();

    private final Layer cars;
    /** The same as {@link #cars} where buses meet no rule of their own. */
    private final Layer buses;

    private final Layer walkers;
    private final MapFacts facts;
    private final @Nullable KeptSource source;
    private final SortedMap<String, byte[]> attachments;
    /** Its whole file, if {@link MapFile#openOwn} opened it. */
    volatile @Nullable ByteBuffer ownFile;

    private @Nullable String digest;
    private @Nullable Fields fields;
    private @Nullable WalkingGround walkingGround;

    RoadMap(
            Layer cars,
            Layer buses,
            Layer walkers,
            MapFacts facts,
            @Nullable KeptSource source,
            SortedMap<String, byte[]> attachments) {
        this.cars = cars;
        this.buses = buses;
        this.walkers = walkers;
        this.facts = facts;
        this.source = source;
        this.attachments = attachments;
    }

    /**
     * Prepares a map of two graphs alone, which keeps no source and has no rules for buses. {@code progress} is told the share
     * that is done.
     *
     * @throws BadMapException if there is nothing to drive on, or it is too wide
     */
    public static RoadMap prepare(RoadGraph driving, RoadGraph walking, MapFacts facts, DoubleConsumer progress) {
        requireRoads(driving);
        return prepare(null, driving, walking, facts, progress);
    }

    /**
     * Prepares a map that keeps its source. It may have no roads, and is then for walking alone.
     *
     * @throws BadMapException if it is too wide
     */
    public static RoadMap prepare(MapSource source, MapFacts facts, DoubleConsumer progress) {
        return prepare(source, source.graph(Mode.CAR), source.graph(Mode.FOOT), facts, progress);
    }

    /** The same, with the graphs for cars and walkers given. That for buses is built from the source. */
    public static RoadMap prepare(
            @Nullable MapSource source, RoadGraph driving, RoadGraph walking, MapFacts facts, DoubleConsumer progress) {
        return prepare(source, driving, walking, facts, null, progress);
    }

    /** This map with its roads changed a little, which is quicker than preparing it afresh. The graph for buses is built from the source. */
    public RoadMap withRoads(@Nullable MapSource changed, RoadGraph driving, DoubleConsumer progress) {
        return prepare(changed, driving, walkers.graph(), facts, this, progress);
    }

    private static RoadMap prepare(
            @Nullable MapSource source,
            RoadGraph driving,
            RoadGraph walking,
            MapFacts facts,
            @Nullable RoadMap like,
            DoubleConsumer progress) {
        RoadGraph forBuses = source == null || source.bus() == null ? driving : source.graph(Mode.BUS);
        requireNarrow(driving, true);
        if (like == null) {
            requireNarrow(walking, false);
        }
        CompletableFuture<Layer> ownRules = null;
        if (!forBuses.isSameAs(driving)) {
            requireNarrow(forBuses, true);
            ownRules = CompletableFuture.supplyAsync(
                    () -> Layer.driven(forBuses, like == null ? null : like.buses, share -> {}));
        }
        Layer cars = Layer.driven(driving, like == null ? null : like.cars, progress);
        return new RoadMap(
                cars,
                ownRules == null ? cars : joined(ownRules),
                new Layer(walking, null),
                facts,
                KeptSource.of(source),
                like == null ? new TreeMap<>() : like.attachments);
    }

    private static Layer joined(CompletableFuture<Layer> layer) {
        try {
            return layer.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    public static void requireRoads(RoadGraph driving) {
        if (driving.nodes() < 2) {
            throw new BadMapException("the map has no roads on which a car can get from one node to another and back");
        }
    }

    private static void requireNarrow(RoadGraph graph, boolean driven) {
        long out = furthest(graph.edges());
        long across = out + (driven ? furthest(graph.edges().reversed()) : out);
        if (driven ? across >= Cost.FAR / 2 || Cost.centimetres(across) > WIDEST_CENTIMETRES : across >= Cost.FAR) {
            throw new BadMapException(
                    "the map is over 3 days' drive or 5,000 km across; are its times seconds, and its lengths metres?");
        }
    }

    /** The cost from the first node to the one that is furthest. */
    private static long furthest(Arcs graph) {
        Dijkstra search = new Dijkstra(graph.nodes());
        long most = 0;
        int left = graph.nodes();
        if (left > 0) {
            search.start(0);
        }
        for (int node = 0; (node = search.next(Cost.FAR)) != Dijkstra.NONE; left--) {
            most = search.cost(node);
            search.relax(graph, node, node);
        }
        return left > 0 ? Cost.FAR : most;
    }

    /** The map with this digest, if the process has it already. */
    public static @Nullable RoadMap held(String digest) {
        synchronized (HELD) {
            WeakReference<RoadMap> known = HELD.get(digest);
            return known == null ? null : known.get();
        }
    }

    /** Returns this map, or an equal one that is held already. */
    RoadMap known(String itsDigest) {
        synchronized (HELD) {
            digest = itsDigest;
            HELD.values().removeIf(reference -> reference.refersTo(null));
            RoadMap other = held(itsDigest);
            if (other == null) {
                HELD.put(itsDigest, new WeakReference<>(this));
            }
            return requireNonNullElse(other, this);
        }
    }

    /** SHA-256 of the content, in hexadecimal. */
    public String digest() {
        synchronized (HELD) {
            if (digest != null) {
                return digest;
            }
        }
        try {
            return MapFile.write(this, OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A name that no other map has. */
    public String usualName() {
        return "map-" + digest().substring(0, 16);
    }

    Layer layer(Mode mode) {
        return switch (mode) {
            case CAR -> cars;
            case BUS -> buses;
            case FOOT -> walkers;
        };
    }

    public RoadGraph graph(Mode mode) {
        return layer(mode).graph();
    }

    /** For walkers or for cars. */
    public RoadGraph graph(boolean onFoot) {
        return graph(onFoot ? Mode.FOOT : Mode.CAR);
    }

    public Router router(Mode mode) {
        return layer(mode).router();
    }

    /** For walkers or for cars. */
    public Router router(boolean onFoot) {
        return router(onFoot ? Mode.FOOT : Mode.CAR);
    }

    public Standing standing(Mode mode) {
        return layer(mode).standing();
    }

    /** That of cars. */
    public Hierarchy hierarchy() {
        return requireNonNull(cars.hierarchy());
    }

    public MapFacts facts() {
        return facts;
    }

    /** What the map was prepared from. A map of format 1 does not keep it. */
    public @Nullable MapSource source() {
        return source == null ? null : source.whole().get();
    }

    /** The size that the graph for buses is for. Null if the map has no rules for buses, which then drive as cars do. */
    public @Nullable VehicleSize bus() {
        return source == null ? null : source.bus();
    }

    public boolean hasBusRules() {
        return bus() != null;
    }

    /** This map, but with the cars' graph, and the facts, of one that was fitted from it. Buses and derived maps follow the fit. */
    public RoadMap fittedAs(RoadMap fitted) {
        MapSource timed = source == null
                ? null
                : source.whole()
                        .get()
                        .withDrivingCosts(fitted.cars.graph().edges().cost());
        Layer forBuses = timed == null || buses.equals(cars)
                ? fitted.cars
                : Layer.driven(timed.graph(Mode.BUS), null, share -> {});
        return new RoadMap(fitted.cars, forBuses, walkers, fitted.facts, KeptSource.of(timed), attachments);
    }

    /** The same map for a bus of another size. One with no rules for buses stays as it is. */
    public RoadMap withBus(VehicleSize size, DoubleConsumer progress) {
        if (source == null || source.bus() == null || size.equals(source.bus())) {
            return this;
        }
        MapSource resized = source.whole().get().with(size);
        RoadGraph graph = resized.graph(Mode.BUS);
        requireNarrow(graph, true);
        Layer layer = Stream.of(cars, buses)
                .filter(known -> known.graph().isSameAs(graph))
                .findFirst()
                .orElseGet(() -> Layer.driven(graph, null, progress));
        return new RoadMap(cars, layer, walkers, facts, KeptSource.of(resized), attachments);
    }

    /** Its open ground and barriers, if a plan gave it any. */
    public synchronized @Nullable Fields fields() {
        byte[] stored = attachments.get(FieldsSection.NAME);
        if (fields == null && stored != null) {
            fields = FieldsSection.read(stored);
        }
        return fields;
    }

    /** Where there is one, it gives the way on foot, and {@link Mode#FOOT} has only the paths that it was made from. */
    public synchronized @Nullable WalkingGround walkingGround() {
        Fields stored = fields();
        if (walkingGround == null && stored != null) {
            walkingGround = new WalkingGround(stored, walkers.graph());
        }
        return walkingGround;
    }

    public RoadMap with(Fields ground) {
        return withAttachment(FieldsSection.NAME, FieldsSection.write(ground));
    }

    /** False for a map that is for walking alone. Vehicles then drive in straight lines. */
    public boolean hasRoads() {
        return cars.graph().nodes() > 0;
    }

    /** A graph that shows where the map lies: that of cars or, if it has no roads, the corners of its ground. */
    public RoadGraph extent() {
        Fields ground = fields();
        return hasRoads() || ground == null ? cars.graph() : ground.network();
    }

    /** Further sections of the map's file by name, which are part of its digest. */
    public SortedMap<String, byte[]> attachments() {
        return Collections.unmodifiableSortedMap(attachments);
    }

    public RoadMap withAttachment(String name, byte[] content) {
        SortedMap<String, byte[]> more = new TreeMap<>(attachments);
        more.put(name, content);
        return new RoadMap(cars, buses, walkers, facts, source, more);
    }
}
