package org.ridgeline.engine.visibility.horizon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.visibility.Ground;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.engine.visibility.line.Steepest;
import org.ridgeline.engine.visibility.line.SteepestGround;
import org.ridgeline.engine.visibility.sweep.GridWedge;
import org.ridgeline.engine.visibility.sweep.Silhouette;
import org.ridgeline.engine.visibility.sweep.UpperEnvelope;
import org.ridgeline.engine.visibility.sweep.Wedge;

/**
 * In every direction from a viewpoint, the point of a landscape in range with the greatest elevation angle: the upper
 * envelope of its edges (Farrag, "Applications of graph partitioning algorithms to terrain visibility and shortest path
 * problems", 1998, sections 4.3.5 and 4.4), taken on four planes where edges stay straight.
 *
 * <p>Azimuths are degrees clockwise from a north that the caller gives as a bearing from the y axis. One thread at a
 * time may query a horizon.
 */
public final class Horizon {
    private final Landscape landscape;
    private final List<Quarter> quarters;

    /** How many metres behind a point of the horizon there must be ground. */
    private static final double BEYOND_RIM = 1e-3;

    /**
     * The horizon in one direction.
     *
     * @param ground the point on the horizon, with its true height
     * @param angle its elevation angle in degrees
     * @param distance from the eye, in plan
     */
    public record Sight(Coordinate ground, double angle, double distance) {}

    /** An unbroken stretch of the horizon, clockwise, on the ground that forms it. None passes north. */
    public record Ridge(LineString line, double azimuthFrom, double azimuthTo) {}

    /** The envelope in one wedge. */
    record Quarter(Wedge wedge, UpperEnvelope envelope) {}

    private Horizon(Landscape landscape, List<Quarter> quarters) {
        this.landscape = landscape;
        this.quarters = quarters;
    }

    /** The horizon, by the fastest {@link HorizonStrategy}. */
    public static Horizon of(Surface surface, Viewpoint viewpoint, Progress progress) {
        return of(Landscape.of(surface), viewpoint, progress);
    }

    public static Horizon of(Landscape landscape, Viewpoint viewpoint, Progress progress) {
        Viewpoint eye = landscape.clear(viewpoint);
        List<Ground> grounds = landscape.grounds();
        List<Quarter> quarters = quartersOf(grounds.get(0), eye, progress);
        Silhouette beyond = silhouette(grounds.subList(1, grounds.size()), eye, progress.step(1, 1));
        quarters.forEach(quarter -> beyond.raise(quarter.wedge, quarter.envelope));
        return new Horizon(landscape, quarters);
    }

    /** The horizons of some grounds, each by itself. */
    public static Silhouette silhouette(List<Ground> grounds, Viewpoint eye, Progress progress) {
        Silhouette all = new Silhouette();
        grounds.forEach(ground ->
                quartersOf(ground, eye, progress).forEach(quarter -> all.add(quarter.wedge, quarter.envelope)));
        return all;
    }

    static Horizon ofWedges(Surface surface, Progress progress, BiFunction<Integer, Progress, Quarter> quarter) {
        return new Horizon(Landscape.of(surface), allFour(progress, quarter));
    }

    private static List<Quarter> quartersOf(Ground ground, Viewpoint viewpoint, Progress progress) {
        if (ground.surface instanceof GridSurface grid) {
            List<GridWedge> views = IntStream.range(0, Wedge.COUNT)
                    .mapToObj(quadrant -> new GridWedge(ground, viewpoint, quadrant))
                    .toList();
            Quarter[] quarters = new Quarter[Wedge.COUNT];
            Wedge.forEach(
                    grid.isLarge(),
                    progress,
                    (quadrant, step) -> quarters[quadrant] = SkylineSearch.of(ground, views.get(quadrant), step));
            return List.of(quarters);
        }
        Viewpoint eye = viewpoint.standingAt(ground.surface, viewpoint.x(), viewpoint.y());
        return allFour(progress, (quadrant, step) -> SkylineSearch.of(ground, new Wedge(eye, quadrant), step));
    }

    private static List<Quarter> allFour(Progress progress, BiFunction<Integer, Progress, Quarter> quarter) {
        return IntStream.range(0, Wedge.COUNT)
                .mapToObj(quadrant -> quarter.apply(quadrant, Wedge.stepOf(progress, quadrant)))
                .toList();
    }

