package dev.muster.service.maps;

import dev.muster.events.Spelling;
import dev.muster.roads.RoadMap;
import dev.muster.service.cluster.TopicReaders;
import dev.muster.service.setup.Settings;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds each map once, for as long as anyone has a lease on it. A thread of its own reads the topic, and only while a map is
 * wanted. So no zone waits for another's map, and a cluster with no road zone is never asked about the topic.
 *
 * <p>A lease gets the map that has the name once the topic has been read past the moment of leasing, and keeps it. So what a new zone
 * gets does not depend on what its instance happens to hold, and removing a map does not disturb a zone that has it.
 */
@Singleton
public final class MapLibrary {
    private static final Logger LOG = LoggerFactory.getLogger(MapLibrary.class);
    private static final Duration PAUSE = Duration.ofMillis(200);
    /** How often the topic is looked at for tombstones, while nobody waits. */
    private static final Duration IDLE_PAUSE = Duration.ofSeconds(1);
    /** The page has no way to give a map back, so it has one for this long after each request. */
    private static final Duration LOAN = Duration.ofSeconds(30);

    private static final class Entry {
        final String name;
        final NamedMap inTheTopic;
        final Set<Lease> leases = new HashSet<>();
        /** As of the last time that the topic was read to its end. */
        volatile @Nullable RoadMap latest;

        boolean needsTheStart = true;

        Entry(String name) {
            this.name = name;
            inTheTopic = new NamedMap(name);
        }
    }

    private final class Lease implements MapLease {
        final Entry entry;
        final boolean forAZone;
        volatile @Nullable RoadMap map;
        volatile long absentAt;
        volatile String fault = "";

        Lease(Entry entry, boolean forAZone) {
            this.entry = entry;
            this.forAZone = forAZone;
        }

        @Override
        public @Nullable RoadMap map() {
            return map;
        }

        @Override
        public @Nullable String absence(long since) {
            if (map != null || absentAt < since) {
                return null;
            }
            String subject = "the map " + Spelling.quote(entry.name);
            if (fault.isEmpty()) {
                return subject + " is not in the topic " + topic
                        + "; publish it with muster map SOURCE --kafka HOST:PORT --name NAME";
            }
            return subject + " cannot be read from the topic " + topic + ": " + fault;
        }

        void lack(String cause, long at) {
            fault = cause;
            absentAt = at;
        }

        @Override
        public void close() {
            release(this);
        }
    }

    private final TopicReaders readers;
    private final String topic;
    private final Map<String, Entry> entries = new HashMap<>();
    private final Map<String, LentMap> lent = new ConcurrentHashMap<>();
    /** Ends the thread's pause. */
    private final Semaphore asked = new Semaphore(0);

    private @Nullable Thread thread;

    MapLibrary(TopicReaders readers, Settings settings, MeterRegistry registry) {
        this.readers = readers;
        topic = settings.topics().maps();
        registry.gauge("muster.maps", this, MapLibrary::held);
    }

    private synchronized long held() {
        return entries.values().stream()
                .flatMap(entry -> Stream.concat(
                        Stream.of(entry.latest), entry.leases.stream().map(Lease::map)))
                .filter(Objects::nonNull)
                .distinct()
                .count();
    }

    /** From now on, zones get this map under this name, whatever the topic has. Only for a service that shares its zones with no other. */
    public void lend(String name, RoadMap map) {
        lent.put(name, new LentMap(map));
    }

    public MapLease lease(String name) {
        MapLease known = lent.get(name);
        return known != null ? known : open(name, true);
    }

    /** The page takes a map that is held without a look at the topic. */
    private synchronized Lease open(String name, boolean forAZone) {
        Entry entry = entries.computeIfAbsent(name, Entry::new);
        Lease lease = new Lease(entry, forAZone);
        entry.leases.add(lease);
        lease.map = forAZone ? null : entry.latest;
        if (lease.map == null) {
            asked.release();
        }
        if (thread == null) {
            thread = new Thread(this::read, "muster-maps");
            thread.setDaemon(true);
            thread.start();
        }
        return lease;
    }

    private synchronized void release(Lease lease) {
        if (lease.entry.leases.remove(lease) && lease.entry.leases.isEmpty()) {
            entries.remove(lease.entry.name, lease.entry);
        }
    }

