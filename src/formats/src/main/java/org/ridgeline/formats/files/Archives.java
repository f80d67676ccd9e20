package org.ridgeline.formats.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;

/** Unpacks zips and gzips into temporary folders. Entries keep no path of their own, so nothing can land outside. */
public final class Archives {
    private static final int MAX_ENTRIES = 1000;

    /** Tables of blanks shrink a few hundred times; only a bomb shrinks more. */
    private static final long MAX_RATIO = 400;

    private static final long ALWAYS_ALLOWED = 1 << 26;
    private static final long MAX_BYTES = 1L << 32;

    private long room;

    private Archives(Path archive) throws IOException {
        room = roomFor(archive);
    }

    /** The bytes to which an archive may expand. */
    static long roomFor(Path archive) throws IOException {
        return Math.min(MAX_BYTES, Math.max(ALWAYS_ALLOWED, MAX_RATIO * Files.size(archive)));
    }

    static BadInputException tooLarge() {
        return new BadInputException("It expands to over " + MAX_RATIO
                + " times its size, or over 4 GB, which are the limits. Unpack it first.");
    }

    /** The files in a zip, sorted, without hidden ones such as macOS adds. */
    public static List<String> members(Path archive) throws IOException {
        try (ZipFile zip = open(archive)) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> baseName(name).matches("(?s)[^.].*"))
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    public static List<String> members(Path archive, String extension) throws IOException {
        return members(archive).stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith("." + extension))
                .toList();
    }

    public static String baseName(String member) {
        return member.substring(FilenameUtils.indexOfLastSeparator(member) + 1);
    }

    /** Whether a member goes by a name, which may lack its folders and its extension. Null fits all. */
    public static boolean isNamed(String member, @Nullable String name) {
        String path = "/" + member.replace('\\', '/');
        return name == null
                || path.endsWith("/" + name)
                || withoutExtension(path).endsWith("/" + name);
    }

    /** The one file in a zip with an extension, or the one of those with a name, beside its sidecars. */
    public static Path unpack(Path archive, String extension, @Nullable String name, Consumer<Runnable> closer)
            throws IOException {
        List<String> members = members(archive, extension);
        if (members.isEmpty()) {
            throw new ForeignFormatException("It holds no ." + extension + " file.");
        }
        List<String> chosen = List.of(choose(archive, members, name));
        return unpack(archive, chosen, closer).values().iterator().next();
    }

    /** The only one of some members, or the one with a name. */
    public static String choose(Path archive, List<String> members, @Nullable String name) {
        List<String> named =
                members.stream().filter(member -> isNamed(member, name)).toList();
        if (named.size() != 1) {
            throw new BadInputException("It holds " + ErrorText.list(members) + ". Name one, as in "
                    + archive.getFileName() + ":" + withoutExtension(members.get(0)) + ".");
        }
        return named.get(0);
    }

    /** Some members by their names, each in a folder of its own with its sidecars. */
    public static Map<String, Path> unpack(Path archive, List<String> members, Consumer<Runnable> closer)
            throws IOException {
        Archives unpacker = new Archives(archive);
        Path scratch = TemporaryFolder.folder(closer);
        Map<String, Path> files = new LinkedHashMap<>();
        try (ZipFile zip = open(archive)) {
            for (String member : members) {
                Path folder = Files.createDirectory(scratch.resolve(Integer.toString(files.size())));
                files.put(member, unpacker.unpack(zip, member, folder));
            }
        }
        return files;
    }

    /** What a .gz holds, beside copies of the sidecars that go by its name with or without the .gz. */
    public static Path gunzip(Path archive, Consumer<Runnable> closer) throws IOException {
        Path plain = Sidecars.withoutGz(archive);
        Path file = TemporaryFolder.folder(closer).resolve(plain.getFileName());
        try (InputStream packed = Files.newInputStream(archive)) {
            new Archives(archive).copy(new GZIPInputStream(packed, 1 << 16), file);
        }
        for (String extension : Sidecars.IN_PLACE_OF_EXTENSION) {
            Optional<Path> sidecar = Sidecars.find(plain, extension);
            if (sidecar.isPresent()) {
                Files.copy(sidecar.get(), Sidecars.of(file, extension));
            }
        }
        for (String extension : Sidecars.APPENDED) {
            Optional<Path> sidecar =
                    Sidecars.appended(archive, extension).or(() -> Sidecars.appended(plain, extension));
            if (sidecar.isPresent()) {
                Files.copy(sidecar.get(), file.resolveSibling(file.getFileName() + "." + extension));
            }
        }
        return file;
    }

    private Path unpack(ZipFile zip, String member, Path folder) throws IOException {
        String stem = withoutExtension(member.replaceFirst("(?i)\\.gz$", ""));
        String safeStem = baseName(stem).replaceAll("[^\\w.-]", "_").replaceFirst("(?<=.{100}).+", "");
        String ending = member.substring(stem.length()).toLowerCase(Locale.ROOT);
        for (ZipEntry entry : Collections.list(zip.entries())) {
            String name = entry.getName();
            String suffix = name.regionMatches(true, 0, stem, 0, stem.length())
                    ? name.substring(stem.length()).toLowerCase(Locale.ROOT)
                    : "";
            if (name.equals(member) || Sidecars.isSidecarName("data" + ending, "data" + suffix)) {
                CheckedInputStream bytes = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
                copy(bytes, folder.resolve(safeStem + suffix));
                // ZipFile itself does not look at the checksum.
                if (bytes.getChecksum().getValue() != entry.getCrc()) {
                    throw new BadInputException("It is damaged: " + name + " does not match its checksum.");
                }
            }
        }
        return folder.resolve(safeStem + ending);
    }

    private static String withoutExtension(String member) {
        return member.replaceFirst("\\.\\w+$", "");
    }

    private static ZipFile open(Path archive) throws IOException {
        ZipFile zip;
        try {
            zip = new ZipFile(archive.toFile());
        } catch (ZipException | IllegalArgumentException notUtf8) {
            // The names are in a code page that does not matter. Damage fails again.
            zip = new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1);
        }
        if (zip.size() > MAX_ENTRIES) {
            zip.close();
            throw new BadInputException("It holds more than " + MAX_ENTRIES + " files, which is the limit.");
        }
        return zip;
    }

    private void copy(InputStream from, Path to) throws IOException {
        try (from;
                OutputStream out = Files.newOutputStream(to)) {
            room -= IOUtils.copyLarge(from, out, 0, room + 1);
        }
        if (room < 0) {
            throw tooLarge();
        }
    }
}
