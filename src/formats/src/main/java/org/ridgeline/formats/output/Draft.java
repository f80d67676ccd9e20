package org.ridgeline.formats.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * An output and its sidecars in a hidden folder beside their place, from which they can be moved there at once.
 *
 * @param readsPrj whether a .prj beside it would be taken for its CRS
 */
public record Draft(Path place, Path file, boolean readsPrj) {

    public static Draft of(Path place, boolean readsPrj) throws IOException {
        Path hidden = Files.createTempDirectory(folderOf(place), ".ridgeline-");
        return new Draft(place, hidden.resolve(place.getFileName()), readsPrj);
    }

    public static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    }

    List<Path> sidecars() throws IOException {
        try (Stream<Path> listing = Files.list(folderOf(file))) {
            return listing.filter(part -> !part.equals(file)).sorted().toList();
        }
    }

    public void discard() {
        FileUtils.deleteQuietly(folderOf(file).toFile());
    }
}
