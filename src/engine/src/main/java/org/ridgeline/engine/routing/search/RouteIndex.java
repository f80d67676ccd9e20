package org.ridgeline.engine.routing.search;

import java.util.List;
import java.util.function.Function;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.storage.SectionWriter;

/** A graph with costs, and whatever a method has prepared for them. Threads share it. */
public abstract class RouteIndex {
    public final Graph graph;
    public final double[] costs;

    /** The costs between any end of a trip and some fixed ones. */
    @FunctionalInterface
    public interface Matrix {
        /** Gives, for one thread, the costs between an end and all the columns. */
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

    /** Writes what the method has prepared. */
    public void write(SectionWriter file) {}

    /**
     * One tree for each row, unless the method has a better way.
     *
     * @param forwards whether trips run from the rows to the columns
     */
    public Matrix matrix(List<TripEnd> columns, boolean forwards) {
        return () -> {
            SearchTree tree = new SearchTree(graph, costs, forwards);
            return row -> {
                tree.start(row);
                return columns.stream()
                        .mapToDouble(column -> column.through(tree::settle))
                        .toArray();
            };
        };
    }
}
