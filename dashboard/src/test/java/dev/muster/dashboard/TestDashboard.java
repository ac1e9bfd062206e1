package dev.muster.dashboard;

import dev.muster.dashboard.replays.Replays;
import dev.muster.engine.Zone;
import dev.muster.events.Outcome;
import dev.muster.service.DispatchService;
import dev.muster.service.Http;
import dev.muster.service.TestService;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.kafka.Cluster;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A running service with the page and its replays. */
record TestDashboard(Cluster cluster, DispatchService service, Replays replays) implements AutoCloseable {
    static final Path EXAMPLES = Path.of("..", "examples");

    private static TestDashboard shared;

    static TestDashboard start(TestService service) {
        Cluster cluster =
                new Cluster(service.kafkaSettings(), service.settings().topics());
        Replays replays = new Replays(cluster, "test", TestDashboard::solve);
        return new TestDashboard(cluster, service.start(replays), replays);
    }

    /** One for all the tests that need none of their own. It stops with the JVM. */
    static synchronized TestDashboard shared() {
        if (shared == null) {
            shared = start(new TestService("shared-"));
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        return shared;
    }

    static void solve(Scenario scenario, Consumer<Outcome> outcomes) {
        scenario.scripts().forEach(script -> Zone.play(script.events(), scenario.map(), outcomes));
    }

    Http http() {
        return new Http(service.port());
    }

    @Override
    public void close() {
        replays.close();
        service.close();
    }
}
