package dev.muster.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import dev.muster.events.JoinedStops;
import java.util.stream.Stream;

@AnalyzeClasses(
        packages = "dev.muster",
        importOptions = {ImportOption.DoNotIncludeTests.class, ArchitectureTest.NoTestJars.class})
class ArchitectureTest {
    /** Other modules' test harnesses come as jars. */
    static final class NoTestJars implements ImportOption {
        @Override
        public boolean includes(Location location) {
            return !location.contains("-tests.jar");
        }
    }

    @ArchTest
    static final ArchRule EVENTS_USE_NOTHING_OF_OURS = only("dev.muster.events..", "com.fasterxml.jackson.core..");

    @ArchTest
    static final ArchRule SOLVER_USES_THE_JDK_ALONE = only("dev.muster.solver..");

    @ArchTest
    static final ArchRule ROADS_USE_THE_JDK_ALONE = only("dev.muster.roads..");

    @ArchTest
    static final ArchRule THE_CHECKER_SEARCHES_MAPS_ITSELF = noClasses()
            .that()
            .resideInAPackage("dev.muster.checker..")
            .should()
            .dependOnClassesThat()
            .haveNameMatching("dev.muster.roads.(search.*|Ways|Walks|fields.Walk.*|graph.NearestNode|graph.Globe)");

    /** The engine's rule lives beside the events, where the checker could reach it. */
    @ArchTest
    static final ArchRule THE_CHECKER_FINDS_WHO_RIDES_A_LINE_ITSELF = noClasses()
            .that()
            .resideInAPackage("dev.muster.checker..")
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(JoinedStops.class);

    @ArchTest
    static final ArchRule ENGINE_USES_RECORDS_ROADS_AND_THE_SOLVER_ALONE =
            only("dev.muster.engine..", "dev.muster.events..", "dev.muster.solver", "dev.muster.roads..");

    @ArchTest
    static final ArchRule ENGINE_HAS_NO_CLOCK_OR_FILE = noClasses()
            .that()
            .resideInAnyPackage("dev.muster.engine..", "dev.muster.solver..")
            .should()
            .callMethod(System.class, "currentTimeMillis")
            .orShould()
            .callMethod(System.class, "nanoTime")
            .orShould()
            .dependOnClassesThat()
            .resideInAnyPackage("java.time..", "java.io..", "java.nio.file..");

    /** The poms hold the other arrows. Through the service, this one would compile. */
    @ArchTest
    static final ArchRule THE_DASHBOARD_SHOWS_DECISIONS_AND_MAKES_NONE =
            never("dev.muster.dashboard..", "dev.muster.engine..", "dev.muster.solver..");

    @ArchTest
    static final ArchRule SERVICE_KNOWS_NO_SCENARIO =
            never("dev.muster.service..", "dev.muster.formats..", "dev.muster.simulator..", "dev.muster.broker..");

    @ArchTest
    static final ArchRule WHAT_READS_OR_CHECKS_A_RUN_SHARES_NO_CODE_WITH_WHAT_DECIDED_IT = noClasses()
            .that()
            .resideInAnyPackage(
                    "dev.muster.formats..", "dev.muster.simulator..", "dev.muster.checker..", "dev.muster.analysis..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("dev.muster.solver..", "dev.muster.engine..", "dev.muster.service..");

    @ArchTest
    static final ArchRule NO_PACKAGE_CYCLES =
            slices().matching("dev.muster.(**)").should().beFreeOfCycles();

    private static ArchRule only(String own, String... others) {
        String[] allowed = Stream.concat(Stream.of(own, "java..", "org.jspecify.."), Stream.of(others))
                .toArray(String[]::new);
        return classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed);
    }

    private static ArchRule never(String own, String... others) {
        return noClasses()
                .that()
                .resideInAPackage(own)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others);
    }
}
