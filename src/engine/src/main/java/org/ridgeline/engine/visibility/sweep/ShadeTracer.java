package org.ridgeline.engine.visibility.sweep;

import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.visibility.Ground;

/**
 * Takes a ground's triangles in the order in which a {@link Beam} meets them, and reports where the shade begins and ends.
 *
 * <p>A {@link BorderTracer} does the work where light and shade meet. Most triangles need none: one that is entered in
 * the light and faces it is lit, and one that is entered in shade and faces away is not. The envelope is left behind
 * over lit ground, and catches up at the next edge where it is needed.
 */
final class ShadeTracer {
    private final BorderSink shade;
    private final UpperEnvelope envelope;
    private final BorderTracer light;
    private final SliceTracer slices;
    private final ProjectedEdge edge = new ProjectedEdge();
    private final DoubleList lit = new DoubleList();

    /** What shades the ground's hole from in front. */
    final UpperEnvelope beforeHole = new UpperEnvelope();

    /** It takes over the envelope of what is in front of the ground. */
    ShadeTracer(Ground ground, Beam beam, UpperEnvelope envelope, BorderSink shade) {
        this.shade = shade;
        this.envelope = envelope;
        light = new BorderTracer(
                envelope, true, 0, (fromU, fromW, toU, toW, sense) -> shade.add(fromU, fromW, toU, toW, -sense));
        slices = new SliceTracer(light, new Slicer(ground, beam), rim -> beforeHole.raise(envelope, rim.from, rim.to));
    }

    /** Takes the counter-clockwise triangle a, b, c, whose edges have the slots ab, bc and ca. It may be void. */
    void cast(
            ProjectedVertex a,
            ProjectedVertex b,
            ProjectedVertex c,
            int[] slots,
            int ab,
            int bc,
            int ca,
            boolean mayHaveBlockers) {
        double facing = (b.s - a.s) * (c.u - a.u) - (b.u - a.u) * (c.s - a.s);
        int kept = facing > 0 ? BorderTracer.VISIBLE : BorderTracer.HIDDEN;
        if (Double.isNaN(facing)) {
            close(a, b, slots, ab);
            close(b, c, slots, bc);
            close(c, a, slots, ca);
            if (mayHaveBlockers) {
                slices.cast(a, b, c, slots, ab, bc, ca);
            }
        } else if (!mayHaveBlockers
                && facing != 0
                && (a.u <= b.u || slots[ab] == kept)
                && (b.u <= c.u || slots[bc] == kept)
                && (c.u <= a.u || slots[ca] == kept)) {
            slots[ab] = a.u < b.u ? kept : BorderTracer.EMPTY;
            slots[bc] = b.u < c.u ? kept : BorderTracer.EMPTY;
            slots[ca] = c.u < a.u ? kept : BorderTracer.EMPTY;
        } else {
            enter(a, b, slots, ab);
            enter(b, c, slots, bc);
            enter(c, a, slots, ca);
            if (!mayHaveBlockers || !slices.cast(a, b, c, slots, ab, bc, ca)) {
                light.cast(a, b, c, slots, ab, bc, ca);
            }
        }
    }

    /** Ends the shade at an edge where the ground ends, if its slot has not been taken over. */
    void close(ProjectedVertex p, ProjectedVertex q, int[] slots, int slot) {
        if (slots[slot] != BorderTracer.EMPTY) {
            edge.aim(p, q);
            edge.fit();
            if (slots[slot] == BorderTracer.VISIBLE) {
                envelope.replace(edge, edge.from, edge.to);
            }
            light.takeSpans(edge, slots, slot, lit);
            traceUnlit(BorderSink.ENDS);
        }
    }

    private void enter(ProjectedVertex p, ProjectedVertex q, int[] slots, int slot) {
        if (p.u <= q.u || slots[slot] != BorderTracer.VISIBLE && slots[slot] != BorderTracer.EMPTY) {
            return;
        }
        edge.aim(p, q);
        edge.fit();
        if (slots[slot] == BorderTracer.VISIBLE) {
            envelope.replace(edge, edge.from, edge.to);
            return;
        }
        lit.clear();
        envelope.findVisible(edge, 0, lit);
        slots[slot] = light.keep(edge, lit);
        traceUnlit(BorderSink.BEGINS);
        envelope.raise(edge);
    }

    private void traceUnlit(int sense) {
        for (int i = 0; i <= lit.size(); i += 2) {
            double from = i == 0 ? edge.from : lit.get(i - 1);
            double to = i == lit.size() ? edge.to : lit.get(i);
            if (from < to) {
                shade.add(from, edge.nearnessAt(from), to, edge.nearnessAt(to), sense);
            }
        }
    }
}
