package org.ridgeline.engine.visibility.horizon;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.visibility.sweep.ProjectedEdge;
import org.ridgeline.engine.visibility.sweep.ProjectedVertex;
import org.ridgeline.engine.visibility.sweep.RangeClip;
import org.ridgeline.engine.visibility.sweep.Slicer;
import org.ridgeline.engine.visibility.sweep.Wedge;

/**
 * Turns triangles, in any order, into the edges whose upper envelope is a wedge's horizon between the eye's inner and
 * outer radius.
 *
 * <p>A flat triangle is highest on its outline, so its edges are enough. Where a radius cuts it, the outline includes an
 * arc. Chords stand for that; they lie on the triangle, so the envelope is never too high.
 */
final class Skyline implements Slicer.Visitor {
    private final Wedge wedge;
    private final Consumer<ProjectedEdge> sink;
    private final Circle outer;
    private final Circle inner;
    private final ProjectedEdge edge = new ProjectedEdge();
    private final ProjectedVertex start = new ProjectedVertex();
    private final ProjectedVertex end = new ProjectedVertex();

    private final ProjectedVertex[] sliced =
            Stream.generate(ProjectedVertex::new).limit(4).toArray(ProjectedVertex[]::new);

    Skyline(Wedge wedge, Consumer<ProjectedEdge> sink) {
        this.wedge = wedge;
        this.sink = sink;
        outer = new Circle(wedge.eye.range());
        // Wider by the sagitta, so that its chords keep clear of the inner radius.
        double nearest = wedge.eye.field().minDistance();
        inner = new Circle(
                nearest == 0 ? 0 : Math.min(outer.radius, nearest / Math.cos(RangeClip.chordAngle(nearest) / 2)));
    }

    /**
     * Adds a counter-clockwise triangle, unless a corner is void. Away from the rim only its far edges are needed, as the
     * near ones are far edges of its neighbours.
     */
    void add(ProjectedVertex a, ProjectedVertex b, ProjectedVertex c, boolean mayBeOnRim) {
        boolean passesRight = a.side < -a.depth && b.side < -b.depth && c.side < -c.depth;
        boolean passesLeft = a.side > a.depth && b.side > b.depth && c.side > c.depth;
        if (passesRight || passesLeft || Double.isNaN(a.rise + b.rise + c.rise)) {
            return;
        }
        if (inner.radius == 0 && outer.holds(a) && outer.holds(b) && outer.holds(c)) {
            emit(a, b, mayBeOnRim);
            emit(b, c, mayBeOnRim);
            emit(c, a, mayBeOnRim);
            return;
        }
        emitBetweenCircles(a, b, mayBeOnRim);
        emitBetweenCircles(b, c, mayBeOnRim);
        emitBetweenCircles(c, a, mayBeOnRim);
        outer.emitArcs(a, b, c);
        inner.emitArcs(a, b, c);
    }

    /** Adds a slice's roof, or else its ground. */
    @Override
    public void cross(Slicer.Slice slice) {
        if (slice.isMissing) {
            return;
        }
        ProjectedEdge near = slice.near.lift(slice.cover);
        ProjectedEdge far = slice.far.lift(slice.cover);
        ProjectedVertex nearRight = near.pointAt(near.from, sliced[0]);
        ProjectedVertex farRight = far.pointAt(far.from, sliced[1]);
        ProjectedVertex farLeft = far.pointAt(far.to, sliced[2]);
        ProjectedVertex nearLeft = near.pointAt(near.to, sliced[3]);
        if (inner.radius == 0 && outer.holds(farRight) && outer.holds(farLeft)) {
            sink.accept(near);
            sink.accept(far);
        } else {
            add(nearRight, farRight, farLeft, true);
            add(nearRight, farLeft, nearLeft, true);
        }
    }

    @Override
    public void meetWall(ProjectedEdge top) {
        ProjectedVertex right = top.pointAt(top.from, sliced[0]);
        ProjectedVertex left = top.pointAt(top.to, sliced[1]);
        if (inner.radius == 0 && outer.holds(right) && outer.holds(left)) {
            sink.accept(top);
        } else {
            emitBetweenCircles(right, left, true);
            outer.crossings.clear();
            inner.crossings.clear();
        }
    }

    /** Adds a triangle of a mesh in metres. */
    void add(Triangles mesh, int triangle, ProjectedVertex[] scratch, boolean mayBeOnRim) {
        for (int i = 0; i < 3; i++) {
            wedge.project(scratch[i], mesh, mesh.corners()[3 * triangle + i]);
        }
        add(scratch[0], scratch[1], scratch[2], mayBeOnRim);
    }

