package org.ridgeline.engine.visibility.blocker;

import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Things with vertical sides, whose tops follow the ground at some height above it. That height is constant between their
 * <em>walls</em>. They are immutable, and threads share them.
 *
 * <p><b>What only touches them is not blocked.</b> A point on a wall is in the open beside it. A line that touches a corner, or
 * runs along a wall, is taken a hair to its left or a hair to its right, whichever is freer. It keeps to that side for its whole
 * length, so it does not slip between two blocks that meet. What is seen is thus a viewshed's polygon with its outline.
 */
public interface SightBlockers {
    /** The numbers that {@link #wallsIn} gives for each wall: x and y of both ends, and its height. */
    int WALL_NUMBERS = 5;

    SightBlockers NONE = new SightBlockers() {
        @Override
        public double coverAt(double x, double y) {
            return 0;
        }

        @Override
        public double highestIn(Envelope box) {
            return 0;
        }

        @Override
        public void wallsIn(Envelope box, DoubleList walls) {}
    };

    /** The height of the roof over a point; 0 in the open. On a wall, it is that of either side. */
    double coverAt(double x, double y);

    /** The height of the roof over an eye or a target. On a wall, it is that of the lowest side. */
    default double leastCoverAround(double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (int quarter = 0; quarter < 4 && least > 0; quarter++) {
            least = Math.min(least, coverBeside(x, y, quarter));
        }
        return least;
    }

    /** The heights of the roofs on all sides of a point, from the lowest. */
    default double[] coversAround(double x, double y) {
        return IntStream.range(0, 4)
                .mapToDouble(quarter -> coverBeside(x, y, quarter))
                .sorted()
                .toArray();
    }

    /** The four places are askew, so that none is on a wall along a grid's lines or diagonals. */
    private double coverBeside(double x, double y, int quarter) {
        double far = quarter < 2 ? Tolerances.ASIDE : -Tolerances.ASIDE;
        double near = 0.6 * far;
        return quarter % 2 == 0 ? coverAt(x + far, y + near) : coverAt(x - near, y + far);
    }

    /** No roof or wall that touches a box is higher; 0 if there is surely none. */
    double highestIn(Envelope box);

    /** Appends all the walls that touch a box, and perhaps others. */
    void wallsIn(Envelope box, DoubleList walls);

    default SightBlockers and(SightBlockers other) {
        return this == NONE ? other : other == NONE ? this : new Both(this, other);
    }

    /** Two sets of blockers together. */
    record Both(SightBlockers one, SightBlockers other) implements SightBlockers {
        @Override
        public double coverAt(double x, double y) {
            return Math.max(one.coverAt(x, y), other.coverAt(x, y));
        }

        @Override
        public double highestIn(Envelope box) {
            return Math.max(one.highestIn(box), other.highestIn(box));
        }

        @Override
        public void wallsIn(Envelope box, DoubleList walls) {
            one.wallsIn(box, walls);
            other.wallsIn(box, walls);
        }
    }
}
