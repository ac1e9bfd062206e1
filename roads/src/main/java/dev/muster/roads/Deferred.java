package dev.muster.roads;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A part of a map that is made once, when it is first needed. Any number of threads may share it. */
final class Deferred<T> implements Supplier<T> {
    private final Supplier<T> making;
    private volatile @Nullable T made;

    Deferred(Supplier<T> making) {
        this.making = making;
    }

    @Override
    public T get() {
        T known = made;
        return known != null ? known : make();
    }

    private synchronized T make() {
        T known = made;
        if (known == null) {
            known = making.get();
            made = known;
        }
        return known;
    }
}
