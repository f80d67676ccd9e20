package org.ridgeline.engine.visibility.sweep;

import org.ridgeline.engine.geometry.Predicates;

/** A vertex as a wedge sees it. Sweeps keep a few and fill them again and again. */
public final class ProjectedVertex {
    public double depth;
    public double side;

    /** NaN for a void. */
    public double rise;

    /** Whether it is in the wedge, seams included. Only then are u, s and w set. */
    public boolean inside;

    public double u;
    public double s;
    double w;

    public void set(double newDepth, double newSide, double newRise) {
        depth = newDepth;
        side = newSide;
        rise = newRise;
        inside = depth > 0 && Math.abs(side) <= depth;
        if (inside) {
            // A true division, so that vertices in line with the eye get the very same direction.
            u = side / depth;
            w = 1 / depth;
            s = rise * w;
        }
    }

    /** Negative if the eye is above the plane of a counter-clockwise triangle, positive if below, and NaN for a void. */
    public static double tilt(ProjectedVertex a, ProjectedVertex b, ProjectedVertex c) {
        double abDepth = b.depth - a.depth;
        double abSide = b.side - a.side;
        double acDepth = c.depth - a.depth;
        double acSide = c.side - a.side;
        return a.rise * (abDepth * acSide - abSide * acDepth)
                + (b.rise - a.rise) * (acDepth * a.side - acSide * a.depth)
                + (c.rise - a.rise) * (a.depth * abSide - a.side * abDepth);
    }

    /** Sets this to the point of a triangle's plane at a place, and returns whether that is in the triangle. */
    public boolean setOn(ProjectedVertex a, ProjectedVertex b, ProjectedVertex c, double atDepth, double atSide) {
        double ofA = Predicates.cross(b.depth - atDepth, b.side - atSide, c.depth - atDepth, c.side - atSide);
        double ofB = Predicates.cross(c.depth - atDepth, c.side - atSide, a.depth - atDepth, a.side - atSide);
        double ofC = Predicates.cross(a.depth - atDepth, a.side - atSide, b.depth - atDepth, b.side - atSide);
        set(atDepth, atSide, (ofA * a.rise + ofB * b.rise + ofC * c.rise) / (ofA + ofB + ofC));
        return ofA >= 0 && ofB >= 0 && ofC >= 0;
    }
}
