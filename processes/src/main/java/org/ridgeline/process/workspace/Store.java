package org.ridgeline.process.workspace;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionFile.Kind;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.process.definition.Limit;

/**
 * Keeps prepared data by name, in one folder with a size cap. A name is never a path. Work that was prepared from plain
 * input is kept under its fingerprint, and makes room when the folder is full; what users named stays.
 */
public final class Store {
    /** The system property that names the folder. */
    public static final String FOLDER = "ridgeline.store";

    /** The help of the input that says where prepared data goes. */
    public static final String NAME_HELP =
            "The name to keep it under: letters, digits, - and _. Default: one made from its content.";

    private static final Pattern VALID = Pattern.compile("[A-Za-z0-9][\\w-]{0,99}");
    private static final String CACHED = "~";

    private Store() {}

    public static boolean isName(String text) {
        return VALID.matcher(text).matches();
    }

    static Path fileOf(String name, Kind kind) {
        if (!isName(name)) {
            throw new BadInputException(
                    name + " is not a name for the store. A name has up to 100 letters, digits, - and _.");
        }
        return folder().resolve(name + "." + kind.extension());
    }

    /** The work with a fingerprint, from the folder if it has been done before. A cache that fails is no loss. */
    public static <T> T cached(
            String fingerprint,
            Kind kind,
            Function<SectionFile, T> reader,
            Supplier<T> work,
            BiConsumer<T, SectionWriter> writer) {
        Path file = folder().resolve(CACHED + fingerprint + "." + kind.extension());
        try (SectionFile opened = SectionFile.open(file, kind, "The cache")) {
            Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
            return reader.apply(opened);
        } catch (BadInputException | IOException absentOrDamaged) {
            T done = work.get();
            try {
                admit(file, kind, out -> writer.accept(done, out));
            } catch (BadInputException | IOException noRoom) {
                return done;
            }
            return done;
        }
    }

    private static Path folder() {
        String chosen = System.getProperty(FOLDER, System.getenv("RIDGELINE_STORE"));
        String geoserver = System.getProperty("GEOSERVER_DATA_DIR", System.getenv("GEOSERVER_DATA_DIR"));
        return chosen != null
                ? Path.of(chosen)
                : geoserver != null
                        ? Path.of(geoserver, "ridgeline")
                        : Path.of(System.getProperty("user.home"), ".ridgeline", "store");
    }

    /** Writes a file if the others leave room for it. That holds no lock, as the content may wait for memory. */
    static void admit(Path file, Kind kind, Consumer<SectionWriter> content) throws IOException {
        Path draft = Files.createDirectories(folder()).resolve("." + UUID.randomUUID());
        try {
            long room = roomBeside(file);
            SectionWriter.write(draft, kind, out -> content.accept(out.checkingSize(size -> requireRoom(size, room))));
            place(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Puts a draft in its place, and drops the stalest cached work that then no longer fits. */
    private static synchronized void place(Path draft, Path file) throws IOException {
        long room = roomBeside(file);
        requireRoom(Files.size(draft), room);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        room -= Files.size(file);
        for (File cached : others(file, true)) {
            room -= cached.length();
            if (room < 0) {
                Files.deleteIfExists(cached.toPath());
            }
        }
    }

    private static long roomBeside(Path file) throws IOException {
        return (Limit.STORE_MEGABYTES.value() << 20)
                - others(file, false).stream().mapToLong(File::length).sum();
    }

    private static void requireRoom(long size, long room) {
        if (size > room) {
            throw Limit.STORE_MEGABYTES.exceeded("The store is full");
        }
    }

    /** The cached files or the named ones, the latest first. Drafts are neither. */
    private static List<File> others(Path file, boolean areCached) throws IOException {
        try (Stream<Path> listing = Files.list(folder())) {
            return listing.filter(other -> !other.equals(file))
                    .map(Path::toFile)
                    .filter(other ->
                            !other.getName().startsWith(".") && other.getName().startsWith(CACHED) == areCached)
                    .sorted(Comparator.comparing(File::lastModified).reversed())
                    .toList();
        }
    }
}
