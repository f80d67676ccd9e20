package org.ridgeline.engine;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Scratch objects that threads borrow, so that there are never more than there were threads at once. */
public final class ScratchPool<T> {
    private final Queue<T> idle = new ConcurrentLinkedQueue<>();
    private final Supplier<T> maker;

    public ScratchPool(Supplier<T> maker) {
        this.maker = maker;
    }

    /** An object whose work fails is dropped, as it may be left in any state. */
    public <R> R call(Function<T, R> work) {
        T borrowed = Objects.requireNonNullElseGet(idle.poll(), maker);
        R result = work.apply(borrowed);
        idle.add(borrowed);
        return result;
    }

    public void run(Consumer<T> work) {
        call(borrowed -> {
            work.accept(borrowed);
            return true;
        });
    }
}
