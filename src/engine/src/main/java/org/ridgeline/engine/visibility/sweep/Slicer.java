package org.ridgeline.engine.visibility.sweep;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Predicates;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.Ground;
import org.ridgeline.engine.visibility.blocker.SightBlockers;

/**
 * Cuts a triangle of the ground along the walls in it, and along sight lines through their ends, into <em>slices</em> that
 * each have one roof or none. It shows them from front to back, with the walls between them.
 *
 * <p>Any wall splits its region in four: to its right, before it, behind it and to its left. So walls may touch and cross,
 * and k of them take about O(k log k). It is scratch space for one wedge.
 */
public final class Slicer {
    /** A narrower range of directions is rounding, where two lines meet. */
    private static final double NARROWEST = 1e-13;

    /** A wall is drawn this much wider, so that rounding leaves no crack between its parts. */
    private static final double OVERLAP = 1e-12;

    private final Ground ground;
    final Wedge wedge;
    private final Envelope box = new Envelope();
    private final DoubleList found = new DoubleList();

    /** The directions of the walls that point at the eye. They hide nothing, but part a roof from the ground beside it. */
    private final DoubleList edgeOn = new DoubleList();

    private final List<Wall> walls = new ArrayList<>();

    /** The walls of each region that is being sliced, as a stack. */
    private final IntList pending = new IntList();

    private final ProjectedEdge[] edges = {new ProjectedEdge(), new ProjectedEdge(), new ProjectedEdge()};
    private final ProjectedEdge atEye = new ProjectedEdge();
    private final ProjectedVertex start = new ProjectedVertex();
    private final ProjectedVertex end = new ProjectedVertex();
    private final Slice slice = new Slice();
    private Visitor visitor = unseen -> {};
    private boolean isVoid;

    /** The ground between two edges, in the same directions. Visitors may change them. */
    public static final class Slice {
        public final ProjectedEdge near = new ProjectedEdge();
        public final ProjectedEdge far = new ProjectedEdge();

        /** The height of its roof. */
        public double cover;

        /** Whether it is in the ground's hole, and so is not there. */
        public boolean isMissing;

        boolean beginsAtEye;
        boolean beginsAtWall;
    }

    /** Takes the parts of a triangle from front to back. */
    @FunctionalInterface
    public interface Visitor {
        void cross(Slice slice);

        default void meetWall(ProjectedEdge top) {}

        /** Sight lines enter the ground's hole. */
        default void enterHole(ProjectedEdge rim) {}
    }

    private static final class Wall {
        final ProjectedEdge foot = new ProjectedEdge();
        double height;
        boolean isRim;

        /** The directions in which it is within the region that it was last clipped to. */
        double from;

        double to;
    }

    public Slicer(Ground ground, Wedge wedge) {
        this.ground = ground;
        this.wedge = wedge;
    }

    /**
     * Takes up a counter-clockwise triangle, and tells whether it needs slicing: whether it touches the hole, or has a blocker
     * that may rise above an envelope.
     */
    public boolean takes(ProjectedVertex a, ProjectedVertex b, ProjectedVertex c, UpperEnvelope envelope) {
        box.setToNull();
        include(a);
        include(b);
        include(c);
        box.expandBy(Tolerances.SNAP);
        isVoid = Double.isNaN(a.rise + b.rise + c.rise);
        boolean atHole = ground.hole != SightBlockers.NONE && ground.hole.highestIn(box) > 0;
        double highest = atHole || isVoid ? 0 : ground.blockers.highestIn(box);
        if (!atHole && highest == 0) {
            return false;
        }
        boolean shows = aim(0, a, b, highest, envelope);
        shows |= aim(1, b, c, highest, envelope);
        shows |= aim(2, c, a, highest, envelope);
        if (!atHole && !shows && !start.setOn(a, b, c, 0, 0)) {
            return false;
        }
        gatherWalls(a, b, c);
        return true;
    }

    /** One of the last triangle's edges. */
    ProjectedEdge edge(int index) {
        return edges[index];
    }

