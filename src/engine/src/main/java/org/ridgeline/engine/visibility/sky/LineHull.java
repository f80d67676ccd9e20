package org.ridgeline.engine.visibility.sky;

import java.util.Arrays;

/**
 * The upper convex hull of a profile that grows towards the eye (Dozier, Bruno and Downey, 1981). The horizon is the
 * tangent to it, which moves little from one eye to the next, so adding and asking take constant time on average.
 */
final class LineHull {
    /** The line whose profile this is. */
    int line;

    /** Distance and height in turn, from the farthest point. */
    private double[] points = new double[32];

    private int last = -2;
    private int tangent;

    void restart(int newLine) {
        line = newLine;
        last = -2;
        tangent = 0;
    }

    /** Adds a point that is nearer than all so far. */
    void add(double distance, double height) {
        double[] hull = points;
        int top = last;
        while (top > 0
                && (hull[top + 1] - height) * (hull[top - 2] - distance)
                        <= (hull[top - 1] - height) * (hull[top] - distance)) {
            top -= 2;
        }
        top += 2;
        if (top == hull.length) {
            points = hull = Arrays.copyOf(hull, 2 * top);
        }
        hull[top] = distance;
        hull[top + 1] = height;
        last = top;
    }

    /** The greatest slope from an eye that is nearer than all points; -∞ if there are none. */
    double steepestFrom(double distance, double height) {
        if (last < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double[] hull = points;
        int at = Math.min(tangent, last);
        double run = hull[at] - distance;
        double rise = hull[at + 1] - height;
        while (at < last && (hull[at + 3] - height) * run > rise * (hull[at + 2] - distance)) {
            at += 2;
            run = hull[at] - distance;
            rise = hull[at + 1] - height;
        }
        while (at > 0 && (hull[at - 1] - height) * run > rise * (hull[at - 2] - distance)) {
            at -= 2;
            run = hull[at] - distance;
            rise = hull[at + 1] - height;
        }
        tangent = at;
        return rise / run;
    }
}
