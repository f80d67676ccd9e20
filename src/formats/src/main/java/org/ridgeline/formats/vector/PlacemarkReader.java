package org.ridgeline.formats.vector;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.files.TextFiles;
import org.ridgeline.formats.files.ZipParts;
import org.ridgeline.formats.layer.LayerBuilder;
import org.ridgeline.formats.shapes.KmlShapes;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Warnings;

/** The placemarks of KML, with their names and simple data. */
public final class PlacemarkReader {
    private final ReadBudget memory;
    private final Warnings warn;
    private final LayerBuilder layer;
    private final Set<String> links = new LinkedHashSet<>();
    private int offTheSea;
    private int labelledLines;

    private PlacemarkReader(ReadBudget memory, Warnings warn) {
        this.memory = memory;
        this.warn = warn;
        layer = new LayerBuilder(memory);
    }

    public static SimpleFeatureCollection read(Path file, ReadBudget memory, Warnings warn) throws IOException {
        PlacemarkReader reader = new PlacemarkReader(memory, warn);
        reader.parse(TextFiles.open(file, warn));
        return reader.build(Sidecars.stem(file));
    }

    /** The placemarks of all documents in a KMZ, or of the one with a name. */
    public static SimpleFeatureCollection readZipped(
            Path file, @Nullable String wanted, ReadBudget memory, Warnings warn) throws IOException {
        try (ZipParts zip = new ZipParts(file)) {
            List<String> documents = zip.names().stream()
                    .filter(name -> name.matches("(?is)(.*/)?[^./][^/]*\\.kml"))
                    .toList();
            List<String> chosen = documents.stream()
                    .filter(name -> wanted == null || name.matches("(?is)(.*/)?" + Pattern.quote(wanted) + "(\\.kml)?"))
                    .toList();
            if (chosen.isEmpty()) {
                throw new BadInputException(
                        documents.isEmpty()
                                ? "It holds no .kml file."
                                : "Its documents are " + String.join(", ", documents) + ".");
            }
            PlacemarkReader reader = new PlacemarkReader(memory, warn);
            for (String document : chosen) {
                reader.parse(TextFiles.open(() -> zip.open(document), null, warn));
            }
            reader.links.removeIf(link -> chosen.stream().anyMatch(name -> name.endsWith(link.replace("../", ""))));
            return reader.build(Sidecars.stem(file));
        }
    }

    private void parse(Reader text) throws IOException {
        try (text) {
            if (!Xml.parse(text, memory, this::take).is("kml")) {
                throw new BadInputException("It is not KML.");
            }
        }
    }

    private boolean take(Xml element) {
        switch (element.name()) {
            case "Placemark" -> add(element);
            case "NetworkLink" -> element.find("href").forEach(href -> links.add(href.text()));
            default -> {}
        }
        return element.is("Placemark", "Style", "StyleMap");
    }

    private void add(Xml mark) {
        Map<String, String> values = mark.leaves();
        mark.find("Data", "SimpleData")
                .forEach(data -> values.put(
                        data.attribute("name"), data.child("value").orElse(data).text()));
        KmlShapes shapes = new KmlShapes(mark, memory);
        Geometry shape = shapes.geometry();
        shapes.altitude().ifPresent(altitude -> values.putIfAbsent("altitude", Numbers.text(altitude)));
        offTheSea += shapes.losesAltitudes() ? 1 : 0;
        labelledLines += shapes.hasLabelPoint() && shape.getDimension() == 1 ? 1 : 0;
        layer.add(shape, values);
    }

    private SimpleFeatureCollection build(String name) {
        String unread = links.isEmpty() ? "" : "Its links are not followed: " + String.join(", ", links) + ".";
        if (layer.size() == 0) {
            throw new BadInputException(("It has no placemarks. " + unread).strip());
        }
        if (!unread.isEmpty()) {
            warn.assume(Assumption.FEATURES_LEFT_OUT, unread);
        }
        if (labelledLines > 0) {
            warn.assume(
                    Assumption.FEATURES_LEFT_OUT,
                    "In " + labelledLines
                            + " of its placemarks, a point beside a line is taken for a label, and left out.");
        }
        if (offTheSea > 0) {
            warn.accept(
                    "In " + offTheSea
                            + " of its placemarks, the altitudeMode is not absolute, so the altitudes are not taken as Z. A point's is in the field altitude.");
        }
        return layer.buildUntyped(name, Crs.lonLat());
    }
}
