package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Policy;
import dev.muster.events.Service;
import dev.muster.formats.TooLargeException;
import dev.muster.formats.files.Packing;
import dev.muster.formats.files.Source;
import dev.muster.formats.ground.MapChanges;
import dev.muster.formats.places.Terrain;
import dev.muster.formats.sites.NamedShape;
import dev.muster.roads.RoadMap;
import dev.muster.simulator.input.crowds.CrowdOptions;
import dev.muster.simulator.plan.FestivalPlan;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** A plan as it was written, from which plans with other values can be made. Its map, site and tables are read once. */
public final class PlanDocument {
    private static final Pattern TOP_KEY = Pattern.compile("(?im)^[ \"']{0,3}(acts|festival|places)[\"']? *:");
    private static final int HEAD = 1 << 16;

    private final PlanNode root;
    final PlanFiles files;
    final Terrain terrain;
    private final Map<String, RoadMap> maps = new HashMap<>();
    private final Map<String, List<Gazetteer.Entry>> sites = new HashMap<>();
    private final Map<CrowdFile, CrowdTable> crowds = new HashMap<>();
    private final KeptCrowds drawn = new KeptCrowds();
    private @Nullable PlanMap lastMap;

    /** A crowd's file, with all else that decides what is made of it. */
    private record CrowdFile(
            String name,
            CrowdOptions options,
            Service service,
            Gazetteer.Travel travel,
            FestivalClock clock,
            String mapDigest) {}

    /** One value that a plan gives. {@code act} is empty outside the acts. */
    public record Value(String act, String path, String key, String text) {
        /** As a count, or as whole seconds; 0 if it is left out. The plan must have been checked. */
        public long amount(boolean isATime) {
            PlanNode node = PlanNode.value("", 0, text);
            if (node.isEmpty()) {
                return 0;
            }
            return isATime
                    ? Math.round(Measures.seconds(node, note -> {}))
                    : Quantities.whole(node, 0, Integer.MAX_VALUE);
        }
    }

    private PlanDocument(Source source, PlanFiles files, Terrain terrain, Consumer<String> notes) throws IOException {
        String text = start(source, PlanYaml.MOST_CHARACTERS + 1);
        if (text.length() > PlanYaml.MOST_CHARACTERS) {
            throw new TooLargeException(source.name()
                    + ": a plan has at most 1 MiB; put many places in a site, and a real crowd in a table");
        }
        root = PlanYaml.read(source.name(), text, true);
        source.noteEncoding(notes);
        this.files = files;
        this.terrain = terrain;
    }

    /** Null if the source is not {@code stated} to be a plan, and is neither like one nor a zip with one in it. */
    public static @Nullable PlanDocument of(
            Source source, boolean stated, PlanFiles files, Terrain terrain, Consumer<String> notes)
            throws IOException {
        PlanFiles zipped = files.unzipping(source);
        if (zipped != null) {
            try (Source plan = zipped.plan(source.name())) {
                return new PlanDocument(plan, zipped, terrain, notes);
            }
        }
        return stated || isLikeAPlan(source) ? new PlanDocument(source, files, terrain, notes) : null;
    }

