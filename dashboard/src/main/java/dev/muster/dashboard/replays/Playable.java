package dev.muster.dashboard.replays;

import dev.muster.simulator.Scenario;
import dev.muster.simulator.input.Input;
import dev.muster.simulator.input.Variant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a replay plays.
 *
 * @param plan the input, if it is a plan, which can be run again with other values
 * @param previous the run that this one repeats
 * @param inputBytes what the plan's files, sites and tables take of the heap
 */
public record Playable(
        Scenario scenario,
        @Nullable Input plan,
        Variant variant,
        @Nullable PlanRun previous,
        long inputBytes) {
    static Playable of(Scenario scenario) {
        return new Playable(scenario, null, Variant.USUAL, null, 0);
    }

    public static Playable of(Input input, Variant variant, Consumer<String> notes) {
        return new Playable(input.scenario(variant, notes), input.plan() == null ? null : input, variant, null, 0);
    }

    /** With so much more in its input, which only a plan keeps. */
    Playable holding(long moreBytes) {
        return plan == null ? this : new Playable(scenario, plan, variant, previous, inputBytes + moreBytes);
    }

    /** A plan is played a second time, in process, for its figures. */
    int runsAtOnce() {
        return plan == null ? 1 : 2;
    }
}
