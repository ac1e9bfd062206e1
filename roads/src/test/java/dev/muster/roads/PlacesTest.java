package dev.muster.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.roads.graph.Cost;
import dev.muster.roads.graph.Globe;
import dev.muster.roads.graph.MapSource;
import dev.muster.roads.graph.Mode;
import dev.muster.roads.graph.RoadClass;
import dev.muster.roads.graph.RoadGraph;
import dev.muster.roads.graph.Setting;
import dev.muster.roads.graph.SourceNetwork;
import dev.muster.roads.graph.Standing;
import dev.muster.roads.graph.Traits;
import dev.muster.roads.graph.VehicleSize;
import dev.muster.roads.places.Displacement;
import dev.muster.roads.places.ExactRoute;
import dev.muster.roads.places.ExactSpots;
import dev.muster.roads.places.Obstruction;
import dev.muster.roads.search.Router;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Where places stand on streets. The small maps lie at the equator and are drawn in metres east and north, at 10 m/s. */
class PlacesTest {
    private static final double DEGREE = Math.toRadians(Globe.RADIUS);

    private final SourceNetwork network = new SourceNetwork();

    private int node(double east, double north) {
        return network.addNode(north / DEGREE, east / DEGREE);
    }

    private void street(int from, int to, UnaryOperator<SourceNetwork.Link> change) {
        int centimetres = (int) Math.round(100 * Globe.along(network.line(from, new int[0], to))[1]);
        network.add(change.apply(new SourceNetwork.Link(
                from, to, centimetres, centimetres, true, centimetres, RoadClass.STREET, new int[0])));
    }

    private static SourceNetwork.Link oneWay(SourceNetwork.Link link) {
        return link.withTimes(link.forward(), SourceNetwork.CLOSED, link.forward(), SourceNetwork.CLOSED);
    }

    private static RoadMap prepare(MapSource source) {
        return RoadMap.prepare(source, MapFacts.NONE, share -> {});
    }

    private RoadMap map() {
        return prepare(new MapSource(network, MapSource.Detail.STREETS, VehicleSize.BUS));
    }

    private static ExactRoute route(RoadMap map, double east, double north, double toEast, double toNorth) {
        return ExactRoute.between(map, Mode.CAR, north / DEGREE, east / DEGREE, toNorth / DEGREE, toEast / DEGREE);
    }

    /** A one-way ring, 1,000 m long, whose south side runs east. */
    private RoadMap ring(double width) {
        int[] corners = {node(0, 0), node(1000, 0), node(1000, width), node(0, width)};
        for (int i = 0; i < corners.length; i++) {
            street(corners[i], corners[(i + 1) % corners.length], PlacesTest::oneWay);
        }
        return map();
    }

    @Test
    void aDividedRoadIsServedFromTheQuickerSide() {
        ExactRoute route = route(ring(15), 0, 0, 230, 20);
        assertThat(route.metres()).isCloseTo(230, within(0.1));
        assertThat(route.endsAcross()).isTrue();
    }

    @Test
    void oneWayStreetsABlockApartAreNoDividedRoad() {
        RoadMap map = ring(60);
        assertThat(route(map, 0, 0, 230, 65).metres()).isCloseTo(1000 + 60 + 770, within(0.1));
        // Within one edge: 20 m ahead, or all the way round but for 20 m.
        assertThat(route(map, 410, 0, 430, 0).metres()).isCloseTo(20, within(0.1));
        assertThat(route(map, 430, 0, 410, 0).metres()).isCloseTo(2120 - 20, within(0.1));
    }

    @Test
    void aRoadThatIsCutOffIsToldByWhatCutsItOff() {
        int west = node(0, 0);
        int east = node(3000, 0);
        street(west, east, link -> link);
        int gate = node(0, 100);
        street(west, gate, link -> link.closed(Traits.Closure.PRIVATE));
        street(gate, node(0, 300), link -> link);
        street(east, node(3000, 300), PlacesTest::oneWay);
        RoadMap map = map();
        Displacement beyond = Displacement.of(map, Mode.CAR, 300 / DEGREE, 0);
        assertThat(beyond.predicate()).startsWith("is moved 300 m").contains("reached only by one that is private");
        assertThat(Displacement.of(map, Mode.CAR, 300 / DEGREE, 3000 / DEGREE).cause())
                .isEqualTo(Obstruction.ONE_WAY);
        assertThat(Displacement.of(map, Mode.CAR, 300 / DEGREE, 1500 / DEGREE).predicate())
                .isEqualTo("is moved 300 m to reach a road");
    }

    @Test
    void fittedTimesCarryOverToBusesAndToTheSource() {
        int west = node(0, 0);
        int east = node(1000, 0);
        street(east, west, link -> link.withTimes(100_000, 50_000, 100_000, 50_000));
        street(
                east,
                node(1000, 500),
                link -> link.withTimes(SourceNetwork.CLOSED, SourceNetwork.CLOSED, 50_000, 50_000));
        RoadMap map = map();
        RoadGraph cars = map.graph(Mode.CAR);
        // Eastwards, 50 s becomes 200 s. So all the cars' times together double, from 150 s to 300 s.
        long[] costs = Arrays.stream(cars.edges().cost())
                .map(cost -> Cost.weight(cost) == 5000 ? Cost.of(20_000, Cost.centimetres(cost)) : cost)
                .toArray();
        RoadMap fitted =
                map.fittedAs(RoadMap.prepare(cars.withCosts(costs), map.graph(Mode.FOOT), MapFacts.NONE, share -> {}));
        assertThat(ExactRoute.between(fitted, Mode.BUS, 0, 0, 500 / DEGREE, 1000 / DEGREE)
                        .millis())
                .isEqualTo(200_000 + 2 * 50_000);
        assertThat(route(prepare(fitted.source()), 1000, 0, 0, 0).millis()).isEqualTo(100_000);
    }

