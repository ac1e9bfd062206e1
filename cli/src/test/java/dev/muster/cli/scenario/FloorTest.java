package dev.muster.cli.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.analysis.size.Dial;
import dev.muster.analysis.size.Dials;
import dev.muster.analysis.size.Floor;
import dev.muster.analysis.size.FloorSearch;
import dev.muster.analysis.size.Goal;
import dev.muster.analysis.size.proofs.Proofs;
import dev.muster.analysis.size.proofs.Refutation;
import dev.muster.analysis.summary.ActResult;
import dev.muster.analysis.summary.PlanResult;
import dev.muster.analysis.summary.Summary;
import dev.muster.cli.process.LocalEngine;
import dev.muster.formats.files.Source;
import dev.muster.formats.places.Terrain;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.input.Input;
import dev.muster.simulator.input.Variant;
import dev.muster.simulator.input.plan.PlanFiles;
import dev.muster.simulator.plan.FestivalPlan;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** No run beats the floor. Each plan is run once, and the goal is then all that the run achieved, which is the hardest to rule out fairly. */
class FloorTest {
    private static final int PLANS = Integer.getInteger("floor.plans", 180);

    static Input read(String yaml) throws IOException {
        try (Source source = Source.copyOf("seeded.yaml", new ByteArrayInputStream(yaml.getBytes(UTF_8)))) {
            return Input.read(source, null, null, Terrain.NONE, note -> {});
        }
    }

    private static PlanResult run(Input input) {
        Scenario scenario = input.scenario(Variant.USUAL, note -> {});
        Summary summary = new Summary(scenario);
        LocalEngine.play(scenario, summary);
        return requireNonNull(summary.plan());
    }

    private static List<Refutation> against(Goal goal, ActResult result) {
        return new Proofs(goal.served(), goal.p90Wait(), new Proofs.Varied(Set.of(), false, false))
                .against(result.plan, result.act)
                .toList();
    }

    private static Goal achieved(ActResult result) {
        return new Goal(result.inTimeShare(), Duration.ofMillis((long) Math.ceil(1000 * result.waitAt(0.9))));
    }

    /** The plan's own value met the goal. */
    private static void assertFloorIsNotAbove(SeededPlan plan, Input input, String path, Goal achieved) {
        Dial dial =
                Dials.of(input, Variant.USUAL, List.of(path), null, note -> {}).get(0);
        Floor floor = FloorSearch.of(input, Variant.USUAL, dial, achieved);
        assertThat(floor.lowest()).as("%s%s", plan.yaml, path).isLessThanOrEqualTo(dial.start());
        assertThat(floor.obstacle()).as("%s%s", plan.yaml, path).isNull();
        if (plan.openings.contains(path)) {
            // An obstacle is found at the widest, and must hold at the plan's own width too.
            String ample = path.endsWith("rate") ? "1000/min" : "15m";
            FestivalPlan wide = requireNonNull(
                    input.scenario(Variant.USUAL.with(path, ample), note -> {}).plan());
            Proofs proofs = new Proofs(achieved.served(), achieved.p90Wait(), new Proofs.Varied(Set.of(), false, true));
            assertThat(proofs.against(wide, wide.act("home")))
                    .as("%s%s", plan.yaml, path)
                    .isEmpty();
        }
    }

    @Test
    void nothingThatTheExampleAchievesOnItsMapIsRuledOut() throws IOException {
        assertThat(run(Input.example(Terrain.NONE, PlanFiles.MOST_HEADS)).acts())
                .isNotEmpty()
                .allSatisfy(
                        result -> assertThat(against(achieved(result), result)).isEmpty());
    }

    @Test
    void whatARunAchievedIsNeverRuledOutAndALittleMoreOftenIs() throws IOException {
        Set<Refutation.Limit> proven = EnumSet.noneOf(Refutation.Limit.class);
        int nearlyTight = 0;
        for (int seed = 0; seed < PLANS; seed++) {
            SeededPlan plan = new SeededPlan(seed, seed % 3 == 2);
            Input input = read(plan.yaml);
            ActResult result = run(input).act("home");
            if (result.peopleInTime() > 0) {
                Goal achieved = achieved(result);
                assertThat(against(achieved, result))
                        .as("%s%s", plan.yaml, achieved)
                        .isEmpty();
                assertFloorIsNotAbove(plan, input, plan.paths.get(seed / 3 % plan.paths.size()), achieved);
                if (!plan.openings.isEmpty()) {
                    assertFloorIsNotAbove(plan, input, plan.openings.get(seed / 3 % plan.openings.size()), achieved);
                }
            }
            List<Refutation> beyond = against(new Goal(Math.min(1, result.inTimeShare() + 0.1), null), result);
            beyond.forEach(refutation -> proven.add(refutation.limit()));
            nearlyTight += beyond.isEmpty() ? 0 : 1;
        }
        assertThat(proven)
                .as("every kind of proof was put to the test")
                .containsAll(EnumSet.allOf(Refutation.Limit.class));
        assertThat(nearlyTight)
                .as("plans on which ten points more are ruled out")
                .isGreaterThan(PLANS / 10);
    }
}
