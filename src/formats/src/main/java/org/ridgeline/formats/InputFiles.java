package org.ridgeline.formats;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.engine.volume.Tetrahedra;
import org.ridgeline.engine.volume.VolumeWriter;
import org.ridgeline.formats.mesh.MeshFiles;
import org.ridgeline.formats.raster.AsciiGrid;
import org.ridgeline.formats.raster.GeoTiffFile;
import org.ridgeline.formats.raster.Mosaic;
import org.ridgeline.formats.raster.SrtmTile;
import org.ridgeline.formats.vector.GeoPackageReader;
import org.ridgeline.process.binding.Run;
import org.ridgeline.process.store.Mounts;
import org.ridgeline.process.volume.Model;

/** Opens a run's inputs by their extensions, and remembers them so that no output replaces one. */
public final class InputFiles implements AutoCloseable {
    public static final String RASTER_FORMATS = ".tif, .asc, .asc.gz, .hgt or .hgt.zip";
    public static final String VECTOR_FORMATS = LayerFormats.NAMES;

    public static final Set<String> VECTOR_EXTENSIONS = LayerFormats.EXTENSIONS;
    private static final Pattern TILE = Pattern.compile("(?i)[^.].*\\.(tiff?|asc|asc\\.gz|hgt|hgt\\.zip)");

    private final List<DataFile> opened = new ArrayList<>();
    private final List<Runnable> closers = new ArrayList<>();
    private final Consumer<String> warn;

    @FunctionalInterface
    private interface Reading<T> {
        T read() throws IOException, SQLException;
    }

    public InputFiles(Consumer<String> warn) {
        this.warn = warn;
    }

    /** A raster. A GeoTIFF's cells are read when asked for, until this is closed. */
    public GridCoverage2D raster(DataFile source) {
        Path file = source.file();
        return read(source, () -> switch (source.extension()) {
            case "tif", "tiff" -> GeoTiffFile.read(file, closers::add, warnOf(source));
            case "asc", "txt", "gz" -> AsciiGrid.read(file);
            case "hgt" -> SrtmTile.read(file);
            case "zip" -> SrtmTile.readZipped(file);
            default -> throw new BadInputException("A raster must be " + RASTER_FORMATS + ".");
        });
    }

    /** One raster from files, and from the rasters in folders. */
    public GridCoverage2D mosaic(List<DataFile> sources) {
        Map<String, GridCoverage2D> tiles = new LinkedHashMap<>();
        sources.stream().flatMap(InputFiles::tilesOf).forEach(tile -> tiles.put(tile.toString(), raster(tile)));
        return tiles.size() == 1 ? tiles.values().iterator().next() : Mosaic.of(tiles);
    }

    public static boolean isRaster(Path file) {
        return TILE.matcher(String.valueOf(file.getFileName())).matches();
    }

    public SimpleFeatureCollection features(DataFile source) {
        return read(source, () -> LayerFormats.read(source, closers::add, warnOf(source)));
    }

    public Tetrahedra mesh(DataFile source) {
        return read(source, () -> MeshFiles.read(source.file(), warnOf(source)));
    }

    /** Lets a file of prepared data stand where a name in the store would, until this is closed. A mesh is prepared first. */
    public String stored(DataFile source) {
        return read(source, () -> {
            Path file = source.file();
            if (MeshFiles.EXTENSIONS.contains(source.extension())) {
                Tetrahedra mesh = MeshFiles.read(file, warnOf(source));
                file = Files.createTempFile("ridgeline-", ".rvol");
                file.toFile().deleteOnExit();
                Run run = new Run("volume", null);
                SectionWriter.write(
                        file,
                        SectionFile.Kind.VOLUME,
                        out -> Model.write(out, mesh, null, VolumeWriter.USUAL_BLOCK, run));
                run.notes().warnings().forEach(warnOf(source));
            }
            closers.add(Mounts.add(source.toString(), file));
            return source.toString();
        });
    }

    /** Whether writing to a place would destroy something that has been read. */
    boolean holds(Path file, @Nullable String layer) throws IOException, SQLException {
        for (DataFile source : opened) {
            if (Files.exists(file)
                    && Files.isSameFile(file, source.file())
                    && (layer == null
                            || layer.equalsIgnoreCase(GeoPackageReader.layerName(source.file(), source.layer())))) {
                return true;
            }
        }
        return false;
    }

    private static Stream<DataFile> tilesOf(DataFile source) {
        File[] files = source.file().toFile().listFiles(file -> isRaster(file.toPath()));
        if (files != null && files.length == 0) {
            throw new BadInputException(source + " is a folder with no " + RASTER_FORMATS + " in it.");
        }
        return files == null
                ? Stream.of(source)
                : Arrays.stream(files).sorted().map(file -> new DataFile(file.toPath(), null));
    }

    private Consumer<String> warnOf(DataFile source) {
        return warning -> warn.accept(source + ": " + warning);
    }

    private <T> T read(DataFile source, Reading<T> reading) {
        if (!Files.isRegularFile(source.file())) {
            throw new BadInputException(
                    source.file() + (Files.exists(source.file()) ? " is not a file." : " does not exist."));
        }
        try {
            if (Files.size(source.file()) == 0) {
                throw new BadInputException("The file is empty.");
            }
            T data = reading.read();
            opened.add(source);
            return data;
        } catch (BadInputException e) {
            throw new BadInputException(source + ": " + e.getMessage(), e);
        } catch (IOException | UncheckedIOException | SQLException e) {
            throw new BadInputException(source + " cannot be read: " + Faults.describe(e), e);
        }
    }

    @Override
    public void close() {
        closers.forEach(Runnable::run);
    }
}
