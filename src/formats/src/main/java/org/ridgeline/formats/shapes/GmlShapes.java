package org.ridgeline.formats.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.layer.CrsName;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.definition.Numbers;

/**
 * GML's geometry. A list of coordinates is in the nearest CRS that is named round it: by itself, by a geometry that holds
 * it, or by the envelope of its feature or of a collection.
 */
public final class GmlShapes {
    private static final String[] NAMES = {
        "Point", "LineString", "Curve", "Polygon", "PolygonPatch", "Triangle", "Rectangle"
    };

    /** What a character of a list of coordinates may come to. */
    public static final int PARSED_BYTES = 16;

    private static final Pattern SEPARATORS = Pattern.compile("[,\\s]+");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final String outermostCrs;
    private final ReadBudget memory;
    private final Consumer<String> crsInUse;
    private final Map<String, Axes> axesOfCrs = new HashMap<>();

    private record Axes(boolean isNorthFirst, int count) {}

    public GmlShapes(String outermostCrs, ReadBudget memory, Consumer<String> crsInUse) {
        this.outermostCrs = outermostCrs;
        this.memory = memory;
        this.crsInUse = crsInUse;
    }

    public static boolean isAnyIn(Xml element) {
        return !element.find(NAMES).isEmpty();
    }

    /** The nearest value of srsName or srsDimension; empty if there is none. */
    public static String inherited(Xml element, String attribute) {
        for (Xml holder = element; holder != null; holder = holder.parent()) {
            String value = holder.attribute(attribute);
            for (Xml box : holder.child("boundedBy").map(Xml::children).orElse(List.of())) {
                value = value.isEmpty() && attribute.equals("srsName") ? box.attribute(attribute) : value;
            }
            if (!value.isBlank()) {
                return value.strip();
            }
        }
        return "";
    }

    public Geometry read(Xml geometry) {
        refuseUnread(geometry);
        List<Geometry> parts = new ArrayList<>();
        for (Xml part : geometry.is(NAMES) ? List.of(geometry) : geometry.find(NAMES)) {
            parts.add(
                    switch (part.name()) {
                        case "Point" -> {
                            Geometry all = Shapes.FACTORY.createMultiPointFromCoords(points(part));
                            yield all.getNumGeometries() == 1 ? all.getGeometryN(0) : all;
                        }
                        case "LineString", "Curve" -> Rings.line(points(part));
                        default ->
                            Rings.polygon(part.find("LinearRing", "Ring").stream()
                                    .map(this::points)
                                    .toList());
                    });
        }
        return Shapes.FACTORY.buildGeometry(parts);
    }

    private static void refuseUnread(Xml element) {
        if (element.isChildOf("segments") && !element.is("LineStringSegment", "GeodesicString", "Geodesic")) {
            throw new BadInputException(
                    "It has arcs or splines (" + element.name() + "). Turn them into straight segments.");
        }
        if (element.children().isEmpty() && !element.attribute("href").isEmpty()) {
            throw new BadInputException("A part of its geometry is only a link, to " + element.attribute("href") + ".");
        }
        element.children().forEach(GmlShapes::refuseUnread);
    }

    private Coordinate[] points(Xml shape) {
        List<Coordinate> points = new ArrayList<>();
        for (Xml list : shape.find("coordinates", "posList", "pos", "coord")) {
            String text = plainText(list);
            memory.check((double) PARSED_BYTES * text.length());
            double[] numbers = SEPARATORS
                    .splitAsStream(text)
                    .mapToDouble(Numbers::parseDecimal)
                    .toArray();
            Axes axes = axesOf(list);
            int dimension =
                    switch (list.name()) {
                        case "coordinates" -> SPACES.split(text, 2)[0].split(",", -1).length;
                        case "posList" -> dimensionOf(list, axes);
                        default -> numbers.length;
                    };
            if (dimension < 2 || numbers.length % dimension != 0) {
                throw new BadInputException("A list of its coordinates is not whole.");
            }
            int east = axes.isNorthFirst ? 1 : 0;
            for (int i = 0; i < numbers.length; i += dimension) {
                points.add(new Coordinate(
                        numbers[i + east], numbers[i + 1 - east], dimension > 2 ? numbers[i + 2] : Double.NaN));
            }
        }
        return points.toArray(Coordinate[]::new);
    }

    private Axes axesOf(Xml list) {
        String own = inherited(list, "srsName");
        String crs = own.isEmpty() ? outermostCrs : own;
        crsInUse.accept(crs);
        return axesOfCrs.computeIfAbsent(
                crs,
                name -> name.isEmpty()
                        ? new Axes(false, 2)
                        : new Axes(
                                new CrsName(name).isNorthFirst(),
                                new CrsName(name).crs().getCoordinateSystem().getDimension()));
    }

    private static int dimensionOf(Xml list, Axes axes) {
        String given =
                list.attribute("dimension").isEmpty() ? inherited(list, "srsDimension") : list.attribute("dimension");
        return given.isEmpty() ? axes.count : (int) Numbers.parseDecimal(given);
    }

    /** With decimal points, commas within a tuple, and spaces between tuples. GML 2 lets a list choose others. */
    private static String plainText(Xml list) {
        if (list.is("coord")) {
            return list.children().stream().map(Xml::text).collect(Collectors.joining(" "));
        }
        if (!list.is("coordinates")) {
            return list.text();
        }
        List<String> chosen = Arrays.asList(list.attribute("decimal"), list.attribute("cs"), list.attribute("ts"));
        StringBuilder text = new StringBuilder(SPACES.matcher(list.text()).replaceAll(" "));
        for (int i = 0; i < text.length(); i++) {
            int role = chosen.indexOf(String.valueOf(text.charAt(i)));
            text.setCharAt(i, role < 0 ? text.charAt(i) : "., ".charAt(role));
        }
        return text.toString().replace(", ", ",").replace(" ,", ",");
    }
}
