package org.ridgeline.engine.visibility.sweep;

import java.util.function.Consumer;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Does a {@link BorderTracer}'s work for the triangles that a {@link Slicer} cuts. It keeps the directions that are visible
 * where it has got to, and reports every change to them. So here too the boundary closes whatever the rounding.
 */
public final class SliceTracer implements Slicer.Visitor {
    private final BorderTracer tracer;
    private final UpperEnvelope envelope;
    private final Slicer slicer;
    private final Consumer<ProjectedEdge> hole;
    private final ProjectedEdge top = new ProjectedEdge();

    /** Spans, as their first and last directions: those of the triangle so far, and those at a slice's two edges. */
    private DoubleList visible = new DoubleList();

    private DoubleList spare = new DoubleList();
    private final DoubleList atNear = new DoubleList();
    private final DoubleList atFar = new DoubleList();

    @FunctionalInterface
    private interface Change {
        void take(double from, double to, int sense);
    }

    /** The last hears of the rim where sight lines enter the ground's hole. */
    public SliceTracer(BorderTracer tracer, Slicer slicer, Consumer<ProjectedEdge> hole) {
        this.tracer = tracer;
        this.slicer = slicer;
        this.hole = hole;
        envelope = tracer.envelope;
    }

    /** Takes a triangle as the tracer does, and returns false if that can do it by itself. It may be void. */
    boolean cast(ProjectedVertex a, ProjectedVertex b, ProjectedVertex c, int[] slots, int ab, int bc, int ca) {
        if (!slicer.takes(a, b, c, envelope)) {
            return false;
        }
        if (Double.isNaN(a.rise + b.rise + c.rise)) {
            slicer.show(a, b, c, this);
            return true;
        }
        int[] own = {ab, bc, ca};
        visible.clear();
        for (int i = 0; i < 3; i++) {
            ProjectedEdge edge = slicer.edge(i);
            if (edge.facing == ProjectedEdge.NEAR) {
                tracer.takeSpans(edge, slots, own[i], atNear);
                replace(edge.from, edge.to, atNear);
            }
        }
        slicer.show(a, b, c, this);
        for (int i = 0; i < 3; i++) {
            ProjectedEdge edge = slicer.edge(i);
            if (edge.facing == ProjectedEdge.FAR) {
                atFar.clear();
                append(visible, edge.from, edge.to, atFar);
                slots[own[i]] = tracer.keep(edge, atFar);
            }
        }
        return true;
    }

    @Override
    public void cross(Slicer.Slice slice) {
        ProjectedEdge near = slice.near;
        ProjectedEdge far = slice.far;
        atNear.clear();
        atFar.clear();
        if (!slice.isMissing) {
            slicer.wedge.lift(top.set(near, near.from, near.to), slice.cover);
            if (slice.cover > 0 && !slice.beginsAtWall && !slice.beginsAtEye && turnsAway(slice)) {
                tracer.traceRidge(top);
            }
            envelope.raise(top);
        }
        if (!slice.isMissing && slice.cover <= tracer.targetHeight + Tolerances.GRAZING) {
            envelope.findVisible(near, tracer.targetHeight, atNear);
            envelope.findVisible(far, tracer.targetHeight, atFar);
        }
        if (!slice.beginsAtEye) {
            compare(
                    visible,
                    atNear,
                    near.from,
                    near.to,
                    (from, to, sense) ->
                            tracer.border.add(from, near.nearnessAt(from), to, near.nearnessAt(to), sense));
        }
        compare(
                atNear,
                atFar,
                near.from,
                near.to,
                (from, to, sense) -> tracer.traceShadowLine(near, far, from, to, sense));
        replace(near.from, near.to, atFar);
        if (!slice.isMissing) {
            envelope.raise(slicer.wedge.lift(far, slice.cover));
        }
    }

    @Override
    public void meetWall(ProjectedEdge wall) {
        tracer.traceRidge(wall);
        envelope.raise(wall);
    }

    @Override
    public void enterHole(ProjectedEdge rim) {
        hole.accept(rim);
    }

    private boolean turnsAway(Slicer.Slice slice) {
        double u = (top.from + top.to) / 2;
        return slice.far.slopeAt(u) + slice.cover * slice.far.nearnessAt(u) < top.slopeAt(u);
    }

    /** Finds the directions within a range that are in one list of spans and not in the other. */
    private static void compare(DoubleList before, DoubleList after, double from, double to, Change change) {
        int inBefore = 0;
        int inAfter = 0;
        for (double u = from; u < to; ) {
            while (inBefore < before.size() && before.get(inBefore) <= u) {
                inBefore++;
            }
            while (inAfter < after.size() && after.get(inAfter) <= u) {
                inAfter++;
            }
            double until = Math.min(
                    inBefore < before.size() ? before.get(inBefore) : to,
                    inAfter < after.size() ? after.get(inAfter) : to);
            if (inBefore % 2 != inAfter % 2) {
                change.take(u, Math.min(until, to), inBefore % 2 - inAfter % 2);
            }
            u = until;
        }
    }

    private void replace(double from, double to, DoubleList spans) {
        DoubleList old = visible;
        visible = spare;
        spare = old;
        visible.clear();
        append(old, -1, from, visible);
        append(spans, from, to, visible);
        append(old, to, 1, visible);
    }

    /** Appends the parts of some spans that are within a range, and joins those that meet. */
    private static void append(DoubleList spans, double from, double to, DoubleList target) {
        for (int i = 0; i < spans.size(); i += 2) {
            double first = Math.max(from, spans.get(i));
            double last = Math.min(to, spans.get(i + 1));
            if (first < last && !target.isEmpty() && target.get(target.size() - 1) == first) {
                target.set(target.size() - 1, last);
            } else if (first < last) {
                target.add(first, last);
            }
        }
    }
}
