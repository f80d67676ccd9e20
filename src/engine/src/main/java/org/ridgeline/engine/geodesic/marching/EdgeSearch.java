package org.ridgeline.engine.geodesic.marching;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.collections.PagedInts;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.mesh.VertexFan;

/**
 * Dijkstra's algorithm along the edges, with A* toward a single target (Verma, "Finding shortest paths on large
 * meshes", 2008, sections 3.1 and 4.1), in O(n log n). Sources and targets join the corners of their triangles.
 */
public final class EdgeSearch extends Front {
    private final VertexFan fan = new VertexFan();
    private final PagedInts parents = new PagedInts(pool, NONE);
    private final PagedInts targetParents = new PagedInts(NONE);

    public EdgeSearch(FrontQuery query) {
        super(query);
    }

    @Override
    protected void seed(int source, int triangle) {
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            relax(mesh.corner(h), NONE, source, sources.distance(source, mesh.corner(h)));
        }
    }

    @Override
    protected void expand(int vertex, double key) {
        mesh.streaming().retire(vertex);
        double distance = distances.get(vertex);
        mesh.readFan(vertex, fan);
        for (int spoke = 0; spoke <= fan.triangles(); spoke++) {
            relax(fan.neighbour(spoke), vertex, originOf(vertex), distance + fan.length(spoke));
        }
        for (int i = 0; i < fan.triangles(); i++) {
            for (int target = targets.firstIn(fan.halfEdge(i) / 3); target != NONE; target = targets.after(target)) {
                if (offer(target, distance + targets.distance(target, vertex))) {
                    targetParents.set(target, vertex);
                }
            }
        }
    }

    @Override
    protected void traceBack(int target, List<Coordinate> path) {
        for (int vertex = targetParents.get(target); vertex != NONE; vertex = parents.get(vertex)) {
            path.add(mesh.vertex(vertex));
        }
    }

    private void relax(int vertex, int parent, int source, double distance) {
        if (distance < distances.get(vertex)) {
            distances.set(vertex, distance);
            setOrigin(vertex, source);
            if (!everywhere) {
                parents.set(vertex, parent);
            }
            heap.put(vertex, distance + ahead(vertex));
        }
    }
}
