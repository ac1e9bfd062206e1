package dev.muster.simulator.input.plan;

import dev.muster.events.Json;
import dev.muster.events.Limits;
import dev.muster.events.Spelling;
import dev.muster.formats.Figures;
import dev.muster.formats.tables.Cells;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Counts, shares, money and choices, as people type them. {@link Measures} reads what has a unit. */
final class Quantities {
    static final String NUMBER = "(\\d{1,12}(?:[.,]\\d{1,18})?|\\.\\d{1,18})";
    static final String BETWEEN = " ?(?:-|\\.\\.|to) ?";

    /** From one value to another, or one alone. */
    record Range(double low, double high) {
        boolean holds(double value) {
            return value >= low && value <= high;
        }

        @Override
        public String toString() {
            return rounded(low) + (high > low ? " to " + rounded(high) : "");
        }

        private static String rounded(double value) {
            return Json.number(Math.rint(100 * value) / 100);
        }
    }

    private Quantities() {}

    /** In lower case, with one kind of dash and of space. */
    static String typed(PlanNode node) {
        return Normalizer.normalize(node.word(), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\u2010-\\u2014\\u2212]", "-")
                .replaceAll("\\s+", " ");
    }

    /** NaN if it is not a number. It may have a decimal comma. */
    static double decimal(@Nullable String text) {
        return text != null && text.matches(NUMBER) ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    static int whole(PlanNode node, int least, int most) {
        double value = Cells.count(typed(node).replaceFirst(" (people|guests|seats|places)$", ""));
        if (!(value >= least && value <= most && value == Math.rint(value))) {
            throw node.notA("a whole number from " + least + " to " + Figures.count(most)
                    + (node.line() == 0 && node.text().contains(",") ? "; muster compare takes lists" : ""));
        }
        return (int) value;
    }

    static long seed(PlanNode node) {
        if (!typed(node).matches("-?\\d{1,18}")) {
            throw node.notA("a whole number");
        }
        return Long.parseLong(typed(node));
    }

    static Range parties(PlanNode node) {
        String[] ends = ends(node).split(BETWEEN, -1);
        Range range = new Range(Cells.count(ends[0]), Cells.count(ends[ends.length - 1]));
        if (ends.length > 2
                || !(range.low >= 1 && range.low <= range.high && range.high <= Limits.HEADS)
                || range.low % 1 + range.high % 1 != 0) {
            throw node.notA("a number of people from 1, or a rising range such as 1-4");
        }
        return range;
    }

    /** A range may be a list of its two ends. */
    static String ends(PlanNode node) {
        return node.items().stream().map(Quantities::typed).collect(Collectors.joining("-"));
    }

    static double factor(PlanNode node) {
        double value = decimal(typed(node).replaceFirst(" ?[x\u00d7]$", ""));
        if (!(value >= 0.01 && value <= 100)) {
            throw node.notA("a number from 0.01 to 100, such as 1.5");
        }
        return value;
    }

    /** From 0 to 1, or NaN. A number above 1 is a percentage, even without its sign. */
    static double share(String text) {
        String[] parts = text.split(" ?/ ?", -1);
        double share = parts.length == 2 ? decimal(parts[0]) / decimal(parts[1]) : decimalOrPercentage(text);
        return share <= 1 ? share : Double.NaN;
    }

    private static double decimalOrPercentage(String text) {
        double number = decimal(text.replaceFirst(" ?(%|per ?cent)$", ""));
        boolean percentage = Double.isNaN(decimal(text)) || number > 1;
        return percentage ? number / 100 : number;
    }

    /** In the plan's own money, whose sign may stand before it or after. */
    static double money(PlanNode node) {
        String text = typed(node).replaceAll("^(\\p{Sc}|[a-z]{3}) ?| ?(\\p{Sc}|[a-z]{3})$", "");
        double amount = text.matches("\\d{1,3}(,\\d{3})+\\.\\d+") ? decimal(text.replace(",", "")) : Cells.count(text);
        if (text.matches("[1-9]\\d{0,2}\\.\\d{3}")) {
            throw node.wrong("is " + Spelling.quote(node.word()) + ", which could be " + text.replace(".", "") + " or "
                    + text + "0; write one of those");
        }
        if (!(amount >= 0)) {
            throw node.notA("an amount from 0, such as 400 or 1.5");
        }
        return amount;
    }

    static boolean yesOrNo(PlanNode node) {
        if (!typed(node).matches("true|yes|on|false|no|off")) {
            throw node.notA("true or false");
        }
        return typed(node).matches("true|yes|on");
    }

    static <T> T choice(PlanNode node, List<T> choices) {
        T chosen = PlanNode.named(node.word(), choices, Object::toString);
        if (chosen == null) {
            throw node.wrong("is " + Spelling.quote(node.word()) + "; "
                    + PlanNode.suggestion(
                            node.word(), choices.stream().map(Object::toString).toList()));
        }
        return chosen;
    }
}
