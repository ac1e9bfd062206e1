package dev.muster.simulator.kafka;

/** How far a replay sends ahead of its outcomes: by a least number of records, and as many more as were answered in a recent span. */
public enum Lead {
    /** An answer takes well under this span, so the lead grows until the service is never idle. */
    LONG(5_000, 2_000),

    /** For background work. A live event that comes behind it in Kafka finds little to wait for. */
    SHORT(500, 200);

    final int leastRecords;
    final long spanNanos;

    Lead(int leastRecords, long spanMillis) {
        this.leastRecords = leastRecords;
        spanNanos = spanMillis * 1_000_000;
    }
}
