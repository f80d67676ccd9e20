package org.ridgeline.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that share a data file's name, and differ in extension. */
public final class Sidecars {
    private Sidecars() {}

    /** In lower case, without the dot. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(Math.min(name.length(), stem(file).length() + 1)).toLowerCase(Locale.ROOT);
    }

    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    public static Path of(Path file, String extension) {
        return file.resolveSibling(stem(file) + "." + extension);
    }

    /** The sidecar that exists, with its extension in lower or upper case. */
    public static Optional<Path> find(Path file, String extension) {
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(spelling -> of(file, spelling))
                .filter(Files::isRegularFile)
                .findFirst();
    }
}
