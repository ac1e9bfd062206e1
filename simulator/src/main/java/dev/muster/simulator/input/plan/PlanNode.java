package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNullElseGet;

import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.formats.Names;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A value, a list or a block of keys, with where it was written. Keys match in any letter case, with or without hyphens and spaces.
 *
 * @param line 0 for a value that came from {@code --set}
 * @param key its key in the block above, or its number in the list, from 1
 * @param path as {@code --set} takes it
 */
record PlanNode(String file, int line, String key, String path, Kind kind, String text, List<PlanNode> children) {
    private static final int CHOICES_SHOWN = 20;
    /** What it holds. */
    enum Kind {
        VALUE,
        LIST,
        BLOCK
    }

    static PlanNode value(String file, int line, String text) {
        return new PlanNode(file, line, "", "", Kind.VALUE, text, List.of());
    }

    PlanNode under(String itsKey, int itsLine) {
        return new PlanNode(file, itsLine, itsKey, path, kind, text, children);
    }

    PlanNode holding(List<PlanNode> others) {
        return new PlanNode(file, line, key, path, kind, text, others);
    }

    /** Equal for two spellings of one key or name. */
    static String plain(String name) {
        return isAsciiWord(name) ? name.toLowerCase(Locale.ROOT) : normalised(name);
    }

    /** Every key of a plan is compared with many others, and nearly all are such words. */
    private static boolean isAsciiWord(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (!CharUtils.isAsciiAlphanumeric(name.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static String normalised(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[-_\\s\\u2010-\\u2014]", "")
                .replace('\u2019', '\'');
    }

    /** The one that is spelt the same or, failing that, the only one that differs by its accents alone. */
    static <T> @Nullable T named(String name, Collection<T> all, Function<T, String> nameOf) {
        UnaryOperator<String> unaccented =
                text -> isAsciiWord(text) ? plain(text) : StringUtils.stripAccents(plain(text));
        for (UnaryOperator<String> spelling : List.of(PlanNode::plain, unaccented)) {
            String wanted = spelling.apply(name);
            List<T> found = all.stream()
                    .filter(each -> spelling.apply(nameOf.apply(each)).equals(wanted))
                    .toList();
            if (found.size() == 1) {
                return found.get(0);
            }
        }
        return null;
    }

    /** The end of a message about a name that is not among the choices. */
    static String suggestion(String typed, List<String> choices) {
        String near = Spelling.nearest(typed, choices);
        String part = plain(typed);
        List<String> alike = choices.stream()
                .filter(choice -> part.length() > 2
                        && plain(choice).length() > 2
                        && (plain(choice).contains(part) || part.contains(plain(choice))))
                .toList();
        if (near != null || alike.size() == 1) {
            return "did you mean " + Spelling.quote(requireNonNullElseGet(near, () -> alike.get(0))) + "?";
        }
        if (choices.isEmpty()) {
            return "there are none";
        }
        String allowed = choices.size() > CHOICES_SHOWN
                ? "one such as " + Spelling.either(choices.subList(0, CHOICES_SHOWN))
                : Spelling.either(choices);
        return "it must be " + Spelling.printable(allowed);
    }

    /** With their paths. An act's path starts at its name. */
    List<PlanNode> members() {
        String prefix = path.isEmpty() || plain(path).equals("acts") ? "" : path + ".";
        return children.stream()
                .map(child -> new PlanNode(
                        child.file, child.line, child.key, prefix + child.key, child.kind, child.text, child.children))
                .toList();
    }

    /** The entries of a block, none of them twice. */
    List<PlanNode> entries(String example) {
        if (kind != Kind.BLOCK) {
            String value = isEmpty() ? "empty" : Spelling.quote(text);
            String found = kind == Kind.LIST ? "a list" : value;
            throw wrong("is " + found + "; it takes lines like " + example);
        }
        Map<String, PlanNode> seen = new HashMap<>();
        List<PlanNode> entries = members();
        for (PlanNode entry : entries) {
            PlanNode first = seen.putIfAbsent(plain(entry.key), entry);
            if (first != null) {
                throw entry.wrong("is given twice, here and on line " + first.line + "; keep one");
            }
        }
        return entries;
    }

    /** Refuses a block that has any other key. */
    PlanNode allowing(List<String> keys, String example) {
        for (PlanNode entry : entries(example)) {
            if (named(entry.key, keys, each -> each) == null) {
                throw entry.refusal("unknown key " + Spelling.quote(entry.key)
                        + (path.isEmpty() ? "" : " in " + Spelling.printable(path)) + "; "
                        + KeyHomes.advice(entry.key, keys)
                        + suggestion(entry.key, keys));
            }
        }
        return this;
    }

    @Nullable
    PlanNode get(String name) {
        return named(name, members(), PlanNode::key);
    }

    <T> T get(String name, Function<PlanNode, T> reading, T otherwise) {
        PlanNode found = get(name);
        return found == null ? otherwise : reading.apply(found);
    }

    <T> @Nullable T get(String name, Function<PlanNode, T> reading) {
        PlanNode found = get(name);
        return found == null ? null : reading.apply(found);
    }

    PlanNode need(String name, String example) {
        PlanNode found = get(name);
        if (found == null) {
            throw wrong("has no " + name + "; add one, as in " + name + ": " + example);
        }
        return found;
    }

    /** A list's items. Anything else is a list of itself. */
    List<PlanNode> items() {
        return kind == Kind.LIST ? members() : List.of(this);
    }

    /** The same, but that a value with commas in it is a list that lacks its brackets. A decimal comma does not split it. */
    List<PlanNode> listed() {
        if (kind != Kind.VALUE || !text.contains(",")) {
            return items();
        }
        List<PlanNode> parts = new ArrayList<>();
        for (String part : text.split("(?<!\\d),|,(?!\\d)|(?<=:\\d\\d),", -1)) {
            parts.add(value(file, line, part.strip()).under(Integer.toString(parts.size() + 1), line));
        }
        return holding(parts).members();
    }

    /** A block with no keys yet, in its place. */
    PlanNode asBlock() {
        return new PlanNode(file, line, key, path, Kind.BLOCK, "", List.of());
    }

    boolean isEmpty() {
        return kind == Kind.VALUE && text.isBlank();
    }

    /** Its text, without the curly quotes of a word processor. */
    String word() {
        if (isEmpty()) {
            throw wrong("has no value; give it one, or take it out");
        }
        if (kind != Kind.VALUE) {
            throw wrong("takes one value, not a " + (kind == Kind.LIST ? "list" : "block of keys"));
        }
        return text.strip().replaceAll("^[\u201c\u201d\u201e\u2018\u2019](.+)[\u201c\u201d\u2018\u2019]$", "$1");
    }

    /** Its key, as the name of a zone or the start of an id. */
    String name() {
        return Names.checked(key, this::refusal);
    }

    BadInputException notA(String expected) {
        return wrong("is " + Spelling.quote(text.strip()) + "; it must be " + expected);
    }

    /** The complaint follows its path. */
    BadInputException wrong(String complaint) {
        return refusal(subject() + " " + complaint);
    }

    BadInputException refusal(String message) {
        return new BadInputException(where() + message);
    }

    /** A note about it, which follows its path. */
    String warning(String text) {
        return where() + "warning: " + subject() + " " + text;
    }

    /** A whole sentence, after where it is written. */
    String note(String sentence) {
        return where() + sentence;
    }

    private String subject() {
        return path.isEmpty() ? "the file" : Spelling.printable(path);
    }

    private String where() {
        return file + (line == 0 ? "" : ": line " + line) + ": ";
    }
}
