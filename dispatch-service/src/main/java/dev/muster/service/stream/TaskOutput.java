package dev.muster.service.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.engine.Zone;
import dev.muster.events.DeadLetter;
import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.Intake;
import dev.muster.events.Outcome;
import dev.muster.events.OutcomeEncoder;
import dev.muster.events.Spelling;
import dev.muster.events.Topics;
import dev.muster.events.WindowSummary;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Where a task's records leave it. They carry the wall clock, or a topic's retention would judge them by event time. */
record TaskOutput(ProcessorContext<byte[], byte[]> context, Topics topics, Meters meters, OutcomeEncoder writer) {
    static final String OUTCOMES = "outcomes";
    static final String DEAD_LETTERS = "dead-letters";
    static final String ROUTED = "routed";

    /** Only a window's own outcome gets the solve time and the intake. */
    void publish(byte[] key, Outcome outcome, long solveNanos, @Nullable Intake intake) {
        meters.published(outcome, solveNanos);
        Headers headers = new RecordHeaders();
        if (outcome instanceof WindowSummary) {
            headers.add(
                    Topics.SOLVE_MICROS_HEADER, Long.toString(solveNanos / 1000).getBytes(UTF_8));
            if (intake != null) {
                headers.add(Topics.INTAKE_HEADER, intake.toJson());
            }
        }
        context.forward(new Record<>(key, writer.write(outcome), context.currentSystemTimeMs(), headers), OUTCOMES);
    }

    void refuse(RecordOrigin origin, byte[] value, String message) {
        refuse(letter(origin, value, message), "");
    }

    /** The letter names the sender, which is how a replay learns of it. */
    void turnAway(RecordOrigin origin, byte[] value, Event event, String sender) {
        String message = "zone " + event.zone() + " of run " + Spelling.quote(event.run())
                + " has already been used by another sender; choose another run";
        refuse(letter(origin, value, message), sender);
    }

    void refuse(Zone.Refusal refusal) {
        Event event = refusal.event();
        refuse(DeadLetter.of(topics.of(event.type()), -1, -1, refusal.message(), EventJson.write(event)), "");
    }

    private DeadLetter letter(RecordOrigin origin, byte[] value, String message) {
        return DeadLetter.of(topics.of(origin.type()), origin.partition(), origin.offset(), message, value);
    }

    private void refuse(DeadLetter letter, String sender) {
        meters.refused();
        context.forward(
                new Record<byte[], byte[]>(
                        null, letter.toJson(), context.currentSystemTimeMs(), Sender.headers(sender)),
                DEAD_LETTERS);
    }

    void route(RecordOrigin origin, int home, byte[] value, String sender) {
        context.forward(
                new Record<>(origin.toKey(home), value, context.currentSystemTimeMs(), Sender.headers(sender)), ROUTED);
    }
}