    /** Slices the triangle that it has taken up. */
    public void show(ProjectedVertex a, ProjectedVertex b, ProjectedVertex c, Visitor taker) {
        visitor = taker;
        boolean hasNear = edges[0].facing == ProjectedEdge.NEAR
                || edges[1].facing == ProjectedEdge.NEAR
                || edges[2].facing == ProjectedEdge.NEAR;
        for (ProjectedEdge far : edges) {
            if (far.facing == ProjectedEdge.FAR && !hasNear && start.setOn(a, b, c, 0, 0)) {
                atEye.shrink(far, start.rise).fit();
                splitBeside(atEye, far, far.from, far.to);
            }
            for (ProjectedEdge near : edges) {
                if (far.facing == ProjectedEdge.FAR && near.facing == ProjectedEdge.NEAR) {
                    splitBeside(near, far, Math.max(near.from, far.from), Math.min(near.to, far.to));
                }
            }
        }
    }

    private void include(ProjectedVertex corner) {
        box.expandToInclude(
                wedge.eye.x() + wedge.east(corner.depth, corner.side),
                wedge.eye.y() + wedge.north(corner.depth, corner.side));
    }

    /** Returns whether a top at some height over the edge may show. */
    private boolean aim(int index, ProjectedVertex p, ProjectedVertex q, double height, UpperEnvelope envelope) {
        ProjectedEdge edge = edges[index];
        if (edge.aim(p, q) == ProjectedEdge.EDGE_ON) {
            return false;
        }
        edge.fit();
        ProjectedEdge top = wedge.lift(slice.near.set(edge, edge.from, edge.to), height + Tolerances.SNAP);
        return !envelope.hides(top.from, top.to, Math.max(top.slopeAt(top.from), top.slopeAt(top.to)));
    }

    private void gatherWalls(ProjectedVertex a, ProjectedVertex b, ProjectedVertex c) {
        found.clear();
        pending.clear();
        edgeOn.clear();
        ground.hole.wallsIn(box, found);
        int rimNumbers = found.size();
        ground.blockers.wallsIn(box, found);
        // On the triangle's plane, rise = perDepth depth + perSide side + underEye.
        double area = Predicates.cross(b.depth - a.depth, b.side - a.side, c.depth - a.depth, c.side - a.side);
        double perDepth = Predicates.cross(b.rise - a.rise, b.side - a.side, c.rise - a.rise, c.side - a.side) / area;
        double perSide =
                Predicates.cross(b.depth - a.depth, b.rise - a.rise, c.depth - a.depth, c.rise - a.rise) / area;
        double underEye = a.rise - perDepth * a.depth - perSide * a.side;
        for (int at = 0; at < found.size(); at += SightBlockers.WALL_NUMBERS) {
            if (walls.size() == pending.size()) {
                walls.add(new Wall());
            }
            Wall wall = walls.get(pending.size());
            ProjectedEdge foot = wall.foot;
            if (foot.aim(place(start, at), place(end, at + 2)) == ProjectedEdge.EDGE_ON
                    || wedge.passesEye(start, end)
                    || foot.to - foot.from < Tolerances.DIRECTION) {
                ProjectedVertex deeper = start.depth > end.depth ? start : end;
                if (deeper.inside) {
                    edgeOn.add(deeper.u);
                }
            } else {
                foot.fit();
                foot.s = perDepth + perSide * foot.anchor + underEye * foot.w;
                foot.sPerU = perSide + underEye * foot.wPerU;
                wall.height = found.get(at + 4);
                wall.isRim = at < rimNumbers;
                pending.add(pending.size());
            }
        }
    }

    private ProjectedVertex place(ProjectedVertex corner, int at) {
        double east = found.get(at) - wedge.eye.x();
        double north = found.get(at + 1) - wedge.eye.y();
        corner.set(wedge.depth(east, north), wedge.side(east, north), 0);
        return corner;
    }

    private void splitBeside(ProjectedEdge near, ProjectedEdge far, double from, double to) {
        for (double right = from; right < to; ) {
            double left = to;
            for (int i = 0; i < edgeOn.size(); i++) {
                left = edgeOn.get(i) > right ? Math.min(left, edgeOn.get(i)) : left;
            }
            split(near, far, right, left, 0, pending.size());
            right = left;
        }
    }

    private void split(ProjectedEdge near, ProjectedEdge far, double from, double to, int first, int last) {
        if (from >= to) {
            return;
        }
        int own = pending.size();
        for (int i = first; i < last; i++) {
            if (clip(walls.get(pending.get(i)), near, far, from, to)) {
                pending.add(pending.get(i));
            }
        }
        if (own == pending.size()) {
            showSlice(near, far, from, to);
            return;
        }
        Wall wall = takeOne(own);
        double right = wall.from;
        double left = wall.to;
        int others = pending.size();
        split(near, far, from, right, own, others);
        split(near, wall.foot, right, left, own, others);
        showWall(wall, right, left);
        split(wall.foot, far, right, left, own, others);
        split(near, far, left, to, own, others);
        pending.truncate(own);
    }

