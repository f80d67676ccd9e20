package org.ridgeline.engine.routing.network;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.ridgeline.engine.collections.IntList;

/** Finds edges by place. Threads share it. */
public final class EdgeFinder {
    private final HPRtree tree = new HPRtree();

    public EdgeFinder(EdgeShapes shapes) {
        for (int edge = 0; edge + 1 < shapes.first().length; edge++) {
            Envelope bounds = new Envelope();
            for (int vertex = shapes.first()[edge]; vertex < shapes.first()[edge + 1]; vertex++) {
                bounds.expandToInclude(shapes.x()[vertex], shapes.y()[vertex]);
            }
            tree.insert(bounds, edge);
        }
        tree.build();
    }

    /** In rising order, the edges whose bounds come within a distance of a box. */
    public int[] near(Envelope box, double distance) {
        Envelope reach = new Envelope(box);
        reach.expandBy(distance);
        IntList found = new IntList();
        tree.query(reach, edge -> found.add((Integer) edge));
        int[] edges = found.toArray();
        Arrays.sort(edges);
        return edges;
    }
}
