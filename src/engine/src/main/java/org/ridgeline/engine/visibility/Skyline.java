package org.ridgeline.engine.visibility;

import java.util.Arrays;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Predicates;

/**
 * The upper envelope of what a wedge holds within range, built from triangles in any order.
 *
 * <p>A flat triangle is highest on its outline, so its edges are enough. Where the range cuts it, the outline includes an
 * arc. Chords stand for that; they lie on the triangle, so the envelope is never too high.
 */
final class Skyline {
    final Wedge wedge;
    final UpperEnvelope envelope = new UpperEnvelope();

    private final double squaredRange;
    private final Stroke edge = new Stroke();
    private final Corner start = new Corner();
    private final Corner end = new Corner();

    /** The angles round the eye at which the current triangle's edges cross the range. */
    private final DoubleList crossings = new DoubleList();

    Skyline(Wedge wedge) {
        this.wedge = wedge;
        squaredRange = wedge.eye.range() * wedge.eye.range();
    }

    /** Adds a counter-clockwise triangle, unless a corner is void. */
    void add(Corner a, Corner b, Corner c) {
        if (Double.isNaN(a.rise + b.rise + c.rise)) {
            return;
        }
        if (isInRange(a) && isInRange(b) && isInRange(c)) {
            raise(a, b);
            raise(b, c);
            raise(c, a);
            return;
        }
        crossings.clear();
        raiseInRange(a, b);
        raiseInRange(b, c);
        raiseInRange(c, a);
        double[] angles = crossings.toArray();
        Arrays.sort(angles);
        for (int i = 0; i < angles.length; i++) {
            raiseArc(a, b, c, angles[i], i + 1 < angles.length ? angles[i + 1] : angles[0] + 2 * Math.PI);
        }
        if (angles.length == 0) {
            raiseArc(a, b, c, 0, 2 * Math.PI);
        }
    }

    private boolean isInRange(Corner corner) {
        return squaredRange == Double.POSITIVE_INFINITY
                || wedge.squaredDistance(corner.depth, corner.side) < squaredRange;
    }

    private void raise(Corner p, Corner q) {
        if (edge.aim(p, q) != Stroke.EDGE_ON) {
            edge.fit();
            envelope.raise(edge);
        }
    }

    private void raiseInRange(Corner p, Corner q) {
        double east = wedge.east(p.depth, p.side);
        double north = wedge.north(p.depth, p.side);
        double runEast = wedge.east(q.depth, q.side) - east;
        double runNorth = wedge.north(q.depth, q.side) - north;
        double squaredLength = runEast * runEast + runNorth * runNorth;
        double nearest = -(east * runEast + north * runNorth) / squaredLength;
        double offset = east * runNorth - north * runEast;
        double half = Math.sqrt(squaredRange * squaredLength - offset * offset) / squaredLength;
        boolean startsInside = isInRange(p);
        boolean endsInside = isInRange(q);
        if (!startsInside && !endsInside && !(half > 0 && nearest > 0 && nearest < 1)) {
            return;
        }
        raise(startsInside ? p : cut(start, p, q, nearest - half), endsInside ? q : cut(end, p, q, nearest + half));
    }

    private Corner cut(Corner cut, Corner p, Corner q, double unclamped) {
        double share = unclamped > 0 ? Math.min(1, unclamped) : 0;
        cut.set(
                p.depth + share * (q.depth - p.depth),
                p.side + share * (q.side - p.side),
                p.rise + share * (q.rise - p.rise));
        crossings.add(Math.atan2(wedge.north(cut.depth, cut.side), wedge.east(cut.depth, cut.side)));
        return cut;
    }

    private void raiseArc(Corner a, Corner b, Corner c, double from, double to) {
        // Two probes, because an arc that is outside may touch the triangle at one point.
        if (!placeOnRange(start, a, b, c, from + 0.382 * (to - from))
                || !placeOnRange(start, a, b, c, from + 0.618 * (to - from))) {
            return;
        }
        int chords = (int) Math.ceil((to - from) / RangeClip.chordAngle(wedge.eye.range()));
        for (int i = 0; i < chords; i++) {
            placeOnRange(start, a, b, c, from + (to - from) * i / chords);
            placeOnRange(end, a, b, c, from + (to - from) * (i + 1) / chords);
            raise(start, end);
        }
    }

    /** Sets a point of the range circle on a triangle's plane, and returns whether it is in the triangle. */
    private boolean placeOnRange(Corner point, Corner a, Corner b, Corner c, double angle) {
        double east = wedge.eye.range() * Math.cos(angle);
        double north = wedge.eye.range() * Math.sin(angle);
        double depth = wedge.depth(east, north);
        double side = wedge.side(east, north);
        double ofA = Predicates.cross(b.depth - depth, b.side - side, c.depth - depth, c.side - side);
        double ofB = Predicates.cross(c.depth - depth, c.side - side, a.depth - depth, a.side - side);
        double ofC = Predicates.cross(a.depth - depth, a.side - side, b.depth - depth, b.side - side);
        point.set(depth, side, (ofA * a.rise + ofB * b.rise + ofC * c.rise) / (ofA + ofB + ofC));
        return ofA >= 0 && ofB >= 0 && ofC >= 0;
    }
}
