package dev.muster.simulator.kafka;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Holds a replay to its {@link Lead}. Any more would only stand in Kafka in front of other zones' events, and then wait in the service's memory.
 *
 * <p>It is handed the time, in nanoseconds. One thread may send while another hears the answers.
 */
final class SendAllowance {
    private static final int MOST = 200_000;

    private record Answer(long at, int records) {}

    private final Lead lead;
    private final Deque<Answer> recent = new ArrayDeque<>();
    private long recentRecords;
    private long unanswered;

    SendAllowance(Lead lead) {
        this.lead = lead;
    }

    /** A window of so many records, its announcement included, has been sent. Its events count only now, since no answer could come before. */
    synchronized void announced(int records) {
        unanswered += records;
    }

    /** Such a window has its outcomes. */
    synchronized void answered(int records, long now) {
        unanswered -= records;
        recent.add(new Answer(now, records));
        recentRecords += records;
        while (now - recent.getFirst().at > lead.spanNanos) {
            recentRecords -= recent.removeFirst().records;
        }
    }

    synchronized boolean isUsedUp() {
        return unanswered >= Math.min(MOST, lead.leastRecords + recentRecords);
    }
}
