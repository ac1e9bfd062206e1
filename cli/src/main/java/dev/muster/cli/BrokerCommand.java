package dev.muster.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Run the embedded Kafka broker alone, on loopback.",
        footer = "  muster broker --kafka-port 9092 --data muster-data")
final class BrokerCommand extends Action {
    @Option(names = "--kafka-port", paramLabel = "N", description = "Default: 9092.")
    int port = Stack.KAFKA_PORT;

    @Option(names = "--data", paramLabel = "DIR", description = "Where the topics stay. Default: muster-data.")
    Path data = DataFolder.USUAL;

    @Override
    int run(Console console, Running running) throws InterruptedException {
        EmbeddedBroker broker = running.add(
                EmbeddedBroker.start(running.add(DataFolder.open(data)).broker(), port, Map.of()));
        console.note("Kafka is at " + broker.servers() + ", with its data in " + data + ". Ctrl-C stops.");
        new CountDownLatch(1).await();
        return 0;
    }
}
