package dev.muster.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Things by their ids. While ids come in rising order, each is known to be new from the one before, so nothing is hashed until an
 * earlier id is asked for. In a zone with one large window, that is never.
 */
final class IdIndex<T> {
    private List<String> risingIds = new ArrayList<>();
    private List<T> rising = new ArrayList<>();
    /** Once it is made, the lists are empty. */
    private @Nullable Map<String, T> hashed;

    @Nullable
    T get(String id) {
        return isAboveAll(id) ? null : hashed().get(id);
    }

    /** Adds it and returns null, or returns what has its id already. */
    @Nullable
    T putIfAbsent(String id, T value) {
        if (!isAboveAll(id)) {
            return hashed().putIfAbsent(id, value);
        }
        risingIds.add(id);
        rising.add(value);
        return null;
    }

    void remove(String id) {
        hashed().remove(id);
    }

    /** In no order. */
    Collection<T> values() {
        return hashed == null ? rising : hashed.values();
    }

    int size() {
        return values().size();
    }

    private boolean isAboveAll(String id) {
        return hashed == null && (risingIds.isEmpty() || id.compareTo(risingIds.get(risingIds.size() - 1)) > 0);
    }

    private Map<String, T> hashed() {
        if (hashed == null) {
            hashed = new HashMap<>(2 * rising.size());
            for (int i = 0; i < rising.size(); i++) {
                hashed.put(risingIds.get(i), rising.get(i));
            }
            risingIds = List.of();
            rising = List.of();
        }
        return hashed;
    }
}
