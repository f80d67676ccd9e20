package org.ridgeline.formats.raster;

import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ridgeline.formats.Xml;
import org.ridgeline.process.features.Numbers;

/** What GDAL notes about a TIFF: in two tags of its own and, overriding those, in an {@code .aux.xml} beside it. */
final class GdalNotes {
    private static final int METADATA_TAG = 42112;
    private static final int NODATA_TAG = 42113;

    /** By a name in lower case, followed by the band from 0 if it has one. */
    private final Map<String, String> notes = new HashMap<>();

    GdalNotes(TIFFImageMetadata tags, Path file) throws IOException {
        TIFFField nodata = tags.getTIFFField(NODATA_TAG);
        if (nodata != null) {
            notes.put("nodatavalue", nodata.getAsString(0).strip());
        }
        TIFFField metadata = tags.getTIFFField(METADATA_TAG);
        if (metadata != null) {
            for (Xml item : Xml.parse(
                            new ByteArrayInputStream(metadata.getAsString(0).getBytes(StandardCharsets.UTF_8)))
                    .find("Item")) {
                notes.put(item.attribute("role") + item.attribute("sample"), item.text());
            }
        }
        Path sidecar = file.resolveSibling(file.getFileName() + ".aux.xml");
        for (Xml entry : Files.isRegularFile(sidecar) ? Xml.parse(sidecar).children() : List.<Xml>of()) {
            if (entry.name().equals("PAMRasterBand")) {
                String band = Integer.toString((int) Numbers.parse(entry.attribute("band")) - 1);
                entry.children().forEach(note -> notes.put(note.name().toLowerCase(Locale.ROOT) + band, note.text()));
            } else {
                notes.put(entry.name().toLowerCase(Locale.ROOT), entry.text());
            }
        }
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(notes.get(name)).filter(text -> !text.isBlank());
    }

    boolean isScaled() {
        return notes.entrySet().stream()
                .anyMatch(note -> note.getKey().matches("scale\\d+") && Numbers.parse(note.getValue()) != 1
                        || note.getKey().matches("offset\\d+") && Numbers.parse(note.getValue()) != 0);
    }

    /** From a band's stored values to real ones, with NaN for nodata. */
    DoubleUnaryOperator meaningOf(int band) {
        double nodata = Numbers.parseDecimal(
                get("nodatavalue" + band).or(() -> get("nodatavalue")).orElse(""));
        double scale = get("scale" + band).map(Numbers::parseDecimal).orElse(1.0);
        double offset = get("offset" + band).map(Numbers::parseDecimal).orElse(0.0);
        // A float image's nodata is often declared with more digits than its cells hold.
        return value -> value == nodata || value == (float) nodata ? Double.NaN : value * scale + offset;
    }
}
