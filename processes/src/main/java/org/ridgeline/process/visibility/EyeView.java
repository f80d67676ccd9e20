package org.ridgeline.process.visibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.engine.visibility.FieldOfView;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.engine.visibility.line.SightLine;
import org.ridgeline.engine.visibility.viewshed.RidgeLines;

/** What one observer sees, as lines in degrees of azimuth and elevation. Azimuths rise from the start of its sector, past 360 if need be. */
public final class EyeView {
    /** A straight edge is a curve in these angles, so it gets a point every so many degrees. */
    private static final double STEP = 0.25;

    private static final int BLADES = 3;
    private static final int POINTS_PER_BLADE = 16;
    private static final double FULL_TURN = 360;

    private final Landscape landscape;
    private final Observer observer;
    private final Viewpoint eye;
    private final double north;
    private final double start;
    private final List<Line> lines = new ArrayList<>();

    /** The kind is skyline, ridge, target or hidden. */
    public record Line(
            LineString angles,
            String kind,
            double distance,
            @Nullable String label) {}

    /** What a run's picture needs. The level of the sea is NaN if there is none. */
    public record All(List<EyeView> views, double seaLevel, boolean isPlanar) {}

    public EyeView(Landscape landscape, Observer observer) {
        this.observer = observer;
        this.landscape = landscape;
        eye = observer.viewpoint();
        north = observer.north();
        start = eye.field().sweep() == FULL_TURN
                ? 0
                : turned(Math.rint(1e9 * (eye.field().bearing() - north)) / 1e9);
    }

    public Landscape landscape() {
        return landscape;
    }

    public Observer observer() {
        return observer;
    }

    public List<Line> lines() {
        return lines;
    }

    /** The mean of its points' distances in plan. */
    public double distanceOf(LineString line) {
        return Arrays.stream(line.getCoordinates())
                .mapToDouble(this::distanceOf)
                .average()
                .orElseThrow();
    }

    /** Adds the skyline and the ridges, and returns those as lines of the landscape. */
    public List<LineString> addRidges(Progress progress) {
        Horizon horizon = Horizon.of(
                landscape,
                new Viewpoint(
                        eye.x(),
                        eye.y(),
                        eye.z(),
                        eye.range(),
                        eye.drop(),
                        new FieldOfView(0, eye.field().bearing(), eye.field().sweep(), -90, 90)),
                progress.step(0, 0.2));
        List<LineString> ridges = RidgeLines.of(landscape, eye, horizon, progress.step(0.2, 1));
        horizon.ridges(north + start).forEach(ridge -> add(ridge.line(), "skyline"));
        ridges.forEach(ridge -> add(ridge, "ridge"));
        return ridges;
    }

    /** Adds a line of the landscape that runs clockwise. It is cut where it passes the start of a full circle. */
    private void add(LineString line, String kind) {
        Coordinate[] points = line.getCoordinates();
        List<Coordinate> part = new ArrayList<>(List.of(angles(lowered(points[0]))));
        for (int i = 1; i < points.length; i++) {
            Coordinate from = lowered(points[i - 1]);
            Coordinate to = lowered(points[i]);
            int steps = 1
                    + (int) (Math.toDegrees(
                                    Math.abs(Math.atan2(from.y * to.x - from.x * to.y, from.x * to.x + from.y * to.y)))
                            / STEP);
            for (int step = 1; step <= steps; step++) {
                Coordinate last = part.get(part.size() - 1);
                Coordinate next = angles(Shapes.between(from, to, (double) step / steps));
                if (next.x < last.x - FULL_TURN / 2) {
                    double height =
                            last.y + (next.y - last.y) * (start + FULL_TURN - last.x) / (next.x + FULL_TURN - last.x);
                    part.add(new Coordinate(start + FULL_TURN, height));
                    keep(part, kind, distanceOf(line), null);
                    part = new ArrayList<>(List.of(new Coordinate(start, height)));
                }
                part.add(next);
            }
        }
        keep(part, kind, distanceOf(line), null);
    }

