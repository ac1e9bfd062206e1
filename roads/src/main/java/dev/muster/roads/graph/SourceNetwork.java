package dev.muster.roads.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** Nodes and the links between them as a source gives them, before anything is cut, dropped or sorted. */
public final class SourceNetwork {
    public static final int MOST_NODES = 5_000_000;
    public static final int MOST_LINKS = 20_000_000;
    /** In place of a time, for a direction that cannot be driven. */
    public static final int CLOSED = -1;

    // A link's fields, in the order that map files have them.
    private static final int FROM = 0;
    private static final int TO = 1;
    private static final int FORWARD = 2;
    private static final int BACKWARD = 3;
    private static final int BUS_FORWARD = 4;
    private static final int BUS_BACKWARD = 5;
    private static final int CENTIMETRES = 6;
    /** From the lowest bit: whether it is walkable, its class, and the number of its traits. */
    private static final int KIND = 7;

    private static final int BENDS_END = 8;
    private static final int FIELDS = 9;

    private static final int CLASS_SHIFT = 1;
    private static final int CLASS_MASK = 7;
    private static final int TRAITS_SHIFT = 4;

    final IntList lat;
    final IntList lon;
    private final IntList fields;
    private final IntList bends;
    /** Few links differ in these, so each is kept once. */
    private final List<Traits> traits;

    private final Map<Traits, Integer> traitNumbers = new HashMap<>();

    /**
     * A stretch of street. Its times are in milliseconds, or {@link #CLOSED}: first a car's, and later a bus's.
     *
     * @param bends the points between its ends, as {@link Globe#along} takes them
     */
    public record Link(
            int from,
            int to,
            int forward,
            int backward,
            boolean walkable,
            int centimetres,
            RoadClass roadClass,
            int[] bends,
            int busForward,
            int busBackward,
            Traits traits) {
        /** A street on the ground, which buses drive as cars do. */
        public Link(
                int from,
                int to,
                int forward,
                int backward,
                boolean walkable,
                int centimetres,
                RoadClass roadClass,
                int[] bends) {
            this(from, to, forward, backward, walkable, centimetres, roadClass, bends, forward, backward, Traits.PLAIN);
        }

        public boolean isDriven() {
            return forward != CLOSED || backward != CLOSED;
        }

        public Link withTimes(int car, int carBack, int bus, int busBack) {
            return new Link(from, to, car, carBack, walkable, centimetres, roadClass, bends, bus, busBack, traits);
        }

        public Link with(Traits other) {
            return new Link(
                    from,
                    to,
                    forward,
                    backward,
                    walkable,
                    centimetres,
                    roadClass,
                    bends,
                    busForward,
                    busBackward,
                    other);
        }

        /** To every vehicle. */
        public Link closed(Traits.Closure why) {
            return withTimes(CLOSED, CLOSED, CLOSED, CLOSED).with(traits.with(why));
        }

        public Link reversed() {
            return new Link(
                    to,
                    from,
                    backward,
                    forward,
                    walkable,
                    centimetres,
                    roadClass,
                    Globe.reversed(bends),
                    busBackward,
                    busForward,
                    traits);
        }

        /**
         * The piece between two nodes on this link. The pieces' times and lengths add up to the whole's.
         *
         * @param share takes a time or length of the whole, and gives the piece's
         */
        public Link piece(int start, int end, int[] itsBends, IntUnaryOperator share) {
            IntUnaryOperator time = millis -> millis == CLOSED ? CLOSED : share.applyAsInt(millis);
            return new Link(
                    start,
                    end,
                    time.applyAsInt(forward),
                    time.applyAsInt(backward),
                    walkable,
                    share.applyAsInt(centimetres),
                    roadClass,
                    itsBends,
                    time.applyAsInt(busForward),
                    time.applyAsInt(busBackward),
                    traits);
        }
    }

    /** A network as a map file has it. */
    public record Packed(int[] lat, int[] lon, int[] fields, int[] bends, List<Traits> traits) {
        /** Whether every number that points somewhere points at something, and no time or length is negative. */
        public boolean isSound() {
            if (lat.length != lon.length || fields.length % FIELDS != 0) {
                return false;
            }
            int bendsStart = 0;
            for (int at = 0; at < fields.length; at += FIELDS) {
                boolean sound = Math.min(fields[at + FROM], fields[at + TO]) >= 0
                        && Math.max(fields[at + FROM], fields[at + TO]) < lat.length
                        && Math.min(fields[at + FORWARD], fields[at + BACKWARD]) >= CLOSED
                        && Math.min(fields[at + BUS_FORWARD], fields[at + BUS_BACKWARD]) >= CLOSED
                        && fields[at + CENTIMETRES] >= 0
                        && (fields[at + KIND] >> CLASS_SHIFT & CLASS_MASK) <= RoadClass.PATH.stored()
                        && fields[at + KIND] >>> TRAITS_SHIFT < traits.size()
                        && fields[at + BENDS_END] >= bendsStart
                        && fields[at + BENDS_END] % 2 == 0;
                if (!sound) {
                    return false;
                }
                bendsStart = fields[at + BENDS_END];
            }
            return bendsStart == bends.length;
        }
    }

