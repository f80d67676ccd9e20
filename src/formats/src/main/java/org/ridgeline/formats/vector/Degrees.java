package org.ridgeline.formats.vector;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.shapes.LonLatRange;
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
    private static final double POLAR_LATITUDE = 80;
    private static final double POLAR_LONGITUDES = 1;

    /** In metres. */
    private static final double LARGEST_BOW = 0.01;

    static Degrees of(SimpleFeatureCollection features, Consumer<String> warn) {
        CoordinateReferenceSystem own = Features.crs(features);
        CoordinateReferenceSystem crs = own != null && Crs.isNorthFirst(own) ? Crs.parse(Prj.format(own)) : own;
        if (!ResultTable.hasShapes(features.getSchema())) {
            return new Degrees(features, shape -> shape);
        }
        if (crs == null || !Crs.isOnEarth(crs)) {
            throw new BadInputException(
                    "This format is in longitude and latitude, and the data has no CRS to get them from. Give `crs`, or write another format.");
        }
        if (Crs.isSame(crs, Crs.lonLat())) {
            return new Degrees(features, Degrees::inRange);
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
        double metresPerUnit = Crs.metresIn(crs);
        return new Degrees(
                unshifted.isEmpty()
                        ? features
                        : ResultTable.listing(features, Assumption.FIELD, Choices.nameOf(Assumption.NO_DATUM_SHIFT)),
                shape -> inDegrees(shape, toDegrees, metresPerUnit));
    }

    /** Edges are straight in degrees once written, so regions, and all shapes near a pole, get vertices where they bend. */
    private static Geometry inDegrees(Geometry shape, Mapping toDegrees, double metresPerUnit) {
        boolean isProjected = !Double.isNaN(metresPerUnit);
        Geometry dense = isProjected && shape instanceof MultiPolygon
                ? Shapes.densify(shape, Frame.STRAIGHT_RUN / metresPerUnit)
                : shape;
        Geometry mapped = toDegrees.map(dense);
        if (!Shapes.isFinite(mapped)) {
            throw new BadInputException(
                    "The result at " + BadInputException.place(shape.getCoordinate().x, shape.getCoordinate().y)
                            + " is outside its CRS, and has no longitude and latitude. Write another format.");
        }
        if (isProjected && isPolar(mapped)) {
            mapped = toDegrees.map(Shapes.edit(dense, points -> followingBends(points, toDegrees, metresPerUnit)));
        }
        Geometry fitted = LonLatRange.fit(mapped);
        return fitted instanceof MultiPolygon ? Shapes.valid(fitted) : fitted;
    }

    private static Geometry inRange(Geometry shape) {
        Geometry fitted = LonLatRange.fit(shape);
        return fitted instanceof MultiPolygon && !fitted.equalsExact(shape) ? Shapes.valid(fitted) : fitted;
    }

    private static boolean isPolar(Geometry inDegrees) {
        Envelope box = inDegrees.getEnvelopeInternal();
        return Math.max(-box.getMinY(), box.getMaxY()) > POLAR_LATITUDE && box.getWidth() > POLAR_LONGITUDES;
    }

    private static Coordinate[] followingBends(Coordinate[] points, Mapping toDegrees, double metresPerUnit) {
        List<Coordinate> line = new ArrayList<>();
        Deque<Coordinate> ahead = new ArrayDeque<>(List.of(points));
        while (!ahead.isEmpty()) {
            Coordinate to = ahead.element();
            Coordinate from = line.isEmpty() ? to : line.get(line.size() - 1);
            double turn = Math.toRadians(LonLatRange.wrapped(toDegrees.map(to).x - toDegrees.map(from).x));
            // An edge that turns so far about the pole bows by no more than this.
            boolean bows = metresPerUnit * from.distance(to) * Math.abs(turn) / 4 > LARGEST_BOW;
            // Some projections fail within a centimetre of the pole.
            Stream.of(0.5, 0.25)
                    .map(share -> Shapes.between(from, to, share))
                    .filter(point -> bows && toDegrees.map(point).isValid())
                    .findFirst()
                    .ifPresentOrElse(ahead::push, () -> line.add(ahead.pop()));
        }
        return line.toArray(Coordinate[]::new);
    }
}
