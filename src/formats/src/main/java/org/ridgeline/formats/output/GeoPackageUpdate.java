package org.ridgeline.formats.output;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.formats.vector.GeoPackageWriter;

/** A run's layers for one GeoPackage, which arrive together or not at all. A new file is made as a draft. */
public final class GeoPackageUpdate implements AutoCloseable {
    private final Path place;
    private final Path written;
    private final GeoPackageWriter writer;
    private final Map<String, SimpleFeatureCollection> layers = new LinkedHashMap<>();

    /** A draft is handed over, to be discarded in the end. */
    public GeoPackageUpdate(Path place, Consumer<Draft> drafts) throws IOException, SQLException {
        this.place = place;
        if (Files.exists(place)) {
            written = place;
        } else {
            Draft draft = Draft.of(place, false);
            drafts.accept(draft);
            written = draft.file();
        }
        writer = new GeoPackageWriter(written);
    }

    public Path place() {
        return place;
    }

    public void put(SimpleFeatureCollection features, String layer) throws SQLException {
        layers.put(layer, features);
        writer.put(features, layer);
    }

    public void commit() throws IOException, SQLException {
        writer.commit();
        if (written.equals(place)) {
            return;
        }
        writer.close();
        if (!hasJournals() && placeIfFree(written, place)) {
            return;
        }
        // SQLite's own locks then decide who makes the file, and which journals are stale.
        try (GeoPackageWriter joining = new GeoPackageWriter(place)) {
            for (Map.Entry<String, SimpleFeatureCollection> layer : layers.entrySet()) {
                joining.put(layer.getValue(), layer.getKey());
            }
            joining.commit();
        }
    }

    /**
     * Gives a file a name unless that is taken, in one step that other threads and processes cannot come between. A move
     * would look first and rename then, and so replace what arrives meanwhile.
     *
     * @return false too where the file system has no hard links
     */
    static boolean placeIfFree(Path draft, Path place) throws IOException {
        try {
            Files.createLink(place, draft);
        } catch (FileSystemException | UnsupportedOperationException takenOrImpossible) {
            return false;
        }
        // If another run has it open already, Windows keeps the draft's name until the draft is discarded.
        FileUtils.deleteQuietly(draft.toFile());
        return true;
    }

    /** Those of a deleted file would be played into the draft. They may also be those of a run that has just begun. */
    private boolean hasJournals() {
        return Stream.of("-wal", "-shm", "-journal").anyMatch(journal -> Files.exists(Path.of(place + journal)));
    }

    @Override
    public void close() throws SQLException {
        writer.close();
    }
}
