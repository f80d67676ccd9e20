package org.ridgeline.engine.visibility.sweep;

import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.collections.DoubleList;

/**
 * Takes a wedge's triangles from front to back, and reports where the visible region begins and ends.
 *
 * <p>Along a sight line across one triangle, the clearance over the envelope changes linearly. So the line is visible
 * throughout, hidden throughout, or changes once, and the triangle holds a piece of the region's boundary in just those
 * directions where its near and far edges differ in visibility.
 *
 * <p>An edge's visible spans are found once, by the triangle in front of it, and left in a slot for the triangle
 * behind. Neighbours therefore agree exactly, and the boundary closes whatever the rounding. Spans that no triangle
 * takes over must be {@linkplain #close closed}. An edge costs as much as the pieces of the envelope behind which it
 * lies.
 */
public final class BorderTracer {
    /** A slot whose edge has no triangle in front of it, or whose spans have been taken over. */
    static final int EMPTY = 0;

    static final int HIDDEN = 1;
    static final int VISIBLE = 2;

    /** A slot whose edge is visible ground from end to end, and not yet part of the envelope. */
    private static final int ON_TOP = -1;

    public final UpperEnvelope envelope;
    final double targetHeight;
    private final boolean groundHides;
    final BorderSink border;

    /** Lists of the directions where visibility changes, from hidden, each ended by +∞. Slots hold offsets into it. */
    private final DoubleList changes = new DoubleList(
            new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY});

    private final DoubleList found = new DoubleList();
    private final ProjectedEdge[] edges = {new ProjectedEdge(), new ProjectedEdge(), new ProjectedEdge()};
    private final int[] spans = new int[3];

    /** A triangle under the eye has no near edge, yet a pitch limit can hide part of it. A tiny edge stands in. */
    private final ProjectedEdge atEye = new ProjectedEdge();

    private final ProjectedVertex foot = new ProjectedVertex();
    private boolean underEye;
    private boolean raisesLate;
    private @Nullable RidgeSink ridges;

    @FunctionalInterface
    private interface RidgeSink {
        void add(ProjectedEdge edge, double from, double to);
    }

    /** A tracer that starts from an envelope. Unless the ground hides, it finds just what is above that. */
    public BorderTracer(UpperEnvelope envelope, boolean groundHides, double targetHeight, BorderSink border) {
        this.envelope = envelope;
        this.groundHides = groundHides;
        this.targetHeight = targetHeight;
        this.border = border;
    }

    /** Has it report the edges at which the visible ground ends, too. Its targets must be on the ground. */
    public BorderTracer findingRidges(Wedge wedge, Silhouette silhouette) {
        ridges = (edge, from, to) -> silhouette.add(wedge, edge, from, to);
        return this;
    }

    /**
     * Lets it put off raising the envelope for as long as the ground goes on facing the eye. The sweep must then have no
     * blockers, and {@linkplain #passVoid tell of voids}.
     */
    void raiseLate() {
        raisesLate = true;
    }

    /**
     * Takes a triangle that needs no envelope, and returns whether it is one. Ground that faces the eye behind visible ground is
     * visible, and ground that faces away behind hidden ground is hidden. Most triangles of a fine grid are one or the other.
     */
    static boolean passOn(
            ProjectedVertex a, ProjectedVertex b, ProjectedVertex c, int[] slots, int ab, int bc, int ca) {
        if (!(a.inside && b.inside && c.inside)) {
            return false;
        }
        int before = a.u > b.u ? slots[ab] : b.u > c.u ? slots[bc] : c.u > a.u ? slots[ca] : EMPTY;
        double tilt = ProjectedVertex.tilt(a, b, c);
        if (!(before == ON_TOP ? tilt < 0 : before == HIDDEN && tilt > 0)
                || b.u > c.u && slots[bc] != before
                || c.u > a.u && slots[ca] != before) {
            return false;
        }
        slots[ab] = a.u < b.u ? before : EMPTY;
        slots[bc] = b.u < c.u ? before : EMPTY;
        slots[ca] = c.u < a.u ? before : EMPTY;
        return true;
    }

    /** Takes an edge behind which there is no ground, so that it hides what lies beyond. */
    void passVoid(ProjectedVertex p, ProjectedVertex q, int[] slots, int slot) {
        if (slots[slot] == ON_TOP) {
            edges[0].aim(p, q);
            slots[slot] = raiseWhole(edges[0]);
        }
    }

    /** Takes the counter-clockwise triangle a, b, c, whose edges have the slots ab, bc and ca. */
    void cast(ProjectedVertex a, ProjectedVertex b, ProjectedVertex c, int[] slots, int ab, int bc, int ca) {
        enter(0, a, b, slots, ab);
        enter(1, b, c, slots, bc);
        enter(2, c, a, slots, ca);
        underEye = edges[0].facing != ProjectedEdge.NEAR
                && edges[1].facing != ProjectedEdge.NEAR
                && edges[2].facing != ProjectedEdge.NEAR
                && foot.setOn(a, b, c, 0, 0);
        leave(0, slots, ab);
        leave(1, slots, bc);
        leave(2, slots, ca);
    }

    /** Ends the region at the visible spans in a slot, and empties it. */
    void close(ProjectedVertex p, ProjectedVertex q, int[] slots, int slot) {
        passVoid(p, q, slots, slot);
        if (slots[slot] > HIDDEN) {
            edges[0].aim(p, q);
            edges[0].fit();
            trace(edges[0], slots[slot], BorderSink.ENDS);
        }
        slots[slot] = EMPTY;
    }

    /** Reports the visible parts of a blocker's top as ridges. */
    void traceRidge(ProjectedEdge top) {
        if (ridges != null) {
            found.clear();
            envelope.findVisible(top, 0, found);
            for (int i = 0; i < found.size(); i += 2) {
                ridges.add(top, found.get(i), found.get(i + 1));
            }
        }
    }

    /** Empties an edge's slot into a list of its visible spans. */
    void takeSpans(ProjectedEdge edge, int[] slots, int slot, DoubleList list) {
        list.clear();
        if (slots[slot] == VISIBLE) {
            list.add(edge.from, edge.to);
        }
        for (int i = slots[slot]; i > VISIBLE && changes.get(i) != Double.POSITIVE_INFINITY; i++) {
            list.add(changes.get(i));
        }
        slots[slot] = EMPTY;
    }

    private void enter(int index, ProjectedVertex p, ProjectedVertex q, int[] slots, int slot) {
        ProjectedEdge edge = edges[index];
        if (edge.aim(p, q) != ProjectedEdge.NEAR) {
            return;
        }
        spans[index] = slots[slot] == ON_TOP ? raiseWhole(edge) : slots[slot];
        slots[slot] = EMPTY;
        if (spans[index] == EMPTY) {
            spans[index] = findSpans(edge);
            findTop(edge);
            raise(edge);
            trace(edge, spans[index], BorderSink.BEGINS);
        }
    }

    /** The two far edges of a triangle share no direction, so each may raise the envelope before the other is seen. */
    private void leave(int index, int[] slots, int slot) {
        ProjectedEdge far = edges[index];
        if (far.facing != ProjectedEdge.FAR) {
            return;
        }
        int eyeSpans = underEye ? findSpans(atEye.shrink(far, foot.rise)) : EMPTY;
        int farSpans = findSpans(far);
        slots[slot] = farSpans;
        if (underEye && eyeSpans != farSpans) {
            compare(atEye, eyeSpans, far, farSpans);
        }
        for (int other = 0; other < 3; other++) {
            if (edges[other].facing == ProjectedEdge.NEAR && spans[other] != farSpans) {
                compare(edges[other], spans[other], far, farSpans);
            }
        }
        findTop(far);
        if (raisesLate && isWhole(far, found)) {
            slots[slot] = ON_TOP;
        } else {
            raise(far);
        }
    }

    private int findSpans(ProjectedEdge edge) {
        edge.fit();
        found.clear();
        envelope.findVisible(edge, targetHeight, found);
        return keep(edge, found);
    }

    /** What an edge's slot holds for a list of its visible spans. */
    int keep(ProjectedEdge edge, DoubleList list) {
        if (list.isEmpty()) {
            return HIDDEN;
        }
        if (isWhole(edge, list)) {
            return VISIBLE;
        }
        int offset = changes.size();
        for (int i = 0; i < list.size(); i++) {
            changes.add(list.get(i));
        }
        changes.add(Double.POSITIVE_INFINITY);
        return offset;
    }

    private static boolean isWhole(ProjectedEdge edge, DoubleList list) {
        return !list.isEmpty() && list.get(0) == edge.from && list.get(1) == edge.to;
    }

    /** Narrows the spans that were found last to those in which the edge itself hides something more. */
    private void findTop(ProjectedEdge edge) {
        if (!groundHides) {
            found.clear();
        } else if (targetHeight != 0 && !found.isEmpty()) {
            found.clear();
            envelope.findVisible(edge, 0, found);
        }
    }

    private void raise(ProjectedEdge edge) {
        for (int i = 0; i < found.size(); i += 2) {
            envelope.replace(edge, found.get(i), found.get(i + 1));
        }
    }

    private int raiseWhole(ProjectedEdge edge) {
        edge.fit();
        envelope.replace(edge, edge.from, edge.to);
        return VISIBLE;
    }

    private void trace(ProjectedEdge edge, int list, int sense) {
        for (int i = list; changes.get(i) != Double.POSITIVE_INFINITY; i += 2) {
            double from = Math.max(edge.from, changes.get(i));
            double to = Math.min(edge.to, changes.get(i + 1));
            border.add(from, edge.nearnessAt(from), to, edge.nearnessAt(to), sense);
            if (ridges != null && sense == BorderSink.ENDS) {
                ridges.add(edge, from, to);
            }
            if (list == VISIBLE) {
                return;
            }
        }
    }

    /** Finds the directions in which one of two edges is visible and the other is not. */
    private void compare(ProjectedEdge near, int nearList, ProjectedEdge far, int farList) {
        double end = Math.min(near.to, far.to);
        int nearAt = nearList;
        int farAt = farList;
        for (double u = Math.max(near.from, far.from); u < end; ) {
            while (changes.get(nearAt) <= u) {
                nearAt++;
            }
            while (changes.get(farAt) <= u) {
                farAt++;
            }
            double until = Math.min(end, Math.min(changes.get(nearAt), changes.get(farAt)));
            int sense = (nearAt - nearList) % 2 - (farAt - farList) % 2;
            if (sense != 0) {
                near.fit();
                traceShadowLine(near, far, u, until, sense);
            }
            u = until;
        }
    }

    /** Reports where the clearance passes zero between two edges. That is straight under each piece of the envelope. */
    void traceShadowLine(ProjectedEdge near, ProjectedEdge far, double first, double last, int sense) {
        if (ridges != null && sense == BorderSink.ENDS) {
            ridges.add(near, first, last);
        }
        for (int piece = envelope.find(first); envelope.start(piece) < last; piece = envelope.next(piece)) {
            double from = Math.max(first, envelope.start(piece));
            double to = Math.min(last, envelope.end(piece));
            double shareFrom = shareAcross(near, far, piece, from, sense);
            double shareTo = shareAcross(near, far, piece, to, sense);
            // Where both edges graze, the limit is the share at the other end.
            if (Double.isNaN(shareFrom)) {
                shareFrom = Double.isNaN(shareTo) ? 0 : shareTo;
            }
            if (Double.isNaN(shareTo)) {
                shareTo = shareFrom;
            }
            border.add(from, between(near, far, from, shareFrom), to, between(near, far, to, shareTo), sense);
        }
    }

    private double shareAcross(ProjectedEdge near, ProjectedEdge far, int piece, double u, int sense) {
        double before = Math.max(0, sense * envelope.clearance(near, targetHeight, piece, u));
        double after = Math.max(0, -sense * envelope.clearance(far, targetHeight, piece, u));
        return before / (before + after);
    }

    private static double between(ProjectedEdge near, ProjectedEdge far, double u, double share) {
        return (1 - share) * near.nearnessAt(u) + share * far.nearnessAt(u);
    }
}
