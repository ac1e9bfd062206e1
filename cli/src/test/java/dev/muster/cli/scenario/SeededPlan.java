package dev.muster.cli.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;

/**
 * A small plan of one act, drawn from a seed: lines, cabs or shelters, with bays, timetables, shifts, parties and several nights.
 * Some also have gates or doors.
 */
final class SeededPlan {
    private static final List<String> PLACES = List.of("a", "b", "c", "d");

    /** The values that may be varied. */
    final List<String> paths = new ArrayList<>();

    final String yaml;

    /** Those of them that are a width or a rate. */
    final List<String> openings = new ArrayList<>();

    private final boolean hasOpenings;
    private final Random random;
    private final List<List<String>> lines = new ArrayList<>();

    SeededPlan(long seed, boolean hasOpenings) {
        this.hasOpenings = hasOpenings;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        StringBuilder text = new StringBuilder("festival: Seeded\ndate: 2027-06-19\nseed: " + seed + "\nplaces:\n");
        List<String> withBays = new ArrayList<>();
        for (int i = 0; i < PLACES.size(); i++) {
            String bays = maybe(4, ", bays: " + (1 + random.nextInt(2)));
            text.append("  " + PLACES.get(i) + ": {lat: " + (39 + 0.02 * random.nextDouble()) + ", lon: "
                    + (-12 + 0.008 * i) + maybe(4, ", radius: 150m") + bays + "}\n");
            if (!bays.isEmpty()) {
                withBays.add(PLACES.get(i));
            }
        }
        if (hasOpenings) {
            text.append("  stage: {lat: 39.01, lon: -11.99" + maybe(2, ", radius: 100m") + "}\n");
            text.append("  north: {lat: 39.012, lon: -11.99, width: " + any("0.1m", "0.3m", "1m") + "}\n");
            text.append("  south: {lat: 39.007, lon: -11.99, rate: " + any("1/min", "3/min", "20/min") + "}\n");
            text.append("  bridge: {lat: 39.01, lon: -11.992, rate: " + any("2/min", "5/min", "40/min") + "}\n");
            text.append("  lane: {lat: 39.01, lon: -11.98}\n");
        }
        yaml = text + "acts:\n  home: {" + (random.nextInt(hasOpenings ? 3 : 10) == 0 ? shelters() : vehicles())
                + "}\n";
        withBays.stream()
                .filter(place -> lines.stream().anyMatch(line -> line.contains(place)))
                .forEach(place -> paths.add("places." + place + ".bays"));
    }

