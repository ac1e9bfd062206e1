package dev.muster.events;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Why a request went unserved, with the facts behind it. */
public sealed interface Reason {
    /** The {@code reason} field's value. */
    String word();

    /** The reason as a person would say it. */
    String sentence(Service service, Unit unit);

    private static String duration(double amount, Unit unit) {
        return Json.number(Math.ceil(amount * 100 - 1e-9) / 100) + (unit == Unit.SECONDS ? " s" : " min");
    }

    /** No resource was free. */
    record NoResource() implements Reason {
        @Override
        public String word() {
            return "no-resource";
        }

        @Override
        public String sentence(Service service, Unit unit) {
            return "no " + service.resource() + " was free";
        }
    }

    /** Even the quickest free resource, at {@code from}, would be {@code lateBy} too late. */
    record OutOfReach(String quickest, Position from, double lateBy) implements Reason {
        @Override
        public String word() {
            return "out-of-reach";
        }

        @Override
        public String sentence(Service service, Unit unit) {
            return "the quickest free " + service.resource() + ", " + quickest + ", was " + duration(lateBy, unit)
                    + " too far away";
        }
    }

    /** Barriers part the guest from every shelter that has room. */
    record FencedIn() implements Reason {
        @Override
        public String word() {
            return "fenced-in";
        }

        @Override
        public String sentence(Service service, Unit unit) {
            return "barriers leave no way to any " + service.resource() + " with room";
        }
    }

    /** Whether a shelter had room for the guest, or for more of their group, but its doors could admit no more in time. */
    default boolean isHeldByDoors() {
        return false;
    }

    /** What limits the shelters that a short group of guests can reach. */
    enum RanOut {
        /** Each of them is full. */
        ROOM,
        /** Each has room, but no slot at its doors is left in time. */
        DOORS,
        /** Some are full, and the doors limit the others. */
        BOTH;

        private final String word = Spelling.word(this);

        @Override
        public String toString() {
            return word;
        }
    }

    /**
     * Group {@code shortage} has {@code requests} that between them reach only {@code resources} (or places, or shots).
     *
     * @param ranOut present if the group reaches a shelter that has a {@code rate}
     */
    record Outnumbered(
            int shortage,
            int requests,
            int resources,
            @Nullable RanOut ranOut) implements Reason {
        /** A group that reaches no doors. */
        public Outnumbered(int shortage, int requests, int resources) {
            this(shortage, requests, resources, null);
        }

        @Override
        public boolean isHeldByDoors() {
            return ranOut == RanOut.DOORS || ranOut == RanOut.BOTH;
        }

        @Override
        public String word() {
            return "outnumbered";
        }

        @Override
        public String sentence(Service service, Unit unit) {
            if (isHeldByDoors()) {
                String limit = ranOut == RanOut.DOORS ? "doors" : "doors and room";
                String guests = requests == 1 ? "guest" : "guests";
                return String.format(
                        Locale.ROOT,
                        "%,d %s can reach shelters whose %s admit only %,d in time",
                        requests,
                        guests,
                        limit,
                        resources);
            }
            String supply = switch (service) {
                case TOWER -> "shot";
                case UMBRELLA -> "place";
                case TAXI, SHUTTLE -> service.resource().toString();
            };
            String demand = service == Service.UMBRELLA ? "guests" : "requests";
            String plural = resources == 1 ? "" : "s";
            return String.format(
                    Locale.ROOT,
                    "%,d %s can reach only %,d %s%s between them",
                    requests,
                    demand,
                    resources,
                    supply,
                    plural);
        }
    }

    /**
     * Under {@code nearest-first}, every resource in reach went to an earlier request.
     *
     * @param ranOut {@code DOORS} if the window leaves room in a shelter in reach, and otherwise absent
     */
    record Taken(@Nullable RanOut ranOut) implements Reason {
        /** Doors played no part. */
        public Taken() {
            this(null);
        }

