package org.ridgeline.process.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.storage.ByteSource;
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

    /** The input of each process that prepares something. */
    public static final String NAME = "name";

    public static final String NAME_DESCRIPTION =
            "The name to keep it under: letters, digits, - and _. Default: one made from its content.";

    /** The inputs that take a name in the store, and what each names. */
    public static final Map<String, Kind> INPUTS =
            Map.of("terrain", Kind.TERRAIN, "index", Kind.ROUTE_INDEX, "volume", Kind.VOLUME);

    private static final Pattern VALID = Pattern.compile("[A-Za-z0-9][\\w-]{0,99}");
    private static final String CACHED = "~";

    private Store() {}

    public static boolean isName(String text) {
        return VALID.matcher(text).matches();
    }

    /** The name itself, if it is one. */
    public static String checked(String name) {
        if (!isName(name) && StoreAliases.file(name).isEmpty()) {
            throw new BadInputException(
                    name + " is not a name for the store. A name has up to 100 letters, digits, - and _.");
        }
        return name;
    }

    /** Opens what a name stands for. The caller closes it. */
    public static SectionFile open(String name, Kind kind) {
        return StoreAliases.distant(name)
                .map(bytes -> SectionFile.open(bytes, kind, name))
                .orElseGet(() -> SectionFile.open(existing(name, kind), kind, name));
    }

    /** Reads what a name stands for, or takes it from memory if the file is as it was. */
    public static <T> T load(String name, Kind kind, Class<T> type, Function<SectionFile, T> reader) {
        return MemoryCache.recall(stamp(name, kind), type, () -> {
            try (SectionFile opened = open(name, kind)) {
                return reader.apply(opened);
            }
        });
    }

    /** Keeps something under a name, in place of what had it. Returns its size in bytes. */
    public static long save(String name, Kind kind, Consumer<SectionWriter> content) {
        try {
            Path file = fileOf(name, kind);
            if (StoreAliases.file(name).isPresent()) {
                SectionWriter.write(file, kind, content);
            } else {
                admit(file, kind, content);
            }
            return Files.size(file);
        } catch (IOException e) {
            throw new BadInputException(name + " cannot be written: " + e.getMessage() + ".", e);
        }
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

    /** The file that a name stands for. */
    public static Path existing(String name, Kind kind) {
        Path file = fileOf(name, kind);
        if (!Files.isRegularFile(file)) {
            throw new BadInputException("The store has no " + kind.noun() + " named " + name + ".");
        }
        return file;
    }

    private static Path fileOf(String name, Kind kind) {
        return StoreAliases.file(checked(name)).orElseGet(() -> folder().resolve(name + "." + kind.extension()));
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

    /** Writes a file if the others leave room for it, and then drops the stalest cached work that no longer fits. */
    private static synchronized void admit(Path file, Kind kind, Consumer<SectionWriter> content) throws IOException {
        long cap = Limit.STORE_MEGABYTES.value() << 20;
        List<File> others;
        try (Stream<Path> listing = Files.list(Files.createDirectories(folder()))) {
            others = listing.filter(other -> !other.equals(file))
                    .map(Path::toFile)
                    .sorted(Comparator.comparing(File::lastModified))
                    .toList();
        }
        long kept = others.stream()
                .filter(other -> !other.getName().startsWith(CACHED))
                .mapToLong(File::length)
                .sum();
        SectionWriter.write(
                file,
                kind,
                out -> content.accept(out.checkingSize(size -> {
                    if (kept + size > cap) {
                        throw Limit.STORE_MEGABYTES.exceeded("The store is full");
                    }
                })));
        long used = Files.size(file) + others.stream().mapToLong(File::length).sum();
        for (File other : others) {
            if (used > cap && other.getName().startsWith(CACHED)) {
                used -= other.length();
                Files.deleteIfExists(other.toPath());
            }
        }
    }

    /** A file that replaces another is a new one, whenever it was written. */
    static Object stamp(String name, Kind kind) {
        if (OpenData.find(name, Object.class).isPresent()) {
            return name;
        }
        Optional<ByteSource.Opener> distant = StoreAliases.distant(name);
        if (distant.isPresent()) {
            return distant.get();
        }
        Path file = existing(name, kind);
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return Arrays.asList(file, facts.size(), facts.fileKey(), facts.lastModifiedTime());
        } catch (IOException e) {
            throw new BadInputException(file.getFileName() + " cannot be read.", e);
        }
    }
}
