package org.ridgeline.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.output.Vrt;
import org.ridgeline.formats.vector.GeoPackageReader;

/** What a run has read: files, their sidecars, what a VRT points to, and layers of GeoPackages. */
final class UsedFiles {
    private final Set<Path> files = new HashSet<>();
    private final List<DataFile> layers = new ArrayList<>();
    private final Map<Path, Vrt> vrts = new HashMap<>();

    void add(Path file) throws IOException {
        addPart(file);
        if (Sidecars.extension(file).matches("vrt|xml|")) {
            addSourcesOf(file);
        }
    }

    /** A file that points to no others. */
    void addPart(Path file) {
        files.add(file.toAbsolutePath());
    }

    void addLayer(DataFile source) throws IOException {
        add(source.file());
        if (source.extension().equals("gpkg")) {
            layers.add(source);
        }
    }

    private void addSourcesOf(Path file) throws IOException {
        if (Vrt.isOne(file) && !vrts.containsKey(file.toRealPath())) {
            Vrt vrt = new Vrt(file);
            vrts.put(file.toRealPath(), vrt);
            files.addAll(vrt.sources());
            for (Path source : vrt.sources()) {
                addSourcesOf(source);
            }
        }
    }

    /** Whether replacing a file would destroy something that has been read. */
    boolean includes(Path file) throws IOException {
        if (!Files.exists(file)) {
            return false;
        }
        String name = String.valueOf(file.getFileName());
        for (Path used : files) {
            if (isSame(file, used)
                    || Sidecars.isSidecarName(String.valueOf(used.getFileName()), name)
                            && isSame(file, used.resolveSibling(name))
                    || Files.isDirectory(used) && isSame(file, used.resolve(name))) {
                return true;
            }
        }
        return false;
    }

    /** The same for a layer of a GeoPackage, or for the whole file if that is null. */
    boolean includes(Path file, @Nullable String layer) throws IOException, SQLException {
        if (layer == null) {
            return includes(file);
        }
        for (Vrt vrt : vrts.values()) {
            for (Path source : vrt.mentions(layer) ? vrt.sources() : Set.<Path>of()) {
                if (isSame(file, source)) {
                    return true;
                }
            }
        }
        for (DataFile used : layers) {
            if (isSame(file, used.file())
                    && layer.equalsIgnoreCase(GeoPackageReader.layerName(used.file(), used.layer()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSame(Path one, Path other) throws IOException {
        return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
    }
}
