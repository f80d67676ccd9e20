package org.ridgeline.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.raster.GeoTiffWriter;
import org.ridgeline.formats.vector.CsvWriter;
import org.ridgeline.formats.vector.GeoJsonWriter;
import org.ridgeline.formats.vector.GeoPackageWriter;
import org.ridgeline.formats.vector.ShapefileWriter;

/**
 * A run's outputs. Each is claimed before the work starts, written to a hidden folder beside its place, and moved there
 * only when all are whole. A layer for an existing GeoPackage goes in by a transaction instead.
 */
public final class OutputFiles implements AutoCloseable {
    public static final List<String> VECTOR = List.of("shp", "gpkg", "geojson", "json", "csv");
    public static final List<String> RASTER = List.of("tif", "tiff");

    /** Per format, the files beside an older output that would describe the new one wrongly. */
    private static final Map<String, List<String>> OUTDATED = Map.of(
            "shp", List.of("qix", "sbn", "sbx", "qpj"),
            "tif", List.of("tif.aux.xml", "tif.ovr", "tfw"),
            "tiff", List.of("tiff.aux.xml", "tiff.ovr", "tfw"));

    private final InputFiles inputs;
    private final Consumer<String> warn;
    private final Set<String> claimed = new HashSet<>();
    private final Map<Path, Path> stages = new LinkedHashMap<>();
    private final Map<DataFile, Content> transactions = new LinkedHashMap<>();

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
     * @param extensions those allowed; any if empty
     * @param layer the name in a GeoPackage if the user gave none
     */
    public DataFile claim(DataFile wanted, List<String> extensions, String layer) {
        Path file = wanted.file();
        if (!extensions.isEmpty() && !extensions.contains(wanted.extension())) {
            throw new BadInputException(wanted + " must end in one of ." + String.join(", .", extensions) + ".");
        }
        Path folder = folderOf(file);
        if (Files.isDirectory(file) || !Files.isDirectory(folder)) {
            throw new BadInputException(wanted + " cannot be written: "
                    + (Files.isDirectory(file) ? "it is a folder." : "its folder does not exist."));
        }
        if (!Files.isWritable(folder) || Files.exists(file) && !(Files.isWritable(file) && Files.isRegularFile(file))) {
            throw new BadInputException(wanted + " cannot be written: it is protected, or not a plain file.");
        }
        DataFile target =
                wanted.extension().equals("gpkg") && wanted.layer() == null ? new DataFile(file, layer) : wanted;
        attempt(target, file, ignored -> {
            if (inputs.holds(file, target.layer())) {
                throw new BadInputException(
                        "It is an input too. Write to another " + (target.layer() == null ? "file." : "layer."));
            }
            if (!claimed.add(folder.toRealPath().resolve(file.getFileName()) + ":"
                    + String.valueOf(target.layer()).toLowerCase(Locale.ROOT))) {
                throw new BadInputException("It is named for two outputs.");
            }
        });
        return target;
    }

    public void write(DataFile target, SimpleFeatureCollection features) {
        Content content = file -> {
            switch (target.extension()) {
                case "shp" -> ShapefileWriter.write(features, file);
                case "gpkg" -> GeoPackageWriter.write(features, file, Objects.requireNonNull(target.layer()));
                case "csv" -> CsvWriter.write(features, file);
                default -> GeoJsonWriter.write(features, file, warn);
            }
        };
        if (target.layer() != null && Files.exists(target.file())) {
            transactions.put(target, content);
        } else {
            write(target, content);
        }
    }

    public void write(DataFile target, GridCoverage2D coverage) {
        write(target, file -> GeoTiffWriter.write(coverage, file));
    }

    public void write(DataFile target, Content content) {
        attempt(target, target.file(), file -> {
            Path place = Files.exists(file)
                    ? file.toRealPath()
                    : file.toAbsolutePath().normalize();
            if (!stages.containsKey(place)) {
                stages.put(
                        place,
                        Files.createTempDirectory(folderOf(place), ".ridgeline-")
                                .resolve(place.getFileName()));
            }
            Path staged = Objects.requireNonNull(stages.get(place));
            content.writeTo(staged);
            SharedPrj.spare(staged, place);
        });
    }

    /** Puts all outputs in their places. */
    public synchronized void commit() {
        transactions.forEach((target, content) -> attempt(target, target.file(), content));
        stages.forEach((place, staged) -> attempt(new DataFile(place, null), place, file -> move(staged, file)));
    }

    /** The main file goes last, so that a reader never finds it without its sidecars. */
    private static void move(Path staged, Path place) throws IOException {
        List<Path> parts;
        try (Stream<Path> listing = Files.list(folderOf(staged))) {
            parts = listing.sorted(Comparator.comparing(staged::equals)).toList();
        }
        for (Path part : parts) {
            try (FileChannel written = FileChannel.open(part, StandardOpenOption.WRITE)) {
                written.force(true);
            }
        }

        for (String outdated : OUTDATED.getOrDefault(Sidecars.extension(place), List.of())) {
            Files.deleteIfExists(Sidecars.of(place, outdated));
        }
        SharedPrj.dropOutdated(staged, place);
        for (Path part : parts) {
            Files.move(part, place.resolveSibling(part.getFileName()), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    }

    private static void attempt(DataFile target, Path file, Content action) {
        try {
            action.writeTo(file);
        } catch (BadInputException e) {
            throw new BadInputException(target + " cannot be written. " + e.getMessage(), e);
        } catch (IOException | UncheckedIOException | SQLException e) {
            throw new BadInputException(target + " cannot be written: " + Faults.describe(e), e);
        }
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
        stages.values()
                .forEach(staged -> FileUtils.deleteQuietly(folderOf(staged).toFile()));
    }
}
