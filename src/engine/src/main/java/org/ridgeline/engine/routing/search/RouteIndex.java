package org.ridgeline.engine.routing.search;

import java.util.List;
import java.util.function.Function;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.storage.SectionWriter;

/** A graph with costs, and whatever a method has prepared for them. Threads share it. */
public abstract class RouteIndex {
    public final Graph graph;
    public final double[] costs;

    /** Costs from any source to some targets. */
    @FunctionalInterface
    public interface Matrix {
        /** Gives, for one thread, the costs from a source to all the targets. */
        Function<TripEnd, double[]> rows();
    }

    protected RouteIndex(Graph graph, double[] costs) {
        this.graph = graph;
        this.costs = costs;
    }

    public final Graph graph() {
        return graph;
    }

    /** Per arc. The array is shared, and never changed. */
    public final double[] costs() {
        return costs;
    }

    public abstract RoutingMethod method();

    public abstract Router router();

    /** An index for other costs, with no new preparation. Where tables do not hold for those, it uses another method. */
    public RouteIndex withCosts(double[] changed) {
        return new PlainIndex(graph, changed, RoutingMethod.BIDIRECTIONAL);
    }

    public final TripEnd leaving(EdgePoint place) {
        return tripEnd(
                place.edge(),
                share(place.backward(), 2 * place.edge() + 1),
                share(1 - place.forward(), 2 * place.edge()));
    }

    public final TripEnd entering(EdgePoint place) {
        return tripEnd(
                place.edge(),
                share(place.forward(), 2 * place.edge()),
                share(1 - place.backward(), 2 * place.edge() + 1));
    }

    /** The cost from one point to another without leaving their edge. */
    public final double alongEdge(EdgePoint from, EdgePoint to) {
        if (from.edge() != to.edge()) {
            return Double.POSITIVE_INFINITY;
        }
        return to.position() >= from.position()
                ? share(to.forward() - from.forward(), 2 * from.edge())
                : share(from.backward() - to.backward(), 2 * from.edge() + 1);
    }

    private TripEnd tripEnd(int edge, double first, double second) {
        return new TripEnd(graph.tail(2 * edge), first, graph.head(2 * edge), second);
    }

    /** None of a closed arc costs nothing. */
    private double share(double share, int arc) {
        return share <= 0 ? 0 : share * costs[arc];
    }

    /** Writes what the method has prepared. */
    public void write(SectionWriter file) {}

    /** One tree from each source, unless the method has a better way. */
    public Matrix matrixTo(List<TripEnd> targets) {
        return () -> {
            SearchTree tree = new SearchTree(graph, costs, true);
            return source -> {
                tree.start(source);
                return targets.stream()
                        .mapToDouble(target -> target.through(tree::settle))
                        .toArray();
            };
        };
    }
}
