package org.ridgeline.engine.geodesic.cost;

import java.util.Arrays;

/** What multiplies the cost of travel. It is positive, and infinite where there is no way. */
public interface Friction {
    Friction NONE = ofTriangles(new double[0]);

    /** The mean along a segment within a triangle. */
    double along(int triangle, double fromX, double fromY, double toX, double toY);

    /** No mean is less than this. */
    double least();

    /** Whether it may be infinite in a part of a triangle. */
    default boolean hasGaps() {
        return false;
    }

    /** A factor per triangle; 1 for those beyond the array. */
    static Friction ofTriangles(double[] factors) {
        double least = Arrays.stream(factors).min().orElse(1);
        return new Friction() {
            @Override
            public double along(int triangle, double fromX, double fromY, double toX, double toY) {
                return triangle < factors.length ? factors[triangle] : 1;
            }

            @Override
            public double least() {
                return least;
            }
        };
    }

    static Friction product(Friction one, Friction other) {
        return new Friction() {
            @Override
            public double along(int triangle, double fromX, double fromY, double toX, double toY) {
                return one.along(triangle, fromX, fromY, toX, toY) * other.along(triangle, fromX, fromY, toX, toY);
            }

            @Override
            public double least() {
                return one.least() * other.least();
            }

            @Override
            public boolean hasGaps() {
                return one.hasGaps() || other.hasGaps();
            }
        };
    }
}