    private String maybe(int oneIn, String text) {
        return random.nextInt(oneIn) == 0 ? text : "";
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String place() {
        return PLACES.get(random.nextInt(PLACES.size()));
    }

    private String shift() {
        return maybe(4, ", shift: " + any("19:00-20:25", "20:10-23:00", "19:30-22:00", "20:30-20:10"));
    }

    private String when() {
        return ", time: \"" + maybe(8, "2027-06-20 ") + any("20:00", "20:00", "20:07", "20:30") + "\""
                + any("", ", over: 5m", ", over: 30m", ", over: 90m")
                + maybe(3, ", arriveBy: " + any("20:45", "21:20"));
    }

    private String door(String group) {
        if (!hasOpenings || random.nextInt(5) == 0) {
            return "";
        }
        String door = any("door: 0.1m", "rate: 1/min", "rate: 3/min");
        openings.add("home.shelters." + group + "." + door.substring(0, door.indexOf(':')));
        return ", " + door;
    }

    /** The first crowd always walks, and has a time to keep. */
    private String walkAndWhen() {
        boolean isFirst = openings.isEmpty();
        if (!hasOpenings || (!isFirst && random.nextBoolean())) {
            return when();
        }
        String via = any("north", "south", "north or south", "north or south, bridge", "south or lane, bridge");
        String when = isFirst
                ? ", time: \"20:00\"" + maybe(2, ", over: 10m") + ", arriveBy: " + any("20:55", "21:20")
                : when();
        // A passage can be sized only for people who can be late.
        Map.of("north", "width", "south", "rate", "bridge", "rate").entrySet().stream()
                .filter(passage -> via.contains(passage.getKey()) && when.contains("arriveBy"))
                .map(passage -> "places." + passage.getKey() + "." + passage.getValue())
                .sorted()
                .forEach(openings::add);
        return ", from: stage, via: [" + via + "]" + when;
    }

    private String shelters() {
        StringJoiner groups = new StringJoiner(", ");
        for (int i = random.nextInt(3); i >= 0; i--) {
            groups.add("s" + i + ": {at: " + place() + ", count: " + (1 + random.nextInt(3)) + ", capacity: "
                    + (5 + random.nextInt(40)) + shift() + door("s" + i) + "}");
            paths.addAll(List.of("home.shelters.s" + i + ".count", "home.shelters.s" + i + ".capacity"));
        }
        return "service: umbrella, crowds: [{people: 90, at: " + place() + when() + "}, {people: 60, at: " + place()
                + when() + "}], shelters: {" + groups + "}" + any("", ", deadline: 10m", ", deadline: 20m");
    }

    private String vehicles() {
        StringJoiner groups = new StringJoiner(", ");
        int lineCount = new int[] {0, 1, 1, 1, 2}[random.nextInt(5)];
        for (int i = 0; i < lineCount; i++) {
            groups.add(group("line" + i, line(), true));
        }
        boolean cabs = lineCount == 0 || random.nextInt(5) == 0;
        for (int i = cabs ? random.nextInt(2) : -1; i >= 0; i--) {
            groups.add(group("cabs" + i, ", at: " + place() + ", speed: " + any("6", "11"), random.nextInt(3) > 0));
        }
        StringJoiner crowds = new StringJoiner(", ");
        for (int i = random.nextInt(3); i >= 0; i--) {
            List<String> ends = new ArrayList<>((cabs ? PLACES : lines.get(random.nextInt(lines.size())))
                    .stream().distinct().toList());
            Collections.shuffle(ends, random);
            crowds.add("{people: " + (20 + random.nextInt(130)) + ", at: " + ends.get(0) + ", to: "
                    + ends.subList(1, 2 + random.nextInt(ends.size() - 1)) + maybe(3, ", party: 1-5") + walkAndWhen()
                    + "}");
        }
        paths.add("home.maxWait");
        return "service: taxi, crowds: [" + crowds + "], fleet: {" + groups + "}, maxWait: " + any("4m", "15m", "40m")
                + maybe(3, ", stopTime: " + any("0s", "50s")) + maybe(4, ", maxDelay: 10m") + maybe(4, ", window: 2m");
    }

    private String group(String name, String rules, boolean seated) {
        paths.add("home.fleet." + name + ".count");
        if (seated) {
            paths.add("home.fleet." + name + ".seats");
        }
        return name + ": {count: " + (1 + random.nextInt(5)) + (seated ? ", seats: " + any("3", "8", "20") : "") + rules
                + shift() + "}";
    }

    private String line() {
        List<String> stops = new ArrayList<>(PLACES);
        Collections.shuffle(stops, random);
        stops = new ArrayList<>(stops.subList(0, 2 + random.nextInt(3)));
        if (stops.size() > 2 && random.nextInt(3) == 0) {
            stops.add(stops.get(1));
        }
        lines.add(stops);
        String legs = stops.stream().map(stop -> any("1m", "4m", "7m")).toList().toString();
        return ", line: " + stops + any(", speed: 8", ", drive: " + legs) + maybe(2, ", board: " + any("0s", "20s"))
                + maybe(2, ", alight: " + any("0s", "15s")) + maybe(3, ", hold: " + any("0s", "12m"))
                + maybe(4, ", layover: 3m")
                + maybe(3, any(", every: 6m", ", every: 25m", ", departs: [19:40, 20:15, 20:20, 21:00]"));
    }
}
