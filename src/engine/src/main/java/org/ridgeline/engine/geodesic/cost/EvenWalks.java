package org.ridgeline.engine.geodesic.cost;

import org.ridgeline.engine.geodesic.front.MeshPoints;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;

/** What it would cost to walk from each source at one even slope, over ground like that under it. On a plane that is exact. */
final class EvenWalks {
    /** A vertex is taken as reached at an even slope if its cost is above that by this share at most. */
    private static final double ABOVE = 0.005;

    /** Or below it by this share, as an estimated sag can leave it. */
    private static final double BELOW = 0.05;

    /** The neighbours of a vertex that costs this many times as much are not even either. */
    private static final double NEARLY = 1.15;

    private final MeshPoints sources;
    private final double[] frictions;
    private final SlopeCosts[] costs;

    EvenWalks(WalkableMesh mesh, MeshPoints sources, TravelCost travel) {
        this.sources = sources;
        frictions = new double[sources.size()];
        costs = new SlopeCosts[sources.size()];
        for (int s = 0; s < costs.length; s++) {
            frictions[s] = travel.friction()
                    .along(sources.triangle(s), sources.x(s), sources.y(s), sources.x(s), sources.y(s));
            costs[s] =
                    travel.isConvex() ? travel.slopeCosts() : travel.slopeCostsOn(mesh.steepness(sources.triangle(s)));
        }
    }

    static boolean isEven(double cost, double evenCost) {
        return cost <= (1 + ABOVE) * evenCost && cost >= (1 - BELOW) * evenCost;
    }

    static boolean isNearlyEven(double cost, double evenCost) {
        return cost < NEARLY * evenCost;
    }

    double costTo(int source, double x, double y, double z) {
        return frictions[source]
                * costs[source].cost(
                        FlatTriangle.length(x - sources.x(source), y - sources.y(source)), z - sources.z(source));
    }

    /** Has an edge that starts at a place sag as the walks from a source do, which cost so much at its ends. */
    void shape(EdgeCrossing edge, int source, double x, double y, double z, double atStart, double atEnd) {
        edge.reachEvenly(
                sources.x(source) - x,
                sources.y(source) - y,
                sources.z(source) - z,
                costs[source],
                frictions[source],
                atStart,
                atEnd);
    }
}
