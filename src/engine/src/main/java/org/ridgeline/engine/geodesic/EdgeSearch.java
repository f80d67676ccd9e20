package org.ridgeline.engine.geodesic;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.collections.PagedInts;

/**
 * Dijkstra's algorithm along the edges, with A* toward a single target (Verma, "Finding shortest paths on large
 * meshes", 2008, sections 3.1 and 4.1), in O(n log n). Sources and targets join the corners of their triangles.
 */
final class EdgeSearch extends Front {
    private final PagedInts parents = new PagedInts(pool, NONE);
    private final PagedInts targetParents = new PagedInts(NONE);

    EdgeSearch(Query query) {
        super(query);
    }

    @Override
    void seed(int source, int triangle) {
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            relax(mesh.corner(h), NONE, sources.distance(source, mesh.corner(h)));
        }
        for (int target = targets.firstIn(triangle); target != NONE; target = targets.after(target)) {
            offer(target, sources.point(source).distance3D(targets.point(target)));
        }
    }

    @Override
    void expand(int vertex, double key) {
        mesh.streaming().retire(vertex);
        double distance = distances.get(vertex);
        double x = mesh.x(vertex);
        double y = mesh.y(vertex);
        double z = mesh.z(vertex);
        int first = mesh.firstLeaving(vertex);
        for (int h = first; h != NONE; h = mesh.turn(h, first)) {
            int neighbour = mesh.corner(next(h));
            relax(neighbour, vertex, distance + mesh.distance(neighbour, x, y, z));
            if (mesh.twin(previous(h)) == NONE) {
                int last = mesh.corner(previous(h));
                relax(last, vertex, distance + mesh.distance(last, x, y, z));
            }
            for (int target = targets.firstIn(h / 3); target != NONE; target = targets.after(target)) {
                if (offer(target, distance + targets.distance(target, vertex))) {
                    targetParents.set(target, vertex);
                }
            }
        }
    }

    @Override
    void traceBack(int target, List<Coordinate> path) {
        for (int vertex = targetParents.get(target); vertex != NONE; vertex = parents.get(vertex)) {
            path.add(mesh.vertex(vertex));
        }
    }

    private void relax(int vertex, int parent, double distance) {
        if (distance < distances.get(vertex)) {
            distances.set(vertex, distance);
            if (!everywhere) {
                parents.set(vertex, parent);
            }
            heap.put(vertex, distance + ahead(vertex));
        }
    }
}
