package org.ridgeline.server.map;

import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/** What has been made of each source, for as long as that is in use and the heap has room. */
public final class Derived<T> {
    private final Map<Object, Map<String, SoftReference<T>>> bySource =
            Collections.synchronizedMap(new WeakHashMap<>());

    /** A view's tiles are all asked for at once, so one thread does the work and the others wait for it. */
    public T of(Object source, String variant, Supplier<T> work) {
        Map<String, SoftReference<T>> variants = bySource.computeIfAbsent(source, unseen -> new HashMap<>());
        synchronized (variants) {
            SoftReference<T> slot = variants.get(variant);
            T made = slot == null ? null : slot.get();
            if (made == null) {
                made = work.get();
                variants.put(variant, new SoftReference<>(made));
            }
            return made;
        }
    }
}
