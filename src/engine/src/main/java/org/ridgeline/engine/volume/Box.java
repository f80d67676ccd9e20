package org.ridgeline.engine.volume;

import java.util.stream.IntStream;
import org.ridgeline.engine.geometry.Plane;
import org.ridgeline.engine.geometry.Tolerances;

/** The points between two corners, along the axes. */
public record Box(double[] min, double[] max) {
    static Box empty() {
        double far = Double.POSITIVE_INFINITY;
        return new Box(new double[] {far, far, far}, new double[] {-far, -far, -far});
    }

    void include(double[] point) {
        for (int axis = 0; axis < 3; axis++) {
            min[axis] = Math.min(min[axis], point[axis]);
            max[axis] = Math.max(max[axis], point[axis]);
        }
    }

    public double side(int axis) {
        return max[axis] - min[axis];
    }

    double longestSide() {
        return Math.max(side(0), Math.max(side(1), side(2)));
    }

    /** The first of its six sides that a point lies beyond, low x being 0 and high x 1; or {@code NONE}. */
    int firstSideBefore(double[] point) {
        return IntStream.range(0, 6)
                .filter(side -> side % 2 == 0 ? point[side / 2] < min[side / 2] : point[side / 2] > max[side / 2])
                .findFirst()
                .orElse(Cell.NONE);
    }

    boolean meets(Box other) {
        return IntStream.range(0, 3).allMatch(axis -> min[axis] <= other.max[axis] && other.min[axis] <= max[axis]);
    }

    boolean meets(Plane plane) {
        return side(0) >= 0
                && plane.side(extreme(plane.normal(), 1)) >= 0
                && plane.side(extreme(plane.normal(), -1)) <= 0;
    }

    /** Whether a segment comes within rounding of it. */
    boolean meets(double[] from, double[] to) {
        double enter = 0;
        double leave = side(0) >= 0 ? 1 : -1;
        for (int axis = 0; axis < 3; axis++) {
            double low = (min[axis] - Tolerances.SNAP - from[axis]) / (to[axis] - from[axis]);
            double high = (max[axis] + Tolerances.SNAP - from[axis]) / (to[axis] - from[axis]);
            enter = Math.min(low, high) > enter ? Math.min(low, high) : enter;
            leave = Math.max(low, high) < leave ? Math.max(low, high) : leave;
        }
        return enter <= leave;
    }

    /** The corner that is farthest along a direction, or against it. */
    double[] extreme(double[] direction, int sign) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> sign * direction[axis] > 0 ? max[axis] : min[axis])
                .toArray();
    }
}