    private void emit(ProjectedVertex p, ProjectedVertex q, boolean evenIfNear) {
        int facing = edge.aim(p, q);
        if (facing == ProjectedEdge.FAR || facing == ProjectedEdge.NEAR && evenIfNear) {
            edge.fit();
            sink.accept(edge);
        }
    }

    private void emitBetweenCircles(ProjectedVertex p, ProjectedVertex q, boolean evenIfNear) {
        if (!outer.cut(p, q)) {
            return;
        }
        if (inner.cut(p, q)) {
            emitPart(p, q, outer.enters, inner.enters, evenIfNear);
            emitPart(p, q, inner.leaves, outer.leaves, evenIfNear);
        } else {
            emitPart(p, q, outer.enters, outer.leaves, evenIfNear);
        }
    }

    private void emitPart(ProjectedVertex p, ProjectedVertex q, double from, double to, boolean evenIfNear) {
        if (from < to) {
            emit(from == 0 ? p : along(start, p, q, from), to == 1 ? q : along(end, p, q, to), evenIfNear);
        }
    }

    private static ProjectedVertex along(ProjectedVertex point, ProjectedVertex p, ProjectedVertex q, double share) {
        point.set(
                p.depth + share * (q.depth - p.depth),
                p.side + share * (q.side - p.side),
                p.rise + share * (q.rise - p.rise));
        return point;
    }

    private final class Circle {
        final double radius;

        /** The shares of the last edge between which it is inside. */
        double enters;

        double leaves;

        /** The angles round the eye at which the current triangle's edges cross. */
        private final DoubleList crossings = new DoubleList();

        Circle(double radius) {
            this.radius = radius;
        }

        boolean holds(ProjectedVertex corner) {
            return radius == Double.POSITIVE_INFINITY
                    || wedge.squaredDistance(corner.depth, corner.side) < radius * radius;
        }

        /** Whether any of an edge is inside. */
        boolean cut(ProjectedVertex p, ProjectedVertex q) {
            boolean startsInside = holds(p);
            boolean endsInside = holds(q);
            double east = wedge.east(p.depth, p.side);
            double north = wedge.north(p.depth, p.side);
            double runEast = wedge.east(q.depth, q.side) - east;
            double runNorth = wedge.north(q.depth, q.side) - north;
            double squaredLength = runEast * runEast + runNorth * runNorth;
            double nearest = -(east * runEast + north * runNorth) / squaredLength;
            double offset = east * runNorth - north * runEast;
            double half = Math.sqrt(Math.max(0, radius * radius * squaredLength - offset * offset)) / squaredLength;
            if (!startsInside && !endsInside && !(half > 0 && nearest > 0 && nearest < 1)) {
                return false;
            }
            enters = startsInside ? 0 : Math.max(0, Math.min(1, nearest - half));
            leaves = endsInside ? 1 : Math.max(0, Math.min(1, nearest + half));
            if (!startsInside) {
                crossings.add(Math.atan2(north + enters * runNorth, east + enters * runEast));
            }
            if (!endsInside) {
                crossings.add(Math.atan2(north + leaves * runNorth, east + leaves * runEast));
            }
            return true;
        }

        void emitArcs(ProjectedVertex a, ProjectedVertex b, ProjectedVertex c) {
            if (crossings.isEmpty()) {
                if (radius > 0 && !holds(a) && start.setOn(a, b, c, 0, 0)) {
                    emitArc(a, b, c, 0, 2 * Math.PI);
                }
                return;
            }
            double[] angles = crossings.toArray();
            crossings.clear();
            Arrays.sort(angles);
            for (int i = 0; i < angles.length; i++) {
                emitArc(a, b, c, angles[i], i + 1 < angles.length ? angles[i + 1] : angles[0] + 2 * Math.PI);
            }
        }

        private void emitArc(ProjectedVertex a, ProjectedVertex b, ProjectedVertex c, double from, double to) {
            // Two probes, because an arc that is outside may touch the triangle at one point.
            if (!place(start, a, b, c, from + 0.382 * (to - from))
                    || !place(start, a, b, c, from + 0.618 * (to - from))) {
                return;
            }
            int chords = (int) Math.ceil((to - from) / RangeClip.chordAngle(radius));
            for (int i = 0; i < chords; i++) {
                place(start, a, b, c, from + (to - from) * i / chords);
                place(end, a, b, c, from + (to - from) * (i + 1) / chords);
                emit(start, end, true);
            }
        }

        private boolean place(
                ProjectedVertex point, ProjectedVertex a, ProjectedVertex b, ProjectedVertex c, double angle) {
            double east = radius * Math.cos(angle);
            double north = radius * Math.sin(angle);
            return point.setOn(a, b, c, wedge.depth(east, north), wedge.side(east, north));
        }
    }
}
