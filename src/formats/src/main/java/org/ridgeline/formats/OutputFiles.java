package org.ridgeline.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.FileWork;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.output.Draft;
import org.ridgeline.formats.output.GeoPackageUpdate;
import org.ridgeline.formats.output.PlannedMoves;
import org.ridgeline.formats.vector.GeoPackageWriter;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.features.ResultTable;

/**
 * A run's outputs. Each is claimed before the work starts, written to a hidden folder beside its place, and moved there
 * only when all are whole. The layers for an existing GeoPackage wait in one transaction instead.
 */
public final class OutputFiles implements AutoCloseable {
    public static final List<String> VECTOR = Format.written(DataKind.LAYER);
    public static final List<String> RASTER = Format.written(DataKind.RASTER);

    private final InputFiles inputs;
    private final Consumer<String> warn;
    private final Set<DataFile> claimed = new HashSet<>();
    private final Set<Path> places = new HashSet<>();
    private final Map<DataFile, Draft> drafts = new LinkedHashMap<>();

    /** Sorted, so that runs that share two GeoPackages lock them in one order. */
    private final Map<Path, Map<DataFile, SimpleFeatureCollection>> geoPackages = new TreeMap<>();

    private final List<Draft> leftovers = new CopyOnWriteArrayList<>();

    /** Ctrl-C lets a commit end, and leaves no hidden folder behind. */
    private final Thread onInterrupt = new Thread(this::discard);

    /** Writes a file, and its sidecars. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path file) throws IOException, SQLException;
    }

    public OutputFiles(InputFiles inputs, Consumer<String> warn) {
        this.inputs = inputs;
        this.warn = warn;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /**
     * Checks that an output can be written, once the inputs are open.
     *
     * @param extensions those allowed; any but a GeoPackage's if empty
     * @param layer the name in a GeoPackage if the user gave none
     */
    public DataFile claim(DataFile wanted, List<String> extensions, String layer) {
        Path file = wanted.file();
        if (!extensions.isEmpty() && !extensions.contains(wanted.extension())) {
            throw new BadInputException(wanted + " must end in one of ." + String.join(", .", extensions) + ".");
        }
        if (extensions.isEmpty()
                && (wanted.layer() != null || wanted.extension().equals("gpkg"))) {
            throw new BadInputException(wanted + " cannot be written: this output is a file of its own, not a layer.");
        }
        Path folder = Draft.folderOf(file);
        if (Files.isDirectory(file) || !Files.isDirectory(folder)) {
            throw new BadInputException(wanted + " cannot be written: "
                    + (Files.isDirectory(file) ? "it is a folder." : "its folder does not exist."));
        }
        if (!Files.isWritable(folder) || Files.exists(file) && !(Files.isWritable(file) && Files.isRegularFile(file))) {
            throw new BadInputException(wanted + " cannot be written: it is protected, or not a plain file.");
        }
        DataFile target =
                wanted.extension().equals("gpkg") && wanted.layer() == null ? new DataFile(file, layer) : wanted;
        attempt(target, place -> {
            String name = target.layer();
            if (inputs.used.includes(file, name)) {
                throw new BadInputException("It is an input too, or a part of one. Write to another "
                        + (name == null ? "file." : "layer."));
            }
            if (!claimed.add(new DataFile(place, name == null ? null : name.toLowerCase(Locale.ROOT)))) {
                throw new BadInputException("It is named for two outputs.");
            }
            if (name != null && Files.exists(place)) {
                GeoPackageWriter.checkRoomFor(name, place);
            }
            places.add(place);
        });
        return target;
    }

    public void write(DataFile target, SimpleFeatureCollection features) {
        Format format = Format.of(DataKind.LAYER, target.file()).orElseThrow();
        if (format == Format.GEOPACKAGE) {
            attempt(
                    target,
                    place -> geoPackages
                            .computeIfAbsent(place, first -> new LinkedHashMap<>())
                            .put(target, features));
        } else {
            boolean readsPrj =
                    format == Format.SHAPEFILE || format.readsPrj() && ResultTable.hasShapes(features.getSchema());
            draft(target, readsPrj, file -> format.write(features, file, warn));
        }
    }

    public void write(DataFile target, GridCoverage2D coverage) {
        if (Crs.known(coverage.getCoordinateReferenceSystem()) == null) {
            Sidecars.find(target.file(), "prj")
                    .ifPresent(prj -> warn.accept(target + " has no CRS, and will be read with " + prj + "."));
        }
        write(
                target,
                file -> Format.of(DataKind.RASTER, target.file()).orElseThrow().write(coverage, file, warn));
    }

    public void write(DataFile target, Content content) {
        draft(target, false, content);
    }

    private void draft(DataFile target, boolean readsPrj, Content content) {
        attempt(target, place -> {
            Draft draft = Draft.of(place, readsPrj);
            leftovers.add(draft);
            drafts.put(target, draft);
            content.writeTo(draft.file());
        });
    }

    /** Puts all outputs in their places. Whatever can be refused is refused before the first of them changes. */
    public void commit() {
        PlannedMoves moves = new PlannedMoves(places, warn);
        drafts.forEach((target, draft) -> attempt(target, place -> moves.plan(draft)));
        List<GeoPackageUpdate> updates = new ArrayList<>();
        try {
            geoPackages.forEach((place, layers) -> {
                GeoPackageUpdate update = FileWork.writing(place, () -> new GeoPackageUpdate(place, leftovers::add));
                updates.add(update);
                layers.forEach((target, features) ->
                        attempt(target, same -> update.put(features, Objects.requireNonNull(target.layer()))));
            });
            synchronized (this) {
                updates.forEach(update -> attempt(new DataFile(update.place(), null), same -> update.commit()));
                drafts.keySet().stream().findFirst().ifPresent(target -> attempt(target, place -> moves.carryOut()));
            }
        } finally {
            updates.forEach(update -> attempt(new DataFile(update.place(), null), same -> update.close()));
        }
    }

    /** The action gets the file's real path, so that a link stays a link and two names of one file are seen to be that. */
    private static void attempt(DataFile target, Content action) {
        FileWork.writing(target, () -> {
            Path file = target.file();
            Path place = Files.exists(file)
                    ? file.toRealPath()
                    : Draft.folderOf(file).toRealPath().resolve(file.getFileName());
            action.writeTo(place);
            return place;
        });
    }

    /** Drops whatever has not been committed. */
    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running.
        }
    }

    private synchronized void discard() {
        leftovers.forEach(Draft::discard);
    }
}
