package org.ridgeline.formats.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.definition.Numbers;

/** The geometry of a KML placemark. It has Z only where its altitudes are absolute, as no others are above the sea. */
public final class KmlShapes {
    private final ReadBudget memory;
    private final List<Geometry> parts = new ArrayList<>();
    private double altitude = Double.NaN;
    private boolean losesAltitudes;

    public KmlShapes(Xml placemark, ReadBudget memory) {
        this.memory = memory;
        placemark
                .find("Point", "LineString", "LinearRing", "Polygon", "Model", "Track")
                .forEach(this::add);
    }

    /** Without its label point. */
    public Geometry geometry() {
        return Shapes.FACTORY.buildGeometry(parts.stream()
                .filter(part -> part.getDimension() > 0 || !hasLabelPoint())
                .toList());
    }

    /** Google Earth shows a name only at a point, so outlines and lines are often given one for that alone. */
    public boolean hasLabelPoint() {
        return parts.size() > 1
                && parts.stream()
                                .filter(part -> part.getDimension() == 0)
                                .limit(2)
                                .count()
                        == 1;
    }

    /** The third coordinate of a lone point, whatever it is measured from. */
    public OptionalDouble altitude() {
        return parts.size() == 1 && parts.get(0).getDimension() == 0 && !Double.isNaN(altitude)
                ? OptionalDouble.of(altitude)
                : OptionalDouble.empty();
    }

    /** Whether it has altitudes, other than 0, that have not become Z. */
    public boolean losesAltitudes() {
        return losesAltitudes;
    }

    private void add(Xml part) {
        List<Coordinate[]> lists = positionsOf(part);
        boolean isAbsolute = isAbsolute(part);
        for (Coordinate[] points : lists) {
            for (Coordinate point : points) {
                altitude = point.getZ();
                losesAltitudes |= !isAbsolute && Math.abs(altitude) > 0;
                point.setZ(isAbsolute ? altitude : Double.NaN);
            }
        }
        if (part.is("Polygon")) {
            parts.add(Rings.polygon(lists));
            return;
        }
        for (Coordinate[] points : lists) {
            boolean isPoint = part.is("Point", "Model") || part.is("Track") && points.length == 1;
            parts.add(isPoint ? Shapes.FACTORY.createPoint(points[0]) : Rings.line(points));
        }
    }

    /** The tracks of a MultiTrack may leave their mode to it. */
    private static boolean isAbsolute(Xml part) {
        return part.child("altitudeMode")
                .or(() -> Optional.ofNullable(part.parent())
                        .filter(parent -> parent.is("MultiTrack"))
                        .flatMap(tracks -> tracks.child("altitudeMode")))
                .filter(mode -> mode.text().equals("absolute"))
                .isPresent();
    }

    private List<Coordinate[]> positionsOf(Xml part) {
        if (part.is("Model")) {
            return part.child("Location").stream()
                    .map(place -> new Coordinate[] {
                        new Coordinate(number(place, "longitude"), number(place, "latitude"), number(place, "altitude"))
                    })
                    .toList();
        }
        if (part.is("Track")) {
            // A time at which there was no fix has an empty position.
            return List.<Coordinate[]>of(part.find("coord").stream()
                    .filter(fix -> !fix.text().isEmpty())
                    .map(fix -> position(fix.text().replaceAll("\\s+", ",")))
                    .toArray(Coordinate[]::new));
        }
        // The shell may be listed after the holes.
        return part.find("coordinates").stream()
                .sorted(Comparator.comparing(
                        list -> Objects.requireNonNull(list.parent()).isChildOf("innerBoundaryIs")))
                .map(list -> positions(list.text()))
                .toList();
    }

    private Coordinate[] positions(String text) {
        memory.check((double) GmlShapes.PARSED_BYTES * text.length());
        return Arrays.stream(
                        text.replaceAll("\\s++", " ").replaceAll(" ?, ?", ",").split("\\s+", -1))
                .map(KmlShapes::position)
                .toArray(Coordinate[]::new);
    }

    private static Coordinate position(String tuple) {
        double[] numbers = Arrays.stream((tuple + ",,").split(",", -1))
                .mapToDouble(Numbers::parseDecimal)
                .toArray();
        return new Coordinate(numbers[0], numbers[1], numbers[2]);
    }

    private static double number(Xml element, String child) {
        return Numbers.parseDecimal(element.child(child).map(Xml::text).orElse(""));
    }
}
