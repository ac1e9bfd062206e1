package dev.muster.dashboard.replays;

import dev.muster.dashboard.admission.HeapBudget;
import dev.muster.formats.HeapMeter;

/** Prices what a reading is about to make, and has its ticket hold that much first. The prices are bytes of the heap. */
final class ReadingCost implements HeapMeter.Listener {
    /** The readers' buffers, and the sample of a table. */
    private static final long TO_BEGIN = 2 << 20;
    /** The ticket is asked for this much more than is needed, so that it is not asked for each row. */
    private static final long STEP = 256 << 10;

    /**
     * @param peak while it is read
     * @param kept for as long as the input is
     */
    private record Price(int peak, int kept) {}

    private final HeapBudget.Ticket ticket;
    private long peak = TO_BEGIN;
    private long held;
    private long kept;

    ReadingCost(HeapBudget.Ticket ticket) {
        this.ticket = ticket;
    }

    private static Price of(HeapMeter.Item item) {
        return switch (item) {
            case ROW -> new Price(400, 300);
            case HEAD -> new Price(300, 0);
            case EVENT -> new Price(200, 0);
            case FILE_BYTE -> new Price(1, 1);
            case SITE_VALUE -> new Price(120, 40);
            case SIGHT_LINE -> new Price(24, 8);
            case PBF_BYTE -> new Price(24, 0);
            case SOURCE_BYTE -> new Price(4, 0);
            case MAP_NODE -> new Price(1000, 0);
        };
    }

    @Override
    public void expect(HeapMeter.Item item, long count) {
        Price price = of(item);
        peak += price.peak * count;
        kept += price.kept * count;
        if (peak > held) {
            held = peak + STEP;
            ticket.hold(held);
        }
    }

    /** What the input holds apart from its scenario and its map: a plan's files, sites and tables. */
    long inputBytes() {
        return kept;
    }
}
