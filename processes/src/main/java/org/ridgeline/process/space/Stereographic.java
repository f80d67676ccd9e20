package org.ridgeline.process.space;

import java.util.Arrays;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.locationtech.jts.geom.Coordinate;

/** A conformal plane that touches the Earth at a place, with the ways from degrees and back. */
record Stereographic(Mapping toPlane, Mapping toDegrees) {
    /** The oblique formulas fail at the pole itself. */
    private static final double HIGHEST_ORIGIN = 89.9;

    /** GeoTools' inverse takes all points within about 6 m of the origin for the origin. */
    private static final double BLIND_SPOT = 8;

    static Stereographic at(GeographicCRS degrees, Coordinate place) throws FactoryException, TransformException {
        MathTransformFactory factory = ReferencingFactoryFinder.getMathTransformFactory(null);
        ParameterValueGroup values = factory.getDefaultParameters("Oblique_Stereographic");
        values.parameter("central_meridian").setValue(Math.IEEEremainder(place.x, 360));
        values.parameter("latitude_of_origin").setValue(Math.max(-HIGHEST_ORIGIN, Math.min(HIGHEST_ORIGIN, place.y)));
        MathTransform projection = factory.createBaseToDerived(degrees, values, DefaultCartesianCS.PROJECTED);
        Mapping back = Mapping.of(projection.inverse()).then(Mapping.unwrapping(place.x));
        return new Stereographic(Mapping.of(projection), pairs -> {
            for (int i = 0; i < pairs.length; i += 2) {
                Coordinate point = Math.abs(pairs[i]) < BLIND_SPOT && Math.abs(pairs[i + 1]) < BLIND_SPOT
                        ? interpolate(back, pairs[i], pairs[i + 1])
                        : back.map(pairs[i], pairs[i + 1]);
                pairs[i] = point.x;
                pairs[i + 1] = point.y;
            }
        });
    }

    /** Lagrange's cubic through four points on a line across the blind spot. */
    private static Coordinate interpolate(Mapping back, double x, double y) {
        double[] knots = {-2 * BLIND_SPOT, -BLIND_SPOT, BLIND_SPOT, 2 * BLIND_SPOT};
        Coordinate sum = new Coordinate(0, 0);
        for (double knot : knots) {
            double weight = Arrays.stream(knots)
                    .filter(other -> other != knot)
                    .map(other -> (x - other) / (knot - other))
                    .reduce(1, (a, b) -> a * b);
            Coordinate known = back.map(knot, y);
            sum.x += weight * known.x;
            sum.y += weight * known.y;
        }
        return sum;
    }
}
