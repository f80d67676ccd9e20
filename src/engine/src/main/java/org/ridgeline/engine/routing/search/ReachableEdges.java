package org.ridgeline.engine.routing.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.EdgeShapes;

/** What can be reached from a place within some costs, on one thread. One tree serves all the limits. */
public final class ReachableEdges {
    private final RouteIndex index;
    private final EdgeShapes shapes;
    private final SearchTree tree;

    public ReachableEdges(RouteIndex index, EdgeShapes shapes) {
        this.index = index;
        this.shapes = shapes;
        tree = new SearchTree(index.graph, index.costs, true);
    }

    /** Per rising limit, the parts within it. Those of one edge do not overlap, and run as the edge does. */
    public List<List<EdgePart>> from(EdgePoint source, double[] limits) {
        tree.start(index.leaving(source));
        return Arrays.stream(limits).mapToObj(limit -> within(source, limit)).toList();
    }

    private List<EdgePart> within(EdgePoint source, double limit) {
        tree.growTo(Math.nextUp(limit));
        BitSet edges = new BitSet();
        edges.set(source.edge());
        for (int node : tree.reached.toArray()) {
            for (int i = index.graph.firstOut[node]; i < index.graph.firstOut[node + 1]; i++) {
                edges.set(index.graph.arcs[i] / 2);
            }
        }
        List<EdgePart> reached = new ArrayList<>();
        edges.stream().forEach(edge -> {
            List<EdgePart> parts = new ArrayList<>();
            double fromFirst = share(limit - tree.distances[index.graph.tail(2 * edge)], 2 * edge);
            double fromSecond = share(limit - tree.distances[index.graph.head(2 * edge)], 2 * edge + 1);
            parts.add(new EdgePart(edge, 0, fromFirst > 0 ? shapes.positionOf(edge, fromFirst, true) : 0));
            if (edge == source.edge()) {
                parts.add(new EdgePart(
                        edge,
                        shapes.positionOf(edge, source.backward() - share(limit, 2 * edge + 1), false),
                        shapes.positionOf(edge, source.forward() + share(limit, 2 * edge), true)));
            }
            parts.add(new EdgePart(
                    edge,
                    fromSecond > 0 ? shapes.positionOf(edge, 1 - fromSecond, false) : shapes.end(edge),
                    shapes.end(edge)));
            merge(parts, reached);
        });
        return reached;
    }

    /** How much of an arc a budget pays for. */
    private double share(double budget, int arc) {
        return budget < 0 ? 0 : budget >= index.costs[arc] ? 1 : budget / index.costs[arc];
    }

    private static void merge(List<EdgePart> parts, List<EdgePart> merged) {
        int before = merged.size();
        parts.stream()
                .filter(part -> part.to() - part.from() > Tolerances.SNAP)
                .sorted(Comparator.comparingDouble(EdgePart::from))
                .forEach(part -> {
                    if (merged.size() > before && merged.get(merged.size() - 1).to() >= part.from()) {
                        EdgePart last = merged.remove(merged.size() - 1);
                        merged.add(new EdgePart(part.edge(), last.from(), Math.max(last.to(), part.to())));
                    } else {
                        merged.add(part);
                    }
                });
    }
}
