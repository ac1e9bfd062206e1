package dev.muster.service.store;

import dev.muster.service.setup.TopicSetup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.processor.StateStore;
import org.apache.kafka.streams.processor.StateStoreContext;
import org.apache.kafka.streams.processor.internals.InternalProcessorContext;
import org.apache.kafka.streams.query.Position;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.internals.CacheFlushListener;
import org.apache.kafka.streams.state.internals.CachedStateStore;
import org.jspecify.annotations.Nullable;

/**
 * A task's state: bytes by key, in memory and in the changelog topic.
 *
 * <p>It is a store of our own for two things that Streams offers only through its internal interfaces. It hears of each commit just
 * before that happens, so state is written once a commit and not once a record. And its changelog records carry the wall clock, where
 * Streams would give them the input's timestamp, which a broker may refuse as too old. {@code FaultsIT} and {@code ClusterIT} hold both.
 */
public final class ZoneStore implements StateStore, CachedStateStore<byte[], byte[]> {
    /** Something with changes that the store has yet to be given. */
    interface Unsaved {
        void save();
    }

    private final NavigableMap<byte[], byte[]> values = new TreeMap<>(Arrays::compareUnsigned);
    private final List<Unsaved> unsaved = new ArrayList<>();
    private @Nullable InternalProcessorContext<?, ?> changelog;
    private Runnable onCommit = () -> {};
    private boolean open;

    /** Runs as each commit begins. */
    public void onCommit(Runnable listener) {
        onCommit = listener;
    }

    /** Once for each run of changes. */
    void saveBeforeTheCommit(Unsaved changed) {
        unsaved.add(changed);
    }

    /** Streams calls this before every commit. */
    @Override
    public void flushCache() {
        onCommit.run();
        saveAll();
    }

    private void saveAll() {
        unsaved.forEach(Unsaved::save);
        unsaved.clear();
    }

    /** Null deletes. */
    public void put(byte[] key, byte @Nullable [] value) {
        boolean changed = hold(key, value) != null || value != null;
        if (changed && changelog != null) {
            changelog.logChange(
                    name(),
                    Bytes.wrap(key),
                    value,
                    System.currentTimeMillis(),
                    new RecordHeaders(),
                    Position.emptyPosition());
        }
    }

    private byte @Nullable [] hold(byte[] key, byte @Nullable [] value) {
        return value == null ? values.remove(key) : values.put(key, value);
    }

    /** In order of key, with every change so far. */
    public Map<byte[], byte[]> all() {
        saveAll();
        return Collections.unmodifiableMap(values);
    }

    @Override
    public String name() {
        return TopicSetup.STORE;
    }

    @Override
    public void init(StateStoreContext context, StateStore root) {
        changelog = (InternalProcessorContext<?, ?>) context;
        context.register(root, this::hold);
        open = true;
    }

    @Override
    public void close() {
        values.clear();
        unsaved.clear();
        open = false;
    }

    @Override
    public boolean persistent() {
        return false;
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public boolean setFlushListener(CacheFlushListener<byte[], byte[]> listener, boolean sendOldValues) {
        return false;
    }

    /** Streams calls this when a task stops being active, after its last commit. */
    @Override
    public void clearCache() {
        unsaved.clear();
    }

    /** It is always logged. {@link TopicSetup} makes the topic. */
    public static final class Builder implements StoreBuilder<ZoneStore> {
        @Override
        public ZoneStore build() {
            return new ZoneStore();
        }

        @Override
        public String name() {
            return TopicSetup.STORE;
        }

        @Override
        public boolean loggingEnabled() {
            return true;
        }

        @Override
        public Map<String, String> logConfig() {
            return Map.of();
        }

        @Override
        public Builder withCachingEnabled() {
            return this;
        }

        @Override
        public Builder withCachingDisabled() {
            return this;
        }

        @Override
        public Builder withLoggingEnabled(Map<String, String> config) {
            return this;
        }

        @Override
        public Builder withLoggingDisabled() {
            return this;
        }
    }
}
