package org.ridgeline.engine.routing.search;

import java.util.stream.IntStream;
import org.ridgeline.engine.routing.network.Graph;

/** The methods that prepare nothing: Dijkstra's, from one end or both, and A* by the straight line. */
public final class PlainIndex extends RouteIndex {
    private final RoutingMethod method;
    private final double costPerMetre;

    public PlainIndex(Graph graph, double[] costs, RoutingMethod method) {
        super(graph, costs);
        this.method = method;
        costPerMetre = leastCostPerMetre(graph, costs);
    }

    /** The straight line times this is a lower bound, whatever the costs measure. */
    static double leastCostPerMetre(Graph graph, double[] costs) {
        return IntStream.range(0, costs.length)
                .mapToDouble(arc -> costs[arc] / graph.distance(graph.tail(arc), graph.head(arc)))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    }

    @Override
    public RoutingMethod method() {
        return method;
    }

    @Override
    public Router router() {
        return switch (method) {
            case BIDIRECTIONAL -> new BidirectionalSearch(this, null);
            case ASTAR ->
                new ForwardSearch(
                        this,
                        (tree, to) ->
                                tree.guide(node -> to.through(end -> costPerMetre * graph.distance(node, end)), null));
            default -> new ForwardSearch(this, (tree, to) -> {});
        };
    }

    @Override
    public RouteIndex withCosts(double[] changed) {
        return new PlainIndex(graph, changed, method);
    }
}
