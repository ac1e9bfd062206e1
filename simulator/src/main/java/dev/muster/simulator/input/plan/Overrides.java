package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What {@code --set PATH=VALUE} does to a plan. A path starts at an act's name or at a key of the plan, and counts a list's items from 1. */
public final class Overrides {
    private static final String SOURCE = "--set";
    /** Those that are added along with their first key. */
    private static final List<String> BLOCKS = List.of("cost", "ground", "bus");

    private Overrides() {}

    /** Values by path, in the order given. */
    public static Map<String, String> parse(List<String> pairs) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String pair : pairs) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank()) {
                throw new BadInputException("--set is " + Spelling.quote(pair)
                        + "; it must be PATH=VALUE, such as last-song.fleet.buses.count=40");
            }
            if (values.put(parts[0].strip(), parts[1].strip()) != null) {
                throw new BadInputException("--set gives " + Spelling.quote(parts[0].strip())
                        + " twice; keep one. muster compare takes a list, as in count=30,40");
            }
        }
        return values;
    }

    /** The values of a list. A comma between brackets, or before three digits that start with 0 as in 8,000, does not split it. */
    public static List<String> alternatives(String list) {
        List<String> values = new ArrayList<>();
        int from = 0;
        for (int i = 0, depth = 0; i <= list.length(); i++) {
            char c = i == list.length() ? ',' : list.charAt(i);
            if (c == '{' || c == '[') {
                depth++;
            } else if (c == '}' || c == ']') {
                depth--;
            }
            if (i == list.length()
                    || (c == ',' && depth == 0 && !list.substring(i).matches(",0\\d\\d(\\D.*)?"))) {
                values.add(list.substring(from, i).strip());
                from = i + 1;
            }
        }
        return values.stream().distinct().toList();
    }

    static PlanNode apply(PlanNode plan, String path, String value) {
        List<String> keys = locate(plan, path, SOURCE);
        if (PlanYaml.meansNothing(value)) {
            return without(plan, keys, path);
        }
        return replaced(
                "",
                plan,
                keys,
                value.matches("[\\[{\"'].*") ? PlanYaml.read(SOURCE, value, false) : PlanNode.value(SOURCE, 0, value));
    }

    private static PlanNode without(PlanNode node, List<String> keys, String path) {
        PlanNode child = keys.isEmpty() ? null : node.get(keys.get(0));
        if (child == null) {
            throw new BadInputException(
                    SOURCE + " takes " + Spelling.quote(path) + " out, but the plan does not give it");
        }
        List<PlanNode> children = new ArrayList<>(node.children());
        int at = children.stream().map(PlanNode::key).toList().indexOf(child.key());
        if (keys.size() == 1) {
            children.remove(at);
        } else {
            children.set(at, without(child, keys.subList(1, keys.size()), path));
        }
        return node.holding(children);
    }

    /** The keys that lead to the path, as the plan spells them. The last may be new. */
    static List<String> locate(PlanNode plan, String path, String option) {
        List<String> steps = List.of(path.replaceAll("\\[(\\d+)]", ".$1").split("\\.", -1));
        PlanNode acts = plan.get("acts");
        boolean inAnAct = acts != null
                && steps.size() > 1
                && (length(acts, steps) > 0 || PlanNode.named(steps.get(0), PlanReader.KEYS, key -> key) == null);
        if (!inAnAct && isAPlacesKey(steps)) {
            return placesKey(plan, steps);
        }
        List<String> keys = new ArrayList<>(acts != null && inAnAct ? List.of(acts.key()) : List.of());
        for (PlanNode node = acts != null && inAnAct ? acts : plan; ; ) {
            boolean isCrowds = node.kind() == PlanNode.Kind.LIST
                    || PlanNode.plain(node.key()).equals("crowds");
            if (isCrowds && node.items().size() == 1 && !steps.isEmpty()) {
                // The only item needs no number.
                if (steps.get(0).matches("[01]")) {
                    steps = steps.subList(1, steps.size());
                }
                if (node.kind() == PlanNode.Kind.LIST) {
                    keys.add("1");
                }
                node = node.items().get(0);
            }
            int length = length(node, steps);
            if (steps.isEmpty() || (length == 0 && mayBeAdded(node, steps))) {
                keys.addAll(steps);
                return keys;
            }
            if (length == 0) {
                throw new BadInputException(
                        option + " names " + Spelling.quote(path) + ", but " + lack(node, steps.get(0)));
            }
            node = requireNonNull(node.get(String.join(".", steps.subList(0, length))));
            keys.add(node.key());
            steps = steps.subList(length, steps.size());
        }
    }

    /** For two keys of which only one may be given. */
    static String howToRemove(PlanNode one, PlanNode other) {
        return "To take one out, use --set '" + Spelling.printable(one.path()) + "=null' or --set '"
                + Spelling.printable(other.path()) + "=null'";
    }

    private static boolean mayBeAdded(PlanNode node, List<String> steps) {
        boolean isInANewBlock = steps.size() == 2 && BLOCKS.contains(PlanNode.plain(steps.get(0)));
        return (node.kind() == PlanNode.Kind.BLOCK || node.isEmpty()) && (steps.size() == 1 || isInANewBlock);
    }

    private static boolean isAPlacesKey(List<String> steps) {
        return steps.size() > 2 && PlanNode.plain(steps.get(0)).equals("places");
    }

    /** The place may be one of the site's, of which the plan itself says nothing yet. */
    private static List<String> placesKey(PlanNode plan, List<String> steps) {
        List<String> keys = new ArrayList<>();
        PlanNode node = plan;
        String name = String.join(".", steps.subList(1, steps.size() - 1));
        for (String step : List.of(steps.get(0), name, steps.get(steps.size() - 1))) {
            node = requireNonNullElse(
                    node.get(step), PlanNode.value(SOURCE, 0, "").under(step, 0));
            keys.add(node.key());
        }
        return keys;
    }

    private static String lack(PlanNode node, String key) {
        String subject = node.path().isEmpty() ? "the plan" : Spelling.printable(node.path());
        List<String> keys = node.children().stream().map(PlanNode::key).toList();
        String advice = keys.isEmpty() ? "" : "; " + PlanNode.suggestion(key, keys);
        return subject + " has no " + Spelling.quote(key) + advice;
    }

    /** How many of the steps make one of the node's keys, since a name may have dots in it. */
    private static int length(PlanNode node, List<String> steps) {
        int length = Math.min(steps.size(), 20);
        while (length > 0 && node.get(String.join(".", steps.subList(0, length))) == null) {
            length--;
        }
        return length;
    }

    private static PlanNode replaced(String parent, PlanNode old, List<String> keys, PlanNode value) {
        if (keys.isEmpty()) {
            return value.under(old.key(), 0);
        }
        PlanNode node = opened(parent, old, keys.get(0));
        List<PlanNode> children = new ArrayList<>(node.children());
        int at = children.stream().map(PlanNode::key).toList().indexOf(keys.get(0));
        if (at < 0) {
            at = children.size();
            children.add(PlanNode.value(SOURCE, 0, "").under(keys.get(0), 0));
        }
        children.set(at, replaced(old.key(), children.get(at), keys.subList(1, keys.size()), value));
        return node.holding(children);
    }

    /** The node in a form that can hold the key. {@code parent} is the key of the block that it is in. */
    private static PlanNode opened(String parent, PlanNode node, String key) {
        if (node.isEmpty()) {
            return node.asBlock();
        }
        boolean isAPlace = PlanNode.plain(parent).equals("places") || Gazetteer.KEYS.contains(PlanNode.plain(key));
        boolean isAPosition = node.kind() != PlanNode.Kind.BLOCK && isAPlace;
        return isAPosition ? Gazetteer.asKeys(node) : node;
    }
}
