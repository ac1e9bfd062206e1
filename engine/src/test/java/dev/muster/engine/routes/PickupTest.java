package dev.muster.engine.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.engine.ground.Driving;
import dev.muster.engine.ground.OpenGround;
import dev.muster.engine.ground.Site;
import dev.muster.events.Metric;
import dev.muster.events.Position;
import dev.muster.events.Reason;
import dev.muster.events.Route;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.events.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the parties at one gate share. The gate is at 0 on a street where a vehicle makes a block a second. */
class PickupTest {
    private static final Driving STREET = new OpenGround(Terms.of(Service.TAXI, Metric.MANHATTAN, null)).driving();
    private static final double PACE = 1000;

    private static Site block(double x) {
        return STREET.site(new Position.Planar(x, 0));
    }

    private static Vehicle vehicle(String id, double x, int seats, List<Itinerary.Stop> stops) {
        return new Vehicle(id, seats, new Itinerary(block(x).at(), 0, stops, PACE, 0), PACE, 0, STREET, 0);
    }

    /** It drives its riders 500 blocks further off. */
    private static Vehicle busy(String id, double x, int seats, int aboard) {
        Position home = block(x + 500).at();
        return vehicle(
                id,
                x,
                seats,
                List.of(new Itinerary.Stop(Route.Action.DROPOFF, "rider", home, 500_000, 900_000, aboard)));
    }

    private static Party waits(int seconds) {
        return new Party("waits" + seconds, 1, block(0), block(5), 0, 1000 * seconds, 1e6, false);
    }

    /** The cabs have no seat left, or one. */
    @ParameterizedTest
    @ValueSource(ints = {4, 3})
    void cabsNearbyThatHaveNoRoomDoNotHideAnEmptyOneFurtherOff(int aboard) {
        List<Vehicle> fleet = new ArrayList<>();
        for (int cab = 0; cab < 1200; cab++) {
            fleet.add(busy("cab" + cab, 1, 4, aboard));
        }
        Vehicle empty = vehicle("empty", 50, 4, List.of());
        fleet.add(empty);
        Party couple = new Party("couple", 2, block(0), block(5), 0, 60_000, 1e6, false);
        assertThat(new RideSharing(fleet, heard -> false, STREET, 0).book(List.of(couple)))
                .isEqualTo(Map.of("couple", empty));
    }

    @Test
    void eachPartyIsToldOfTheVehiclesThatItsOwnWaitReaches() {
        List<Vehicle> fleet = List.of(busy("van", 20, 6, 6), busy("cab", 10, 2, 2));
        List<Party> parties = List.of(waits(20), waits(4), waits(19), waits(10));
        assertThat(new RideSharing(fleet, heard -> false, STREET, 0).reasons(parties, fleet, Unit.SECONDS))
                .isEqualTo(Map.of(
                        "waits4", new Reason.OutOfReach("cab", block(10).at(), 10 - 4),
                        "waits10", new Reason.NoRoom(1, 1, 2),
                        "waits19", new Reason.NoRoom(1, 1, 2),
                        "waits20", new Reason.NoRoom(1, 2, 6)));
    }
}
