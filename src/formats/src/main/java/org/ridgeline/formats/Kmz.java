package org.ridgeline.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.ridgeline.engine.BadInputException;

/** A zip of KML files. GDAL and ArcGIS write one for each layer, and a first one that only links to those. */
final class Kmz {
    private Kmz() {}

    /** The KML file of the layer that is named, or of the only one. */
    static Path unpack(DataFile source, Consumer<Runnable> closer) throws IOException {
        Map<String, Path> documents = Archives.unpack(source.file(), Archives.members(source.file(), "kml"), closer);
        List<String> layers = new ArrayList<>();
        for (Map.Entry<String, Path> document : documents.entrySet()) {
            if (documents.size() == 1
                    || !Xml.parse(document.getValue()).find("Placemark").isEmpty()) {
                layers.add(document.getKey());
            }
        }
        if (layers.isEmpty()) {
            throw new BadInputException("It holds no .kml file with placemarks.");
        }
        return Objects.requireNonNull(documents.get(Archives.choose(source.file(), layers, source.layer())));
    }
}
