package org.ridgeline.engine.visibility.horizon;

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
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.sweep.GridWedge;
import org.ridgeline.engine.visibility.sweep.UpperEnvelope;
import org.ridgeline.engine.visibility.sweep.Wedge;

/**
 * In every direction from a viewpoint, the point of the surface in range with the greatest elevation angle: the upper
 * envelope of its edges (Farrag, "Applications of graph partitioning algorithms to terrain visibility and shortest path
 * problems", 1998, sections 4.3.5 and 4.4), taken on four planes where edges stay straight.
 *
 * <p>Azimuths are degrees clockwise from a north that the caller gives as a bearing from the y axis. One thread at a
 * time may query a horizon.
 */
public final class Horizon {
    private final Surface surface;
    private final List<Quarter> quarters;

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

    private Horizon(Surface surface, List<Quarter> quarters) {
        this.surface = surface;
        this.quarters = quarters;
    }

    /** The horizon, by the fastest {@link HorizonStrategy}. */
    public static Horizon of(Surface surface, Viewpoint viewpoint, Progress progress) {
        if (surface instanceof GridSurface grid) {
            return ofWedges(
                    surface,
                    progress,
                    (quadrant, step) -> SkylineSearch.of(new GridWedge(grid, viewpoint, quadrant), step));
        }
        Viewpoint eye = viewpoint.standingAt(surface, viewpoint.x(), viewpoint.y());
        return ofWedges(
                surface, progress, (quadrant, step) -> SkylineSearch.of((Tin) surface, new Wedge(eye, quadrant), step));
    }

    static Horizon ofWedges(Surface surface, Progress progress, BiFunction<Integer, Progress, Quarter> quarter) {
        return new Horizon(
                surface,
                IntStream.range(0, Wedge.COUNT)
                        .mapToObj(quadrant -> quarter.apply(quadrant, Wedge.stepOf(progress, quadrant)))
                        .toList());
    }

    /** The horizon at an azimuth; empty where an eye on the rim looks out at nothing. At a jump, the higher side. */
    public Optional<Sight> toward(double azimuth, double north) {
        Viewpoint eye = quarters.get(0).wedge().eye;
        double dx = Math.sin(Math.toRadians(azimuth + north));
        double dy = Math.cos(Math.toRadians(azimuth + north));
        double steepest = Double.NEGATIVE_INFINITY;
        double distance = 0;
        // The envelope has only chords of the two circles.
        for (double radius : new double[] {eye.field().minDistance(), eye.range()}) {
            double ground = radius > 0 && Double.isFinite(radius)
                    ? surface.heightAt(eye.x() + radius * dx, eye.y() + radius * dy)
                    : Double.NaN;
            if ((ground - eye.z()) / radius - eye.drop() * radius > steepest) {
                steepest = (ground - eye.z()) / radius - eye.drop() * radius;
                distance = radius;
            }
        }
        for (Quarter quarter : quarters) {
            UpperEnvelope envelope = quarter.envelope();
            double depth = quarter.wedge().depth(dx, dy);
            double u = quarter.wedge().side(dx, dy) / depth;
            if (depth <= 0 || Math.abs(u) >= 1 + Tolerances.DIRECTION / 2) {
                continue;
            }
            int piece = envelope.find(Math.max(-1, u - Tolerances.DIRECTION));
            for (; envelope.start(piece) < Math.min(1, u + Tolerances.DIRECTION); piece = envelope.next(piece)) {
                double at = Math.max(envelope.start(piece), Math.min(u, envelope.end(piece)));
                double reach = 1 / (envelope.nearnessAt(piece, at) * depth);
                if (envelope.slopeAt(piece, at) * depth > steepest && reach > Tolerances.SNAP) {
                    steepest = envelope.slopeAt(piece, at) * depth;
                    distance = reach;
                }
            }
        }
        if (steepest == Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }
        Coordinate ground = new Coordinate(
                eye.x() + distance * dx,
                eye.y() + distance * dy,
                eye.z() + distance * (steepest + eye.drop() * distance));
        return Optional.of(
                new Sight(RidgeTracer.drape(surface, ground), Math.toDegrees(Math.atan(steepest)), distance));
    }

    /** The horizon within the sector and the pitch limits, clockwise from north. */
    public List<Ridge> ridges(double north) {
        return RidgeTracer.trace(surface, quarters, north);
    }
}
