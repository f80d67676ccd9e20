package org.ridgeline.process.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.UnusableFeatureException;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.workspace.HeapBudget;

/**
 * A point of an input layer, or one of several that stand for a feature.
 *
 * @param number its place among the layer's sites
 * @param sample its number within the feature, from 1; 0 if it is the only one
 * @param metric where it is in the frame; NaN if it has a fault
 * @param fault why the feature gives no point, to follow its name
 */
public record Site(
        Layer layer,
        Layer.Row row,
        int number,
        int sample,
        Coordinate metric,
        @Nullable String fault) {
    /** A site that moves by fewer metres to reach the surface gets no warning. */
    private static final double NOTICEABLE_MOVE = 0.01;

    /** Which shapes give sites, beside points. */
    private enum Taken {
        NONE,
        LINES,
        AREAS,
        ALL;

        @Nullable
        String faultOf(int dimension) {
            return switch (this) {
                case NONE -> dimension > 0 ? "is not a point" : null;
                case LINES -> dimension == 2 ? "is a polygon, not a point or a line" : null;
                case AREAS -> dimension == 1 ? "is a line, not a point or a polygon" : null;
                case ALL -> null;
            };
        }
    }

    /**
     * A layer's points, and points evenly along its lines from end to end, at most {@code spacing} metres apart. A feature
     * that gives none keeps its place, with a fault.
     */
    public static List<Site> read(Layer layer, Frame frame, double spacing, Run run) {
        return read(layer, frame, spacing, Taken.LINES, run);
    }

    /** The same, with the corners of polygons and points between them too. */
    public static List<Site> readShapes(Layer layer, Frame frame, double spacing, Run run) {
        return read(layer, frame, spacing, Taken.ALL, run);
    }

    /** The same where a line is a fault. */
    public static List<Site> readPoints(Layer layer, Frame frame, Run run) {
        return read(layer, frame, 1, Taken.NONE, run);
    }

    /** The same where a polygon is one site, at its middle. */
    public static List<Site> readPointsAndAreas(Layer layer, Frame frame, Run run) {
        return read(layer, frame, Double.POSITIVE_INFINITY, Taken.AREAS, run);
    }

    private static List<Site> read(Layer layer, Frame frame, double spacing, Taken taken, Run run) {
        int features = layer.size();
        Limit.POINTS.check(layer.name() + " gives at least", features, "points");
        HeapBudget.checkPoints(layer.name(), features);
        Mapping toMetres = frame.sourceFrom(layer, run).then(frame.toMetres());
        List<Site> sites = new ArrayList<>();
        layer.forEach(row -> {
            Geometry shape = toMetres.map(row.geometry());
            String fault = faultOf(row, shape, taken, layer, frame);
            Limit.POINTS.check(
                    layer.name() + " gives at least",
                    sites.size() + 1 + (fault == null ? shape.getLength() / spacing : 0),
                    "points");
            List<Coordinate> points = fault != null
                    ? List.of(new Coordinate(Double.NaN, Double.NaN))
                    : taken == Taken.AREAS && shape.getDimension() == 2
                            ? List.of(shape.getEnvelopeInternal().centre())
                            : samples(shape, spacing);
            for (int i = 0; i < points.size(); i++) {
                sites.add(new Site(layer, row, sites.size(), points.size() == 1 ? 0 : i + 1, points.get(i), fault));
            }
        });
        return sites;
    }

    /** Its name in messages. */
    public String label() {
        return row.id() + (sample == 0 ? "" : " (point " + sample + ")");
    }

    /** Its place as the user gave it, to follow its name. */
    public String where() {
        return where(row);
    }

    /** The CRS that it is taken to be in, and a likely reason for its being far from the data, to follow a statement of that. */
    public String hint(Frame frame) {
        return hint(row, layer, frame);
    }

    /** Where it stands. Warns, under a noun such as "Observer", if that is not quite where it was put. */
    public SurfacePoint standOn(SurfacePoint.Finder surface, Frame frame, String noun, Run run)
            throws UnusableFeatureException {
        if (fault != null) {
            throw new UnusableFeatureException(fault);
        }
        SurfacePoint ground = surface.pointAt(metric.x, metric.y);
        switch (ground.kind()) {
            case VOID ->
                throw new UnusableFeatureException(
                        "at " + frame.place(metric.x, metric.y) + " is on a void of the DEM", "OnVoid");
            case OUTSIDE ->
                throw new UnusableFeatureException(
                        sample == 0
                                ? outside(row, layer, frame)
                                : "at " + frame.place(metric.x, metric.y) + " is outside the terrain, "
                                        + frame.describe(),
                        "Outside");
            case MOVED -> {
                if (Math.hypot(ground.x() - metric.x, ground.y() - metric.y) > NOTICEABLE_MOVE) {
                    run.warn(noun + " " + label()
                            + " is in a cell at the rim of the DEM or of a void, beyond the last cell centres. It is moved "
                            + Numbers.metres(Math.hypot(ground.x() - metric.x, ground.y() - metric.y))
                            + ", onto the surface.");
                }
            }
            case ON_SURFACE -> {}
        }
        return ground;
    }

    /** Comparing features would cost as much as their geometry. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Site site && site.layer.equals(layer) && site.number == number;
    }

    @Override
    public int hashCode() {
        return number;
    }

    private static @Nullable String faultOf(Layer.Row row, Geometry metric, Taken taken, Layer layer, Frame frame) {
        if (metric.isEmpty() || !Shapes.isFinite(row.geometry())) {
            return "has no coordinates that can be read";
        }
        String fault = taken.faultOf(metric.getDimension());
        return fault != null || Shapes.isFinite(metric) ? fault : outside(row, layer, frame);
    }

    private static List<Coordinate> samples(Geometry shape, double spacing) {
        List<Coordinate> points = new ArrayList<>();
        Shapes.parts(shape, Point.class).forEach(point -> points.add(point.getCoordinate()));
        for (Polygon polygon : Shapes.parts(shape, Polygon.class)) {
            Shapes.lines(Shapes.densify(polygon, spacing))
                    .forEach(ring ->
                            points.addAll(Arrays.asList(ring.getCoordinates()).subList(1, ring.getNumPoints())));
        }
        for (LineString line : Shapes.parts(shape, LineString.class)) {
            int steps = (int) Math.ceil(line.getLength() / spacing);
            double step = line.getLength() / steps;
            points.add(line.getCoordinateN(0));
            double walked = 0;
            for (int vertex = 1, next = 1; vertex < line.getNumPoints(); vertex++) {
                Coordinate from = line.getCoordinateN(vertex - 1);
                double length = from.distance(line.getCoordinateN(vertex));
                for (; next < steps && next * step < walked + length; next++) {
                    points.add(Shapes.between(from, line.getCoordinateN(vertex), (next * step - walked) / length));
                }
                walked += length;
            }
            if (!line.isClosed()) {
                points.add(line.getCoordinateN(line.getNumPoints() - 1));
            }
        }
        return points;
    }

    private static String outside(Layer.Row row, Layer layer, Frame frame) {
        return where(row) + " is outside the terrain, " + frame.describe() + hint(row, layer, frame);
    }

    private static String where(Layer.Row row) {
        return "at "
                + BadInputException.place(
                        row.geometry().getCoordinate().x, row.geometry().getCoordinate().y);
    }

    private static String hint(Layer.Row row, Layer layer, Frame frame) {
        Coordinate given = row.geometry().getCoordinate();
        String hint = "";
        if (frame.bounds().contains(frame.sourceFrom(layer.crs(), ignored -> {}).map(given.y, given.x))) {
            hint = " (its x and y seem to be swapped; longitude or easting comes first)";
        } else if (layer.crs() == null
                && Frame.fitsDegrees(new Envelope(given))
                && !Frame.fitsDegrees(frame.bounds())) {
            hint = " (but it looks like degrees)";
        }
        return ". It is taken to be in " + layer.describeCrs(frame.crs()) + hint;
    }
}
