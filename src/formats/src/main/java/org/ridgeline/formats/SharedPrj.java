package org.ridgeline.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.space.Crs;

/** Data sets with one name, such as roads.shp and roads.csv, share one {@code .prj}. Writing one must not spoil the other. */
final class SharedPrj {
    private static final List<String> WRITTEN_WITH_PRJ = List.of("shp", "csv");
    private static final List<String> READ_WITH_PRJ = List.of("shp", "csv", "asc", "tif");

    private SharedPrj() {}

    /** Drops a staged output's own .prj where another data set's is there and fits; refuses it where that does not. */
    static void spare(Path staged, Path place) throws IOException {
        Optional<Path> sharer = sharerOf(place);
        if (sharer.isEmpty()
                || Sidecars.find(place, "prj").isEmpty()
                || !WRITTEN_WITH_PRJ.contains(Sidecars.extension(place))) {
            return;
        }
        if (!Crs.isSame(Prj.beside(place), Prj.beside(staged))) {
            throw new BadInputException("It would share its .prj with "
                    + sharer.get().getFileName() + ", whose CRS is another. Choose another name.");
        }
        Files.deleteIfExists(Sidecars.of(staged, "prj"));
    }

    /** Removes the .prj of an older output, if the new one brings none and nothing else reads it. */
    static void dropOutdated(Path staged, Path place) throws IOException {
        if (READ_WITH_PRJ.contains(Sidecars.extension(place))
                && sharerOf(place).isEmpty()
                && Sidecars.find(staged, "prj").isEmpty()) {
            Files.deleteIfExists(Sidecars.of(place, "prj"));
        }
    }

    private static Optional<Path> sharerOf(Path place) {
        return READ_WITH_PRJ.stream()
                .filter(other -> !other.equals(Sidecars.extension(place)))
                .flatMap(other -> Sidecars.find(place, other).stream())
                .filter(other -> !Sidecars.extension(other).equals("tif")
                        || Sidecars.find(other, "tfw").isPresent())
                .findFirst();
    }
}
