package org.ridgeline.engine.geodesic.cost;

import org.ridgeline.engine.geodesic.mesh.FlatTriangle;

/**
 * The cost of one straight step, and its <em>momentum</em>: how fast that cost grows as the step's end moves along x, y
 * and z. It is scratch space, which each {@link #take} overwrites.
 */
final class Step {
    double cost;
    double x;
    double y;
    double z;

    Step take(SlopeCosts costs, double friction, double east, double north, double rise) {
        double run = FlatTriangle.length(east, north);
        double inverse = run > 0 ? 1 / run : 0;
        int range = costs.rangeOf(rise * inverse);
        double perRun = friction * costs.perRun(range);
        x = perRun * inverse * east;
        y = perRun * inverse * north;
        z = friction * costs.perRise(range);
        cost = perRun * run + z * rise;
        return this;
    }

    void copy(Step other) {
        cost = other.cost;
        x = other.x;
        y = other.y;
        z = other.z;
    }

    double along(double east, double north, double up) {
        return x * east + y * north + z * up;
    }
}
