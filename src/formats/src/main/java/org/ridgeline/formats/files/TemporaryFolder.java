package org.ridgeline.formats.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;

/** Temporary folders for unpacked and converted inputs. Those that are still there when Java ends go then. */
public final class TemporaryFolder {
    private static final Set<Path> FOLDERS = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> FOLDERS.forEach(TemporaryFolder::remove)));
    }

    private TemporaryFolder() {}

    /** Makes one, and hands over the action that removes it. */
    public static Path folder(Consumer<Runnable> closer) throws IOException {
        Path folder = Files.createTempDirectory("ridgeline-");
        FOLDERS.add(folder);
        closer.accept(() -> remove(folder));
        return folder;
    }

    private static void remove(Path folder) {
        FileUtils.deleteQuietly(folder.toFile());
        FOLDERS.remove(folder);
    }
}
