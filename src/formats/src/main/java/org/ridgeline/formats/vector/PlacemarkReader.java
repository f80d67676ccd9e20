package org.ridgeline.formats.vector;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.Sidecars;
import org.ridgeline.formats.Xml;
import org.ridgeline.process.features.Numbers;
import org.ridgeline.process.space.Crs;

/** GPX waypoints, and the points, lines and polygons of KML placemarks, with their names and simple data. */
public final class PlacemarkReader {
    private PlacemarkReader() {}

    public static SimpleFeatureCollection read(Path file) throws IOException {
        Xml root = Xml.parse(file);
        if (!root.name().equals("gpx") && !root.name().equals("kml")) {
            throw new BadInputException("It is neither GPX nor KML.");
        }
        LayerBuilder layer = new LayerBuilder();
        for (Xml mark : root.find("wpt", "Placemark")) {
            Map<String, Object> values = new LinkedHashMap<>();
            mark.children().stream()
                    .filter(child -> child.children().isEmpty())
                    .forEach(child -> values.put(child.name(), child.text()));
            mark.find("Data", "SimpleData")
                    .forEach(data -> values.put(
                            data.attribute("name"),
                            data.child("value").orElse(data).text()));
            layer.add(mark.name().equals("wpt") ? waypoint(mark) : shape(mark), values);
        }
        if (layer.size() == 0) {
            throw new BadInputException(
                    root.name().equals("gpx")
                            ? "It has no waypoints. Tracks and routes are not read."
                            : "It has no placemarks.");
        }
        return layer.build(Sidecars.stem(file), Crs.lonLat());
    }

    private static Geometry waypoint(Xml mark) {
        return Shapes.FACTORY.createPoint(new Coordinate(
                Numbers.parseDecimal(mark.attribute("lon").strip()),
                Numbers.parseDecimal(mark.attribute("lat").strip()),
                Numbers.parseDecimal(mark.child("ele").map(Xml::text).orElse(""))));
    }

    private static Geometry shape(Xml mark) {
        List<Geometry> parts = new ArrayList<>();
        for (Xml part : mark.find("Point", "LineString", "Polygon")) {
            List<Coordinate[]> lists = part.find("coordinates").stream()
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

    private static Coordinate[] coordinates(String text) {
        return Arrays.stream(text.replaceAll(",\\s++", ",").split("\\s+", -1))
                .map(tuple -> {
                    double[] numbers = Arrays.stream((tuple + ",,").split(",", -1))
                            .mapToDouble(Numbers::parseDecimal)
                            .toArray();
                    return new Coordinate(numbers[0], numbers[1], numbers[2]);
                })
                .toArray(Coordinate[]::new);
    }
}
