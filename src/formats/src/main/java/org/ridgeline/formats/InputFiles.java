package org.ridgeline.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.engine.volume.Tetrahedra;
import org.ridgeline.engine.volume.VolumeWriter;
import org.ridgeline.formats.TileFiles.TileFile;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.FileWork;
import org.ridgeline.formats.files.ForeignFormatException;
import org.ridgeline.formats.files.NoPlacesException;
import org.ridgeline.formats.mesh.MeshFiles;
import org.ridgeline.formats.raster.mosaic.Mosaic;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Warnings;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.store.StoreAliases;
import org.ridgeline.process.volume.PreparedVolume;

/** Opens a run's inputs by their extensions, and remembers them so that no output replaces one. */
public final class InputFiles implements AutoCloseable {
    public static final String RASTER_FORMATS = TileFiles.FORMATS;
    public static final String VECTOR_FORMATS = LayerFormats.NAMES;

    public static final Set<String> VECTOR_EXTENSIONS = LayerFormats.EXTENSIONS;

    final UsedFiles used = new UsedFiles();

    /** The latest first, so that a file is closed before its temporary folder goes. */
    private final Deque<Runnable> closers = new ArrayDeque<>();

    private final Consumer<String> warn;
    private final @Nullable UserGdal gdal;

    /** Starts no other program, and so suits files from anyone. */
    public InputFiles(Consumer<String> warn) {
        this.warn = warn;
        gdal = null;
    }

    /** For the user's own files: other formats go to the GDAL on a search path like PATH. */
    public InputFiles(Consumer<String> warn, String searchPath) {
        this.warn = warn;
        gdal = new UserGdal(searchPath, closers::push);
    }

    /** A raster. A GeoTIFF's cells are read when asked for, until this is closed. */
    public GridCoverage2D raster(DataFile source) {
        return mosaic(List.of(source));
    }

    /** One raster from files, and from the rasters in folders and zips. */
    public GridCoverage2D mosaic(List<DataFile> sources) {
        sources.forEach(source -> requireExists(source.file()));
        List<TileFile> files = sources.stream()
                .distinct()
                .flatMap(source -> TileFiles.of(source, closers::push, warn).stream())
                .toList();
        Map<String, GridCoverage2D> tiles = new LinkedHashMap<>();
        new RasterFormats(gdal, closers::push, warn)
                .open(files)
                .forEach((file, raster) -> FileWork.reading(file, () -> {
                    used.add(file.source().file());
                    tiles.put(file.toString(), raster);
                    return raster;
                }));
        return tiles.size() == 1 ? tiles.values().iterator().next() : Mosaic.of(tiles, warn);
    }

    /** Whether a file is a raster that needs no GDAL. */
    public static boolean isRaster(Path file) {
        return TileFiles.isRaster(file);
    }

    /** Whether a file is more likely a layer than a raster. */
    public static boolean isLayer(DataFile source) {
        String extension = source.extension();
        return VECTOR_EXTENSIONS.contains(extension)
                || extension.matches(ForeignLayers.EXTENSIONS)
                || extension.equals("zip") && !isRaster(source.file());
    }

    public SimpleFeatureCollection features(DataFile source) {
        return features(source, false);
    }

    /** The same for an input that may be a plain table, with no places. */
    public SimpleFeatureCollection features(DataFile source, boolean mayBeTable) {
        return read(source, () -> {
            Set<String> guesses = new TreeSet<>();
            SimpleFeatureCollection features = readLayer(
                    source, mayBeTable, Warnings.of(warnOf(source), guess -> guesses.add(Choices.nameOf(guess))));
            features.getSchema().getUserData().put(Assumption.FIELD, String.join(",", guesses));
            features.getSchema().getUserData().putIfAbsent(Layer.CRS_ORIGIN, LayerFormats.crsOrigin(source));
            used.addLayer(source);
            return features;
        });
    }

    private SimpleFeatureCollection readLayer(DataFile source, boolean mayBeTable, Warnings warnings)
            throws IOException, SQLException {
        try {
            return LayerFormats.read(source, closers::push, warnings);
        } catch (NoPlacesException e) {
            if (!mayBeTable) {
                throw e;
            }
            SimpleFeatureCollection table = LayerFormats.readTable(source, warnings);
            table.getSchema().getUserData().put(Layer.PLAIN_TABLE, true);
            return table;
        } catch (ForeignFormatException e) {
            if (gdal == null) {
                throw e;
            }
            return ForeignLayers.read(source, String.valueOf(e.getMessage()), gdal, warnings);
        }
    }

    /** The run that prepares it hears what is guessed. */
    public Tetrahedra mesh(DataFile source, Run run) {
        return read(source, () -> MeshFiles.read(source.file(), Warnings.of(warnOf(source), run::assumed)));
    }

    /** Lets a file of prepared data stand where a name in the store would, until this is closed. A mesh is prepared first. */
    public String stored(DataFile source) {
        return read(source, () -> {
            Path file = source.file();
            if (MeshFiles.EXTENSIONS.contains(source.extension())) {
                Run run = new Run("volume", null);
                Tetrahedra mesh = MeshFiles.read(file, Warnings.of(warnOf(source), run::assumed));
                file = Files.createTempFile("ridgeline-", ".rvol");
                file.toFile().deleteOnExit();
                SectionWriter.write(
                        file,
                        SectionFile.Kind.VOLUME,
                        out -> PreparedVolume.write(out, mesh, null, VolumeWriter.USUAL_BLOCK, run));
                run.notes().warnings().forEach(warnOf(source));
            }
            closers.push(StoreAliases.add(source.toString(), file));
            return source.toString();
        });
    }

    private Consumer<String> warnOf(DataFile source) {
        return warning -> warn.accept(source + ": " + warning);
    }

    private static void requireExists(Path file) {
        if (!Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new BadInputException(file + (Files.exists(file) ? " is not a file." : " does not exist."));
        }
    }

    private <T> T read(DataFile source, FileWork<T> reading) {
        Path file = source.file();
        requireExists(file);
        if (Files.isDirectory(file) && !source.extension().equals("gdb")) {
            throw new BadInputException(file + " is not a file.");
        }
        return FileWork.reading(source, () -> {
            if (Files.isRegularFile(file) && Files.size(file) == 0) {
                throw new BadInputException("The file is empty.");
            }
            T data = reading.run();
            used.add(file);
            return data;
        });
    }

    @Override
    public void close() {
        closers.forEach(Runnable::run);
    }
}
