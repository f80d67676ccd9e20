package org.ridgeline.engine.visibility;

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
}
