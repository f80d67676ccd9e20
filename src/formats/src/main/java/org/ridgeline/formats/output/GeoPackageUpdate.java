package org.ridgeline.formats.output;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
        try {
            dropJournalsOfDeletedFile();
            Files.move(written, place);
        } catch (FileAlreadyExistsException madeByAnotherRun) {
            try (GeoPackageWriter joining = new GeoPackageWriter(place)) {
                for (Map.Entry<String, SimpleFeatureCollection> layer : layers.entrySet()) {
                    joining.put(layer.getValue(), layer.getKey());
                }
                joining.commit();
            }
        }
    }

    /** SQLite would play them into the new file. */
    private void dropJournalsOfDeletedFile() throws IOException {
        for (String journal : Files.exists(place) ? List.<String>of() : List.of("-wal", "-shm", "-journal")) {
            Files.deleteIfExists(Path.of(place + journal));
        }
    }

    @Override
    public void close() throws SQLException {
        writer.close();
    }
}
