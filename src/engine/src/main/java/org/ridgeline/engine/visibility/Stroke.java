package org.ridgeline.engine.visibility;

import org.ridgeline.engine.geometry.Predicates;

/**
 * An edge as a wedge sees it: s and w as linear functions of u, from {@link #from} to {@link #to}. It is scratch state,
 * and valid while its corners are unchanged.
 */
final class Stroke {
    /** An edge of a counter-clockwise triangle by which sight lines leave it. */
    static final int FAR = 1;

    /** One by which they enter it. */
    static final int NEAR = -1;

    /** One that is outside the wedge or points at the eye. */
    static final int EDGE_ON = 0;

    /** A power of two, so that scaling by it keeps directions exactly. */
    private static final double NEXT_TO_EYE = 0x1p-26;

    int facing;
    double from;
    double to;

    /** The direction of the deeper end. Lines are anchored there, as s and w are huge at an end beside the eye. */
    double anchor;

    double s;
    double sPerU;
    double w;
    double wPerU;

    private final Corner rightSeam = new Corner();
    private final Corner leftSeam = new Corner();
    private Corner right = rightSeam;
    private Corner left = leftSeam;

    /** Clips the edge from p to q to the wedge, and returns its facing. Call {@link #fit} before using its lines. */
    int aim(Corner p, Corner q) {
        if (p.inside && q.inside) {
            facing = p.u < q.u ? FAR : p.u > q.u ? NEAR : EDGE_ON;
            right = facing == FAR ? p : q;
            left = facing == FAR ? q : p;
        } else {
            clip(p, q);
        }
        from = right.u;
        to = left.u;
        return facing;
    }

    /** Makes this another stroke drawn almost all the way in to the ground under the eye, in the same directions. */
    Stroke shrink(Stroke other, double footRise) {
        rightSeam.set(
                NEXT_TO_EYE * other.right.depth,
                NEXT_TO_EYE * other.right.side,
                footRise + NEXT_TO_EYE * (other.right.rise - footRise));
        leftSeam.set(
                NEXT_TO_EYE * other.left.depth,
                NEXT_TO_EYE * other.left.side,
                footRise + NEXT_TO_EYE * (other.left.rise - footRise));
        aim(leftSeam, rightSeam);
        return this;
    }

    void fit() {
        Corner deeper = right.w <= left.w ? right : left;
        double perU = 1 / (to - from);
        anchor = deeper.u;
        s = deeper.s;
        w = deeper.w;
        sPerU = (left.s - right.s) * perU;
        wPerU = (left.w - right.w) * perU;
    }

    double slopeAt(double u) {
        return s + (u - anchor) * sPerU;
    }

    double nearnessAt(double u) {
        return w + (u - anchor) * wPerU;
    }

    private void clip(Corner p, Corner q) {
        double cross = Predicates.cross(p.depth, p.side, q.depth, q.side);
        Corner first = cross > 0 ? p : q;
        Corner last = cross > 0 ? q : p;
        boolean entersRight = first.inside || first.side < -first.depth && last.side > -last.depth;
        boolean leavesLeft = last.inside || first.side < first.depth && last.side > last.depth;
        if (cross == 0 || !entersRight || !leavesLeft) {
            facing = EDGE_ON;
            return;
        }
        right = first.inside ? first : onSeam(rightSeam, -1, first, last, Math.abs(cross));
        left = last.inside ? last : onSeam(leftSeam, 1, first, last, Math.abs(cross));
        facing = right.inside && left.inside && right.u < left.u ? (cross > 0 ? FAR : NEAR) : EDGE_ON;
    }

    private static Corner onSeam(Corner seam, int u, Corner first, Corner last, double cross) {
        double before = u * first.depth - first.side;
        double after = last.side - u * last.depth;
        // Taken from the cross product, the depth stays positive however closely the edge passes the eye.
        double depth = cross / (before + after);
        seam.set(depth, u * depth, first.rise + before / (before + after) * (last.rise - first.rise));
        return seam;
    }
}
