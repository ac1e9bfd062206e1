package dev.muster.analysis.size;

import static java.util.Objects.requireNonNullElse;

import dev.muster.simulator.Simulator;
import dev.muster.simulator.input.Input;
import dev.muster.simulator.input.Variant;
import dev.muster.simulator.input.trips.Trips;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.FestivalPlan;
import dev.muster.simulator.plan.PlannedRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** The answer to "how many?": the floor, the search from it, the same on other seeds, and the trade-off with a second value. */
public final class Sizing {
    /**
     * What is asked.
     *
     * @param dials the one to find, and perhaps a second to weigh against it
     * @param seeds how many draws of the crowd to search on
     * @param withJson whether {@link #json} will be asked for, which needs a whole summary of each run
     */
    public record Question(Input input, Variant base, List<Dial> dials, Goal goal, int seeds, boolean withJson) {}

    final Trials trials;
    final Dial dial;
    final @Nullable TradeOff tradeOff;
    final Floor floor;
    final Search search;
    final Seeds seeds;
    /** A sentence, or empty. */
    final String bays;
    /** The one that is judged, at the answer; null for a trip file. */
    final @Nullable Act act;

    /** Makes every run that the answer needs. */
    public Sizing(Question question, Simulator engine, Progress progress)
            throws InterruptedException, ExecutionException {
        dial = question.dials.get(0);
        trials = new Trials(question.input, dial.act(), question.goal, question.withJson, engine);
        Floor proven;
        if (question.dials.size() == 1) {
            tradeOff = null;
            progress.at("Working out the floor", 0);
            proven = FloorSearch.of(question.input, question.base, dial, question.goal);
            search = new Search(trials, question.base, dial, null, progress)
                    .find(Bracket.from(proven), proven.obstacle() != null);
        } else {
            tradeOff = new TradeOff(trials, question.base, dial, question.dials.get(1), progress);
            tradeOff.explore();
            TradeOff.Mix chosen = tradeOff.chosen();
            proven = chosen.floor();
            search = new Search(trials, chosen.search().base, dial, null, progress)
                    .find(retracing(chosen), !chosen.works());
        }
        floor = unlessBeaten(proven, search.least());
        FestivalPlan plan = trials.scenario(answer()).plan();
        act = plan == null ? null : plan.act(dial.act());
        long ownSeed = plan == null ? requireNonNullElse(question.base.seed(), Trips.USUAL_SEED) : plan.seed();
        seeds = Seeds.of(trials, search, ownSeed, question.seeds, progress);
        bays = BayMargin.of(trials, search, progress);
    }

    /** The chosen mix is run again, for all that the answer tells of its runs. The same values give the same answer. */
    private static Bracket retracing(TradeOff.Mix mix) {
        if (mix.search().runs.isEmpty()) {
            return Bracket.from(mix.floor());
        }
        List<Long> values = new ArrayList<>(mix.search().runs.keySet());
        values.add(mix.floor().lowest());
        return Bracket.around(mix.floor().dial(), values);
    }

    /** A proof that a run has beaten is wrong, and must not be published. */
    private static Floor unlessBeaten(Floor floor, @Nullable Long least) {
        boolean beaten = least != null
                && !(least == 0 && floor.mayDoWithout())
                && (least < floor.lowest() || floor.obstacle() != null);
        return beaten ? Floor.unproven(floor.dial()) : floor;
    }

    /** For the input's own seed. Null if nothing meets the goal. */
    public @Nullable Long least() {
        return search.least();
    }

    /** The variant that the answer is about. */
    public Variant answer() {
        return dial.set(search.base, search.shown());
    }

    boolean hasArriveBy() {
        return act != null
                && act.requests().stream().anyMatch(request -> request.arriveBy() != PlannedRequest.ANY_TIME);
    }

    public String text() {
        return new SizingTables(this).text();
    }

    /** For a question {@code withJson}. */
    public String json() {
        return new SizingJson(this).text();
    }
}
