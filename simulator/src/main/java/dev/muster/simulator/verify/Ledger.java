package dev.muster.simulator.verify;

/** Follows one zone through its script: who is asking, and what is free. */
final class Ledger {
    final Map<String, Asker> asking = new LinkedHashMap<>();
    final Map<String, Provider> providers = new LinkedHashMap<>();

    /** When each remembered request was decided, oldest first. */
    final Map<String, Long> decided = new LinkedHashMap<>();

    private final List<Event> events;
    private final Deque<Announcement> announcements;
    private int read;

    Ledger(Script script) {
        events = script.events();
        announcements = new ArrayDeque<>(script.announcements());
    }

    @Nullable Announcement next() {
        return announcements.peek();
    }

    /** Takes in the events up to the next announcement, and returns it. */
    Announcement advance() {
        for (Event event = events.get(read++); !(event instanceof Announcement); event = events.get(read++)) {
            if (event instanceof ResourcePosition report) {
                providers.computeIfAbsent(report.id(), id -> new Provider(report)).hear(report);
            } else if (event instanceof Demand demand && !decided.containsKey(demand.id())) {
                asking.computeIfAbsent(demand.id(), id -> new Asker(demand)).hear(demand);
            }
        }
        Announcement announcement = announcements.remove();
        long horizon = announcement.time() - Limits.MEMORY_MILLIS;
        for (Iterator<Long> times = decided.values().iterator(); times.hasNext() && times.next() < horizon; ) {
            times.remove();
        }
        providers.values().removeIf(provider -> provider.offline && provider.report.time() < horizon);
        return announcement;
    }
}
