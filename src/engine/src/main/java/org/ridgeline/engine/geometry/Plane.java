package org.ridgeline.engine.geometry;

import static org.ridgeline.engine.geometry.SpacePredicates.ERROR;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A plane through a point, with exact decisions about where edges cross it. It counts as raised by an infinitesimal
 * along its normal, so no vertex is on it and no two edges cross it at one place.
 */
public record Plane(double[] point, double[] normal) {
    /** Where the edge from a point above to one below crosses: rounded, with a bound on that rounding. */
    public record Crossing(double[] above, double[] below, double[] at, double error) {}

    /** 1 above, -1 below, and 0 on the plane as it was given. */
    public int side(double[] p) {
        double height = height(p);
        return Math.abs(height) > heightError(p)
                ? (int) Math.signum(height)
                : exactHeight(p).sign();
    }

    /** The axis that the normal is nearest to. */
    public int steepestAxis() {
        return IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(axis -> Math.abs(normal[axis])))
                .orElseThrow();
    }

    public Crossing crossing(double[] above, double[] below) {
        double rise = height(above) - height(below);
        double share = rise > 0 ? Math.max(0, Math.min(1, -height(below) / rise)) : 0;
        double doubt = rise > 0 ? 2 * (heightError(above) + heightError(below)) / rise : 1;
        double[] at = new double[3];
        double error = 0;
        for (int axis = 0; axis < 3; axis++) {
            at[axis] = below[axis] + share * (above[axis] - below[axis]);
            error = Math.max(error, (doubt + ERROR) * Math.abs(above[axis] - below[axis]) + ERROR * Math.abs(at[axis]));
        }
        return new Crossing(above, below, at, error);
    }

    /** The order of two crossings along an axis. */
    public int compare(Crossing one, Crossing other, int axis) {
        double gap = one.at[axis] - other.at[axis];
        if (Math.abs(gap) > one.error + other.error) {
            return (int) Math.signum(gap);
        }
        int sign = numerator(one, axis)
                .times(rise(other))
                .minus(numerator(other, axis).times(rise(one)))
                .sign();
        return sign != 0
                ? sign
                : run(one, axis)
                        .times(rise(other))
                        .minus(run(other, axis).times(rise(one)))
                        .sign();
    }

    /** Whether a crossing lies beyond a value on an axis. The value may be infinite. */
    public boolean exceeds(Crossing crossing, int axis, double value) {
        double gap = crossing.at[axis] - value;
        if (Math.abs(gap) > crossing.error) {
            return gap > 0;
        }
        int sign = numerator(crossing, axis)
                .minus(Expansion.difference(value, 0).times(rise(crossing)))
                .sign();
        return (sign != 0 ? sign : run(crossing, axis).sign()) > 0;
    }

    /** A coordinate of a crossing is (numerator + ε run) / rise. */
    private Expansion numerator(Crossing crossing, int axis) {
        return Expansion.difference(crossing.below[axis], 0)
                .times(exactHeight(crossing.above))
                .minus(Expansion.difference(crossing.above[axis], 0).times(exactHeight(crossing.below)));
    }

    private static Expansion run(Crossing crossing, int axis) {
        return Expansion.difference(crossing.above[axis], crossing.below[axis]);
    }

    private Expansion rise(Crossing crossing) {
        return exactHeight(crossing.above).minus(exactHeight(crossing.below));
    }

    private double height(double[] p) {
        return normal[0] * (p[0] - point[0]) + normal[1] * (p[1] - point[1]) + normal[2] * (p[2] - point[2]);
    }

    private double heightError(double[] p) {
        return ERROR
                * (Math.abs(normal[0] * (p[0] - point[0]))
                        + Math.abs(normal[1] * (p[1] - point[1]))
                        + Math.abs(normal[2] * (p[2] - point[2])));
    }

    private Expansion exactHeight(double[] p) {
        return IntStream.range(0, 3)
                .mapToObj(
                        axis -> Expansion.difference(p[axis], point[axis]).times(Expansion.difference(normal[axis], 0)))
                .reduce(Expansion::plus)
                .orElseThrow();
    }
}
