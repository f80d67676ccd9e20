package org.ridgeline.engine.delaunay;

import java.util.Arrays;
import java.util.BitSet;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.HalfEdges;

/**
 * Settles the heights of the vertices that lines pass through. A line's height comes before that of a spot on it. Where
 * two lines meet, the height that is there stays.
 */
public final class LineHeights {
    /** Metres. Files round heights, so that lines which meet differ by less. */
    private static final double ROUNDING = 1e-3;

    private final Triangulation mesh;
    private final double snapDistance;

    /** The vertices that no line has given a height. */
    private final BitSet spots;

    private int clashes;
    private Coordinate worst = new Coordinate(Double.NaN, Double.NaN, 0);

    public LineHeights(Triangulation mesh, BitSet spots, double snapDistance) {
        this.mesh = mesh;
        this.spots = spots;
        this.snapDistance = snapDistance;
    }

    /** Takes the vertices that may lie on a segment. Some are listed twice. */
    public void settle(int from, int to, IntList vertices) {
        if (vertices.size() > 1) {
            Arrays.stream(vertices.toArray()).distinct().forEach(vertex -> settle(from, to, vertex));
        }
    }

    /** Returns whether the vertex lies on the segment. */
    private boolean settle(int from, int to, int vertex) {
        if (vertex == from || vertex == to) {
            return false;
        }
        double alongX = mesh.x(to) - mesh.x(from);
        double alongY = mesh.y(to) - mesh.y(from);
        double x = mesh.x(vertex) - mesh.x(from);
        double y = mesh.y(vertex) - mesh.y(from);
        double squaredLength = alongX * alongX + alongY * alongY;
        double share = (x * alongX + y * alongY) / squaredLength;
        if (!(share > 0 && share < 1 && Math.abs(x * alongY - y * alongX) <= snapDistance * Math.sqrt(squaredLength))) {
            return false;
        }
        double height = mesh.z(from) + share * (mesh.z(to) - mesh.z(from));
        double gap = Math.abs(height - mesh.z(vertex));
        if (gap > ROUNDING) {
            clashes++;
            worst = gap > worst.getZ() ? new Coordinate(mesh.x(vertex), mesh.y(vertex), gap) : worst;
            if (spots.get(vertex)) {
                mesh.setHeight(vertex, height);
            }
        }
        spots.clear(vertex);
        return true;
    }

    /** Takes the spots that only rounding keeps off a line. They are the tips of the slivers along its edges. */
    public void settleSlivers() {
        IntList edges = new IntList();
        for (int h = 0; h < 3 * mesh.triangleCount(); h++) {
            if ((mesh.marks(h) & Triangulation.LINE) != 0) {
                edges.add(h);
            }
        }
        while (!edges.isEmpty()) {
            int h = edges.pop();
            int tip = mesh.corner(HalfEdges.previous(h));
            if (spots.get(tip) && settle(mesh.corner(h), mesh.destination(h), tip)) {
                edges.add(mesh.twin(HalfEdges.next(h)), mesh.twin(HalfEdges.previous(h)));
            }
        }
    }

    public int clashes() {
        return clashes;
    }

    /** The place of the largest clash, with its size as Z. */
    public Coordinate worst() {
        return worst;
    }
}
