package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.formats.Figures;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * YAML as {@link PlanNode}s. It takes the parser's events, and so every value stays the text that was typed: YAML itself would make
 * 1410 of {@code 23:30}, and false of {@code no}.
 */
final class PlanYaml {
    private static final Pattern SECOND_KEY = Pattern.compile(", *\\w+: ");

    static final int MOST_CHARACTERS = 1 << 20;
    /** No key starts straight after this place in the text. */
    private static final int NOWHERE = -2;

    private static final int MOST_DEPTH = 12;
    /** With every alias counted as what it stands for. */
    private static final int MOST_VALUES = 100_000;

    private static final int LONGEST_LINE = 20_000;

    private static final Pattern CRAMPED = Pattern.compile("( *(?:- +)?\\p{L}[\\p{L}\\p{N}_-]*+):(?!//)(\\S.*)");

    private static final Pattern ODD_SPACE = Pattern.compile("[\\h\\u0085\\u2028\\u2029]");
    private static final Pattern UNSEEN = Pattern.compile("[\\u200b\\ufeff]");
    private static final Pattern TABBED = Pattern.compile(" *+\t\\s*+[^#].*");
    private static final Set<String> NOTHING = Set.of("null", "Null", "NULL", "~");

    private record Anchored(PlanNode node, int values) {}

    private final String file;
    private final boolean numbered;
    private final Parser events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    /** Where the last value ended. */
    private int end;

    private PlanYaml(String file, boolean numbered, String text) {
        this.file = file;
        this.numbered = numbered;
        events = new ParserImpl(new StreamReader(new StringReader(text)), new LoaderOptions());
    }

    /** Without {@code numbered}, the text is from the command line, and has no lines to name. */
    static PlanNode read(String file, String text, boolean numbered) {
        List<String> lines = tidy(file, text);
        try {
            return new PlanYaml(file, numbered, String.join("\n", lines)).document();
        } catch (MarkedYAMLException e) {
            throw refusal(file, e, lines);
        }
    }

    /** Whether it is YAML's word for no value, which programs write for a key that is left out. */
    static boolean meansNothing(String unquoted) {
        return NOTHING.contains(unquoted);
    }

