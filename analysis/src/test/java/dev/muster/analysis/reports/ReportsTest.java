package dev.muster.analysis.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.analysis.compare.Choices;
import dev.muster.analysis.compare.Comparison;
import dev.muster.analysis.compare.ComparisonReport;
import dev.muster.analysis.fixtures.InTurn;
import dev.muster.analysis.fixtures.Inputs;
import dev.muster.analysis.reports.views.ChartView;
import dev.muster.analysis.reports.views.Frame;
import dev.muster.analysis.reports.views.LoadPage;
import dev.muster.analysis.reports.views.Page;
import dev.muster.analysis.reports.views.TableView;
import dev.muster.analysis.size.Dial;
import dev.muster.analysis.size.Dials;
import dev.muster.analysis.size.Goal;
import dev.muster.analysis.size.Sizing;
import dev.muster.analysis.size.SizingReport;
import dev.muster.analysis.summary.Summary;
import dev.muster.events.Reason;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.Simulator;
import dev.muster.simulator.input.Input;
import dev.muster.simulator.input.Variant;
import dev.muster.simulator.input.trips.FleetRules;
import dev.muster.simulator.load.Ending;
import dev.muster.simulator.load.Findings;
import dev.muster.simulator.load.Load;
import dev.muster.simulator.load.LoadLimits;
import dev.muster.simulator.load.LoadResult;
import dev.muster.simulator.load.Workload;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.HdrHistogram.Histogram;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportsTest {
    /** It would close either kind of attribute, start an element, and be read as an entity. */
    private static final String MARKUP = "\"'><script>x</script>&lt;";

    /** Every name that a plan can give ends in that. The one cab and the two tents serve three requests. */
    private static final Input PLAN = Inputs.read("festival.yaml", """
            festival: 'fest$'
            date: 2026-06-20
            timezone: UTC
            places:
              'gate$': {lat: 0, lon: 0, radius: 20m}
              'station$': {lat: 0.01, lon: 0}
            acts:
              storm:
                service: umbrella
                crowds: [{people: 12, at: 'station$', time: 16:00}]
                shelters: {'tents$': {at: 'gate$', count: 2, capacity: 3}}
              'home$':
                service: taxi
                crowds: [{people: 4, at: 'gate$', to: 'station$', time: 20:00}]
                fleet: {'cabs$': {count: 1, at: 'gate$', speed: 10}}
            """.replace("$", MARKUP.replace("'", "''")));

    private static final String CABS = "home" + MARKUP + ".fleet.cabs" + MARKUP + ".count";

    private static byte[] solved(Input input, Simulator engine) {
        Scenario scenario = input.scenario(Variant.USUAL, note -> {});
        Summary summary = new Summary(scenario);
        RunDrawings drawings = new RunDrawings(scenario, summary);
        engine.play(scenario, summary.andThen(drawings));
        return drawings.page(input.name());
    }

    private static byte[] report(String command) throws Exception {
        if (command.equals("size")) {
            List<Dial> dials = Dials.of(PLAN, Variant.USUAL, List.of(CABS), null, note -> {});
            Sizing.Question question = new Sizing.Question(PLAN, Variant.USUAL, dials, Goal.of("50%", null), 2, false);
            Sizing sizing = new Sizing(question, InTurn.ONE_EACH, (step, share) -> {});
            return new SizingReport(sizing).html();
        }
        if (command.equals("compare")) {
            Choices choices = new Choices(
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(FleetRules.NONE),
                    Map.of(CABS, List.of("1", "2")));
            return new ComparisonReport(Comparison.run(PLAN, choices, InTurn.ONE_EACH, true, steps -> {})).html();
        }
        return solved(PLAN, InTurn.ONE_EACH);
    }

    private static Document parse(byte[] html) {
        return Jsoup.parse(new String(html, UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "size", "compare"})
    void aPlansNamesStayText(String command) throws Exception {
        Document page = parse(report(command));
        assertThat(page.select("script")).isEmpty();
        assertThat(page.title()).isEqualTo("fest" + MARKUP);
        assertThat(page.select(".act > h2").eachText()).contains("home" + MARKUP);
        assertThat(page.select("td").eachText()).contains("cabs" + MARKUP, "home" + MARKUP);
        assertThat(page.select(".legend li").eachText()).contains("gate" + MARKUP);
        assertThat(page.select("text.place").eachText()).contains("station" + MARKUP);
        assertThat(page.select(".act > ul > li").eachText())
                .contains("4 people at gate" + MARKUP + ", all at 20:00, going to station" + MARKUP + ".");
    }

    @Test
    void aFilesAndAZonesNamesStayTextAndItsFoldersAreLeftOut() {
        String events = """
                {"type":"ride-request","zone":"$","id":"a","time":0,"at":{"x":0,"y":0}}
                {"type":"announcement","zone":"$","id":"w","time":0,"service":"taxi","metric":"manhattan"}
                """.replace("$", MARKUP.replace("\"", "\\\""));
        Document page = parse(solved(Inputs.read("private/<script>.jsonl", events), InTurn.ONE_EACH));
        assertThat(page.select("script")).isEmpty();
        assertThat(page.select("h1").text()).isEqualTo("Muster: <script>.jsonl");
        assertThat(page.select(".map figcaption").text()).isEqualTo("Where requests went unserved in " + MARKUP);
        assertThat(page.select("pre").text()).contains(MARKUP);
    }

    @Test
    void aLoadTestOfAPlanKeepsItsNameAsTextAndLeavesOutSilentSeconds() {
        Workload named = new Workload() {
            @Override
            public Schedule schedule(String run, long events) {
                throw new UnsupportedOperationException();
            }

            @Override
            public int zones() {
                return 1;
            }

            @Override
            public String describe() {
                return MARKUP;
            }
        };
        Duration time = Duration.ofSeconds(2);
        Load load = new Load(10, named, time, time, time);
        List<LoadResult.Sample> samples = List.of(
                new LoadResult.Sample(1, false, Double.NaN, Double.NaN, 5), new LoadResult.Sample(2, false, 3, 8, 0));
        LoadResult result = new LoadResult(
                load,
                Ending.COMPLETE,
                new LoadResult.Throughput(4, 40, 10, 10),
                new LoadResult.Latencies(new Histogram(3), 0),
                samples,
                0,
                new LoadResult.Requests(20, 0, 0, 0));
        Document page = parse(new LoadReport(Findings.of(result, LoadLimits.NONE)).html());
        assertThat(page.select("script")).isEmpty();
        assertThat(page.select("h1 + p").text()).isEqualTo(MARKUP + ", for 2s.");
        assertThat(page.select("circle > title").eachText())
                .containsExactly(
                        "p50: 3 ms", "p99: 8 ms", "events awaiting an outcome: 5", "events awaiting an outcome: 0");
    }

    @Test
    void aNameStaysInsideAnAttribute() {
        ChartView chart = new Chart(MARKUP, "x", Chart.tenths(""), Chart.tenths("")).view();
        Page page = new LoadPage(
                new Frame("", "", List.of()),
                List.of(),
                new TableView(List.of(), List.of()),
                List.of(),
                List.of(),
                List.of(chart, chart, chart));
        assertThat(parse(Html.render(page)).select("figure > svg").eachAttr("aria-label"))
                .containsExactly(MARKUP, MARKUP, MARKUP);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "size", "compare"})
    void theSameRunGivesTheSameBytes(String command) throws Exception {
        assertThat(report(command)).isEqualTo(report(command));
    }

    @Test
    void aSearchShowsItsOwnActFirstAndAComparisonOpensOnItsFirstRun() throws Exception {
        assertThat(parse(report("solve")).select(".act > h2").eachText()).containsExactly("storm", "home" + MARKUP);
        assertThat(parse(report("size")).select(".act > h2").eachText()).containsExactly("home" + MARKUP, "storm");
        assertThat(parse(report("compare")).select("input"))
                .extracting(tab -> tab.hasAttr("checked"))
                .containsExactly(true, false);
    }

    @Test
    void sheltersSayHowFullTheyAreAndACrowdThatIsLeftIsCounted() {
        // Two of the twelve get a place, one in each tent of three.
        Element storm = parse(solved(PLAN, InTurn.ONE_EACH)).select(".act").get(0);
        assertThat(storm.select("td").eachText()).containsExactly("tents" + MARKUP + " (2)", "2", "6", "33.3%");
        assertThat(storm.select(".scroll + .note").text())
                .startsWith("tents" + MARKUP + ": 0 of 2 are full.")
                .endsWith("has 1.");
        assertThat(storm.select("text.left").eachText()).containsExactly("10 left");
    }

    @Test
    void anActThatServesNobodyHasOneCardAndNoChartOfWaits() {
        Document page = parse(solved(PLAN, InTurn.serving(0, new Reason.NoResource())));
        assertThat(page.select(".cards b").eachText()).containsExactly("0.0%", "0.0%");
        assertThat(page.select("figcaption").eachText()).noneMatch(title -> title.contains("at most this long"));
        assertThat(page.html()).doesNotContain("NaN");
    }
}
