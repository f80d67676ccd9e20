package org.ridgeline.formats.osm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.formats.files.FileWork;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.Sidecars;

/** Reads the roads of an OpenStreetMap file, with their barriers and turn restrictions, as a layer for {@code network}. */
public final class OpenStreetMap {
    /** The roads of an ordinary extract take more memory than so many times its .pbf. */
    private static final double LEAST_GROWTH = 2;

    private OpenStreetMap() {}

    /**
     * The roads of an .osm.pbf, .osm or .osm.gz file.
     *
     * @param warn hears of what is missing from it
     */
    public static SimpleFeatureCollection read(Path file, Consumer<String> warn) {
        return FileWork.reading(file, () -> read(file, new ReadBudget(), warn));
    }

    /** Whether a file's name is that of one. */
    public static boolean isFile(Path file) {
        return Sidecars.extension(Sidecars.withoutGz(file)).equals("osm")
                || Sidecars.extension(file).equals("pbf");
    }

    /** Nodes come before the ways that use them, and most are not on roads. So the file is read twice. */
    public static SimpleFeatureCollection read(Path file, ReadBudget memory, Consumer<String> warn) throws IOException {
        OsmRoads roads = new OsmRoads(memory);
        if (Sidecars.extension(file).equals("pbf")) {
            try (PbfFile blocks = new PbfFile(file)) {
                memory.check(LEAST_GROWTH * Files.size(file));
                PbfElements.read(blocks, roads);
            }
        } else {
            XmlElements.read(file, roads, memory);
        }
        return roads.layer(Sidecars.stem(file), warn);
    }
}
