package org.ridgeline.formats.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.raster.tiff.TiffTraits;
import org.ridgeline.process.crs.Crs;

/**
 * The moves that put a run's drafts in their places. All are planned before any is made, and a plan is refused if it
 * would change a file that is not a part of an output.
 */
public final class PlannedMoves {
    /** These can describe only the older output of that very name, and would describe the new one wrongly. */
    private static final List<String> OUTDATED_BY_SHAPEFILE = List.of("qix", "sbn", "sbx", "qpj");

    private static final List<String> OUTDATED_BY_TIFF = List.of("aux.xml", "ovr", "msk", "msk.ovr");

    private final Set<Path> places;
    private final Consumer<String> warn;
    private final Set<Path> removals = new HashSet<>();

    /** The drafts of files, by their places. */
    private final Map<Path, Path> moves = new LinkedHashMap<>();

    /** The same for all sidecars, also those that need no move. */
    private final Map<Path, Path> sidecars = new HashMap<>();

    /** The places are those of all of the run's outputs. */
    public PlannedMoves(Set<Path> places, Consumer<String> warn) {
        this.places = places;
        this.warn = warn;
    }

    /** The main file goes last, so that a reader never finds it without its sidecars. */
    public void plan(Draft draft) throws IOException {
        Path place = draft.place();
        for (Path sidecar : draft.sidecars()) {
            planSidecar(sidecar, place);
        }
        Optional<Path> prj = Sidecars.find(place, "prj");
        if (draft.readsPrj()
                && prj.isPresent()
                && Sidecars.find(draft.file(), "prj").isEmpty()) {
            requireOwn(prj.get(), place);
            removals.add(prj.get());
        }
        String format = Sidecars.extension(place);
        if (format.equals("shp")) {
            OUTDATED_BY_SHAPEFILE.forEach(
                    extension -> Sidecars.find(place, extension).ifPresent(removals::add));
        } else if (format.matches("tiff?")) {
            OUTDATED_BY_TIFF.forEach(
                    extension -> Sidecars.appended(place, extension).ifPresent(removals::add));
        }
        move(draft.file(), place);
    }

    public void carryOut() throws IOException {
        for (Path outdated : removals) {
            Files.deleteIfExists(outdated);
        }
        for (Map.Entry<Path, Path> move : moves.entrySet()) {
            Files.move(move.getValue(), move.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private void planSidecar(Path draft, Path output) throws IOException {
        Path place = output.resolveSibling(draft.getFileName());
        Path rival = sidecars.putIfAbsent(place, draft);
        if (places.contains(place) || rival != null && !saysTheSame(rival, draft)) {
            throw new BadInputException(
                    "Another output of this run needs " + place.getFileName() + " too. Choose another name.");
        }
        if (rival != null) {
            return;
        }
        String extension = Sidecars.extension(draft);
        Optional<Path> older = Sidecars.find(output, extension);
        if (older.isEmpty()) {
            move(draft, place);
            if (extension.equals("prj")) {
                otherReader(place, output)
                        .ifPresent(reader -> warn.accept(reader + " has had no .prj, and will now be read with "
                                + place.getFileName() + ", the CRS of " + output.getFileName() + "."));
            }
        } else if (isOwn(older.get(), output)) {
            move(draft, older.get());
        } else if (!saysTheSame(older.get(), draft)) {
            requireOwn(older.get(), output);
        }
    }

    private void move(Path draft, Path place) throws IOException {
        if (Files.exists(place) && !(Files.isRegularFile(place) && Files.isWritable(place))) {
            throw new BadInputException(place.getFileName() + " is protected, or not a plain file.");
        }
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            written.force(true);
        }
        moves.put(place, draft);
    }

    private boolean isOwn(Path sidecar, Path output) throws IOException {
        return ownersBeside(output).isPartOfReplaced(Sidecars.extension(sidecar))
                && otherReader(sidecar, output).isEmpty();
    }

    private void requireOwn(Path sidecar, Path output) throws IOException {
        if (!isOwn(sidecar, output)) {
            throw new BadInputException("It would share " + sidecar.getFileName() + " with "
                    + otherReader(sidecar, output).orElse("whatever that was made for")
                    + (Sidecars.extension(sidecar).equals("prj") ? ", whose CRS is another." : ", and change it.")
                    + " Choose another name.");
        }
    }

    private Optional<String> otherReader(Path sidecar, Path output) throws IOException {
        return ownersBeside(output)
                .otherReaderOf(Sidecars.extension(sidecar), name -> isTiffWithCrs(output.resolveSibling(name)));
    }

    private SidecarOwners ownersBeside(Path output) throws IOException {
        Path folder = Draft.folderOf(output);
        try (Stream<Path> listing = Files.list(folder)) {
            return new SidecarOwners(
                    nameOf(output),
                    listing.map(PlannedMoves::nameOf).toList(),
                    places.stream()
                            .filter(place -> Draft.folderOf(place).equals(folder))
                            .map(PlannedMoves::nameOf)
                            .collect(Collectors.toSet()));
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static boolean isTiffWithCrs(Path file) {
        try {
            return Sidecars.extension(file).matches("tiff?")
                    && TiffTraits.of(file).declaresCrs();
        } catch (IOException | BadInputException unreadable) {
            // Then it counts as a reader, and its .prj stays.
            return false;
        }
    }

    private static boolean saysTheSame(Path one, Path other) throws IOException {
        try {
            return Files.mismatch(one, other) < 0
                    || Sidecars.extension(one).equals("prj") && Crs.isSame(Prj.beside(one), Prj.beside(other));
        } catch (BadInputException notUnderstood) {
            // The output is then refused, and the file stays.
            return false;
        }
    }
}
