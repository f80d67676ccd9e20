package org.ridgeline.process.store;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Terrains and networks that a script holds open, under names that stand where one in the store would. */
public final class OpenData {
    /** No name in the store has a colon, so no request from outside can reach these. */
    private static final String PREFIX = "open:";

    private static final Map<String, WeakReference<Object>> HELD = new ConcurrentHashMap<>();

    private OpenData() {}

    /** A name that is good for as long as the caller keeps the data. */
    public static String name(Object data) {
        HELD.values().removeIf(reference -> reference.get() == null);
        String name = PREFIX + UUID.randomUUID();
        HELD.put(name, new WeakReference<>(data));
        return name;
    }

    public static <T> Optional<T> find(String name, Class<T> type) {
        return Optional.ofNullable(HELD.get(name))
                .map(WeakReference::get)
                .filter(type::isInstance)
                .map(type::cast);
    }
}
