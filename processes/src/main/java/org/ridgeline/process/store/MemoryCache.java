package org.ridgeline.process.store;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.ridgeline.engine.Lazy;

/** The last few things that were prepared or opened, for as long as the heap has room for them. */
public final class MemoryCache {
    private static final int SLOTS = 6;
    private static final Map<Object, SoftReference<Object>> RECENT = new LinkedHashMap<>(2 * SLOTS, 1, true);

    private MemoryCache() {}

    /** Two threads that miss at once both do the work, so that neither waits on one that may be cancelled. */
    public static <T> T recall(Object key, Class<T> type, Supplier<T> work) {
        synchronized (RECENT) {
            SoftReference<Object> slot = RECENT.get(key);
            Object known = slot == null ? null : slot.get();
            if (known != null) {
                return type.cast(known);
            }
        }
        T done = work.get();
        synchronized (RECENT) {
            RECENT.put(key, new SoftReference<>(done));
            if (RECENT.size() > SLOTS) {
                RECENT.remove(RECENT.keySet().iterator().next());
            }
        }
        return done;
    }

    /** Work that is done when first asked for, and then kept. */
    public static <T> Supplier<T> once(Supplier<T> work) {
        return new Lazy<>(work);
    }
}
