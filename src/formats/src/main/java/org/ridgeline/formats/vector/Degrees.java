package org.ridgeline.formats.vector;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.features.Table;
import org.ridgeline.process.space.Crs;
import org.ridgeline.process.space.Frame;
import org.ridgeline.process.space.Mapping;
import org.ridgeline.process.space.Reprojection;

/** Takes results to longitude and latitude, for the formats that want them so. */
final class Degrees {
    private Degrees() {}

    /** The way from a collection's shapes to longitude and latitude. */
    static UnaryOperator<Geometry> of(SimpleFeatureCollection features, Consumer<String> warn) {
        CoordinateReferenceSystem crs = Features.crs(features);
        if (!Table.hasShapes(features.getSchema()) || Crs.isSame(crs, Crs.lonLat())) {
            return shape -> shape;
        }
        if (crs == null || !Crs.isOnEarth(crs)) {
            throw new BadInputException(
                    "GeoJSON is in longitude and latitude, and the data has no CRS to get them from. Give `crs`, or write another format.");
        }
        Envelope bounds = new Envelope();
        Features.forEach(
                features,
                (shape, values) -> bounds.expandToInclude(shape == null ? bounds : shape.getEnvelopeInternal()));
        Mapping toDegrees = bounds.isNull()
                ? Mapping.IDENTITY
                : Reprojection.between(crs, Crs.lonLat(), crs, bounds.centre(), warn);
        double longest =
                crs instanceof GeographicCRS ? Double.POSITIVE_INFINITY : Frame.STRAIGHT_RUN / Crs.metresIn(crs);
        return shape -> inDegrees(shape, toDegrees, longest);
    }

    /** Regions get vertices where their edges would bend. A shape across the antimeridian runs on past 180°. */
    private static Geometry inDegrees(Geometry shape, Mapping toDegrees, double longest) {
        Mapping unbroken =
                toDegrees.then(Mapping.unwrapping(Math.IEEEremainder(toDegrees.map(shape.getCoordinate()).x, 360)));
        return shape instanceof MultiPolygon
                ? Shapes.valid(unbroken.map(Shapes.densify(shape, longest)))
                : unbroken.map(shape);
    }
}
