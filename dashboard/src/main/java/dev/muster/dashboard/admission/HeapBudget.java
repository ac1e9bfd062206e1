package dev.muster.dashboard.admission;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares a part of the heap among background jobs. A job takes a {@link Ticket}, says what it holds as it reads its input, and then says
 * what running will {@linkplain Cost cost}. It runs once that much is free, in the order of acceptance.
 *
 * <p>Two rules hold. All that is counted fits the capacity. And what the accepted jobs hold leaves room for the largest of them to run, so
 * the queue always moves. What ended jobs keep is dropped, oldest first, whenever its room is needed.
 */
public final class HeapBudget {
    /** The rest is for live zones, the dashboard's history, Kafka's clients, an embedded broker and the collector. */
    private static final double SHARE_OF_THE_HEAP = 0.4;

    private static final long MEBIBYTE = 1 << 20;
    /** Lingering bytes are freed by the clock, of which nobody is told. */
    private static final Duration RECHECK = Duration.ofSeconds(1);

    private record Lingering(long bytes, long untilNanos) {}

    private final long capacity;
    private final int mostJobs;
    private final Duration linger;
    private final LongSupplier nanoTime;
    private final List<Ticket> tickets = new ArrayList<>();
    private final Deque<Ticket> queue = new ArrayDeque<>();
    private final Deque<Ticket> keeping = new ArrayDeque<>();
    private final Deque<Lingering> lingering = new ArrayDeque<>();

    /** {@code linger} is how long {@link Cost#lingering} is counted after a job's end. */
    public HeapBudget(long capacity, int mostJobs, Duration linger, LongSupplier nanoTime) {
        this.capacity = capacity;
        this.mostJobs = mostJobs;
        this.linger = linger;
        this.nanoTime = nanoTime;
    }

    public static HeapBudget ofThisHeap(int mostJobs, Duration linger) {
        long capacity =
                (long) (SHARE_OF_THE_HEAP * (double) Runtime.getRuntime().maxMemory());
        return new HeapBudget(capacity, mostJobs, linger, System::nanoTime);
    }

    /**
     * For a job that is yet to read its input.
     *
     * @throws NoRoomException if too many are under way
     */
    public synchronized Ticket open() {
        if (tickets.size() >= mostJobs) {
            throw new NoRoomException(
                    mostJobs + " replays are running or queued, which is the limit; stop one, or wait for it to end",
                    true);
        }
        Ticket ticket = new Ticket();
        tickets.add(ticket);
        return ticket;
    }

    /** For a job that the operator asked for, and that has been read already. It is never refused and never queued, and others make way. */
    public synchronized Ticket impose(Cost cost) {
        Ticket ticket = new Ticket();
        tickets.add(ticket);
        ticket.held = cost.held();
        ticket.cost = cost;
        ticket.begun = true;
        dropKeptToFit();
        return ticket;
    }

    /** All that is counted, apart from what may be dropped. */
    synchronized long taken() {
        while (!lingering.isEmpty() && lingering.element().untilNanos - nanoTime.getAsLong() <= 0) {
            lingering.remove();
        }
        return lingering.stream().mapToLong(Lingering::bytes).sum()
                + tickets.stream().mapToLong(Ticket::taken).sum();
    }

    private void dropKeptToFit() {
        while (!keeping.isEmpty()
                && taken() + keeping.stream().mapToLong(ticket -> ticket.held).sum() > capacity) {
            keeping.element().dropKept();
        }
    }

    private void beginThoseThatFit() {
        while (!queue.isEmpty() && taken() + queue.element().cost.working() <= capacity) {
            queue.remove().begun = true;
            notifyAll();
        }
        dropKeptToFit();
    }

    private void requireWithinCapacity(long bytes, String what) {
        if (bytes > capacity) {
            throw new NoRoomException(
                    what + " would take " + mebibytes(bytes) + " or more, and this service has " + mebibytes(capacity)
                            + " for background work; run it with muster solve, or give the service more with -Xmx",
                    false);
        }
    }

