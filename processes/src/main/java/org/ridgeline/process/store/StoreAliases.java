package org.ridgeline.process.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.ridgeline.engine.storage.ByteSource;

/** Texts that stand, in this JVM, for prepared data outside the {@link Store}. No request can make one; only hosts do. */
public final class StoreAliases {
    private static final Map<String, ByteSource.Opener> MOUNTED = new ConcurrentHashMap<>();

    private record LocalFile(Path path) implements ByteSource.Opener {
        @Override
        public ByteSource open() throws IOException {
            return ByteSource.of(path);
        }
    }

    private StoreAliases() {}

    /** Mounts bytes on another file system. Openers that are equal must give the same bytes. */
    public static void add(String name, ByteSource.Opener bytes) {
        MOUNTED.put(name, bytes);
    }

    /** Mounts a file until the result is run. */
    public static Runnable add(String name, Path file) {
        add(name, new LocalFile(file));
        return () -> MOUNTED.remove(name);
    }

    /** Has a process that prepares something for the store write it to a file instead, which messages call by a name. */
    public static <T> T prepareInto(
            Path file, String name, Map<String, ?> inputs, Function<Map<String, Object>, T> preparer) {
        Map<String, Object> named = new HashMap<>(inputs);
        named.put(Store.NAME, name);
        Runnable unmount = add(name, file);
        try {
            return preparer.apply(named);
        } finally {
            unmount.run();
        }
    }

    static Optional<Path> file(String name) {
        return MOUNTED.get(name) instanceof LocalFile file ? Optional.of(file.path) : Optional.empty();
    }

    static Optional<ByteSource.Opener> distant(String name) {
        return Optional.ofNullable(MOUNTED.get(name)).filter(bytes -> !(bytes instanceof LocalFile));
    }
}
