package org.ridgeline.formats.files;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.ridgeline.engine.BadInputException;

/** The sizes and times of a file and its sidecars. They change when one of those is written, comes or goes. */
public record FileStamp(Path file, List<Long> facts) {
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

    public boolean isCurrent() {
        return equals(of(file));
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

    private void requireCurrent() {
        if (!isCurrent()) {
            throw new BadInputException("It changed while it was being read. Try again when it has been written.");
        }
    }
}