    private NoRoomException busy(long bytes, String what) {
        String others = tickets.size() > 1
                ? "other replays have the rest; stop one, or wait for it to end"
                : "the rest is kept for the zones of runs that ended in the last " + linger.toMinutes() + " minutes";
        return new NoRoomException(
                what + " would take " + mebibytes(bytes) + " of the " + mebibytes(capacity)
                        + " that this service has for background work, and " + others,
                true);
    }

    private static String mebibytes(long bytes) {
        return (bytes + MEBIBYTE - 1) / MEBIBYTE + " MiB";
    }

    /** One job's claim, from before its reading until it is closed. */
    public final class Ticket implements AutoCloseable {
        private long held;
        private Cost cost = new Cost(0, 0, 0, 0);
        private boolean begun;
        private @Nullable Runnable drop;

        private Ticket() {}

        private long taken() {
            return held + (begun ? cost.working() : 0);
        }

        /**
         * Says what the reading holds in all, before it does.
         *
         * @throws NoRoomException if that is not free
         */
        public void hold(long bytes) {
            synchronized (HeapBudget.this) {
                requireWithinCapacity(bytes, "reading it");
                if (bytes > held && HeapBudget.this.taken() - held + bytes > capacity) {
                    throw busy(bytes, "reading it");
                }
                held = bytes;
                beginThoseThatFit();
            }
        }

        /**
         * Ends the reading, and joins the queue.
         *
         * @param what the job in a few words that say what makes it large, for a refusal
         * @throws NoRoomException if it can never run, or cannot even wait
         */
        public void accept(Cost itsCost, String what) {
            synchronized (HeapBudget.this) {
                requireWithinCapacity(itsCost.total(), what);
                long heldByAll = itsCost.held()
                        + queue.stream().mapToLong(other -> other.held).sum();
                long largestRun =
                        queue.stream().mapToLong(other -> other.cost.working()).reduce(itsCost.working(), Math::max);
                if (heldByAll + largestRun > capacity || HeapBudget.this.taken() - held + itsCost.held() > capacity) {
                    throw busy(itsCost.total(), what);
                }
                held = itsCost.held();
                cost = itsCost;
                queue.add(this);
                beginThoseThatFit();
            }
        }

        public boolean isQueued() {
            synchronized (HeapBudget.this) {
                return queue.contains(this);
            }
        }

        /** Returns once the job may run. Each of its threads calls it. */
        public void awaitTurn() throws InterruptedException {
            synchronized (HeapBudget.this) {
                while (isQueued()) {
                    TimeUnit.NANOSECONDS.timedWait(HeapBudget.this, RECHECK.toNanos());
                    if (!queue.isEmpty() && queue.element().equals(this)) {
                        beginThoseThatFit();
                    }
                }
            }
        }

        /** Ends the job, which keeps what it held until {@code dropping} is run. That must not block. */
        public void closeKeeping(Runnable dropping) {
            synchronized (HeapBudget.this) {
                if (leave()) {
                    drop = dropping;
                    keeping.add(this);
                    beginThoseThatFit();
                }
            }
        }

        /** Ends the job, and drops what it has kept. */
        @Override
        public void close() {
            synchronized (HeapBudget.this) {
                leave();
                dropKept();
                beginThoseThatFit();
            }
        }

        private boolean leave() {
            queue.remove(this);
            HeapBudget.this.notifyAll();
            boolean wasOpen = tickets.remove(this);
            if (wasOpen && begun) {
                lingering.add(new Lingering(cost.lingering(), nanoTime.getAsLong() + linger.toNanos()));
            }
            return wasOpen;
        }

        private void dropKept() {
            keeping.remove(this);
            if (drop != null) {
                drop.run();
                drop = null;
            }
        }
    }
}
