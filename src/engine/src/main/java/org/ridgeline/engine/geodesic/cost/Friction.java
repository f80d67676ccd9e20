package org.ridgeline.engine.geodesic.cost;

import java.util.Arrays;
import org.ridgeline.engine.geodesic.mesh.VertexFan;

/** What multiplies the cost of travel. It is positive, and infinite where there is no way. */
public interface Friction {
    Friction NONE = ofTriangles(new double[0]);

    /** The mean along a segment within a triangle. */
    double along(int triangle, double fromX, double fromY, double toX, double toY);

    /** The same along one of its edges. Where that is a border of cells, the walk keeps to the cheaper side. */
    default double alongEdge(int triangle, double fromX, double fromY, double toX, double toY) {
        return along(triangle, fromX, fromY, toX, toY);
    }

    /** Its one value all over the triangles of a fan; NaN if it may have several. */
    double throughout(VertexFan fan);

    /** No mean is less than this. */
    double least();

    /** Whether it may be infinite in a part of a triangle. */
    default boolean hasGaps() {
        return false;
    }

    /** A factor per triangle; 1 for all if there are none. */
    static Friction ofTriangles(double[] factors) {
        double least = Arrays.stream(factors).min().orElse(1);
        return new Friction() {
            @Override
            public double along(int triangle, double fromX, double fromY, double toX, double toY) {
                return triangle < factors.length ? factors[triangle] : 1;
            }

            @Override
            public double throughout(VertexFan fan) {
                if (factors.length == 0) {
                    return 1;
                }
                double first = factors[fan.halfEdge(0) / 3];
                for (int triangle = 1; triangle < fan.triangles(); triangle++) {
                    first = factors[fan.halfEdge(triangle) / 3] == first ? first : Double.NaN;
                }
                return first;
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
            public double alongEdge(int triangle, double fromX, double fromY, double toX, double toY) {
                return one.alongEdge(triangle, fromX, fromY, toX, toY)
                        * other.alongEdge(triangle, fromX, fromY, toX, toY);
            }

            @Override
            public double least() {
                return one.least() * other.least();
            }

            @Override
            public double throughout(VertexFan fan) {
                return one.throughout(fan) * other.throughout(fan);
            }

            @Override
            public boolean hasGaps() {
                return one.hasGaps() || other.hasGaps();
            }
        };
    }
}
