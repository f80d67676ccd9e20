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

    /** The least that the ground beside its end can cost: the cost where it begins, and the least for half its run. */
    double floor;

    Step take(SlopeCosts costs, double friction, double east, double north, double rise) {
        double run = FlatTriangle.length(east, north);
        double inverse = run > 0 ? 1 / run : 0;
        int range = costs.rangeOf(rise * inverse);
        double perRun = friction * costs.perRun(range);
        x = perRun * inverse * east;
        y = perRun * inverse * north;
        z = friction * costs.perRise(range);
        cost = perRun * run + z * rise;
        floor = friction * costs.leastPerRun() * run / 2;
        return this;
    }

    /** Makes it the last step of a walk that has cost so much before it. */
    Step after(double before) {
        cost += before;
        floor += before;
        return this;
    }

    Step copy(Step other) {
        cost = other.cost;
        x = other.x;
        y = other.y;
        z = other.z;
        floor = other.floor;
        return this;
    }

    double along(double east, double north, double up) {
        return x * east + y * north + z * up;
    }
}
