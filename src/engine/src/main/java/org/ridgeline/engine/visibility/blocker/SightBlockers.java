package org.ridgeline.engine.visibility.blocker;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.collections.DoubleList;

/**
 * Things with vertical sides, whose tops follow the ground at some height above it. That height is constant between their
 * <em>walls</em>. They are immutable, and threads share them.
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

    /** The height of the roof over a point; 0 in the open. */
    double coverAt(double x, double y);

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