    /** For the page. It waits a few seconds for a map that is being read; null if there is none by then. */
    public @Nullable RoadMap borrow(String name) throws InterruptedException {
        MapLease lease = open(name, false);
        CompletableFuture.delayedExecutor(LOAN.toMillis(), TimeUnit.MILLISECONDS)
                .execute(lease::close);
        for (int pauses = 0; pauses < 250 && lease.map() == null && lease.absence(1) == null; pauses++) {
            Thread.sleep(20);
        }
        return lease.map();
    }

    /** The names in use, and the leases that have no map yet. */
    private record Wanted(List<Entry> entries, List<Lease> waiting) {}

    /** The thread ends when there are none. */
    private synchronized Wanted wanted() {
        asked.drainPermits();
        thread = entries.isEmpty() ? null : thread;
        return new Wanted(
                List.copyOf(entries.values()),
                entries.values().stream()
                        .flatMap(entry -> entry.leases.stream())
                        .filter(lease -> lease.map == null)
                        .toList());
    }

    private void read() {
        MapRoom room = MapRoom.ofThisHeap();
        try (var reader = readers.open()) {
            for (Wanted wanted = wanted(); !wanted.entries.isEmpty(); wanted = wanted()) {
                long startedAt = System.currentTimeMillis();
                try {
                    do {
                        readToEnd(reader, wanted.entries);
                    } while (wantsParts(wanted, room));
                    settle(wanted, startedAt);
                } catch (AuthorizationException e) {
                    wanted.waiting.forEach(lease -> lease.lack("this service may not read it", startedAt));
                } catch (TimeoutException e) {
                    LOG.debug("cannot read the maps, so their windows wait", e);
                }
                Duration pause = wanted.waiting.isEmpty() ? IDLE_PAUSE : PAUSE;
                asked.tryAcquire(pause.toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException | InterruptException e) {
            LOG.debug("the maps are closed");
        } catch (RuntimeException | OutOfMemoryError e) {
            giveUp(e);
        }
    }

    /** Settles each name, and returns whether the topic must be read again for any. */
    private static boolean wantsParts(Wanted wanted, MapRoom room) {
        room.keepOnly(wanted.entries.stream().map(entry -> entry.name).toList());
        for (Entry entry : wanted.entries) {
            boolean forAZone = wanted.waiting.stream().anyMatch(lease -> lease.forAZone && lease.entry.equals(entry));
            entry.needsTheStart = entry.inTheTopic.settle(room, forAZone);
        }
        return wanted.entries.stream().anyMatch(entry -> entry.needsTheStart);
    }

    private static void settle(Wanted wanted, long startedAt) {
        for (Entry entry : wanted.entries) {
            entry.latest = entry.inTheTopic.map();
        }
        for (Lease lease : wanted.waiting) {
            String fault = lease.entry.inTheTopic.fault();
            lease.map = lease.entry.latest;
            lease.lack(fault, fault.isEmpty() ? startedAt : Long.MAX_VALUE);
        }
    }

    /** The windows that wait fail with the cause. The next lease tries again. */
    private synchronized void giveUp(Throwable cause) {
        thread = null;
        entries.values().stream()
                .flatMap(entry -> entry.leases.stream())
                .forEach(lease -> lease.lack(NamedMap.describe(cause), Long.MAX_VALUE));
        entries.clear();
    }

    private void readToEnd(Consumer<byte[], byte[]> reader, List<Entry> wanted) {
        if (reader.assignment().isEmpty()) {
            reader.assign(TopicReaders.partitions(reader, topic));
        }
        if (reader.assignment().isEmpty()) {
            return;
        }
        if (wanted.stream().anyMatch(entry -> entry.needsTheStart)) {
            reader.seekToBeginning(reader.assignment());
            wanted.forEach(entry -> entry.needsTheStart = false);
        }
        Map<TopicPartition, Long> ends = reader.endOffsets(reader.assignment());
        while (ends.entrySet().stream().anyMatch(end -> reader.position(end.getKey()) < end.getValue())) {
            for (var record : reader.poll(PAUSE)) {
                wanted.forEach(entry -> entry.inTheTopic.take(record));
            }
        }
    }

    @PreDestroy
    synchronized void close() {
        if (thread != null) {
            thread.interrupt();
        }
    }
}
