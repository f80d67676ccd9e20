package org.ridgeline.process.crs;

import java.awt.geom.AffineTransform;
import java.util.Arrays;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Triangles;

/** A change of plane coordinates. Heights pass through, and a point that cannot be mapped becomes NaN. */
@FunctionalInterface
public interface Mapping {
    Mapping IDENTITY = pairs -> {};

    /** Replaces pairs of x and y. */
    void apply(double[] pairs);

    static Mapping of(MathTransform transform) {
        return transform.isIdentity()
                ? IDENTITY
                : pairs -> {
                    for (int i = 0; i < pairs.length; i += 2) {
                        try {
                            transform.transform(pairs, i, pairs, i, 1);
                        } catch (TransformException | IllegalArgumentException outsideDomain) {
                            Arrays.fill(pairs, i, i + 2, Double.NaN);
                        }
                    }
                };
    }

    static Mapping affine(AffineTransform transform) {
        return pairs -> transform.transform(pairs, 0, pairs, 0, pairs.length / 2);
    }

    /** The bounds of a box's image, from points along its sides; empty if one of those cannot be mapped. */
    default Envelope bounds(Envelope box) {
        Geometry rim = map(
                Shapes.densify(Shapes.FACTORY.toGeometry(box), Math.max(box.getDiameter() / 64, Double.MIN_NORMAL)));
        return Shapes.isFinite(rim) ? rim.getEnvelopeInternal() : new Envelope();
    }

    default Mapping then(Mapping next) {
        return pairs -> {
            apply(pairs);
            next.apply(pairs);
        };
    }

    default Coordinate map(Coordinate point) {
        double[] pair = {point.x, point.y};
        apply(pair);
        return new Coordinate(pair[0], pair[1], point.getZ());
    }

    default Coordinate map(double x, double y) {
        return map(new Coordinate(x, y));
    }

    /** A copy with its vertices mapped. */
    default Geometry map(Geometry geometry) {
        Geometry copy = geometry.copy();
        copy.apply(new CoordinateSequenceFilter() {
            @Override
            public void filter(CoordinateSequence points, int i) {
                Coordinate mapped = map(points.getX(i), points.getY(i));
                points.setOrdinate(i, CoordinateSequence.X, mapped.x);
                points.setOrdinate(i, CoordinateSequence.Y, mapped.y);
            }

            @Override
            public boolean isDone() {
                return false;
            }

            @Override
            public boolean isGeometryChanged() {
                return true;
            }
        });
        return copy;
    }

    default Triangles map(Triangles triangles) {
        double[] x = new double[triangles.vertexCount()];
        double[] y = new double[x.length];
        double[] pair = new double[2];
        for (int v = 0; v < x.length; v++) {
            pair[0] = triangles.x()[v];
            pair[1] = triangles.y()[v];
            apply(pair);
            x[v] = pair[0];
            y[v] = pair[1];
        }
        return new Triangles(x, y, triangles.z(), triangles.corners());
    }
}
