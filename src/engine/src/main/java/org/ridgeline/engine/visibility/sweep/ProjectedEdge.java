package org.ridgeline.engine.visibility.sweep;

import org.ridgeline.engine.geometry.Predicates;

/**
 * An edge as a wedge sees it: s and w as linear functions of u, from {@link #from} to {@link #to}. It is scratch state,
 * and valid while its corners are unchanged.
 */
public final class ProjectedEdge {
    /** An edge of a counter-clockwise triangle by which sight lines leave it. */
    public static final int FAR = 1;

    /** One by which they enter it. */
    public static final int NEAR = -1;

    /** One that is outside the wedge or points at the eye. */
    public static final int EDGE_ON = 0;

    /** A power of two, so that scaling by it keeps directions exactly. */
    private static final double NEXT_TO_EYE = 0x1p-26;

    public int facing;
    public double from;
    public double to;

    /** The direction of the deeper end. Lines are anchored there, as s and w are huge at an end beside the eye. */
    public double anchor;

    public double s;
    public double sPerU;
    public double w;
    public double wPerU;

    private final ProjectedVertex rightSeam = new ProjectedVertex();
    private final ProjectedVertex leftSeam = new ProjectedVertex();
    private ProjectedVertex right = rightSeam;
    private ProjectedVertex left = leftSeam;

    /** Clips the edge from p to q to the wedge, and returns its facing. Call {@link #fit} before using its lines. */
    public int aim(ProjectedVertex p, ProjectedVertex q) {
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

    /** Makes this another edge drawn almost all the way in to the ground under the eye, in the same directions. */
    ProjectedEdge shrink(ProjectedEdge other, double footRise) {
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

    public void fit() {
        ProjectedVertex deeper = right.w <= left.w ? right : left;
        double perU = 1 / (to - from);
        anchor = deeper.u;
        s = deeper.s;
        w = deeper.w;
        sPerU = (left.s - right.s) * perU;
        wPerU = (left.w - right.w) * perU;
    }

    /** Makes this the lines of another edge that has been fitted, between two directions. It cannot be fitted again. */
    public ProjectedEdge set(ProjectedEdge other, double first, double last) {
        anchor = other.anchor;
        s = other.s;
        sPerU = other.sPerU;
        w = other.w;
        wPerU = other.wPerU;
        from = first;
        to = last;
        return this;
    }

    /** Raises its fitted line by some metres. */
    public ProjectedEdge lift(double height) {
        s += height * w;
        sPerU += height * wPerU;
        return this;
    }

    /** Sets a vertex to its point in a direction. */
    public ProjectedVertex pointAt(double u, ProjectedVertex point) {
        point.set(1 / nearnessAt(u), u / nearnessAt(u), slopeAt(u) / nearnessAt(u));
        return point;
    }

    double slopeAt(double u) {
        return s + (u - anchor) * sPerU;
    }

    public double nearnessAt(double u) {
        return w + (u - anchor) * wPerU;
    }

    private void clip(ProjectedVertex p, ProjectedVertex q) {
        double cross = Predicates.cross(p.depth, p.side, q.depth, q.side);
        ProjectedVertex first = cross > 0 ? p : q;
        ProjectedVertex last = cross > 0 ? q : p;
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

    private static ProjectedVertex onSeam(
            ProjectedVertex seam, int u, ProjectedVertex first, ProjectedVertex last, double cross) {
        double before = u * first.depth - first.side;
        double after = last.side - u * last.depth;
        // Taken from the cross product, the depth stays positive however closely the edge passes the eye.
        double depth = cross / (before + after);
        seam.set(depth, u * depth, first.rise + before / (before + after) * (last.rise - first.rise));
        return seam;
    }
}
