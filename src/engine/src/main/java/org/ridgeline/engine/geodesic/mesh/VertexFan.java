package org.ridgeline.engine.geodesic.mesh;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

import java.util.Arrays;
import org.ridgeline.engine.geometry.Predicates;

/**
 * The <em>spokes</em> from one vertex to its neighbours, counter-clockwise. Triangle i lies between spoke i, on its
 * right, and spoke i + 1; so a closed fan lists its first spoke again. It is scratch space, which each {@link
 * WalkableMesh#readFan} overwrites.
 */
public final class VertexFan {
    private boolean closed;
    private int spokes;
    private int[] halfEdges = new int[8];
    private int[] neighbours = new int[8];

    private double[] offsets = new double[3 * 8];

    /** Where the vertex is. */
    public double x;

    public double y;
    public double z;

    void clear(boolean isClosed, double atX, double atY, double atZ) {
        x = atX;
        y = atY;
        z = atZ;
        closed = isClosed;
        spokes = 0;
    }

    /** Adds the spoke along a half-edge, to a neighbour at a place. The last spoke's half-edge is not used. */
    void add(int halfEdge, int neighbour, double toX, double toY, double toZ) {
        int spoke = spokes++;
        if (spoke == neighbours.length) {
            halfEdges = Arrays.copyOf(halfEdges, 2 * spoke);
            neighbours = Arrays.copyOf(neighbours, 2 * spoke);
            offsets = Arrays.copyOf(offsets, 3 * 2 * spoke);
        }
        halfEdges[spoke] = halfEdge;
        neighbours[spoke] = neighbour;
        offsets[3 * spoke] = toX - x;
        offsets[3 * spoke + 1] = toY - y;
        offsets[3 * spoke + 2] = toZ - z;
    }

    /** The spokes, with none listed twice. */
    public int spokes() {
        return closed ? spokes - 1 : spokes;
    }

    public int triangles() {
        return spokes - 1;
    }

    /** The triangle a step of 1 or -1 round from another, or {@code NONE} beyond the rim. */
    public int beside(int triangle, int step) {
        int next = triangle + step;
        return next >= 0 && next < triangles() ? next : closed ? next - step * triangles() : NONE;
    }

    /** The half-edge along a triangle's right spoke. */
    public int halfEdge(int triangle) {
        return halfEdges[triangle];
    }

    /** A half-edge along a spoke. That of the last spoke comes to the vertex. */
    public int edge(int spoke) {
        return spoke < triangles() ? halfEdges[spoke] : previous(halfEdges[spoke - 1]);
    }

    public int neighbour(int spoke) {
        return neighbours[spoke];
    }

    /** Its offset from the vertex. */
    public double x(int spoke) {
        return offsets[3 * spoke];
    }

    public double y(int spoke) {
        return offsets[3 * spoke + 1];
    }

    public double z(int spoke) {
        return offsets[3 * spoke + 2];
    }

    public double length(int spoke) {
        return FlatTriangle.length(x(spoke), y(spoke), z(spoke));
    }

    /** The rise over the run of a triangle's fall line. */
    public double steepness(int triangle) {
        int left = triangle + 1;
        return FlatTriangle.length(
                        Predicates.cross(y(triangle), z(triangle), y(left), z(left)),
                        Predicates.cross(z(triangle), x(triangle), z(left), x(left)))
                / Predicates.cross(x(triangle), y(triangle), x(left), y(left));
    }

    /** The dot product of a triangle's two spokes. */
    public double overlap(int triangle) {
        int at = 3 * triangle;
        return offsets[at] * offsets[at + 3] + offsets[at + 1] * offsets[at + 4] + offsets[at + 2] * offsets[at + 5];
    }

    /** How far a spoke's end lies from a line through the vertex, given how far along that it lies. */
    public double height(int spoke, double along) {
        double squared = x(spoke) * x(spoke) + y(spoke) * y(spoke) + z(spoke) * z(spoke) - along * along;
        return squared > 0 ? Math.sqrt(squared) : 0;
    }
}