    private static boolean isLikeAPlan(Source source) throws IOException {
        if (source.packing() != Packing.TEXT) {
            return false;
        }
        String head = start(source, HEAD);
        Set<String> keys = TOP_KEY.matcher(head.substring(0, head.lastIndexOf(':') + 1))
                .results()
                .map(key -> key.group(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        // A table's title may well be "Festival: ...".
        return keys.contains("acts")
                || keys.size() > 1
                || (source.name().matches("(?i).*\\.ya?ml") && !head.matches("(?s)\\s*(\\d|[\\[{].*\"zone\").*"));
    }

    private static String start(Source source, int characters) throws IOException {
        try (Reader text = source.text()) {
            char[] start = new char[characters];
            return new String(start, 0, IOUtils.read(text, start));
        }
    }

    private PlanNode with(Map<String, String> values) {
        PlanNode changed = root;
        for (var value : values.entrySet()) {
            changed = Overrides.apply(changed, value.getKey(), value.getValue());
        }
        return changed;
    }

    /** Checks the plan with these values set, and draws its crowds. A seed or a policy that is given replaces its own. */
    public FestivalPlan plan(
            Map<String, String> values, @Nullable Long seed, @Nullable Policy policy, Consumer<String> notes) {
        return new PlanReader(this, with(values), seed, notes).read(policy);
    }

    /** The same with no notes, for a search. Its plans share their crowds wherever the values leave those as they are. */
    public FestivalPlan quietPlan(Map<String, String> values, @Nullable Long seed, @Nullable Policy policy) {
        return new PlanReader(this, with(values), seed, drawn).read(policy);
    }

    public boolean hasActs() {
        return root.get("acts") != null;
    }

    /** The map that the plan runs on. Its acts are not checked. */
    public RoadMap ownMap(Consumer<String> notes) {
        RoadMap map = new PlanReader(this, root, null, notes).map;
        if (map == null) {
            throw root.wrong("is a plan with no map; name one in it, as in map: town.osm.pbf");
        }
        return map;
    }

    synchronized RoadMap map(PlanNode name, Consumer<String> notes) {
        return maps.computeIfAbsent(name.word(), file -> files.map(name, terrain.crs(), notes));
    }

    /** The map with a plan's changes. The last is held, since most values that are varied leave it as it is. */
    synchronized PlanMap derived(@Nullable RoadMap base, MapChanges changes, Consumer<String> notes) {
        if (lastMap == null || !lastMap.isOf(base, changes)) {
            lastMap = new PlanMap(base, changes, notes, files.progress);
        }
        return lastMap;
    }

    /** The places of all the files that {@code site} names. */
    synchronized List<Gazetteer.Entry> site(@Nullable PlanNode site, Consumer<String> notes) {
        List<Gazetteer.Entry> all = new ArrayList<>();
        for (PlanNode name : SitePlaces.files(site)) {
            all.addAll(sites.computeIfAbsent(
                    name.word(),
                    file -> SitePlaces.shapes(files, name, terrain.crs(), notes).stream()
                            .map(SitePlaces::entry)
                            .toList()));
        }
        return all;
    }

    /** What its site holds. The rest of the plan is not checked, since it may be waiting for these names. */
    public List<NamedShape> shapes(Consumer<String> notes) {
        return SitePlaces.files(root.get("site")).stream()
                .flatMap(name -> SitePlaces.shapes(files, name, terrain.crs(), notes).stream())
                .toList();
    }

    synchronized CrowdTable crowd(ActReader act, PlanNode name, CrowdOptions options) {
        String digest = act.plan.map == null || act.lines.mayLeaveTheMap() ? "" : act.plan.map.digest();
        return crowds.computeIfAbsent(
                new CrowdFile(name.word(), options, act.service, act.lookUp(), act.plan.clock, digest),
                file -> new CrowdTable(act, name, options));
    }

    /** Every single value in the acts of a plan that has been checked. */
    public List<Value> values(Map<String, String> set) {
        List<Value> values = new ArrayList<>();
        requireNonNull(with(set).get("acts")).members().forEach(act -> gather(act.name(), act, values));
        return values;
    }

    private static void gather(String act, PlanNode node, List<Value> values) {
        if (node.kind() == PlanNode.Kind.VALUE) {
            values.add(new Value(act, node.path(), PlanNode.plain(node.key()), node.word()));
        }
        node.members().forEach(member -> gather(act, member, values));
    }

    /** The value at a path, which is empty if the plan leaves it out. {@code option} is named if the path leads nowhere. */
    public Value value(Map<String, String> set, String path, String option) {
        PlanNode node = with(set);
        List<String> keys = Overrides.locate(node, path, option);
        for (String key : keys) {
            node = requireNonNullElse(node.get(key), PlanNode.value("", 0, ""));
        }
        boolean inAnAct = keys.size() > 2 && PlanNode.plain(keys.get(0)).equals("acts");
        String act = inAnAct ? node.under(keys.get(1), 0).name() : "";
        List<String> steps = inAnAct ? keys.subList(1, keys.size()) : keys;
        return new Value(act, String.join(".", steps), PlanNode.plain(keys.get(keys.size() - 1)), node.text());
    }

    /** Whether a plan takes these as spellings of one name. */
    public static boolean isOneName(String one, String other) {
        return PlanNode.plain(one).equals(PlanNode.plain(other));
    }

    /** Equal for all the spellings of one name. */
    public static String plainName(String name) {
        return PlanNode.plain(name);
    }

    /** Reads a share such as 98% or 0.98; NaN for anything else. */
    public static double share(String text) {
        return Quantities.share(text.strip().toLowerCase(Locale.ROOT));
    }
}