    /** The rim goes first, so that other walls are wholly on one side of it. Else a middle one halves the rest best. */
    private Wall takeOne(int first) {
        int chosen = walls.get(pending.get(first)).isRim ? first : (first + pending.size()) / 2;
        Wall wall = walls.get(pending.get(chosen));
        for (int i = chosen + 1; i < pending.size(); i++) {
            pending.set(i - 1, pending.get(i));
        }
        pending.pop();
        return wall;
    }

    private static boolean clip(Wall wall, ProjectedEdge near, ProjectedEdge far, double from, double to) {
        wall.from = Math.max(from, wall.foot.from);
        wall.to = Math.min(to, wall.foot.to);
        return keepWhereBefore(wall, near, wall.foot) && keepWhereBefore(wall, wall.foot, far);
    }

    /** Narrows a wall to the directions in which one line is before another, or keeps it whole if they coincide. */
    private static boolean keepWhereBefore(Wall wall, ProjectedEdge nearer, ProjectedEdge farther) {
        double from = wall.from;
        double to = wall.to;
        if (to - from < NARROWEST || coincide(nearer, farther, from, to)) {
            return to - from >= NARROWEST;
        }
        double atFrom = nearer.nearnessAt(from) - farther.nearnessAt(from);
        double atTo = nearer.nearnessAt(to) - farther.nearnessAt(to);
        double crossing = from + (to - from) * atFrom / (atFrom - atTo);
        wall.from = atFrom >= 0 ? from : crossing;
        wall.to = atTo >= 0 ? to : crossing;
        return (atFrom > 0 || atTo > 0) && wall.to - wall.from >= NARROWEST;
    }

    private static boolean coincide(ProjectedEdge one, ProjectedEdge other, double from, double to) {
        return meet(one.nearnessAt(from), other.nearnessAt(from)) && meet(one.nearnessAt(to), other.nearnessAt(to));
    }

    private static boolean meet(double nearness, double other) {
        return Math.abs(nearness - other) <= Tolerances.SAME_DEPTH * Math.max(nearness * other, nearness);
    }

    private void showSlice(ProjectedEdge near, ProjectedEdge far, double from, double to) {
        if (!isVoid && !coincide(near, far, from, to)) {
            double u = (from + to) / 2;
            double depth = (1 / near.nearnessAt(u) + 1 / far.nearnessAt(u)) / 2;
            slice.near.set(near, from, to);
            slice.far.set(far, from, to);
            slice.isMissing = coverAt(ground.hole, u, depth) > 0;
            slice.cover = slice.isMissing ? 0 : coverAt(ground.blockers, u, depth);
            slice.beginsAtEye = near == atEye;
            slice.beginsAtWall = near != atEye && near != edges[0] && near != edges[1] && near != edges[2];
            visitor.cross(slice);
        }
    }

    private void showWall(Wall wall, double from, double to) {
        double u = (from + to) / 2;
        double right = Math.max(-1, from - OVERLAP);
        double left = Math.min(1, to + OVERLAP);
        if (wall.isRim && wall.foot.facing == ProjectedEdge.NEAR) {
            visitor.enterHole(slice.near.set(wall.foot, right, left));
        } else if (!wall.isRim && !isVoid && coverAt(ground.hole, u, 1 / wall.foot.nearnessAt(u)) == 0) {
            visitor.meetWall(wedge.lift(slice.near.set(wall.foot, right, left), wall.height));
        }
    }

    private double coverAt(SightBlockers blockers, double u, double depth) {
        if (blockers == SightBlockers.NONE) {
            return 0;
        }
        double east = wedge.east(depth, depth * u);
        double north = wedge.north(depth, depth * u);
        // Rounding may have put an eye on a wall just behind that.
        return blockers == ground.blockers && Math.abs(east) + Math.abs(north) < Tolerances.SNAP
                ? blockers.leastCoverAround(wedge.eye.x(), wedge.eye.y())
                : blockers.coverAt(wedge.eye.x() + east, wedge.eye.y() + north);
    }
}
