package org.ridgeline.engine.geodesic.mesh;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.mesh.Tin;

/** A TIN as a mesh, less some triangles and slit along some edges. Triangles keep their numbers. */
final class TinMesh implements WalkableMesh {
    private final Streaming streaming = Streaming.none();
    private final Tin tin;
    private final BitSet closed;
    private final BitSet crossings;
    private final boolean hasLines;
    private final int[] corners;
    private final int[] twins;
    private final int[] firstLeaving;

    /** Three coordinates per vertex, together for the cache's sake. */
    private final double[] positions;

    /** Both half-edges of each wall and crossing are set. */
    TinMesh(Tin tin, BitSet closed, BitSet walls, BitSet crossings, boolean hasLines) {
        this.crossings = (BitSet) crossings.clone();
        this.crossings.andNot(walls);
        this.hasLines = hasLines;
        this.tin = tin;
        this.closed = closed;
        twins = new int[3 * (int) tin.triangleCount()];
        Arrays.setAll(
                twins,
                h -> isOpen(h / 3) && isOpen(tin.twin(h) / 3) && !walls.get(h) && !crossings.get(h)
                        ? tin.twin(h)
                        : NONE);
        corners = new int[twins.length];
        Arrays.fill(corners, NONE);
        IntList fans = new IntList();
        DoubleList coordinates = new DoubleList();
        for (int h = 0; h < corners.length; h++) {
            if (corners[h] == NONE && isOpen(h / 3)) {
                int first = startOfFan(h);
                for (int spoke = first; spoke != NONE; spoke = turn(spoke, first)) {
                    corners[spoke] = fans.size();
                }
                fans.add(first);
                int vertex = tin.cover().corners()[h];
                coordinates.add(tin.cover().x()[vertex], tin.cover().y()[vertex]);
                coordinates.add(tin.cover().z()[vertex]);
            }
        }
        firstLeaving = fans.toArray();
        positions = coordinates.toArray();
    }

    @Override
    public Streaming streaming() {
        return streaming;
    }

    @Override
    public int triangleLimit() {
        return twins.length / 3;
    }

    @Override
    public boolean isOpen(int triangle) {
        return tin.isSolid(triangle) && !closed.get(triangle);
    }

    @Override
    public int corner(int halfEdge) {
        return corners[halfEdge];
    }

    @Override
    public int twin(int halfEdge) {
        return twins[halfEdge];
    }

    @Override
    public boolean hasLines() {
        return hasLines;
    }

    @Override
    public int across(int halfEdge) {
        return crossings.get(halfEdge) && isOpen(tin.twin(halfEdge) / 3) ? tin.twin(halfEdge) : NONE;
    }

    @Override
    public int firstLeaving(int vertex) {
        return firstLeaving[vertex];
    }

    @Override
    public double x(int vertex) {
        return positions[3 * vertex];
    }

    @Override
    public double y(int vertex) {
        return positions[3 * vertex + 1];
    }

    @Override
    public double z(int vertex) {
        return positions[3 * vertex + 2];
    }

    @Override
    public int locate(double x, double y, int near) {
        return tin.chosenAt(near == NONE ? tin.locate(x, y) : tin.locate(near, x, y), x, y, this::isOpen);
    }

    private int startOfFan(int halfEdge) {
        int first = halfEdge;
        while (twins[first] != NONE && HalfEdges.next(twins[first]) != halfEdge) {
            first = HalfEdges.next(twins[first]);
        }
        return first;
    }
}
