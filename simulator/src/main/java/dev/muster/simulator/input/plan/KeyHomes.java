package dev.muster.simulator.input.plan;

import dev.muster.events.Service;
import dev.muster.events.Spelling;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Where in a plan each key belongs, for telling someone who has put it elsewhere. */
final class KeyHomes {
    static final String SHELTERS_DOOR =
            "for the width of a shelter's entrance, give the shelter a door, as in --set ACT.shelters.NAME.door=6m";

    private record Home(String name, List<String> keys) {}

    private KeyHomes() {}

    /** To go before the keys that are allowed where it was found. Empty if it is no key at all. */
    static String advice(String key, List<String> allowed) {
        String plain = PlanNode.plain(key);
        boolean meansADoor = (plain.equals("width") && allowed.contains("door"))
                || (plain.equals("door") && allowed.equals(Gazetteer.KEYS));
        if (meansADoor) {
            return SHELTERS_DOOR + ". Here, ";
        }
        String home = of(key);
        return home.isEmpty() ? "" : "it belongs to " + home + ". Here, ";
    }

    /** As in "a place"; empty if it is no key at all. */
    private static String of(String key) {
        List<String> homes = Stream.of(
                        new Home("the whole plan", PlanReader.KEYS),
                        new Home("the ground", GroundReader.KEYS),
                        new Home("the plan's bus", BusReader.KEYS),
                        new Home("a place", Gazetteer.KEYS),
                        new Home("an act", inAnyService(ActReader::keys)),
                        new Home("a crowd", inAnyService(CrowdReader::keys)),
                        new Home("a group", inAnyService(GroupReader::keys)),
                        new Home("a group's cost", GroupReader.COST_KEYS))
                .filter(home -> PlanNode.named(key, home.keys, each -> each) != null)
                .map(Home::name)
                .toList();
        return homes.isEmpty() ? "" : Spelling.either(homes);
    }

    private static List<String> inAnyService(Function<Service, List<String>> keys) {
        return Stream.of(Service.values())
                .flatMap(service -> keys.apply(service).stream())
                .distinct()
                .toList();
    }
}
