package dev.muster.analysis.size;

import static java.util.Objects.requireNonNull;

import dev.muster.analysis.size.proofs.Refutation;
import dev.muster.formats.Durations;
import dev.muster.formats.Figures;
import dev.muster.simulator.plan.ResourceGroup;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a search found, in words. Each part is some sentences, or empty. */
final class Verdict {
    private final Sizing sizing;
    private final Dial dial;
    private final Search search;
    private final Goal goal;
    private final long shown;
    private final boolean found;

    Verdict(Sizing sizing) {
        this.sizing = sizing;
        dial = sizing.dial;
        search = sizing.search;
        goal = sizing.trials.goal;
        shown = search.shown();
        found = search.least() != null;
    }

    List<String> paragraphs() {
        return Stream.of(sentences(answer(), arithmetic(), sizing.bays), evidence(), mix(), spread())
                .filter(paragraph -> !paragraph.isEmpty())
                .toList();
    }

    private static String sentences(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    String answer() {
        TradeOff tradeOff = sizing.tradeOff;
        if (!found) {
            String other = tradeOff == null
                    ? ""
                    : ", even with " + tradeOff.second.amount(tradeOff.chosen().value());
            String tried = sizing.floor.obstacle() == null ? " that was tried" : "";
            return "No " + dial.inWords() + tried + " meets the goal of " + goalInWords() + other + ".";
        }
        String with = tradeOff == null
                ? ""
                : ", with " + tradeOff.second.amount(tradeOff.chosen().value());
        Long order = sizing.seeds.order();
        String margin = order == null || order == shown ? "" : " Order " + dial.text(order) + " to allow for chance.";
        String amount = dial.amount(shown);
        return (amount.startsWith("a ") ? "A" + amount.substring(1) : amount) + with + "." + margin;
    }

    private String goalInWords() {
        return goal.inWords(sizing.hasArriveBy());
    }

    String arithmetic() {
        Floor floor = sizing.floor;
        if (found) {
            return floor.because();
        }
        return floor.obstacle() == null ? "" : floor.ofObstacle(floor.obstacle());
    }

    /** What holds back the value below the answer or, if there is no answer, every value. */
    String bottleneck() {
        Refutation obstacle = sizing.floor.obstacle();
        if (!found && obstacle != null) {
            return sizing.floor.ofObstacle(obstacle);
        }
        Run failed = search.runs.get(found ? shown - 1 : shown);
        return failed == null ? "" : why(failed);
    }

    private String why(Run failed) {
        boolean onlyWaits = !found
                && failed.share() >= goal.served()
                && failed.stops().isEmpty()
                && sizing.floor.obstacle() == null;
        return onlyWaits
                ? "That wait is the time until the next decision (the window) and then the way itself, and more cannot shorten it."
                : failed.why();
    }

    /** The runs that show it. */
    String evidence() {
        return found ? whyLeast() : whyNone();
    }

    private String whyLeast() {
        String least = "The least " + dial.inWords() + " that meets the goal of " + goalInWords()
                + (goal.p90Wait() == null ? "" : ",") + " is " + dial.text(shown) + ". " + result(shown);
        String saving = sizing.tradeOff == null ? bargain(bargains(search, "")) : "";
        if (!search.runs.containsKey(shown - 1)) {
            return sentences(least + ", and there can be no less.", lapses(), saving);
        }
        String why = bottleneck();
        return sentences(
                least + "; " + result(shown - 1) + ", which falls short.",
                why.isEmpty() ? "" : "With " + dial.text(shown - 1) + ": " + why,
                lapses(),
                saving);
    }

    private String whyNone() {
        long most = search.runs.lastKey();
        if (shown < most) {
            return sentences(
                    "The best that was tried, " + dial.text(shown) + ", " + serves(search.run(shown)) + "; the most, "
                            + dial.text(most) + ", " + serves(search.run(most)) + ".",
                    "With " + dial.text(shown) + ": " + why(search.run(shown)),
                    "More is not always better here, so a value that was not tried might pass; this rests on the runs, and is not proven.");
        }
        String largest = "The most that was tried, " + dial.text(shown) + ", " + serves(search.run(shown)) + ".";
        Refutation obstacle = sizing.floor.obstacle();
        if (obstacle != null) {
            // The run would only name the same link again.
            return obstacle.link().isEmpty() ? sentences(largest, why(search.run(shown))) : largest;
        }
        Map.Entry<Long, Run> half = search.half();
        String spare = dial.kind().isOfAPassage() ? "nobody queued long at " + dial.owner() : "some went unused";
        String stalled = shown < dial.most() && half != null
                ? "The search stopped there, since " + spare + " and " + dial.text(half.getKey())
                        + " did about as well; this rests on the runs, and is not proven."
                : "";
        return sentences(largest, why(search.run(shown)), stalled);
    }

    private String lapses() {
        List<String> lapses = search.runs.tailMap(shown, false).entrySet().stream()
                .filter(larger -> !larger.getValue().met())
                .map(larger -> dial.text(larger.getKey()))
                .toList();
        return lapses.isEmpty()
                ? ""
                : "More is not always better here: " + String.join(", ", lapses)
                        + " fell short too, "
                        + (dial.kind().isOfAPassage()
                                ? "since a faster passage moves the queue to the stop, where waits count."
                                : "so leave a margin.");
    }

    private String result(long value) {
        return dial.text(value) + " " + serves(search.run(value));
    }

    /** The share is rounded down, so that one that falls short never reads as the goal. */
    private String serves(Run run) {
        String serves = "serves " + Figures.fixed(Math.floor(1e4 * run.share() + 1e-9) / 100, 2) + "%"
                + (sizing.hasArriveBy() ? " in time" : "");
        return goal.p90Wait() == null || Double.isNaN(run.p90Wait())
                ? serves
                : serves + ", nine in ten within " + Durations.brief(run.p90Wait());
    }

    /** Why this mix of two values was chosen. */
    String mix() {
        TradeOff tradeOff = sizing.tradeOff;
        if (tradeOff == null || !found) {
            return "";
        }
        TradeOff.Mix leanest = tradeOff.working().get(0);
        TradeOff.Mix cheapest = tradeOff.cheapest();
        if (cheapest == null) {
            return "Of the mixes that work, this has the least " + tradeOff.second.quantity()
                    + ". Give the groups a cost to have the cheapest chosen.";
        }
        String saving = cheapest.equals(leanest)
                ? ""
                : ", which is "
                        + money(Math.rint(leanest.run().cost())
                                - Math.rint(cheapest.run().cost())) + " less than "
                        + dial.amount(leanest.search().shown()) + " with " + tradeOff.second.amount(leanest.value());
        return sentences(
                "This is the cheapest of the " + tradeOff.mixes.size() + " mixes tried, at "
                        + money(cheapest.run().cost()) + saving + ".",
                bargain(tradeOff.working().stream()
                        .flatMap(mix -> bargains(mix.search(), " with " + tradeOff.second.amount(mix.value())))),
                unpriced(dial),
                unpriced(tradeOff.second));
    }

    /** A run with more than the least, which met the goal and cost less than the answer. */
    private record Bargain(String amount, double cost) {}

    private Stream<Bargain> bargains(Search among, String with) {
        double answer = Math.rint(search.run(shown).cost());
        return among.runs.tailMap(among.shown(), false).entrySet().stream()
                .filter(larger ->
                        larger.getValue().met() && Math.rint(larger.getValue().cost()) < answer)
                .map(larger -> new Bargain(
                        dial.amount(larger.getKey()) + with, larger.getValue().cost()));
    }

    /** Only for a count, since more of anything else is free, and so is no surprise if it saves money. */
    private String bargain(Stream<Bargain> bargains) {
        return bargains.filter(any -> dial.kind() == Dial.Kind.COUNT)
                .min(Comparator.comparingDouble(Bargain::cost))
                .map(best -> "The least is not the cheapest, though: " + best.amount + " also meet the goal, and cost "
                        + money(best.cost) + ", since fewer hours or kilometres are paid for.")
                .orElse("");
    }

    private static String money(double sum) {
        return Figures.money(Math.rint(sum));
    }

    private String unpriced(Dial varied) {
        boolean hasACost = varied.kind() == Dial.Kind.COUNT
                && requireNonNull(sizing.act).groups().stream()
                        .filter(group -> group.cost() != null)
                        .map(ResourceGroup::name)
                        .anyMatch(varied.owner()::equals);
        return hasACost
                ? ""
                : "The plan puts no price on the " + varied.quantity()
                        + ", so more is taken to be free; add your own price to each row.";
    }

    String spread() {
        Seeds seeds = sizing.seeds;
        String drawn = sizing.act == null ? "where the cars start" : "the crowd";
        if (!found) {
            return "";
        }
        if (seeds.areAlike()) {
            return "Other seeds give the same events, so 1 seed was run, and " + dial.text(shown)
                    + " is the value to order.";
        }
        int count = seeds.draws().size();
        if (count == 1) {
            return "This is 1 seed, one draw of " + drawn + "; another may need a little more or less.";
        }
        List<Long> answers = seeds.answers();
        long lowest = answers.get(0);
        long highest = answers.get(answers.size() - 1);
        String range =
                lowest == highest ? dial.text(lowest) : "from " + dial.text(lowest) + " to " + dial.text(highest);
        String without = answers.size() == count
                ? ""
                : ", and on " + (count - answers.size()) + " of them nothing that was tried is enough";
        String all = count == 2 ? "both" : "all " + count;
        String advice = seeds.order() == null
                ? "No value that was tried meets the goal on " + all
                        + ", so the plan has no margin; change something else too."
                : "Order " + dial.text(seeds.order()) + ", which meets the goal on " + all + ".";
        return sentences(
                "Over " + count + " seeds, each another draw of " + drawn + ", the least is " + range + without + ".",
                lowest < sizing.floor.value() ? "The floor is for the first seed's draw." : "",
                advice);
    }
}
