package org.ridgeline.engine.geodesic.cost;

import org.ridgeline.engine.geodesic.mesh.FlatTriangle;

/** The cost of a straight step on even ground, from its run in plan and its signed rise, both in metres. */
public enum CostModel {
    /** Metres over the ground. */
    DISTANCE,

    /** Seconds, at 6 exp(-3.5 |slope + 0.05|) km/h in plan. */
    TOBLER,

    /** Seconds, by Naismith's rule with Langmuir's corrections for descent, at no more than 6 km/h. */
    NAISMITH,

    /** Joules per kilogram, by Minetti's polynomial per metre over the ground. */
    MINETTI;

    static final double FIVE_DEGREES = Math.tan(Math.toRadians(5));
    private static final double TWELVE_DEGREES = Math.tan(Math.toRadians(12));

    /** Seconds per metre at 6 km/h, which is Tobler's top speed. */
    private static final double LEAST_PACE = 0.6;

    /** The polynomial was fitted up to this slope, and turns negative on steeper descents. */
    private static final double MINETTI_RANGE = 0.45;

    public double cost(double run, double rise) {
        return switch (this) {
            case DISTANCE -> FlatTriangle.length(run, rise);
            case TOBLER -> run == 0 ? 0 : 0.6 * run * Math.exp(3.5 * Math.abs(rise / run + 0.05));
            case NAISMITH -> naismith(run, rise);
            case MINETTI ->
                run == 0
                        ? 0
                        : FlatTriangle.length(run, rise)
                                * minetti(Math.max(-MINETTI_RANGE, Math.min(MINETTI_RANGE, rise / run)));
        };
    }

    /** The steepest slope for which the formula holds. */
    double range() {
        return this == MINETTI ? MINETTI_RANGE : Double.POSITIVE_INFINITY;
    }

    /** Whether one even slope is never dearer than two that add up to it. */
    boolean isConvex() {
        return this != NAISMITH;
    }

    /** A convex cost that no walk with that run and rise undercuts. */
    double leastCost(double run, double rise) {
        return isConvex()
                ? cost(run, rise)
                : Math.max(Math.max(LEAST_PACE * run, -2 * rise), run / 1.4 + (rise > 0 ? 6 : 1.4) * rise);
    }

    private static double naismith(double run, double rise) {
        if (rise > 0) {
            return 0.72 * run + 6 * rise;
        }
        if (-rise < FIVE_DEGREES * run) {
            return run / 1.4;
        }
        // The bonus for a gentle descent would alone make 12 km/h of the steepest one, and every path would zigzag for
        // it.
        return -rise <= TWELVE_DEGREES * run
                ? Math.max(LEAST_PACE * run, 0.72 * run + 2 * rise)
                : 0.72 * run - 2 * rise;
    }

    private static double minetti(double slope) {
        return ((((280.5 * slope - 58.7) * slope - 76.8) * slope + 51.9) * slope + 19.6) * slope + 2.5;
    }
}