        @Override
        public boolean isHeldByDoors() {
            return ranOut == RanOut.DOORS;
        }

        @Override
        public String word() {
            return "taken";
        }

        @Override
        public String sentence(Service service, Unit unit) {
            if (isHeldByDoors()) {
                return "a shelter in reach has room, but its doors admit no more in time";
            }
            return "every " + service.resource() + " in reach went to an earlier request";
        }
    }

    /** The shuttle's round trip takes {@code tripTime}, and its plan leaves only {@code timeLeft} for it. */
    record OutOfTime(double tripTime, double timeLeft) implements Reason {
        @Override
        public String word() {
            return "out-of-time";
        }

        @Override
        public String sentence(Service service, Unit unit) {
            return "the round trip takes " + duration(tripTime, unit) + " and " + duration(timeLeft, unit)
                    + " was left";
        }
    }

    /** The request's place, or else its {@code destination}, is over 500 m from any road. */
    record OffMap(boolean destination) implements Reason {
        @Override
        public String word() {
            return "off-map";
        }

        @Override
        public String sentence(Service service, Unit unit) {
            return (destination ? "the destination" : "the place") + " is over 500 m from any road";
        }
    }

    /** Under {@code shared} or on a line, none of the {@code vehicles} in reach could take the party. The largest has {@code seats}, unless one takes any party. */
    record NoRoom(int passengers, int vehicles, @Nullable Integer seats) implements Reason {
        @Override
        public String word() {
            return "no-room";
        }

        @Override
        public String sentence(Service service, Unit unit) {
            if (seats != null && seats < passengers) {
                return "the party is " + passengers + ", and the largest vehicle has " + seats
                        + (seats == 1 ? " seat" : " seats");
            }
            String room = "room for " + passengers + " within its promises";
            if (vehicles == 1) {
                return "the one vehicle in reach had no " + room;
            }
            return String.format(Locale.ROOT, "none of the %,d vehicles in reach had %s", vehicles, room);
        }
    }

    /** The party queued at a line's stop until its {@code maxWait} ran out, or the zone ended. */
    record GaveUp(Awaited waitingFor) implements Reason {
        @Override
        public String word() {
            return "gave-up";
        }

        @Override
        public String sentence(Service service, Unit unit) {
            return "gave up at the stop "
                    + switch (waitingFor) {
                        case WINDOW -> "before any window had heard of them";
                        case BAY -> "while vehicles queued for a bay";
                        case SHIFT -> "while no vehicle of the line was on its shift";
                        case DEPARTURE -> "because no departure of the timetable had room for them in time";
                        case ARRIVAL -> "while vehicles were to spare, because none could come so far in time";
                        case VEHICLE -> "while every vehicle of the line was at work";
                    };
        }
    }

    /** What held a party back when it gave up. The first that applies is given. */
    enum Awaited {
        /** Its time had run out before a window heard of it. */
        WINDOW,
        /** A vehicle that would take it there was queueing for a bay at its stop. */
        BAY,
        /** No vehicle of its lines was on its shift. */
        SHIFT,
        /** One of its lines has a timetable, and no departure was overdue for want of a vehicle. */
        DEPARTURE,
        /** One of its lines had a vehicle to spare, which could not have helped in time. */
        ARRIVAL,
        /** Every vehicle of its lines was at work. */
        VEHICLE;

        private final String word = Spelling.word(this);

        @Override
        public String toString() {
            return word;
        }
    }

    /** The rider withdrew. */
    record Cancelled() implements Reason {
        @Override
        public String word() {
            return "cancelled";
        }

        @Override
        public String sentence(Service service, Unit unit) {
            return "the rider withdrew";
        }
    }

    /** The window was refused or could not be solved. */
    record WindowFailed(String message) implements Reason {
        @Override
        public String word() {
            return "window-failed";
        }

        @Override
        public String sentence(Service service, Unit unit) {
            return message;
        }
    }
}
