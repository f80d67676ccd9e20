package org.ridgeline.formats.vector;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.files.TextFiles;
import org.ridgeline.formats.files.ZipParts;
import org.ridgeline.formats.layer.LayerBuilder;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Warnings;

/** GPX waypoints, and the points, lines and polygons of KML placemarks, with their names and simple data. */
public final class PlacemarkReader {
    private final ReadBudget memory;
    private final Warnings warn;
    private final LayerBuilder layer;
    private final Set<String> links = new LinkedHashSet<>();
    private int tracks;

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
            if (!Xml.parse(text, memory, this::take).is("gpx", "kml")) {
                throw new BadInputException("It is neither GPX nor KML.");
            }
        }
    }

    private boolean take(Xml element) {
        switch (element.name()) {
            case "wpt", "Placemark" -> add(element);
            case "trk", "rte" -> tracks++;
            case "NetworkLink" -> element.find("href").forEach(href -> links.add(href.text()));
            default -> {}
        }
        return element.is("wpt", "Placemark", "trk", "rte", "trkpt", "rtept", "Style", "StyleMap");
    }

    private void add(Xml mark) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Xml child : mark.children()) {
            if (child.children().isEmpty()) {
                values.put(child.name(), child.text());
            }
        }
        mark.find("Data", "SimpleData")
                .forEach(data -> values.put(
                        data.attribute("name"), data.child("value").orElse(data).text()));
        layer.add(mark.is("wpt") ? waypoint(mark) : shape(mark), values);
    }

    private SimpleFeatureCollection build(String name) {
        String unread = tracks > 0
                ? "Its tracks and routes are not read."
                : links.isEmpty() ? "" : "Its links are not followed: " + String.join(", ", links) + ".";
        if (layer.size() == 0) {
            throw new BadInputException(("It has no waypoints or placemarks. " + unread).strip());
        }
        if (!unread.isEmpty()) {
            warn.assume(Assumption.FEATURES_LEFT_OUT, unread);
        }
        return layer.build(name, Crs.lonLat());
    }

    private static Geometry waypoint(Xml mark) {
        return Shapes.FACTORY.createPoint(new Coordinate(
                Numbers.parseDecimal(mark.attribute("lon").strip()),
                Numbers.parseDecimal(mark.attribute("lat").strip()),
                Numbers.parseDecimal(mark.child("ele").map(Xml::text).orElse(""))));
    }

    private Geometry shape(Xml mark) {
        List<Geometry> parts = new ArrayList<>();
        for (Xml part : mark.find("Point", "LineString", "LinearRing", "Polygon")) {
            // The shell may be listed after the holes.
            List<Coordinate[]> lists = part.find("coordinates").stream()
                    .sorted(Comparator.comparing(
                            list -> Objects.requireNonNull(list.parent()).isChildOf("innerBoundaryIs")))
                    .map(list -> coordinates(list.text()))
                    .toList();
            if (part.name().equals("Polygon")) {
                parts.add(Rings.polygon(lists));
            } else {
                lists.forEach(points -> parts.add(
                        part.name().equals("Point") ? Shapes.FACTORY.createPoint(points[0]) : Rings.line(points)));
            }
        }
        return Shapes.FACTORY.buildGeometry(parts);
    }

    private Coordinate[] coordinates(String text) {
        memory.check((double) GmlShapes.PARSED_BYTES * text.length());
        return Arrays.stream(
                        text.replaceAll("\\s++", " ").replaceAll(" ?, ?", ",").split("\\s+", -1))
                .map(tuple -> {
                    double[] numbers = Arrays.stream((tuple + ",,").split(",", -1))
                            .mapToDouble(Numbers::parseDecimal)
                            .toArray();
                    return new Coordinate(numbers[0], numbers[1], numbers[2]);
                })
                .toArray(Coordinate[]::new);
    }
}