    /**
     * The horizon at an azimuth; empty where an eye on the rim looks out at nothing. Where it jumps, the end of the ground
     * counts, and a wall that is only touched does not.
     */
    public Optional<Sight> toward(double azimuth, double north) {
        Viewpoint eye = quarters.get(0).wedge().eye;
        double dx = Math.sin(Math.toRadians(azimuth + north));
        double dy = Math.cos(Math.toRadians(azimuth + north));
        double steepest = Double.NEGATIVE_INFINITY;
        double distance = 0;
        // The envelope has only chords of the two circles.
        for (double radius : new double[] {eye.field().minDistance(), eye.range()}) {
            double ground = radius > 0 && Double.isFinite(radius)
                    ? landscape.topAt(eye.x() + radius * dx, eye.y() + radius * dy)
                    : Double.NaN;
            if ((ground - eye.z()) / radius - eye.drop() * radius > steepest) {
                steepest = (ground - eye.z()) / radius - eye.drop() * radius;
                distance = radius;
            }
        }
        Steepest between = landscape.blockers() != SightBlockers.NONE && jumpsAt(dx, dy)
                ? alongOwnLine(dx, dy)
                : onEnvelope(dx, dy);
        if (between.slope() > steepest) {
            steepest = between.slope();
            distance = between.distance();
        }
        if (steepest == Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }
        Coordinate ground = new Coordinate(
                eye.x() + distance * dx,
                eye.y() + distance * dy,
                eye.z() + distance * (steepest + eye.drop() * distance));
        return Optional.of(
                new Sight(RidgeTracer.drape(landscape, ground), Math.toDegrees(Math.atan(steepest)), distance));
    }

    /** Along a unit vector. At a jump, the higher side. */
    private Steepest onEnvelope(double dx, double dy) {
        Steepest steepest = new Steepest(Double.NEGATIVE_INFINITY, 0);
        for (Steepest point : pointsAround(dx, dy, Tolerances.DIRECTION)) {
            // The roof of a wall that the eye touches is at no distance, and yet over the eye.
            if (point.slope() > steepest.slope() && point.distance() * Math.max(1, point.slope()) > Tolerances.SNAP) {
                steepest = point;
            }
        }
        return steepest;
    }

    /** Whether the two sides of a unit vector differ, as they do where it touches a wall. */
    private boolean jumpsAt(double dx, double dy) {
        List<Steepest> points = pointsAround(dx, dy, Tolerances.NEAR_CORNER);
        return points.stream()
                .anyMatch(point -> Math.abs(point.slope() - points.get(0).slope()) > Tolerances.NEAR_CORNER);
    }

    /** Of each piece of the envelopes within a margin of a unit vector, the point that is nearest to that. */
    private List<Steepest> pointsAround(double dx, double dy, double margin) {
        List<Steepest> points = new ArrayList<>();
        for (Quarter quarter : quarters) {
            UpperEnvelope envelope = quarter.envelope();
            double depth = quarter.wedge().depth(dx, dy);
            double u = quarter.wedge().side(dx, dy) / depth;
            if (depth <= 0 || Math.abs(u) >= 1 + margin / 2) {
                continue;
            }
            int piece = envelope.find(Math.max(-1, u - margin));
            for (; envelope.start(piece) < Math.min(1, u + margin); piece = envelope.next(piece)) {
                double at = envelope.nearestTo(piece, u);
                points.add(new Steepest(
                        envelope.slopeAt(piece, at) * depth, 1 / (envelope.nearnessAt(piece, at) * depth)));
            }
        }
        return points;
    }

    private Steepest alongOwnLine(double dx, double dy) {
        Viewpoint eye = quarters.get(0).wedge().eye;
        double length = Math.min(eye.range(), landscape.radiusAbout(eye.x(), eye.y()) + BEYOND_RIM);
        return SteepestGround.toward(
                landscape,
                eye,
                eye.x() + length * dx,
                eye.y() + length * dy,
                eye.field().minDistance(),
                Double.NEGATIVE_INFINITY);
    }

    /** The horizon within the sector and the pitch limits, clockwise from north. */
    public List<Ridge> ridges(double north) {
        return RidgeTracer.trace(landscape, quarters, north);
    }

    /** Whether a point of the horizon is only where the known ground ends, so that the true horizon may be higher. */
    public boolean isOnRim(Sight sight) {
        Viewpoint eye = quarters.get(0).wedge().eye;
        double beyond = 1 + BEYOND_RIM / sight.distance;
        return Double.isNaN(landscape.topAt(
                eye.x() + beyond * (sight.ground.x - eye.x()), eye.y() + beyond * (sight.ground.y - eye.y())));
    }
}
