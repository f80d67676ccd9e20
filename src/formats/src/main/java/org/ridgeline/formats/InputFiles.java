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
import org.ridgeline.formats.files.FileStamp;
import org.ridgeline.formats.files.FileWork;
import org.ridgeline.formats.files.ForeignFormatException;
import org.ridgeline.formats.files.NoPlacesException;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.files.TemporaryFolder;
import org.ridgeline.formats.mesh.MeshFiles;
import org.ridgeline.formats.raster.mosaic.Mosaic;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Warnings;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.volume.PreparedVolume;
import org.ridgeline.process.workspace.Prepared;

/** Opens a run's inputs by their extensions, and remembers them so that no output replaces one. */
public final class InputFiles implements AutoCloseable {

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
        gdal = new UserGdal(searchPath, closers::push, used::addPart);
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

    /**
     * Whether a file looks like some kind of data that needs no GDAL. A mesh stands for the volume that is prepared from it.
     * TetGen's has two files, and goes by its .ele.
     */
    public static boolean holds(Path file, DataKind kind) {
        String extension = Sidecars.extension(file);
        if (kind.isPrepared()) {
            return extension.equals(kind.stored().extension())
                    || kind == DataKind.VOLUME && MeshFiles.EXTENSIONS.contains(extension) && !extension.equals("node");
        }
        return kind == DataKind.RASTER
                ? TileFiles.isRaster(file)
                : Format.of(kind, file)
                                .filter(format -> !format.isOftenOtherData())
                                .isPresent()
                        && !TileFiles.isRaster(file);
    }

    /** Whether a file is more likely a layer than a raster. */
    public static boolean isLayer(DataFile source) {
        return holds(source.file(), DataKind.LAYER) || source.extension().matches(ForeignLayers.EXTENSIONS);
    }

    /** A raster, a layer or prepared data. Messages call the last by a name. */
    public Object open(DataKind kind, DataFile source, String name) {
        return kind.isPrepared()
                ? prepared(kind, source, name)
                : kind == DataKind.RASTER ? raster(source) : features(source, kind == DataKind.TABLE);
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
            Format.of(DataKind.LAYER, source.file())
                    .ifPresent(format -> features.getSchema()
                            .getUserData()
                            .putIfAbsent(Layer.CRS_ORIGIN, format.crsOrigin(source.file())));
            used.addLayer(source);
            return features;
        });
    }

    private SimpleFeatureCollection readLayer(DataFile source, boolean mayBeTable, Warnings warnings)
            throws IOException, SQLException {
        try {
            return Format.readLayer(source, new ReadBudget(), closers::push, warnings);
        } catch (NoPlacesException e) {
            if (!mayBeTable) {
                throw e;
            }
            SimpleFeatureCollection table = (SimpleFeatureCollection)
                    Format.of(DataKind.LAYER, source.file()).orElseThrow().readPlain(source, closers::push, warnings);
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

    /** A mesh is prepared first, into a file that lasts until this is closed. */
    private Prepared<?> prepared(DataKind kind, DataFile source, String name) {
        return read(source, () -> {
            Path file = source.file();
            if (MeshFiles.EXTENSIONS.contains(source.extension())) {
                Run run = new Run("volume", null);
                Tetrahedra mesh = MeshFiles.read(file, Warnings.of(warnOf(source), run::assumed));
                file = TemporaryFolder.folder(closers::push).resolve("mesh.rvol");
                SectionWriter.write(
                        file,
                        SectionFile.Kind.VOLUME,
                        out -> PreparedVolume.write(out, mesh, null, VolumeWriter.USUAL_BLOCK, run));
                run.notes().warnings().forEach(warnOf(source));
            }
            return Prepared.inFile(kind, name, file);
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
            // A GeoPackage is read in a transaction, while other runs may add their layers to it.
            T data = source.extension().equals("gpkg")
                    ? reading.run()
                    : FileStamp.of(file).guard(reading);
            used.add(file);
            return data;
        });
    }

    @Override
    public void close() {
        closers.forEach(Runnable::run);
    }
}
