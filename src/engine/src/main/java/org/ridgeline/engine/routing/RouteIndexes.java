package org.ridgeline.engine.routing;

import org.ridgeline.engine.Cluster;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.routing.hierarchy.ArcFlags;
import org.ridgeline.engine.routing.hierarchy.CustomizedHierarchy;
import org.ridgeline.engine.routing.hierarchy.Hierarchy;
import org.ridgeline.engine.routing.labels.DistanceLabels;
import org.ridgeline.engine.routing.labels.SeparatorTables;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.order.Effort;
import org.ridgeline.engine.routing.search.GridBounds;
import org.ridgeline.engine.routing.search.PlainIndex;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.storage.SectionFile;

/** Prepares the index of any method, and reads it back. */
public final class RouteIndexes {
    private RouteIndexes() {}

    public static RouteIndex prepare(RoutingMethod method, Graph graph, double[] costs, Progress progress) {
        return prepare(method, graph, costs, usualEffort(method), Cluster.THREADS, progress);
    }

    /** The size of labels follows the order's quality. */
    public static Effort usualEffort(RoutingMethod method) {
        return method == RoutingMethod.LABELS ? Effort.THOROUGH : Effort.QUICK;
    }

    /** Only a method with a hierarchy heeds the effort, and only {@link RoutingMethod#SEPARATOR} has work for a cluster. */
    public static RouteIndex prepare(
            RoutingMethod method, Graph graph, double[] costs, Effort effort, Cluster cluster, Progress progress) {
        return switch (method) {
            case DIJKSTRA, BIDIRECTIONAL, ASTAR -> new PlainIndex(graph, costs, method);
            case GRID_BOUNDS -> GridBounds.prepare(graph, costs, progress);
            case ARC_FLAGS -> ArcFlags.prepare(graph, costs, progress);
            case SEPARATOR -> SeparatorTables.prepare(graph, costs, cluster, progress);
            case CCH -> CustomizedHierarchy.of(Hierarchy.prepare(graph, effort, progress), costs);
            case LABELS ->
                DistanceLabels.of(
                        Hierarchy.prepare(graph, effort, progress.step(0, 0.9)), costs, progress.step(0.9, 1));
        };
    }

    public static RouteIndex read(RoutingMethod method, Graph graph, double[] costs, SectionFile file) {
        return switch (method) {
            case DIJKSTRA, BIDIRECTIONAL, ASTAR -> new PlainIndex(graph, costs, method);
            case GRID_BOUNDS -> GridBounds.read(graph, costs, file);
            case ARC_FLAGS -> ArcFlags.read(graph, costs, file);
            case SEPARATOR -> SeparatorTables.read(graph, costs, file);
            case CCH -> CustomizedHierarchy.read(Hierarchy.read(graph, file), costs, file);
            case LABELS -> DistanceLabels.read(Hierarchy.read(graph, file), costs, file);
        };
    }
}
