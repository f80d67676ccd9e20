package org.ridgeline.process.terrain;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.triangulation.Survey;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Areas;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.frame.Frame;

/** Triangulates layers of points, contours, breaklines and boundaries, in the coordinates of the points. */
public final class SurveyReader {
    private final Survey survey = new Survey();
    private final Layer points;
    private final @Nullable String heightField;
    private final Frame frame;

    private final double metresPerUnit;
    private final @Nullable String zUnit;
    private final Run run;
    private long vertices;

    public SurveyReader(
            Layer points,
            @Nullable String heightField,
            @Nullable CoordinateReferenceSystem crs,
            @Nullable String zUnit,
            Run run) {
        this.zUnit = zUnit;
        this.heightField = heightField;
        this.run = run;
        Envelope given = boundsOf(points);
        if (vertices == 0) {
            throw new BadInputException(points.name() + " has no features with coordinates.");
        }
        run.assumed(points.assumed());
        Optional<Layer> joined = points.joined(given, crs);
        this.points = joined.orElse(points);
        frame = Frame.of(
                points.name(), points.crs(), crs, joined.map(this::boundsOf).orElse(given), vertices, run);
        metresPerUnit = HeightUnit.metresUp(
                zUnit, HeightUnit.declared(points.metresUp(), crs, frame), points.name(), frame.crs(), run);
        run.report("metresPerHeightUnit", metresPerUnit);
    }

    /** Counts the vertices too. */
    private Envelope boundsOf(Layer layer) {
        Envelope bounds = new Envelope();
        vertices = 0;
        layer.forEach(row -> {
            if (Shapes.isFinite(row.geometry())) {
                bounds.expandToInclude(row.geometry().getEnvelopeInternal());
                vertices += row.geometry().getNumPoints();
            }
        });
        return bounds;
    }

    public Frame frame() {
        return frame;
    }

    /** Lines come before points, so that their heights win where both have one. */
    public Triangles triangulate(
            @Nullable Layer breaklines, @Nullable Layer boundary, boolean withJts, Progress progress) {
        if (breaklines != null) {
            addBreaklines(breaklines);
        }
        addHeights();
        if (boundary != null) {
            addBoundary(boundary);
        }
        Coordinate scale = frame.metresPerUnit();
        Survey.Result result =
                withJts ? survey.triangulateWithJts(scale.x, scale.y) : survey.triangulate(scale.x, scale.y, progress);
        run.report("inputVertices", vertices);
        run.report("mergedPoints", result.merged());
        run.report("conflictingHeights", result.conflicting());
        run.report("lineCrossings", result.crossings());
        if (result.conflicting() > 0) {
            run.assume(
                    Assumption.HEIGHTS_CLASH,
                    result.conflicting()
                            + " points repeat a position with another height. The first height is kept, a breakline's before a point's.");
        }
        run.report("lineClashes", result.clashes());
        if (result.clashes() > 0) {
            Coordinate worst = result.worstClash();
            run.assume(
                    Assumption.HEIGHTS_CLASH,
                    "In " + result.clashes() + (result.clashes() == 1 ? " place" : " places")
                            + " a line meets a point or another line at another height, by up to "
                            + Numbers.metres(worst.getZ()) + " at " + BadInputException.place(worst.x, worst.y)
                            + ". A line's height comes before a point's; of two lines, a vertex's comes first, and then the earlier line's.");
        }
        return result.triangles();
    }

    private void addHeights() {
        Layer.Field field = heightField == null ? null : points.field(heightField);
        SkippedFeatures skipped = new SkippedFeatures("Point");
        AtomicInteger used = new AtomicInteger();
        points.forEach(row -> {
            Geometry shape = withHeights(row.geometry(), row, field, metresPerUnit);
            if (shape.isEmpty() || !Shapes.isFinite(shape)) {
                skipped.add(row.id(), "has no coordinates");
            } else if (Arrays.stream(shape.getCoordinates()).anyMatch(point -> !Double.isFinite(point.getZ()))) {
                skipped.add(
                        row.id(),
                        field == null ? "has no Z, and no `heightField` is given" : "has no number in " + field.name());
            } else {
                used.incrementAndGet();
                Shapes.parts(shape, Point.class)
                        .forEach(point -> survey.addPoint(
                                point.getX(),
                                point.getY(),
                                point.getCoordinate().getZ()));
                Shapes.lines(shape).forEach(line -> survey.addLine(line.getCoordinates()));
            }
        });
        if (used.get() == 0) {
            throw skipped.nothingLeft(points);
        }
        skipped.assume(Assumption.GROUND_LEFT_OUT, run);
    }

    private void addBreaklines(Layer layer) {
        Layer.Field field = heightField == null ? null : layer.find(heightField).orElse(null);
        Mapping toSource = frame.sourceFrom(layer, run);
        SkippedFeatures skipped = new SkippedFeatures("Breakline");
        double metresUp = unitOf(layer);
        layer.forEach(row -> {
            Geometry shape = withHeights(toSource.map(row.geometry()), row, field, metresUp);
            if (shape.isEmpty() || shape.getDimension() == 0 || !Shapes.isFinite(shape)) {
                skipped.add(row.id(), "is not a line with coordinates");
            } else {
                Shapes.lines(shape).forEach(line -> survey.addLine(line.getCoordinates()));
            }
        });
        skipped.failIfAny(layer);
    }

    /** Lines that name no unit of height have that of the points, unless their CRS is in another unit. */
    private double unitOf(Layer lines) {
        boolean alike = lines.crs() == null || HeightUnit.isInFeet(lines.crs()) == HeightUnit.isInFeet(frame.crs());
        return Double.isNaN(lines.metresUp()) && alike
                ? metresPerUnit
                : HeightUnit.metresUp(zUnit, lines.metresUp(), lines.name(), lines.crs(), run);
    }

    private void addBoundary(Layer layer) {
        for (LineString ring : Shapes.lines(Areas.union(layer, frame.sourceFrom(layer, run), run))) {
            Coordinate[] corners = ring.getCoordinates();
            Arrays.setAll(corners, i -> new Coordinate(corners[i].x, corners[i].y));
            survey.addBoundaryRing(corners);
        }
    }

    /** A copy whose Z is the height in metres. */
    private static Geometry withHeights(Geometry shape, Layer.Row row, Layer.@Nullable Field field, double metresUp) {
        double given = field == null ? Double.NaN : field.number(row);
        return Shapes.edit(
                shape,
                points -> Arrays.stream(points)
                        .map(point ->
                                new Coordinate(point.x, point.y, metresUp * (field == null ? point.getZ() : given)))
                        .toArray(Coordinate[]::new));
    }
}
