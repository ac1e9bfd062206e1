package dev.muster.simulator.input.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.muster.events.ResourcePosition;
import dev.muster.formats.BadInputException;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.ZoneScript;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTextTest {
    private static final List<ZoneScript> USUAL = new Plans().read(Plans.NIGHT).scripts();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "23:30" | 23:30
            "23:30" | 11:30 PM
            "23:30" | “23.30”
            "23:30" | 2026-06-20T22:30Z
            90m | 1h30m
            90m | 1h30
            90m | 1 hour and 30 minutes
            90m | 1,5 h
            1000 | 1,000
            1000 | 1 000
            1000 | 1.000
            1000 | 1k
            people: 1000 | People:1000
            radius: 40m | radius: 40 m
            radius: 900m | Radius: 0.9km
            maxWait: 40m | Max Wait:  40 min
            maxWait: 40m | max-wait:40m
            70%, centre: 30% | 0.7, CENTRE: .3
            {station: 70%, centre: 30%} | [station: 70 %, céntre: 3/10]
            1-4 | 1 – 4
            1-4 | [1, 4]
            speed: 10 | speed: 36 km/h
            taxi | Taxi
            2026-06-20 | Saturday, 20th June 2026
            2026-06-20 | 20/06/2026
            Europe/Lisbon | europe/lisbon
            Europe/Lisbon | +01:00
            {lat: 41.149, lon: -8.5855} | 41.149, -8.5855
            {lat: 41.149, lon: -8.5855} | {Latitude: 41,149 N, lng: 8.5855° W}
            {count: 3, seats: 50, | {<<: {count: 9, seats: 50}, count: 3,
            festival: Test | map: null\\nsite: ~\\nseed: NULL
            {count: 3, seats: 50, | {<<: {shift: 10:00-11:00}, shift: null, count: 3, seats: 50,
            """)
    void whatPeopleTypeGivesTheSameEvents(String old, String typed) {
        assertThat(new Plans().read(Plans.changed(old, typed)).scripts()).isEqualTo(USUAL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-8"})
    void accentsSurviveAnyEncoding(String encoding) {
        String plan = Plans.NIGHT
                .replace("night", "Última canção")
                .replace("gate", "Praça")
                .replace("\n", "\r\n");
        Scenario scenario =
                new Plans().read(plan.getBytes(Charset.forName(encoding)), "ULTIMA CANCAO.fleet.buses.count=7");
        assertThat(scenario.scripts().get(0).zone()).isEqualTo("Última canção");
        assertThat(Plans.events(scenario, ResourcePosition.class)).hasSize(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            maxWait | maxWiat | line 15: unknown key "maxWiat" in night; did you mean "maxWait"?
            acts | act | line 8: unknown key "act"; did you mean "acts"?
            station: 70% | staton: 70% | line 12: unknown place "staton" in night.crowds.1.to.staton; did you mean "station"?
            maxWait: 40m | maxWait: 40m\\n    MAXWAIT: 5m | line 16: night.MAXWAIT is given twice, here and on line 15
            centre: {lat | Gate: {lat | line 7: places.Gate is given twice, here and on line 5
            30% | 20% | line 12: night.crowds.1.to has shares that add up to 90%
            taxi | bus | a bus is a taxi with seats
            `    maxWait` | `      maxWait` | line 15: night.fleet.maxWait is indented too far
            `    maxWait` | `  maxWait` | line 15: maxWait stands where an act's name should
            speed: 10} | speed: 10}\\n    cabs: {at: gate} | line 15: night.cabs looks like vehicles
            speed: 10} | speed: 10, shift: 10-2} | shift is "10-2"
            taxi | taxis | line 10: night.service is "taxis"; did you mean "taxi"?
            seats: 50 | capacity: 50 | line 14: night.fleet.buses.capacity is for the umbrella service
            , speed: 10 | `` | line 14: night.fleet.buses has no speed
            "23:30" | 23:70 | line 12: night.crowds.1.time is "23:70"; it must be a time of day
            1000 | 10.5 | people is "10.5"; it must be a whole number
            1000 | 20001 | line 12: night.crowds.1 takes the plan past 20,000 people
            1-4 | 4-1 | party is "4-1"
            radius: 40m | radius: 40 min | line 5: places.gate.radius is "40 min"; it must be a length
            maxWait: 40m | maxWait: 40 km | line 15: night.maxWait is "40 km"
            maxWait: 40m | maxWait: | line 15: night.maxWait has no value
            41.169 | 141.169 | line 5: places.gate.lat is "141.169"
            2026-06-20 | 06/07/2026 | could be 2026-06-07 or 2026-07-06
            Europe/Lisbon | Lisbon | line 3: timezone is "Lisbon"; did you mean "Europe/Lisbon"?
            speed: 10} | speed: 10 | line 14: a bracket opens here and is not closed
            `    maxWait` | `\tmaxWait` | line 15: it is indented with a tab
            `    maxWait` | `   maxWait` | line 15: the line does not line up
            maxWait: 40m | window: 500ms | line 15: night.window is "500ms"; it must be at least 1s
            maxWait: 40m | maxWait: 7 days\\n    window: 1s | which makes over 200,000 windows
            maxWait: 40m | slowdown: 0 | it must be a number from 0.01 to 100
            maxWait: 40m | rebalance: maybe | it must be true or false
            festival: Test | ```````yaml` | line 1: it is a code fence
            festival: Test | seed: one | line 1: seed is "one"; it must be a whole number
            festival: Test | festival: "a\\qb" | line 1: a backslash in double quotes
            taxi | tent | umbrella, which is for any shelters
            speed: 10 | speed: 8-10 | for slow and quick ones, make two groups
            speed: 10} | speed: 10}\\n      buses-2: {at: gate, speed: 9} | line 15: night.fleet.buses-2 has the name of a numbered member
            1000 | 0 | night.crowds has nobody in it
            "23:30" | 22:00-23:30 | for how long people keep coming, add over
            people: 1000 | people: 1000, file: a.csv | people is not for a crowd with a file
            radius: 40m | radius: wide | it must be a length
            festival: Test | festival: !!java.io.File x | line 1: a plan has no tags
            festival: Test | festival: &a [*a] | line 1: the alias "*a" stands for nothing
            festival: Test | festival: [[[[[[[[[[[[[[x]]]]]]]]]]]]]] | nested more than 12 deep
            festival: Test | site: /etc/hosts | line 1: site is "/etc/hosts", which did not come with the plan
            maxWait: 40m | maxWait: 40m\\n---\\nseed: 2 | line 17: a second document
            """)
    void aFaultGetsItsLineAndItsCause(String old, String typed, String message) {
        assertThatThrownBy(() -> new Plans().read(Plans.changed(old, typed)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("f.yaml: line ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        seats: 50, at | at | gives "buses" no seats
        speed: 10 | speed: 30 | which is 108 km/h
        maxWait: 40m | policy: least-wait | so a vehicle takes one party at a time
        maxWait: 40m | stopTime: 30s | is a halt of its own
        to: {station: 70%, centre: 30%}, time | time | has riders with nowhere to go
        -8.5855 | 8.5855 | km from
        maxWait: 40m | deadline: 75m | limits only how long a vehicle may take to reach a pickup
        maxWait: 40m | maxWait: 40 | is read as 40 seconds
        1-4} | 1-4}\\n      - {people: 1, at: gate, to: station, time: 12:15} | write 00:15
        """)
    void aLikelySlipGetsAWarning(String old, String typed, String warning) {
        Plans plans = new Plans();
        plans.read(Plans.changed(old, typed));
        assertThat(plans.notes).singleElement().asString().contains("f.yaml: line ", warning);
    }

    @ParameterizedTest
    @CsvSource({"100 ft, 30.48", "100 yards, 91.44", "2 mi, 3218.688", "'1,500 m', 1500", "'1,5 km', 1500", "40, 40"})
    void aLengthHasItsUnit(String typed, double metres) {
        assertThat(Measures.metres(PlanNode.value("f", 1, typed))).isCloseTo(metres, within(1e-9));
    }

    @Test
    void setTakesEachPathOnceWithItsValue() {
        assertThatThrownBy(() -> Overrides.parse(List.of("count"))).hasMessageContaining("it must be PATH=VALUE");
        assertThatThrownBy(() -> Overrides.parse(List.of("a=1", "a =2"))).hasMessageContaining("gives \"a\" twice");
    }

    @Test
    void nullLeavesAKeyOutUnlessItIsQuoted() {
        assertThat(new Plans().read(Plans.NIGHT + "map: town.map", "map=null").scripts())
                .isEqualTo(USUAL);
        assertThatThrownBy(() -> new Plans().read(Plans.NIGHT + "map: \"null\""))
                .hasMessageContaining("map is \"null\", which did not come with the plan");
        assertThatThrownBy(() -> new Plans().read(Plans.NIGHT, "night.maxWiat=null"))
                .hasMessage("--set takes \"night.maxWiat\" out, but the plan does not give it");
    }

    @Test
    void ofSeveralPlansOnlyOneCalledFestivalIsChosen() {
        assertThat(PlanFiles.planAmong(List.of("a.yaml", "x/Festival.yaml", "b.csv"), "zip"))
                .isEqualTo("x/Festival.yaml");
        assertThatThrownBy(() -> PlanFiles.planAmong(List.of("a.yaml", "b.yml"), "zip"))
                .hasMessageStartingWith("zip: it holds 2 plans");
    }

    @Test
    void aliasesCannotMultiplyWithoutBound() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
        IntStream.range(1, 60).forEach(i -> bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1)));
        assertThatThrownBy(() -> new Plans().read(bomb + Plans.NIGHT)).hasMessageContaining("over 100,000 values");
    }

    @Test
    void setChangesOneValueOrSaysWhereItsPathEnds() {
        for (String path : List.of("night.crowds.1.people", "acts.Night.crowds[1].people", "night.crowds.people")) {
            assertThat(new Plans()
                            .read(Plans.NIGHT, path + "=1,200")
                            .plan()
                            .acts()
                            .get(0)
                            .people())
                    .isEqualTo(1200);
        }
        assertThat(new Plans()
                        .read(Plans.NIGHT, "night.rebalance=no")
                        .plan()
                        .acts()
                        .get(0)
                        .terms()
                        .rebalance())
                .isFalse();
        assertThat(new Plans()
                        .read(Plans.NIGHT.replace("buses", "no. 1"), "night.fleet.no. 1.count=0")
                        .plan()
                        .acts()
                        .get(0)
                        .groups()
                        .get(0)
                        .count())
                .isZero();
        assertThatThrownBy(() -> new Plans().read(Plans.NIGHT, "night.fleet.busses.count=4"))
                .hasMessageContaining("night.fleet has no \"busses\"; did you mean \"buses\"?");
        assertThatThrownBy(() -> new Plans().read(Plans.NIGHT, "nigth.maxWait=4m"))
                .hasMessageContaining("did you mean \"night\"?");
        assertThatThrownBy(() -> new Plans().read(Plans.NIGHT, "night.fleet.buses.cuont=4"))
                .hasMessageStartingWith("--set: unknown key \"cuont\"");
        assertThat(Overrides.alternatives("8,000,50,100,{a: 1, b: 2}"))
                .containsExactly("8,000", "50", "100", "{a: 1, b: 2}");
    }

    @Property(tries = 1500, seed = "1")
    void noEditGivesAnythingButAPlanOrARefusal(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder plan = new StringBuilder(
                random.nextBoolean()
                        ? Plans.changed("1000", "9")
                        : Plans.changed(
                                Plans.LINE, "speed: 10", "drive: [9m, 8m], departs: [23:40, 0:10], cost: {each: 4}"));
        String[] pieces = " ,\n,:,-,[,],{,},&a ,*a,? ,|,>,\",',#,0,9999,.,%,<<: ,\\,~,\u0000,[],{}".split(",", -1);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(plan.length());
            plan.replace(
                    at,
                    at + random.nextInt(1 + random.nextInt(12)),
                    random.nextInt(4) == 0 ? "" : pieces[random.nextInt(pieces.length)]);
        }
        try {
            assertThat(new Plans().read(plan.toString()).scripts()).isNotEmpty();
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageStartingWith("f.yaml: line ");
        }
    }
}
