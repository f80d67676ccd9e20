package org.ridgeline.process.workspace;

import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The last things that were read or prepared, for all jobs and for as long as the heap has room for them. Jobs that ask
 * for one thing at once, as a map's tiles do, wait for one of them to make it.
 */
public final class Cache {
    private static final int MOST_ENTRIES = 48;
    private static final int POLL_MILLIS = 50;

    /** The least recently used first. It is the lock of the entries' counts too. */
    private static final Map<Object, Entry> ENTRIES = new LinkedHashMap<>(2 * MOST_ENTRIES, 1, true);

    private static final class Entry {
        final ReentrantLock making = new ReentrantLock();
        final Deque<Runnable> closers = new ConcurrentLinkedDeque<>();
        volatile @Nullable SoftReference<Object> value;

        /** The jobs that use it, and the cache while it lists it. */
        int holders = 1;
    }

    private Cache() {}

    public static <T> T recall(Object key, Class<T> type, Supplier<T> work) {
        return borrow(key, type, closer -> work.get());
    }

    /**
     * The same for something that keeps files open. The work hands over the actions that close them, and those run when the
     * cache has dropped it and the workspaces of its users are closed.
     */
    public static <T> T borrow(Object key, Class<T> type, Function<Consumer<Runnable>, T> work) {
        Workspace job = Workspace.current();
        Entry entry = hold(key);
        job.onClose(() -> release(entry));
        Object known = valueOf(entry);
        if (known != null) {
            return type.cast(known);
        }
        if (!lock(entry, job)) {
            return work.apply(entry.closers::push);
        }
        try {
            Object made = Objects.requireNonNullElseGet(valueOf(entry), () -> work.apply(entry.closers::push));
            entry.value = new SoftReference<>(made);
            return type.cast(made);
        } catch (RuntimeException | Error failure) {
            forget(key::equals);
            throw failure;
        } finally {
            entry.making.unlock();
        }
    }

    /** Drops the entries that have some keys. */
    public static void forget(Predicate<Object> keys) {
        synchronized (ENTRIES) {
            List.copyOf(ENTRIES.keySet()).stream().filter(keys).forEach(Cache::drop);
        }
    }

    private static @Nullable Object valueOf(Entry entry) {
        SoftReference<Object> value = entry.value;
        return value == null ? null : value.get();
    }

    private static Entry hold(Object key) {
        synchronized (ENTRIES) {
            Entry known = ENTRIES.get(key);
            if (known != null && known.value != null && valueOf(known) == null) {
                drop(key);
            }
            Entry entry = ENTRIES.computeIfAbsent(key, absent -> new Entry());
            entry.holders++;
            if (ENTRIES.size() > MOST_ENTRIES) {
                drop(ENTRIES.keySet().iterator().next());
            }
            return entry;
        }
    }

    private static void drop(Object key) {
        release(Objects.requireNonNull(ENTRIES.remove(key)));
    }

    private static void release(Entry entry) {
        synchronized (ENTRIES) {
            if (--entry.holders == 0) {
                entry.closers.forEach(Runnable::run);
            }
        }
    }

    /** False if another job is at it, and this one must not wait. */
    @SuppressWarnings("LockNotBeforeTry") // The caller unlocks.
    private static boolean lock(Entry entry, Workspace job) {
        try {
            while (!entry.making.tryLock(job.mayWait() ? POLL_MILLIS : 0, TimeUnit.MILLISECONDS)) {
                if (!job.mayWait()) {
                    return false;
                }
                job.stopIfAsked();
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