    public SourceNetwork() {
        this(new Packed(new int[0], new int[0], new int[0], new int[0], List.of()));
    }

    /** Takes the arrays over. */
    public SourceNetwork(Packed packed) {
        lat = new IntList(packed.lat);
        lon = new IntList(packed.lon);
        fields = new IntList(packed.fields);
        bends = new IntList(packed.bends);
        traits = new ArrayList<>(packed.traits);
        for (int number = 0; number < traits.size(); number++) {
            traitNumbers.put(traits.get(number), number);
        }
    }

    public Packed packed() {
        return new Packed(lat.toArray(), lon.toArray(), fields.toArray(), bends.toArray(), List.copyOf(traits));
    }

    /** A new network with the same nodes under the same numbers, and no links yet. */
    public SourceNetwork nodesAlone() {
        return new SourceNetwork(new Packed(lat.toArray(), lon.toArray(), new int[0], new int[0], List.of()));
    }

    /** A new network with the same nodes, and each link changed. */
    public SourceNetwork withEach(UnaryOperator<Link> change) {
        SourceNetwork changed = nodesAlone();
        for (int number = 0; number < links(); number++) {
            changed.add(change.apply(link(number)));
        }
        return changed;
    }

    public double latitude(int node) {
        return Globe.degrees(lat.get(node));
    }

    public double longitude(int node) {
        return Globe.degrees(lon.get(node));
    }

    /** Returns its number. */
    public int addNode(double latitude, double longitude) {
        requireAtMost(nodes() + 1L, MOST_NODES, "nodes");
        lat.add(Globe.units(latitude));
        lon.add(Globe.units(longitude));
        return nodes() - 1;
    }

    public static void requireAtMost(long count, int most, String what) {
        if (count > most) {
            throw new BadMapException(String.format(
                    Locale.ROOT,
                    "the map has more than %,d %s, which is the limit; cut out a smaller area",
                    most,
                    what));
        }
    }

    public void add(Link link) {
        requireAtMost(links() + 1L, MOST_LINKS, "edges");
        for (int value : link.bends) {
            bends.add(value);
        }
        int traitsNumber = traitNumbers.computeIfAbsent(link.traits, fresh -> {
            traits.add(fresh);
            return traits.size() - 1;
        });
        int kind = traitsNumber << TRAITS_SHIFT | link.roadClass.stored() << CLASS_SHIFT | (link.walkable ? 1 : 0);
        for (int value : new int[] {
            link.from,
            link.to,
            link.forward,
            link.backward,
            link.busForward,
            link.busBackward,
            link.centimetres,
            kind,
            bends.size()
        }) {
            fields.add(value);
        }
    }

    public Link link(int number) {
        int at = FIELDS * number;
        int kind = fields.get(at + KIND);
        return new Link(
                fields.get(at + FROM),
                fields.get(at + TO),
                fields.get(at + FORWARD),
                fields.get(at + BACKWARD),
                (kind & 1) == 1,
                fields.get(at + CENTIMETRES),
                RoadClass.of((byte) (kind >> CLASS_SHIFT & CLASS_MASK)),
                bends.slice(number == 0 ? 0 : fields.get(at - FIELDS + BENDS_END), fields.get(at + BENDS_END)),
                fields.get(at + BUS_FORWARD),
                fields.get(at + BUS_BACKWARD),
                traits.get(kind >>> TRAITS_SHIFT));
    }

    /** Whether the whole link lies to the south of one latitude, or to the north of another. They are in the units of {@link Globe}. */
    public boolean liesOutside(int link, int south, int north) {
        int at = FIELDS * link;
        int from = lat.get(fields.get(at + FROM));
        int to = lat.get(fields.get(at + TO));
        int least = Math.min(from, to);
        int most = Math.max(from, to);
        for (int bend = link == 0 ? 0 : fields.get(at - FIELDS + BENDS_END);
                bend < fields.get(at + BENDS_END);
                bend += 2) {
            least = Math.min(least, bends.get(bend));
            most = Math.max(most, bends.get(bend));
        }
        return most < south || least > north;
    }

    public int nodes() {
        return lat.size();
    }

    public int links() {
        return fields.size() / FIELDS;
    }

    boolean hasBends() {
        return bends.size() > 0;
    }

    /** From one node, round the bends, to the other. */
    public int[] line(int from, int[] between, int to) {
        int[] line = new int[between.length + 4];
        line[0] = lat.get(from);
        line[1] = lon.get(from);
        System.arraycopy(between, 0, line, 2, between.length);
        line[line.length - 2] = lat.get(to);
        line[line.length - 1] = lon.get(to);
        return line;
    }

    public int[] line(Link link) {
        return line(link.from, link.bends, link.to);
    }
}
