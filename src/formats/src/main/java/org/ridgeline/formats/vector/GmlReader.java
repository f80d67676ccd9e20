package org.ridgeline.formats.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.Xml;
import org.ridgeline.process.features.Numbers;
import org.ridgeline.process.space.Crs;

/** Simple features in GML 2 or 3, as WFS and GDAL write them; or one bare geometry. */
public final class GmlReader {
    private static final String[] SHAPES = {"Point", "LineString", "Curve", "Polygon", "Surface"};
    private static final Pattern CODE = Pattern.compile("(?i).*epsg.*?(\\d+)");

    private final Set<String> crsNames = new LinkedHashSet<>();

    private GmlReader() {}

    public static SimpleFeatureCollection read(Xml root) {
        GmlReader reader = new GmlReader();
        LayerBuilder layer = new LayerBuilder();
        List<Xml> features = root.find("featureMember", "featureMembers", "member").stream()
                .flatMap(member -> member.children().stream())
                .toList();
        for (Xml feature : features) {
            Map<String, Object> values = new LinkedHashMap<>();
            feature.children().stream()
                    .filter(field -> field.children().isEmpty())
                    .forEach(field -> values.put(field.name(), field.text()));
            layer.add(
                    feature.children().stream()
                            .filter(field -> !field.find(SHAPES).isEmpty())
                            .findFirst()
                            .map(field -> reader.shape(field.children().get(0)))
                            .orElse(null),
                    values);
        }
        if (!root.name().endsWith("Collection")) {
            layer.add(reader.shape(root), Map.of());
        }
        if (reader.crsNames.size() > 1) {
            throw new BadInputException("Its features are in several CRSs: " + reader.crsNames + ".");
        }
        String name = reader.crsNames.stream().findFirst().orElse("");
        return layer.build(
                "features",
                name.isEmpty()
                        ? null
                        : name.endsWith("CRS84")
                                ? Crs.lonLat()
                                : Crs.parse(CODE.matcher(name).replaceFirst("$1")));
    }

    private Geometry shape(Xml geometry) {
        String crs = geometry.attribute("srsName");
        if (!crs.isEmpty()) {
            crsNames.add(crs);
        }
        // A name in the form of a URN has the axes in the EPSG's order.
        boolean swapped = crs.matches("(?i)(urn:|http://www.opengis.net/def/).*epsg.*")
                && Crs.isNorthFirstInEpsg(CODE.matcher(crs).replaceFirst("$1"));
        int dimension = geometry.attribute("srsDimension").equals("3") ? 3 : 2;
        List<Geometry> parts = new ArrayList<>();
        for (Xml part : Arrays.asList(SHAPES).contains(geometry.name()) ? List.of(geometry) : geometry.find(SHAPES)) {
            if (!part.find("Arc", "ArcString", "Circle").isEmpty()) {
                throw new BadInputException("It has arcs. Turn them into straight segments.");
            }
            parts.add(
                    switch (part.name()) {
                        case "Point" -> Shapes.FACTORY.createMultiPointFromCoords(points(part, dimension, swapped));
                        case "LineString", "Curve" -> Rings.line(points(part, dimension, swapped));
                        default ->
                            Rings.polygon(part.find("LinearRing").stream()
                                    .map(ring -> points(ring, dimension, swapped))
                                    .toList());
                    });
        }
        return Shapes.FACTORY.buildGeometry(parts);
    }

    private static Coordinate[] points(Xml shape, int usualDimension, boolean swapped) {
        List<Coordinate> points = new ArrayList<>();
        for (Xml list : shape.find("coordinates", "posList", "pos")) {
            String text = list.text();
            double[] numbers = Arrays.stream(text.split("[,\\s]+", 0))
                    .mapToDouble(Numbers::parseDecimal)
                    .toArray();
            int dimension =
                    switch (list.name()) {
                        case "coordinates" -> text.split("\\s", 2)[0].split(",", -1).length;
                        case "pos" -> numbers.length;
                        default ->
                            list.attribute("srsDimension").isEmpty()
                                    ? usualDimension
                                    : list.attribute("srsDimension").equals("3") ? 3 : 2;
                    };
            if (dimension < 2 || numbers.length % dimension != 0) {
                throw new BadInputException("A list of its coordinates is not whole.");
            }
            for (int i = 0; i < numbers.length; i += dimension) {
                points.add(new Coordinate(
                        numbers[i + (swapped ? 1 : 0)],
                        numbers[i + (swapped ? 0 : 1)],
                        dimension > 2 ? numbers[i + 2] : Double.NaN));
            }
        }
        return points.toArray(Coordinate[]::new);
    }
}