    /** Mends what a word processor or a hurried hand does: odd spaces, and no space after a key's colon. */
    private static List<String> tidy(String file, String text) {
        List<String> lines = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            String fault = fault(line);
            if (fault != null) {
                throw new BadInputException(file, lines.size() + 1L, fault);
            }
            String spaced =
                    UNSEEN.matcher(ODD_SPACE.matcher(line).replaceAll(" ")).replaceAll("");
            Matcher cramped = CRAMPED.matcher(spaced);
            lines.add(cramped.matches() ? cramped.group(1) + ": " + cramped.group(2) : spaced);
        }
        return lines;
    }

    private static @Nullable String fault(String line) {
        if (line.length() > LONGEST_LINE) {
            return "it is over " + Figures.count(LONGEST_LINE) + " characters long";
        }
        if (TABBED.matcher(line).matches()) {
            return "it is indented with a tab; use spaces";
        }
        if (line.startsWith("```")) {
            return "it is a code fence, copied with the plan from a page; delete each line that starts with ```";
        }
        if (!line.codePoints().allMatch(StreamReader::isPrintable)) {
            return "it has a control character; save the plan as plain text";
        }
        return null;
    }

    private static BadInputException refusal(String file, MarkedYAMLException e, List<String> lines) {
        String problem = String.valueOf(e.getProblem());
        String context = String.valueOf(e.getContext());
        boolean unclosed = context.contains("flow") || context.contains("quoted");
        Mark mark = e.getContextMark() != null && (unclosed || context.contains("simple key"))
                ? e.getContextMark()
                : e.getProblemMark();
        int line = Math.min(mark.getLine(), lines.size() - 1);
        String cause = cause(problem, context, lines.get(line));
        return new BadInputException(
                file, line + 1L, cause + ": " + Spelling.quote(lines.get(line).strip()));
    }

    /** The parser's complaint, in the words of someone who does not know YAML. */
    private static String cause(String problem, String context, String line) {
        if (context.contains("quoted")) {
            return problem.contains("escape")
                    ? "a backslash in double quotes; use / or single quotes"
                    : "a quote opens here and is not closed";
        }
        if (context.contains("flow")) {
            return "a bracket opens here and is not closed, or a comma is missing inside it";
        }
        if (context.contains("simple key")) {
            return "expected a key and a colon, as in count: 30";
        }
        if (problem.contains("not allowed here") && SECOND_KEY.matcher(line).find()) {
            return "several keys on one line need braces, as in gate: {lat: 41.169, lon: -8.676, bays: 4},"
                    + " and a value with a colon needs quotes";
        }
        if (problem.contains("not allowed here")) {
            return "the line is indented further than its neighbours, or its value has a colon and needs quotes";
        }
        if (context.contains("block")) {
            return "the line does not line up with those above it, or has something after its value";
        }
        return "not valid YAML (" + Spelling.printable(problem) + "); a value that starts with a sign needs quotes";
    }

    private PlanNode document() {
        PlanNode root = null;
        while (events.peekEvent() != null) {
            Event event = events.getEvent();
            PlanNode next = event instanceof NodeEvent ? node(event, 0) : null;
            if (next != null && !next.isEmpty()) {
                if (root != null) {
                    throw next.refusal("a second document starts here, after ---; a file holds one plan");
                }
                root = next;
            }
        }
        return requireNonNullElse(root, PlanNode.value(file, numbered ? 1 : 0, ""));
    }

    private PlanNode node(Event event, int depth) {
        PlanNode place = PlanNode.value(file, numbered ? event.getStartMark().getLine() + 1 : 0, "");
        String anchor = ((NodeEvent) event).getAnchor();
        int before = values;
        Anchored known = event instanceof AliasEvent ? anchors.get(anchor) : null;
        values += known == null ? 1 : known.values;
        if (values > MOST_VALUES || depth > MOST_DEPTH) {
            throw place.refusal(
                    depth > MOST_DEPTH
                            ? "the plan is nested more than " + MOST_DEPTH + " deep, which is the limit"
                            : "the plan has over " + Figures.count(MOST_VALUES)
                                    + " values, counting what its aliases stand for, which is the limit");
        }
        end = event.getEndMark().getIndex();
        if (event instanceof AliasEvent) {
            if (known == null) {
                throw place.refusal("the alias " + Spelling.quote("*" + anchor)
                        + " stands for nothing that is complete above it; a value that starts with * needs quotes");
            }
            return known.node;
        }
        String tag = event instanceof ScalarEvent scalar ? scalar.getTag() : ((CollectionStartEvent) event).getTag();
        if (tag != null && !tag.matches("tag:yaml.org,2002:(str|int|float|bool)")) {
            throw place.refusal(
                    "a plan has no tags, such as " + Spelling.quote(tag) + "; a value that starts with ! needs quotes");
        }
        PlanNode node = content(event, place.line(), depth);
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, values - before));
        }
        return node;
    }

    private PlanNode content(Event event, int line, int depth) {
        if (event instanceof ScalarEvent scalar) {
            return PlanNode.value(file, line, scalar.getValue());
        }
        if (event instanceof MappingStartEvent block) {
            return new PlanNode(file, line, "", "", PlanNode.Kind.BLOCK, "", entries(block.isFlow(), depth));
        }
        return new PlanNode(file, line, "", "", PlanNode.Kind.LIST, "", items(depth));
    }

    private List<PlanNode> items(int depth) {
        List<PlanNode> items = new ArrayList<>();
        for (Event event = events.getEvent(); !(event instanceof CollectionEndEvent); event = events.getEvent()) {
            PlanNode item = node(event, depth + 1);
            items.add(item.under(Integer.toString(items.size() + 1), item.line()));
        }
        return items;
    }

    private List<PlanNode> entries(boolean inBraces, int depth) {
        List<PlanNode> entries = new ArrayList<>();
        List<PlanNode> merged = new ArrayList<>();
        Set<String> own = new HashSet<>();
        int lastEnd = NOWHERE;
        for (Event event = events.getEvent(); !(event instanceof CollectionEndEvent); event = events.getEvent()) {
            PlanNode key = node(event, depth + 1);
            int keyEnd = end;
            Event second = events.getEvent();
            PlanNode value = node(second, depth + 1);
            if (key.kind() != PlanNode.Kind.VALUE) {
                throw key.refusal("expected a key, found a bracket");
            }
            boolean alone = inBraces && value.isEmpty();
            Matcher cramped = CRAMPED.matcher(key.text());
            if (second instanceof ScalarEvent scalar && scalar.isPlain() && meansNothing(scalar.getValue())) {
                own.add(PlanNode.plain(key.text()));
            } else if (alone
                    && event.getStartMark().getIndex() == lastEnd + 1
                    && key.text().matches("\\d.*")
                    && !entries.isEmpty()) {
                // Between braces, the comma of 8,000 ends the entry.
                PlanNode last = entries.remove(entries.size() - 1);
                entries.add(PlanNode.value(file, last.line(), last.text() + "," + key.text())
                        .under(last.key(), last.line()));
            } else if (alone && cramped.matches()) {
                entries.add(PlanNode.value(file, key.line(), cramped.group(2)).under(cramped.group(1), key.line()));
            } else if (key.text().equals("<<")) {
                value.items()
                        .forEach(block ->
                                merged.addAll(block.under("<<", key.line()).entries("<<: *cabs")));
            } else {
                entries.add(value.under(key.text(), key.line()));
            }
            int valueEnd = value.kind() == PlanNode.Kind.VALUE ? end : NOWHERE;
            lastEnd = alone ? keyEnd : valueEnd;
        }
        entries.forEach(entry -> own.add(PlanNode.plain(entry.key())));
        merged.stream().filter(entry -> own.add(PlanNode.plain(entry.key()))).forEach(entries::add);
        return entries;
    }
}
