package org.ridgeline.server;

import static org.ridgeline.process.RidgelineProcessFactory.NAMESPACE;

import java.io.File;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.mesh.MeshFiles;
import org.ridgeline.formats.vector.GeoPackageReader;
import org.ridgeline.process.store.Fingerprint;
import org.ridgeline.process.store.Store;

/**
 * The files of the data folder, by their names without extensions, and the layers within them as {@code file:layer}. A
 * name is looked up in the listing, never made a path.
 */
final class Layers {
    /** GeoServer's clients put a workspace before a name, and for WCS 2 join it with underscores. */
    private static final String JOINT = ":|__";

    private final @Nullable Path folder;
    private final Consumer<String> log;
    private final Consumer<String> user;
    private final Map<DataFile, Opened> opened;

    private record Opened(List<String> stamp, Object content, Set<String> warnings) {}

    /** The log hears a file's warnings when it is read. */
    Layers(@Nullable Path folder, Consumer<String> log) {
        this(folder, log, warning -> {}, new ConcurrentHashMap<>());
    }

    private Layers(@Nullable Path folder, Consumer<String> log, Consumer<String> user, Map<DataFile, Opened> opened) {
        this.folder = folder;
        this.log = log;
        this.user = user;
        this.opened = opened;
    }

    /** The same layers, for one who hears a file's warnings whenever it is used. */
    Layers warning(Consumer<String> listener) {
        return new Layers(folder, log, listener, opened);
    }

    /** The names of rasters, layers, or meshes and prepared data, as they are now. */
    List<String> names(Predicate<Path> kind) {
        return List.copyOf(fileNames(kind).keySet());
    }

    /** By the kind of input that takes them: each layer's name, and what a command in the folder calls it. */
    Map<String, Map<String, String>> fileNames() {
        Map<String, Map<String, String>> kinds = new TreeMap<>();
        kinds.put("raster", fileNames(InputFiles::isRaster));
        kinds.put("layer", fileNames(Layers::isVector));
        Store.INPUTS.forEach((input, kind) -> kinds.put(input, fileNames(file -> holds(file, kind))));
        return kinds;
    }

    private Map<String, String> fileNames(Predicate<Path> kind) {
        Map<String, String> names = new LinkedHashMap<>();
        files(kind).forEach((name, file) -> {
            List<String> within = layersIn(file);
            (within.size() > 1 ? within.stream().map(layer -> ":" + layer) : Stream.of(""))
                    .forEach(suffix -> names.put(name + suffix, file.getFileName() + suffix));
        });
        return names;
    }

    /** A mesh stands for the volume that is prepared from it. TetGen's has two files, and goes by its .ele. */
    static boolean holds(Path file, SectionFile.Kind kind) {
        String extension = Sidecars.extension(file);
        return extension.equals(kind.extension())
                || kind == SectionFile.Kind.VOLUME
                        && MeshFiles.EXTENSIONS.contains(extension)
                        && !extension.equals("node");
    }

    static boolean isVector(Path file) {
        return InputFiles.VECTOR_EXTENSIONS.contains(Sidecars.extension(file))
                || Sidecars.extension(file).equals("zip") && !InputFiles.isRaster(file);
    }

    GridCoverage2D raster(String name) {
        return (GridCoverage2D) open(name, "raster", InputFiles::isRaster, InputFiles::raster);
    }

    SimpleFeatureCollection features(String name, boolean mayBeTable) {
        return (SimpleFeatureCollection)
                open(name, "vector", Layers::isVector, (files, source) -> files.features(source, mayBeTable));
    }

    /** What to give a process for the name of a mesh or of prepared data. Any other name is left to the store. */
    String stored(String name, Predicate<Path> kind) {
        return Store.isName(name) && find(name, kind).isEmpty()
                ? name
                : (String) open(name, "prepared", kind, InputFiles::stored);
    }

    /** A message without the data folder's place, which is not a client's business. */
    String withoutFolder(String message) {
        return folder == null ? message : message.replace(folder + File.separator, "");
    }

    private Object open(
            String name, String noun, Predicate<Path> kind, BiFunction<InputFiles, DataFile, Object> reader) {
        DataFile source = find(name, kind).orElseThrow(() -> {
            List<String> names = names(kind);
            return OwsException.invalid(
                    "DataInputs",
                    "There is no " + noun + " layer named " + name + "."
                            + (names.isEmpty() ? "" : " There are " + String.join(", ", names) + "."));
        });
        List<String> stamp = stampOf(source.file());
        Opened layer = opened.compute(source, (same, known) -> {
            if (known != null && known.stamp.equals(stamp)) {
                return known;
            }
            Set<String> warnings = new CopyOnWriteArraySet<>();
            Object content = reader.apply(new InputFiles(log.andThen(warnings::add)), source);
            return new Opened(stamp, Fingerprint.fixed(content), warnings);
        });
        layer.warnings.forEach(user);
        return layer.content;
    }

    /** What comes before a colon is a file if there is one of that name, and else a workspace. */
    private Optional<DataFile> find(String name, Predicate<Path> kind) {
        Map<String, Path> files = files(kind);
        listing().filter(kind).forEach(file -> files.putIfAbsent(String.valueOf(file.getFileName()), file));
        String[] parts = name.split(JOINT, 2);
        String rest = parts[parts.length - 1];
        return whole(name, files)
                .or(() -> parts[0].equals(NAMESPACE) ? whole(rest, files) : Optional.empty())
                .or(() -> within(name, files))
                .or(() -> whole(rest, files))
                .or(() -> within(rest, files));
    }

    private static Optional<DataFile> whole(String name, Map<String, Path> files) {
        return Optional.ofNullable(files.get(name)).map(file -> new DataFile(file, null));
    }

    private static Optional<DataFile> within(String name, Map<String, Path> files) {
        String[] parts = name.split(name.contains(":") ? ":" : JOINT, 2);
        return Optional.ofNullable(parts.length == 2 ? files.get(parts[0]) : null)
                .filter(file -> Sidecars.extension(file).matches("gpkg|zip|kmz|xlsx"))
                .map(file -> new DataFile(file, parts[1]));
    }

    private Map<String, Path> files(Predicate<Path> kind) {
        Map<String, Path> files = new TreeMap<>();
        listing()
                .filter(kind)
                .forEach(file -> files.putIfAbsent(
                        String.valueOf(file.getFileName())
                                .replaceFirst("(?i)(\\.(hgt|asc|xyz|tiff?|shp|osm))?\\.[^.]*$", ""),
                        file));
        return files;
    }

    private Stream<Path> listing() {
        File[] files = folder == null ? null : folder.toFile().listFiles(file -> file.isFile() && !file.isHidden());
        return Arrays.stream(files == null ? new File[0] : files).sorted().map(File::toPath);
    }

    /** Changes when the file does, or a sidecar changes, comes or goes. An open GeoPackage has its edits in a log. */
    private List<String> stampOf(Path source) {
        String name = String.valueOf(source.getFileName());
        return listing()
                .map(Path::toFile)
                .filter(file -> file.getName().equals(name)
                        || Sidecars.isSidecarName(name, file.getName())
                        || file.getName().equals(name + "-wal") && file.length() > 0)
                .map(file -> file.getName() + " " + file.length() + " " + file.lastModified())
                .toList();
    }

    private static List<String> layersIn(Path file) {
        try {
            return Sidecars.extension(file).equals("gpkg") ? GeoPackageReader.layerNames(file) : List.of();
        } catch (SQLException damaged) {
            // It is listed under its own name, and whoever uses it hears what is wrong.
            return List.of();
        }
    }
}
