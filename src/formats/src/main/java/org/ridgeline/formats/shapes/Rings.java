package org.ridgeline.formats.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;

/** Lines and polygons to and from the lists of vertices that files hold, which may be open, too short or wound either way. */
public final class Rings {
    private Rings() {}

    /** A polygon's rings, shell first: that one turning as asked, and the holes the other way. */
    public static List<Coordinate[]> of(Polygon polygon, boolean counterClockwise) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
            LinearRing ring = i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i);
            boolean turnsRightWay = Orientation.isCCW(ring.getCoordinateSequence()) == (counterClockwise == (i < 0));
            rings.add((turnsRightWay ? ring : ring.reverse()).getCoordinates());
        }
        return rings;
    }

    /** A ring from its vertices, closed if the file left it open; null if it has too few to enclose anything. */
    public static @Nullable LinearRing ring(Coordinate[] points) {
        if (points.length < 3) {
            return null;
        }
        if (!Double.isFinite(points[0].x + points[0].y)) {
            throw new BadInputException("A ring of a polygon starts at a place that is no number.");
        }
        Coordinate[] closed =
                Arrays.copyOf(points, points.length + (points[0].equals2D(points[points.length - 1]) ? 0 : 1));
        closed[closed.length - 1] = points[0];
        return closed.length < 4 ? null : Shapes.FACTORY.createLinearRing(closed);
    }

    /** A polygon from its shell and then its holes. Holes that enclose nothing are dropped, and such a shell leaves it empty. */
    public static Polygon polygon(List<Coordinate[]> lists) {
        LinearRing[] rings =
                lists.stream().map(Rings::ring).filter(Objects::nonNull).toArray(LinearRing[]::new);
        return rings.length == 0 || ring(lists.get(0)) == null
                ? Shapes.FACTORY.createPolygon()
                : Shapes.FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    }

    /** A line from its vertices; empty if it has too few. */
    public static LineString line(Coordinate[] points) {
        return points.length < 2 ? Shapes.FACTORY.createLineString() : Shapes.FACTORY.createLineString(points);
    }
}
