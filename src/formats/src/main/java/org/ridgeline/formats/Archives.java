package org.ridgeline.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;

/** Unpacks a zip into a temporary folder. Only the entries' own names are used, so nothing can land outside it. */
final class Archives {
    private static final int MAX_ENTRIES = 1000;

    /** Tables of blanks shrink a few hundred times; only a bomb shrinks more. */
    private static final long MAX_RATIO = 400;

    private static final long ALWAYS_ALLOWED = 1 << 26;
    private static final long MAX_BYTES = 1L << 32;

    private Archives() {}

    /** The one file in a zip with an extension, or the one of those with a name, beside its sidecars. */
    static Path unpack(Path archive, String extension, @Nullable String stem, Consumer<Runnable> closer)
            throws IOException {
        try (ZipFile zip = open(archive)) {
            if (zip.size() > MAX_ENTRIES) {
                throw new BadInputException("It holds more than " + MAX_ENTRIES + " files, which is the limit.");
            }
            List<String> mains = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches("(?is)(.*[/\\\\])?[^./\\\\][^/\\\\]*\\." + extension))
                    .map(name -> name.substring(0, name.length() - extension.length()))
                    .filter(name -> stem == null || ("/" + name).endsWith("/" + stem + "."))
                    .toList();
            if (mains.size() != 1) {
                throw new BadInputException("It must hold one ." + extension + " file, and holds " + mains.size()
                        + (mains.isEmpty()
                                ? "."
                                : ": " + String.join(", ", mains).replace(".,", ",")
                                        + " Name one, as in file.zip:name."));
            }
            Path folder = Files.createTempDirectory("ridgeline-");
            closer.accept(() -> FileUtils.deleteQuietly(folder.toFile()));
            long room = Math.min(MAX_BYTES, Math.max(ALWAYS_ALLOWED, MAX_RATIO * Files.size(archive)));
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String suffix = entry.getName().startsWith(mains.get(0))
                        ? entry.getName().substring(mains.get(0).length())
                        : "";
                if (suffix.matches("\\w{1,8}")) {
                    room -= copy(
                            zip.getInputStream(entry), folder.resolve("data." + suffix.toLowerCase(Locale.ROOT)), room);
                }
            }
            return folder.resolve("data." + extension);
        }
    }

    /** Names are UTF-8 if they can be, and else in a code page that does not matter. */
    private static ZipFile open(Path archive) throws IOException {
        try {
            return new ZipFile(archive.toFile());
        } catch (ZipException | IllegalArgumentException notUtf8) {
            return new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1);
        }
    }

    private static long copy(InputStream from, Path to, long room) throws IOException {
        try (from;
                OutputStream out = Files.newOutputStream(to)) {
            long copied = IOUtils.copyLarge(from, out, 0, room + 1);
            if (copied > room) {
                throw new BadInputException(
                        "It expands to over " + MAX_RATIO + " times its size, or over 4 GB, which are the limits.");
            }
            return copied;
        }
    }
}
