package org.ridgeline.engine.visibility.line;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Predicates;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.Ground;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.engine.visibility.sweep.Wedge;

/**
 * Lifts the spans of a {@link GroundProfile} onto the blockers over them, and drops what is in the ground's hole. Where the
 * line only touches a wall, it passes on one given side.
 */
final class BlockerSpans {
    /** The side of the line on which it passes what it touches. */
    enum Side {
        LEFT,
        RIGHT
    }

    private final Wedge axes;
    private final double length;
    private final double aside;
    private final DoubleList walls = new DoubleList();
    private final DoubleList cuts = new DoubleList();
    private boolean spanTouches;

    /** Whether the line has touched a wall, so that its other side may differ. */
    boolean hasTouched;

    /** The rise of the roof that the line sets out under or over, and of the one by which it arrives; else -∞. */
    double firstRoof = Double.NEGATIVE_INFINITY;

    double lastRoof = Double.NEGATIVE_INFINITY;

    /** Depth runs along the line, in metres. */
    BlockerSpans(Wedge axes, double length, Side side) {
        this.axes = axes;
        this.length = length;
        aside = side == Side.LEFT ? Tolerances.ASIDE : -Tolerances.ASIDE;
    }

    /** Adds what stands on a span of a ground. A wall is a span of no length. */
    void add(Ground ground, double near, double nearRise, double far, double farRise, DoubleList spans) {
        double slope = far > near ? (farRise - nearRise) / (far - near) : 0;
        Envelope box = new Envelope(x(near, 0), x(far, 0), y(near, 0), y(far, 0));
        box.expandBy(Tolerances.SNAP);
        walls.clear();
        ground.hole.wallsIn(box, walls);
        int rimNumbers = walls.size();
        ground.blockers.wallsIn(box, walls);
        cuts.clear();
        cuts.add(near, far);
        spanTouches = false;
        for (int at = 0; at < walls.size(); at += SightBlockers.WALL_NUMBERS) {
            double distance = crossing(at);
            if (distance >= near - Tolerances.ON_SURFACE && distance <= far + Tolerances.ON_SURFACE) {
                distance = Math.max(near, Math.min(far, distance));
                cuts.add(distance);
                if (at >= rimNumbers
                        && distance > Tolerances.SNAP
                        && !isInHole(ground, distance)
                        && stands(ground, at, distance)) {
                    double top = nearRise + slope * (distance - near) + walls.get(at + 4);
                    spans.add(distance, top);
                    spans.add(distance, top);
                }
            }
        }
        hasTouched |= spanTouches;
        if (far - near <= Tolerances.ON_SURFACE && !isInHole(ground, near)) {
            // Between voids, one vertex may be all the ground that the line meets.
            double top = nearRise + ground.blockers.leastCoverAround(x(near, 0), y(near, 0));
            spans.add(near, top);
            spans.add(near, top);
        }
        double[] sorted = cuts.toArray();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            double from = sorted[i - 1];
            double to = sorted[i];
            if (to - from > Tolerances.ON_SURFACE && !isInHole(ground, (from + to) / 2)) {
                addCovered(ground, from, nearRise + slope * (from - near), to, nearRise + slope * (to - near), spans);
            }
        }
    }

    /** Adds a span that no wall crosses, under its roof. */
    private void addCovered(Ground ground, double near, double nearRise, double far, double farRise, DoubleList spans) {
        double middle = (near + far) / 2;
        double side = spanTouches ? aside : 0;
        double cover = ground.blockers.coverAt(x(middle, side), y(middle, side));
        spans.add(near, nearRise + cover);
        spans.add(far, farRise + cover);
        if (cover > 0 && far > Tolerances.SNAP && near < length - Tolerances.SNAP) {
            firstRoof = near <= Tolerances.SNAP ? Math.max(firstRoof, nearRise + cover) : firstRoof;
            lastRoof = far >= length - Tolerances.SNAP ? Math.max(lastRoof, farRise + cover) : lastRoof;
        }
    }

    /** How far along the line a wall crosses it; NaN if it does not. One that an end of the line is on does not. */
    private double crossing(int at) {
        double fromEast = walls.get(at) - axes.eye.x();
        double fromNorth = walls.get(at + 1) - axes.eye.y();
        double toEast = walls.get(at + 2) - axes.eye.x();
        double toNorth = walls.get(at + 3) - axes.eye.y();
        double from = axes.depth(fromEast, fromNorth);
        double to = axes.depth(toEast, toNorth);
        double fromSide = axes.side(fromEast, fromNorth);
        double toSide = axes.side(toEast, toNorth);
        boolean fromTouches = Math.abs(fromSide) <= Tolerances.ON_SURFACE;
        boolean toTouches = Math.abs(toSide) <= Tolerances.ON_SURFACE;
        boolean holdsEye = passesOrigin(from, fromSide, to, toSide);
        boolean holdsTarget = passesOrigin(from - length, fromSide, to - length, toSide);
        spanTouches |= fromTouches || toTouches || holdsEye && holdsTarget;
        if (holdsEye || holdsTarget || (fromTouches ? -aside : fromSide) * (toTouches ? -aside : toSide) > 0) {
            return Double.NaN;
        }
        return fromTouches ? from : toTouches ? to : from + (to - from) * fromSide / (fromSide - toSide);
    }

    private static boolean passesOrigin(double from, double fromSide, double to, double toSide) {
        double area = Predicates.cross(from, fromSide, to, toSide);
        double squaredLength = (to - from) * (to - from) + (toSide - fromSide) * (toSide - fromSide);
        return area * area <= Tolerances.ON_SURFACE * Tolerances.ON_SURFACE * squaredLength;
    }

    /** Whether a wall has ground where the line passes it. One that only ends on the edge of a void has none. */
    private boolean stands(Ground ground, int at, double distance) {
        Coordinate crossing = new Coordinate(x(distance, 0), y(distance, 0));
        for (int end = 0; spanTouches && end <= 2; end += 2) {
            Coordinate one = new Coordinate(walls.get(at + end), walls.get(at + end + 1));
            Coordinate other = new Coordinate(walls.get(at + 2 - end), walls.get(at + 3 - end));
            if (one.distance(crossing) <= Tolerances.SNAP) {
                Coordinate along = Shapes.between(one, other, 10 * Tolerances.SNAP / one.distance(other));
                return !Double.isNaN(ground.surface.heightAt(along.x, along.y));
            }
        }
        return true;
    }

    /** Its rim is not in it, so a wall along that stands on both grounds. */
    private boolean isInHole(Ground ground, double distance) {
        return ground.hole.leastCoverAround(x(distance, 0), y(distance, 0)) > 0;
    }

    private double x(double distance, double side) {
        return axes.eye.x() + axes.east(distance, side);
    }

    private double y(double distance, double side) {
        return axes.eye.y() + axes.north(distance, side);
    }
}
