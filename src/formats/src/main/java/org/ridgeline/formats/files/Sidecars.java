package org.ridgeline.formats.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that share a data file's name, and differ in extension. */
public final class Sidecars {
    /** The extensions of those that describe a data set, or hold a part of it. */
    static final List<String> IN_PLACE_OF_EXTENSION = List.of(
            "prj", "qpj", "tfw", "tifw", "tiffw", "wld", "hdr", "shx", "dbf", "cpg", "cst", "csvt", "node", "ele");

    static final List<String> APPENDED = List.of("aux.xml", "msk");

    private Sidecars() {}

    /** Whether a reader of a data file may look at another file in its folder, by their names in any case. */
    public static boolean isSidecarName(String data, String other) {
        String plain = data.replaceFirst("(?i)\\.gz$", "");
        String stem = plain.replaceFirst("\\.[^.]*$", "");
        return Stream.concat(
                        IN_PLACE_OF_EXTENSION.stream().map(extension -> stem + "." + extension),
                        APPENDED.stream()
                                .flatMap(extension -> Stream.of(data + "." + extension, plain + "." + extension)))
                .anyMatch(other::equalsIgnoreCase);
    }

    /** The places where a reader of a data file looks for them. */
    static Stream<Path> possible(Path data) {
        return Stream.concat(
                        IN_PLACE_OF_EXTENSION.stream()
                                .flatMap(extension -> spellings(stem(withoutGz(data)), extension)),
                        APPENDED.stream()
                                .flatMap(extension -> spellings(String.valueOf(data.getFileName()), extension)))
                .map(data::resolveSibling);
    }

    private static Stream<String> spellings(String stem, String extension) {
        return Stream.of(stem + "." + extension, stem + "." + extension.toUpperCase(Locale.ROOT));
    }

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

    /** The name without a last {@code .gz}, by which dem.asc.gz finds dem.prj. */
    public static Path withoutGz(Path file) {
        return extension(file).equals("gz") ? file.resolveSibling(stem(file)) : file;
    }

    /** The sidecar that exists, with its extension in lower or upper case. */
    public static Optional<Path> find(Path file, String extension) {
        return existing(file, stem(file), extension);
    }

    /** The same for one that adds to the whole name, as dem.tif.msk does. */
    public static Optional<Path> appended(Path file, String extension) {
        return existing(file, String.valueOf(file.getFileName()), extension);
    }

    private static Optional<Path> existing(Path beside, String stem, String extension) {
        return spellings(stem, extension)
                .map(beside::resolveSibling)
                .filter(Files::isRegularFile)
                .findFirst();
    }
}
