package org.ridgeline.engine.routing;

/**
 * A point on an edge.
 *
 * @param position a vertex of the edge's shape, from 0, plus a share of the next segment
 * @param forward the share of the edge's forward cost that lies between its first end and here
 * @param backward the same for the backward cost
 */
public record Place(int edge, double position, double forward, double backward) {
    public Access leaving(RouteIndex index) {
        return access(
                index.graph, share(backward, index.costs[2 * edge + 1]), share(1 - forward, index.costs[2 * edge]));
    }

    public Access entering(RouteIndex index) {
        return access(
                index.graph, share(forward, index.costs[2 * edge]), share(1 - backward, index.costs[2 * edge + 1]));
    }

    /** The cost to another place without leaving the edge. */
    public double directlyTo(Place other, RouteIndex index) {
        if (other.edge != edge) {
            return Double.POSITIVE_INFINITY;
        }
        return other.position >= position
                ? share(other.forward - forward, index.costs[2 * edge])
                : share(backward - other.backward, index.costs[2 * edge + 1]);
    }

    private Access access(Graph graph, double first, double second) {
        return new Access(graph.tail(2 * edge), first, graph.head(2 * edge), second);
    }

    /** None of a closed arc costs nothing. */
    private static double share(double share, double cost) {
        return share <= 0 ? 0 : share * cost;
    }
}