    /** Two-way streets between random points, some of them given as two links, anywhere on Earth. */
    private static MapSource streets(Random random, double lat, double lon) {
        SourceNetwork network = new SourceNetwork();
        int nodes = 2 + random.nextInt(10);
        for (int node = 0; node < nodes; node++) {
            network.addNode(lat + random.nextDouble() / 100, Math.IEEEremainder(lon + random.nextDouble() / 100, 360));
        }
        for (int node = 1; node < nodes; node++) {
            int[] bend = {
                Globe.units(lat + random.nextDouble() / 100),
                Globe.units(Math.IEEEremainder(lon + random.nextDouble() / 100, 360))
            };
            int other = random.nextInt(node);
            int length = (int) (100 * Globe.along(network.line(node, bend, other))[2]);
            SourceNetwork.Link link = new SourceNetwork.Link(
                            node, other, length, length, true, length, RoadClass.STREET, bend)
                    .with(Traits.PLAIN.with(Setting.of(random.nextInt(Setting.values().length))));
            if (random.nextBoolean()) {
                network.add(link);
            } else {
                network.add(oneWay(link));
                network.add(oneWay(link.reversed()));
            }
        }
        return new MapSource(network, MapSource.Detail.STREETS, null);
    }

    /** By trying points along every link, a 4,000th of a segment apart. */
    private static double leastHandicappedMetres(SourceNetwork network, double lat, double lon) {
        int steps = 4000;
        double least = Double.POSITIVE_INFINITY;
        for (int number = 0; number < network.links(); number++) {
            Setting setting = network.link(number).traits().setting();
            int[] line = network.line(network.link(number));
            for (int i = 0; setting.allowsStopping() && i < 2 * steps; i++) {
                int at = 2 * (i / steps);
                double share = (double) (i % steps) / (steps - 1);
                double north = Globe.degrees(Globe.between(line[at], line[at + 2], share)) - lat;
                double east =
                        Math.IEEEremainder(Globe.degrees(Globe.between(line[at + 1], line[at + 3], share)) - lon, 360);
                double metres = DEGREE * Math.hypot(north, east * Math.cos(Math.toRadians(lat)));
                least = metres > 500 ? least : Math.min(least, metres + (setting == Setting.BRIDGE ? 75 : 0));
            }
        }
        return least;
    }

    @Property(tries = 60, seed = "1")
    void aPlaceStandsOnItsNearestRoadAndANodeAddedThereGivesTheExactRoute(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double lat = 140 * random.nextDouble() - 70;
        double lon = random.nextInt(4) == 0 ? 179.995 : 360 * random.nextDouble() - 180;
        MapSource source = streets(random, lat, lon);
        RoadMap map = prepare(source);
        List<ExactSpots.Place> places = Stream.generate(() -> new ExactSpots.Place(
                        lat + random.nextDouble() / 100,
                        Math.IEEEremainder(lon + random.nextDouble() / 100, 360),
                        Mode.CAR))
                .limit(2)
                .toList();
        boolean onTheMap = true;
        for (ExactSpots.Place place : places) {
            Standing.Spot spot = map.standing(Mode.CAR).spot(place.lat(), place.lon());
            double due = leastHandicappedMetres(source.network(), place.lat(), place.lon());
            onTheMap &= spot != null;
            assertThat(spot == null).isEqualTo(Double.isInfinite(due));
            if (spot != null) {
                double handicap = map.graph(Mode.CAR).setting(spot.edge()) == Setting.BRIDGE ? 75 : 0;
                assertThat(spot.point().metres() + handicap).isCloseTo(due, within(0.2));
            }
        }
        if (onTheMap) {
            ExactSpots.Place from = places.get(0);
            ExactSpots.Place to = places.get(1);
            try (Router cut = prepare(ExactSpots.added(source, places)).router(Mode.CAR)) {
                assertThat(Cost.centimetres(cut.cost(cut.node(from.lat(), from.lon()), cut.node(to.lat(), to.lon())))
                                / 100.0)
                        .isCloseTo(
                                ExactRoute.between(map, Mode.CAR, from.lat(), from.lon(), to.lat(), to.lon())
                                        .metres(),
                                within(0.5));
            }
        }
    }

    @Test
    void aMapCoversWhatIsWithinFiveHundredMetresOfAStreet() {
        street(node(0, 0), node(3000, 0), link -> link);
        Standing standing = map().standing(Mode.CAR);
        assertThat(standing.covers(499 / DEGREE, 1510 / DEGREE)).isTrue();
        assertThat(standing.covers(501 / DEGREE, 1510 / DEGREE)).isFalse();
        // Off its end, 300 m on and 400 m aside are 500 m away.
        assertThat(standing.covers(-399 / DEGREE, 3300 / DEGREE)).isTrue();
        assertThat(standing.covers(-401 / DEGREE, 3300 / DEGREE)).isFalse();
    }
}
