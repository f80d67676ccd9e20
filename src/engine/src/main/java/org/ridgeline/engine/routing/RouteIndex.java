package org.ridgeline.engine.routing;

import java.util.List;
import java.util.function.Function;
import org.ridgeline.engine.storage.SectionWriter;

/** A graph with costs, and whatever a method has prepared for them. Threads share it. */
public abstract class RouteIndex {
    final Graph graph;
    final double[] costs;

    /** Costs from any source to some targets. */
    @FunctionalInterface
    public interface Matrix {
        /** Gives, for one thread, the costs from a source to all the targets. */
        Function<Access, double[]> rows();
    }

    RouteIndex(Graph graph, double[] costs) {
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

    /** One tree from each source, unless the method has a better way. */
    public Matrix matrixTo(List<Access> targets) {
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
