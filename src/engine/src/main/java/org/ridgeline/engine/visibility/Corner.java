package org.ridgeline.engine.visibility;

import org.ridgeline.engine.geometry.Predicates;

/** A vertex as a wedge sees it. Sweeps keep a few and fill them again and again. */
final class Corner {
    double depth;
    double side;

    /** NaN for a void. */
    double rise;

    /** Whether it is in the wedge, seams included. Only then are u, s and w set. */
    boolean inside;

    double u;
    double s;
    double w;

    void set(double newDepth, double newSide, double newRise) {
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

    /** Sets this to the point of a triangle's plane at a place, and returns whether that is in the triangle. */
    boolean setOn(Corner a, Corner b, Corner c, double atDepth, double atSide) {
        double ofA = Predicates.cross(b.depth - atDepth, b.side - atSide, c.depth - atDepth, c.side - atSide);
        double ofB = Predicates.cross(c.depth - atDepth, c.side - atSide, a.depth - atDepth, a.side - atSide);
        double ofC = Predicates.cross(a.depth - atDepth, a.side - atSide, b.depth - atDepth, b.side - atSide);
        set(atDepth, atSide, (ofA * a.rise + ofB * b.rise + ofC * c.rise) / (ofA + ofB + ofC));
        return ofA >= 0 && ofB >= 0 && ofC >= 0;
    }
}
