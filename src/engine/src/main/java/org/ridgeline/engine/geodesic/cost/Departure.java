package org.ridgeline.engine.geodesic.cost;

import org.ridgeline.engine.geodesic.mesh.WalkableMesh;

/** The place from which a {@link CostMarching} is stepping on. It is scratch state. */
final class Departure {
    double x;
    double y;
    double z;

    /** The last step to it, with its cost and momentum. */
    final Step arrival = new Step();

    int origin;

    /** Its cost at an even slope from its source. */
    double evenCost;

    SlopeCosts costs;

    /** The friction round it, if a step costs the same all over that; else NaN. */
    double uniform;

    private final WalkableMesh mesh;
    private final TravelCost travel;
    private final EvenWalks even;

    Departure(WalkableMesh mesh, TravelCost travel, EvenWalks even) {
        this.mesh = mesh;
        this.travel = travel;
        this.even = even;
        costs = travel.slopeCosts();
    }

    void leave(int source, int triangle, double atX, double atY, double atZ, double cost) {
        origin = source;
        x = atX;
        y = atY;
        z = atZ;
        arrival.cost = cost;
        costs = travel.isConvex() ? costs : travel.slopeCostsOn(mesh.steepness(triangle));
        evenCost = even.costTo(origin, x, y, z);
        uniform = Double.NaN;
    }

    boolean isUniform() {
        return uniform < Double.POSITIVE_INFINITY;
    }
}
