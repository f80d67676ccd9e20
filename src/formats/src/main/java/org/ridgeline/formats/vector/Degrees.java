package org.ridgeline.formats.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.process.crs.Antimeridian;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.crs.Reprojection;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.Frame;

/**
 * Takes a result to longitude and latitude, for the formats that want them so.
 *
 * @param features the result, which shows it if its datum cannot be shifted
 */
record Degrees(SimpleFeatureCollection features, UnaryOperator<Geometry> export) {
    static Degrees of(SimpleFeatureCollection features, Consumer<String> warn) {
        CoordinateReferenceSystem own = Features.crs(features);
        CoordinateReferenceSystem crs = own != null && Crs.isNorthFirst(own) ? Crs.parse(Prj.format(own)) : own;
        if (!ResultTable.hasShapes(features.getSchema())) {
            return new Degrees(features, shape -> shape);
        }
        if (crs == null || !Crs.isOnEarth(crs)) {
            throw new BadInputException(
                    "GeoJSON is in longitude and latitude, and the data has no CRS to get them from. Give `crs`, or write another format.");
        }
        if (Crs.isSame(crs, Crs.lonLat())) {
            return new Degrees(
                    features,
                    shape -> Math.abs(shape.getCoordinate().x) <= 180
                            ? shape
                            : inDegrees(shape, Mapping.IDENTITY, Double.POSITIVE_INFINITY));
        }
        Envelope bounds = new Envelope();
        Features.forEach(
                features,
                (shape, values) -> bounds.expandToInclude(shape == null ? bounds : shape.getEnvelopeInternal()));
        List<String> unshifted = new ArrayList<>();
        Mapping toDegrees = bounds.isNull()
                ? Mapping.IDENTITY
                : Reprojection.between(crs, Crs.lonLat(), crs, bounds.centre(), unshifted::add);
        unshifted.forEach(warn);
        double longest =
                crs instanceof GeographicCRS ? Double.POSITIVE_INFINITY : Frame.STRAIGHT_RUN / Crs.metresIn(crs);
        return new Degrees(
                unshifted.isEmpty()
                        ? features
                        : ResultTable.listing(features, Assumption.FIELD, Choices.nameOf(Assumption.NO_DATUM_SHIFT)),
                shape -> inDegrees(shape, toDegrees, longest));
    }

    /** Regions get vertices where their edges would bend. A shape across the antimeridian runs on past 180°. */
    private static Geometry inDegrees(Geometry shape, Mapping toDegrees, double longest) {
        Coordinate start = new Coordinate(Math.IEEEremainder(toDegrees.map(shape.getCoordinate()).x, 360), 0);
        Mapping unbroken = toDegrees.then(new Antimeridian(Crs.lonLat()).near(start));
        Geometry mapped = unbroken.map(shape instanceof MultiPolygon ? Shapes.densify(shape, longest) : shape);
        if (!Shapes.isFinite(mapped)) {
            throw new BadInputException(
                    "The result at " + BadInputException.place(shape.getCoordinate().x, shape.getCoordinate().y)
                            + " is outside its CRS, and has no longitude and latitude. Write another format.");
        }
        return shape instanceof MultiPolygon ? Shapes.valid(mapped) : mapped;
    }
}
