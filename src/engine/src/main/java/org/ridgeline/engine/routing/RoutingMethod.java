package org.ridgeline.engine.routing;

import org.ridgeline.engine.Cluster;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.storage.SectionFile;

/** The ways to route. All are exact. */
public enum RoutingMethod {
    DIJKSTRA,
    BIDIRECTIONAL,
    ASTAR,
    GRID_BOUNDS,
    ARC_FLAGS,
    SEPARATOR,
    CCH;

    /** Whether it has anything to prepare. */
    public boolean hasTables() {
        return this != DIJKSTRA && this != BIDIRECTIONAL && this != ASTAR;
    }

    public RouteIndex prepare(Graph graph, double[] costs, Progress progress) {
        return prepare(graph, costs, Cluster.THREADS, progress);
    }

    /** Only {@link #SEPARATOR} has work for a cluster. */
    public RouteIndex prepare(Graph graph, double[] costs, Cluster cluster, Progress progress) {
        return switch (this) {
            case DIJKSTRA, BIDIRECTIONAL, ASTAR -> new PlainIndex(graph, costs, this);
            case GRID_BOUNDS -> GridBounds.prepare(graph, costs, progress);
            case ARC_FLAGS -> ArcFlags.prepare(graph, costs, progress);
            case SEPARATOR -> SeparatorTables.prepare(graph, costs, cluster, progress);
            case CCH -> CustomizedHierarchy.of(Hierarchy.prepare(graph, progress), costs);
        };
    }

    public RouteIndex read(Graph graph, double[] costs, SectionFile file) {
        return switch (this) {
            case DIJKSTRA, BIDIRECTIONAL, ASTAR -> new PlainIndex(graph, costs, this);
            case GRID_BOUNDS -> GridBounds.read(graph, costs, file);
            case ARC_FLAGS -> ArcFlags.read(graph, costs, file);
            case SEPARATOR -> SeparatorTables.read(graph, costs, file);
            case CCH -> CustomizedHierarchy.read(Hierarchy.read(graph, file), costs, file);
        };
    }
}
