package org.ridgeline.formats.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.features.Table;
import org.ridgeline.process.space.Crs;

/** What all writers need of a feature collection. */
final class Features {
    private Features() {}

    @FunctionalInterface
    interface Visitor<E extends Exception> {
        /** The geometry is null where there is none, or an empty one. */
        void visit(@Nullable Geometry shape, List<@Nullable Object> values) throws E;
    }

    static <E extends Exception> void forEach(SimpleFeatureCollection features, Visitor<E> visitor) throws E {
        int[] fields = Table.attributes(features.getSchema()).stream()
                .mapToInt(field -> features.getSchema().indexOf(field.getName()))
                .toArray();
        try (SimpleFeatureIterator rows = features.features()) {
            while (rows.hasNext()) {
                SimpleFeature feature = rows.next();
                List<@Nullable Object> values = new ArrayList<>(fields.length);
                for (int field : fields) {
                    values.add(
                            feature.getAttribute(field) instanceof Double number && !Double.isFinite(number)
                                    ? null
                                    : feature.getAttribute(field));
                }
                visitor.visit(
                        feature.getDefaultGeometry() instanceof Geometry shape && !shape.isEmpty() ? shape : null,
                        values);
            }
        }
    }

    static Class<?> shapeType(SimpleFeatureCollection features) {
        return features.getSchema().getGeometryDescriptor().getType().getBinding();
    }

    static @Nullable CoordinateReferenceSystem crs(SimpleFeatureCollection features) {
        return Crs.known(features.getSchema().getCoordinateReferenceSystem());
    }

    /** A polygon's rings, shell first: that one turning as asked, and the holes the other way. */
    static List<Coordinate[]> rings(Polygon polygon, boolean counterClockwise) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
            LinearRing ring = i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i);
            boolean turnsRightWay = Orientation.isCCW(ring.getCoordinateSequence()) == (counterClockwise == (i < 0));
            rings.add((turnsRightWay ? ring : ring.reverse()).getCoordinates());
        }
        return rings;
    }

    /** A ring from its vertices, closed if the file left it open; null if it has too few to enclose anything. */
    static @Nullable LinearRing ring(Coordinate[] points) {
        if (points.length < 3 || !Double.isFinite(points[0].x + points[0].y)) {
            return null;
        }
        Coordinate[] closed =
                Arrays.copyOf(points, points.length + (points[0].equals2D(points[points.length - 1]) ? 0 : 1));
        closed[closed.length - 1] = points[0];
        return closed.length < 4 ? null : Shapes.FACTORY.createLinearRing(closed);
    }

    /** A polygon from its shell and then its holes. Rings that enclose nothing are dropped. */
    static Polygon polygon(List<Coordinate[]> lists) {
        LinearRing[] rings =
                lists.stream().map(Features::ring).filter(Objects::nonNull).toArray(LinearRing[]::new);
        return rings.length == 0
                ? Shapes.FACTORY.createPolygon()
                : Shapes.FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    }

    /** A line from its vertices; empty if it has too few. */
    static LineString line(Coordinate[] points) {
        return points.length < 2 ? Shapes.FACTORY.createLineString() : Shapes.FACTORY.createLineString(points);
    }
}