    /** Adds a mast, with a rotor of some diameter that faces the eye and reaches its top. What is hidden is told apart. */
    public void addTarget(Target target, double rotor, String label) {
        SurfacePoint ground = target.ground();
        if (ground == null) {
            return;
        }
        double height = target.height();
        SightLine sight = new SightLine(landscape, eye, ground, height);
        if (sight.length() <= Tolerances.SNAP || !sight.isInView()) {
            return;
        }
        Coordinate foot = new Coordinate(ground.x(), ground.y(), ground.z());
        Coordinate hub = new Coordinate(foot.x, foot.y, foot.z + Math.max(0, height - rotor / 2));
        addLimb(foot, hub, 1, label);
        for (int blade = 0; blade < BLADES && rotor > 0; blade++) {
            double radius = Math.min(height, rotor / 2);
            double aside = radius * Math.sin(2 * Math.PI * blade / BLADES) / sight.length();
            addLimb(
                    hub,
                    new Coordinate(
                            hub.x + aside * (hub.y - eye.y()),
                            hub.y - aside * (hub.x - eye.x()),
                            hub.z + radius * Math.cos(2 * Math.PI * blade / BLADES)),
                    blade == 0 ? 1 : POINTS_PER_BLADE,
                    label);
        }
    }

    /** Along an upright limb the clearance is linear, so one step finds where it is hidden exactly. */
    private void addLimb(Coordinate from, Coordinate to, int steps, String label) {
        double centre = angles(lowered(from)).x;
        List<Coordinate> part = new ArrayList<>(List.of(angles(lowered(from))));
        double before = clearance(from);
        for (int step = 1; step <= steps; step++) {
            double after = clearance(Shapes.between(from, to, (double) step / steps));
            if (before < 0 != after < 0) {
                Coordinate edge = near(centre, Shapes.between(from, to, (step - after / (after - before)) / steps));
                part.add(edge);
                keep(part, before < 0 ? "hidden" : "target", distanceOf(from), label);
                part = new ArrayList<>(List.of(edge));
            }
            before = after;
        }
        part.add(near(centre, to));
        keep(part, before < 0 ? "hidden" : "target", distanceOf(from), label);
    }

    private double clearance(Coordinate point) {
        SurfacePoint ground = landscape.pointAt(point.x, point.y);
        SurfacePoint under = ground.kind() == SurfacePoint.Kind.ON_SURFACE
                ? ground
                : new SurfacePoint(SurfacePoint.Kind.VOID, point.x, point.y, point.z);
        return new SightLine(landscape, eye, under, point.z - under.z()).clearance();
    }

    /** A point's angles, within half a turn of an azimuth. */
    private Coordinate near(double azimuth, Coordinate point) {
        Coordinate angles = angles(lowered(point));
        return new Coordinate(azimuth + Math.IEEEremainder(angles.x - azimuth, FULL_TURN), angles.y);
    }

    private void keep(List<Coordinate> part, String kind, double distance, @Nullable String label) {
        LineString line = Shapes.FACTORY.createLineString(part.toArray(Coordinate[]::new));
        // A peak is a target of no height.
        if (line.getLength() > Tolerances.AZIMUTH || label != null) {
            lines.add(
                    new Line(line.getLength() > Tolerances.AZIMUTH ? line : tick(part.get(0)), kind, distance, label));
        }
    }

    private static LineString tick(Coordinate at) {
        return Shapes.FACTORY.createLineString(new Coordinate[] {at, new Coordinate(at.x, at.y + 1e-6)});
    }

    private double distanceOf(Coordinate point) {
        return Math.hypot(point.x - eye.x(), point.y - eye.y());
    }

    private Coordinate lowered(Coordinate point) {
        return new Coordinate(
                point.x - eye.x(), point.y - eye.y(), point.z - eye.z() - eye.drop() * Math.pow(distanceOf(point), 2));
    }

    private Coordinate angles(Coordinate offset) {
        double slack = 1e-6;
        double azimuth = start - slack + turned(Math.toDegrees(Math.atan2(offset.x, offset.y)) - north - start + slack);
        return new Coordinate(
                Math.max(start, azimuth), Math.toDegrees(Math.atan2(offset.z, Math.hypot(offset.x, offset.y))));
    }

    private static double turned(double degrees) {
        return degrees - FULL_TURN * Math.floor(degrees / FULL_TURN);
    }
}
