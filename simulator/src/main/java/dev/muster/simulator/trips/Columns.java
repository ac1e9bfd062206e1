package dev.muster.simulator.trips;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Spelling;
import dev.muster.simulator.BadInputException;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which column plays which role in one trip file. */
final class Columns {
    private static final Pattern WITH_UNIT = Pattern.compile("(.+):(\\w+)");

    private final double givenUnit;
    private final String file;
    private final long line;
    private final List<String> header;
    private final List<Meaning> meanings;

    private final Map<Role, Integer> chosen = new EnumMap<>(Role.class);

    Columns(String file, Table table, Map<Role, String> given) {
        this.file = file;

        line = table.line();
        header = table.header();
        meanings = header.stream().map(Meaning::of).toList();
        Matcher unit = WITH_UNIT.matcher(given.getOrDefault(Role.DURATION, ""));
        givenUnit = unit.matches() ? Meaning.of(unit.group(2)).unitSeconds() : 0;
        given.forEach((role, name) ->
                chosen.put(role, named(role, role == Role.DURATION && givenUnit > 0 ? unit.group(1) : name)));
        chooseTime(Role.PICKUP_TIME, Role.PICKUP_DATE);
        if (!has(Role.PICKUP_TIME)) {
            throw missing(Role.PICKUP_TIME);
        }
        choosePlace(Role.PICKUP_LAT, Role.PICKUP_LON, Role.PICKUP_ZONE, true);
        if (!has(Role.PICKUP_LAT) && !has(Role.PICKUP_ZONE)) {
            throw missing(Role.PICKUP_LAT);
        }
        choosePlace(Role.DROPOFF_LAT, Role.DROPOFF_LON, Role.DROPOFF_ZONE, has(Role.PICKUP_ZONE));
        chooseTime(Role.DROPOFF_TIME, Role.DROPOFF_DATE);
        choose(Role.DURATION);
        // Two times say how long a ride took. A duration is better only if its unit is known, since times may be
        // rounded.
        if (has(Role.DURATION)
                && has(Role.DROPOFF_TIME)
                && !given.containsKey(Role.DURATION)
                && (given.containsKey(Role.DROPOFF_TIME)
                        || meanings.get(of(Role.DURATION)).unitSeconds() == 0)) {
            chosen.remove(Role.DURATION);
        }
        if (candidates(Role.ID).size() == 1) {
            choose(Role.ID);
        }
    }

    boolean has(Role role) {
        return chosen.containsKey(role);
    }

    /** -1 if the file has no such column. */
    int of(Role role) {
        return chosen.getOrDefault(role, -1);
    }

    Collection<Integer> all() {
        return chosen.values();
    }

    /** The seconds in the duration column's unit, which is taken to be seconds if its name does not say. */
    double durationUnit() {
        double unit = givenUnit > 0
                ? givenUnit
                : has(Role.DURATION) ? meanings.get(of(Role.DURATION)).unitSeconds() : 0;
        return unit == 0 ? 1 : unit;
    }

    /** In the form that {@code --column} takes. */
    String describe() {
        return chosen.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + Spelling.printable(header.get(entry.getValue()))
                        + (entry.getKey() == Role.DURATION && durationUnit() == 1 ? " (seconds)" : ""))
                .collect(Collectors.joining(", "));
    }

    private void chooseTime(Role time, Role date) {
        choose(time);
        if (!has(time)) {
            choose(date);
            if (has(date)) {
                chosen.put(time, requireNonNull(chosen.remove(date)));
            }
        } else if (!has(date)
                && Collections.disjoint(meanings.get(of(time)).words(), Set.of("date", "datetime", "timestamp"))) {
            // A bare "Time" goes with a bare "Date", whatever other dates the file has.
            List<Integer> alike = IntStream.range(0, header.size())
                    .boxed()
                    .filter(column -> date.fit(meanings.get(column)) > 0
                            && meanings.get(column).side()
                                    == meanings.get(of(time)).side())
                    .toList();
            List<Integer> dates = alike.isEmpty() ? candidates(date) : alike;
            if (dates.size() == 1) {
                chosen.put(date, dates.get(0));
            }
        }
    }

    private void choosePlace(Role lat, Role lon, Role zone, boolean zonesCount) {
        if (has(zone)) {
            return;
        }
        choose(lat);
        choose(lon);
        if (has(lat) != has(lon)) {
            throw missing(has(lat) ? lon : lat);
        }
        if (!has(lat) && zonesCount) {
            choose(zone);
        }
    }

    private void choose(Role role) {
        List<Integer> candidates = has(role) ? List.of() : candidates(role);
        if (candidates.size() > 1) {
            throw new BadInputException(
                    file,
                    line,
                    role + " could be "
                            + Spelling.either(candidates.stream()
                                    .map(header::get)
                                    .map(Spelling::quote)
                                    .toList()) + "; say which with --column " + role + "=NAME");
        }
        candidates.forEach(column -> chosen.put(role, column));
    }

    private List<Integer> candidates(Role role) {
        List<Integer> open = IntStream.range(0, header.size())
                .boxed()
                .filter(column -> !chosen.containsValue(column))
                .toList();
        int best = open.stream()
                .mapToInt(column -> role.fit(meanings.get(column)))
                .max()
                .orElse(0);
        return open.stream()
                .filter(column -> best > 0 && role.fit(meanings.get(column)) == best)
                .toList();
    }

    private int named(Role role, String name) {
        for (int column = 0; column < header.size(); column++) {
            if (header.contains(name)
                    ? header.get(column).equals(name)
                    : header.get(column).equalsIgnoreCase(name)) {
                return column;
            }
        }
        String near = Spelling.nearest(name, header);
        throw new BadInputException(
                file,
                line,
                "--column " + role + " names " + Spelling.quote(name) + ", which is not in the header; "
                        + (near == null ? "it has " + listing(header) : "did you mean " + Spelling.quote(near) + "?"));
    }

    private BadInputException missing(Role role) {
        return new BadInputException(
                file,
                line,
                "expected a column for " + role + ", found " + listing(header) + "; name it with --column " + role
                        + "=NAME");
    }

    static String listing(List<String> header) {
        return header.isEmpty()
                ? "no columns"
                : header.stream().limit(25).map(Spelling::quote).collect(Collectors.joining(", "))
                        + (header.size() > 25 ? ", ..." : "");
    }
}
