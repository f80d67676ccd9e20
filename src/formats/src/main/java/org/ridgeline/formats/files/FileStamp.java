package org.ridgeline.formats.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ridgeline.engine.BadInputException;

/** The sizes and times of a file and its sidecars. They change when one of those is written, comes or goes. */
public record FileStamp(Path file, List<Long> facts) {
    private static final String CHANGED = "It changed while it was being read. Try again when it has been written.";

    /** An open GeoPackage has its edits in a log. */
    public static FileStamp of(Path file) {
        return new FileStamp(
                file,
                Stream.concat(Stream.of(file, Path.of(file + "-wal")), Sidecars.possible(file))
                        .map(Path::toFile)
                        .flatMap(part ->
                                part.length() == 0 ? Stream.of(0L) : Stream.of(part.length(), part.lastModified()))
                        .toList());
    }

    /** Refuses what has been read of a file that is being written, as that may be part of one content and part of another. */
    public <T> T guard(FileWork<T> reading) throws IOException, SQLException {
        T read;
        try {
            read = reading.run();
        } catch (IOException | RuntimeException perhapsTorn) {
            requireCurrent();
            throw perhapsTorn;
        }
        requireCurrent();
        return read;
    }

    /**
     * For a file that stays open: a check, to run after each reading, that nothing has written into it. One that has been
     * deleted or replaced by another is still whole.
     */
    public static Runnable watch(Path file) throws IOException {
        BasicFileAttributes opened = Files.readAttributes(file, BasicFileAttributes.class);
        return () -> {
            try {
                BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
                if (Objects.equals(now.fileKey(), opened.fileKey())
                        && (now.size() != opened.size()
                                || !now.lastModifiedTime().equals(opened.lastModifiedTime()))) {
                    throw new BadInputException(file + ": " + CHANGED);
                }
            } catch (IOException deleted) {
                // The open file is as it was.
            }
        };
    }

    private void requireCurrent() {
        if (!equals(of(file))) {
            throw new BadInputException(CHANGED);
        }
    }
}
