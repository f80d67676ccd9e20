package org.ridgeline.server;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.process.store.Store;

/** The files of the data folder, by their names without extensions. A name is looked up in the listing, never made a path. */
final class Layers {
    private final @Nullable Path folder;
    private final Consumer<String> warn;
    private final Map<Path, Opened> opened = new ConcurrentHashMap<>();

    private record Opened(long modified, Object content) {}

    Layers(@Nullable Path folder, Consumer<String> warn) {
        this.folder = folder;
        this.warn = warn;
    }

    /** Rasters, layers, and meshes or prepared data, as they are now. */
    Map<String, Path> files(Predicate<Path> kind) {
        File[] listing = folder == null
                ? null
                : folder.toFile().listFiles(file -> file.isFile() && !file.isHidden() && kind.test(file.toPath()));
        Map<String, Path> files = new TreeMap<>();
        Arrays.stream(listing == null ? new File[0] : listing)
                .sorted()
                .forEach(file -> files.putIfAbsent(
                        file.getName().replaceFirst("(?i)(\\.(hgt|asc|xyz|tiff?|shp))?\\.[^.]*$", ""), file.toPath()));
        return files;
    }

    static boolean isVector(Path file) {
        return InputFiles.VECTOR_EXTENSIONS.contains(Sidecars.extension(file))
                || Sidecars.extension(file).equals("zip") && !InputFiles.isRaster(file);
    }

    GridCoverage2D raster(String name) {
        return (GridCoverage2D) open(name, "raster", InputFiles::isRaster, InputFiles::raster);
    }

    SimpleFeatureCollection features(String name) {
        return (SimpleFeatureCollection) open(name, "vector", Layers::isVector, InputFiles::features);
    }

    /** What to give a process for the name of a mesh or of prepared data. Any other name is left to the store. */
    String stored(String name, Predicate<Path> kind) {
        return files(kind).containsKey(name)
                ? (String) open(name, "prepared", kind, InputFiles::stored)
                : Store.isName(name) ? name : refuse(name, "prepared", Map.of());
    }

    /** GeoServer's clients put a workspace before the name. */
    private Object open(
            String name, String noun, Predicate<Path> kind, BiFunction<InputFiles, DataFile, Object> reader) {
        Map<String, Path> files = files(kind);
        Path file = files.getOrDefault(name, files.get(name.substring(name.indexOf(':') + 1)));
        if (file == null) {
            return refuse(name, noun, files);
        }
        long modified = file.toFile().lastModified();
        return opened.compute(
                        file,
                        (path, known) -> known != null && known.modified == modified
                                ? known
                                : new Opened(modified, reader.apply(new InputFiles(warn), new DataFile(path, null))))
                .content;
    }

    private static String refuse(String name, String noun, Map<String, Path> files) {
        throw OwsException.invalid(
                "DataInputs",
                "There is no " + noun + " layer named " + name + "."
                        + (files.isEmpty() ? "" : " There are " + String.join(", ", files.keySet()) + "."));
    }
}
