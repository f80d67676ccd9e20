package org.ridgeline.engine.delaunay;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Predicates;
import org.ridgeline.engine.geometry.Triangles;

/**
 * A constrained Delaunay triangulation under construction, inside a triangular frame.
 *
 * <p>Every triangle is counter-clockwise and has area. Only the frame's three edges lack a twin, so one can always turn
 * round any other vertex. A marked edge is never flipped. {@link #HULL} and {@link #BOUNDARY} marks form closed curves,
 * and {@link #findRegions} tells which triangles they enclose.
 */
public final class Triangulation {
    /** Marks an edge of a breakline or a contour. */
    public static final byte LINE = 1;

    /** Marks an edge of the convex hull of the points with heights. */
    public static final byte HULL = 2;

    /** Marks an edge of the outline of the area to keep. */
    public static final byte BOUNDARY = 4;

    /** Marks an edge that must stay only because the surface, or its cost, changes there. */
    public static final byte CREASE = 8;

    /** Marks an edge of a line that has its own cost for walking over or along it. */
    public static final byte WAY = 16;

    private final double xWeight;
    private final int firstFrameVertex;
    private final IntList suspects = new IntList();

    private double[] x;
    private double[] y;
    private double[] z;
    private int[] leaving;
    private int vertexCount;

    private int[] corners;
    private int[] twins;
    private byte[] marks;
    private byte[] regions;
    private int triangleCount;

    /** Takes over the arrays of a triangulation whose last three vertices are its frame. Others may be yet to {@link #connect}. */
    Triangulation(Triangles framed, double xWeight) {
        this.xWeight = xWeight;
        x = framed.x();
        y = framed.y();
        z = framed.z();
        vertexCount = x.length;
        firstFrameVertex = vertexCount - 3;
        corners = Arrays.copyOf(framed.corners(), Math.max(framed.corners().length, 6 * vertexCount));
        triangleCount = framed.count();
        twins = Arrays.copyOf(HalfEdges.twins(framed.corners(), vertexCount), corners.length);
        marks = new byte[corners.length];
        regions = new byte[corners.length / 3];
        leaving = new int[vertexCount];
        for (int h = 0; h < 3 * triangleCount; h++) {
            leaving[corners[h]] = h;
        }
    }

    public int triangleCount() {
        return triangleCount;
    }

    /** The number of vertices, without the frame's. */
    public int siteCount() {
        return vertexCount - 3;
    }

    public boolean isFrame(int vertex) {
        return vertex >= firstFrameVertex && vertex < firstFrameVertex + 3;
    }

    public double x(int vertex) {
        return x[vertex];
    }

    public double y(int vertex) {
        return y[vertex];
    }

    public double z(int vertex) {
        return z[vertex];
    }

    public int corner(int halfEdge) {
        return corners[halfEdge];
    }

    public int destination(int halfEdge) {
        return corners[next(halfEdge)];
    }

    public int twin(int halfEdge) {
        return twins[halfEdge];
    }

    /** A half-edge from which {@link #turn} reaches all that leave a vertex. */
    public int firstLeaving(int vertex) {
        return leaving[vertex];
    }

    /** The next half-edge counter-clockwise round the same vertex. */
    public int turn(int halfEdge) {
        return twins[previous(halfEdge)];
    }

    /** The half-edge from one vertex to another, or {@code NONE}. At most one of them may be the frame's. */
    public int edgeBetween(int from, int to) {
        if (isFrame(from)) {
            int back = edgeBetween(to, from);
            return back == NONE ? NONE : twins[back];
        }
        int h = leaving[from];
        while (destination(h) != to) {
            h = turn(h);
            if (h == leaving[from]) {
                return NONE;
            }
        }
        return h;
    }

    public int orientation(int a, int b, int c) {
        return Predicates.orientation(x[a], y[a], x[b], y[b], x[c], y[c]);
    }

    /** Whether a triangle lies inside the curves of all these marks, as of the last {@link #findRegions}. */
    public boolean isInside(int triangle, int curves) {
        return (regions[triangle] & curves) == curves;
    }

    /** The triangle that holds a point inside the frame, by a walk from a vertex. */
    public int locate(double px, double py, int nearVertex) {
        return HalfEdges.locate(view(), twins, leaving[nearVertex] / 3, px, py);
    }

    /** The height at a point of a triangle; NaN where a corner that counts has none. */
    public double heightAt(int triangle, double px, double py) {
        return view().heightAt(triangle, px, py);
    }

    public Triangles select(IntPredicate chosen) {
        return view().select(t -> t < triangleCount && chosen.test(t));
    }

    /**
     * Adds a point of a triangle, other than a corner, and flips until the edges around it are Delaunay. Every triangle
     * that changes has the new vertex as a corner.
     */
    public int insert(int triangle, double px, double py, double pz) {
        reserve();
        int vertex = vertexCount++;
        x[vertex] = px;
        y[vertex] = py;
        z[vertex] = pz;
        connect(triangle, vertex);
        return vertex;
    }

    /** The same for a vertex that has its place already. */
    void connect(int triangle, int vertex) {
        int h = 3 * triangle;
        while (h < 3 * triangle + 3 && orientation(corners[h], destination(h), vertex) != 0) {
            h++;
        }
        if (h < 3 * triangle + 3) {
            splitEdge(h, vertex);
        } else {
            splitTriangle(triangle, vertex);
        }
        while (!suspects.isEmpty()) {
            int suspect = suspects.pop();
            if (shouldFlip(suspect)) {
                suspects.add(suspect / 3 * 3, twins[suspect] / 3 * 3);
                flip(suspect);
            }
        }
    }

    /** Flips unmarked edges until all are Delaunay (Lawson, 1977). */
    public void restoreDelaunay() {
        for (int h = 0; h < 3 * triangleCount; h++) {
            if (twins[h] > h) {
                suspects.add(h);
            }
            while (!suspects.isEmpty()) {
                int suspect = suspects.pop();
                if (shouldFlip(suspect)) {
                    int first = suspect / 3 * 3;
                    int second = twins[suspect] / 3 * 3;
                    flip(suspect);
                    suspects.add(first, first + 2);
                    suspects.add(second, second + 1);
                }
            }
        }
    }

    /** Floods from the frame, and notes for each triangle which marked curves were crossed an odd number of times. */
    public void findRegions() {
        boolean[] reached = new boolean[triangleCount];
        int outermost = leaving[firstFrameVertex] / 3;
        IntList pending = new IntList();
        pending.add(outermost);
        reached[outermost] = true;
        regions[outermost] = 0;
        while (!pending.isEmpty()) {
            int triangle = pending.pop();
            for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
                if (twins[h] != NONE && !reached[twins[h] / 3]) {
                    reached[twins[h] / 3] = true;
                    regions[twins[h] / 3] = (byte) (regions[triangle] ^ marks[h]);
                    pending.add(twins[h] / 3);
                }
            }
        }
    }

    public boolean has(int halfEdge, byte mark) {
        return (marks[halfEdge] & mark) != 0;
    }

    /** Gives the vertices from a number on the heights of a surface, where that has one. */
    public void drape(int firstVertex, DoubleBinaryOperator height) {
        for (int vertex = firstVertex; vertex < vertexCount; vertex++) {
            double draped = height.applyAsDouble(x[vertex], y[vertex]);
            z[vertex] = Double.isNaN(draped) ? z[vertex] : draped;
        }
    }

    byte marks(int halfEdge) {
        return marks[halfEdge];
    }

    void setMarks(int halfEdge, int value) {
        marks[halfEdge] = (byte) value;
        marks[twins[halfEdge]] = (byte) value;
    }

    void setHeight(int vertex, double height) {
        z[vertex] = height;
    }

    /**
     * Replaces the diagonal a-b of a convex quadrilateral by d-c. Each new triangle ends with c.
     *
     * <pre>
     *       c                c
     *     /   \            / | \
     *    a --h-> b   =>   a  |  b
     *     \   /            \ | /
     *       d                d
     * </pre>
     */
    void flip(int h) {
        int twin = twins[h];
        int a = corners[h];
        int b = corners[twin];
        int c = corners[previous(h)];
        int d = corners[previous(twin)];
        int beyondBc = twins[next(h)];
        int beyondCa = twins[previous(h)];
        int beyondAd = twins[next(twin)];
        int beyondDb = twins[previous(twin)];
        int left = write(h / 3, a, d, c, beyondAd);
        int right = write(twin / 3, d, b, c, beyondDb);
        attach(left + 2, beyondCa);
        attach(right + 1, beyondBc);
        join(left, right, 0);
    }

    private boolean shouldFlip(int h) {
        if (twins[h] == NONE || marks[h] != 0) {
            return false;
        }
        int a = corners[h];
        int b = corners[twins[h]];
        int c = corners[previous(h)];
        int d = corners[previous(twins[h])];
        return Predicates.inCircle(x[a], y[a], x[b], y[b], x[c], y[c], x[d], y[d], xWeight);
    }

    private void splitTriangle(int triangle, int vertex) {
        int h = 3 * triangle;
        int b = corners[h + 1];
        int c = corners[h + 2];
        int second = write(sibling(triangle), b, c, vertex, twins[h + 1]);
        int third = write(sibling(triangle), c, corners[h], vertex, twins[h + 2]);
        int first = write(triangle, corners[h], b, vertex, twins[h]);
        join(first, second, 0);
        join(second, third, 0);
        join(third, first, 0);
        suspects.add(first, second, third);
    }

    /** Splits edge a-b of the quadrilateral that {@link #flip} shows. Both halves keep its marks. */
    private void splitEdge(int h, int vertex) {
        int twin = twins[h];
        int a = corners[h];
        int b = corners[twin];
        int c = corners[previous(h)];
        int d = corners[previous(twin)];
        byte kept = marks[h];
        int ca = write(sibling(h / 3), c, a, vertex, twins[previous(h)]);
        int db = write(sibling(twin / 3), d, b, vertex, twins[previous(twin)]);
        int bc = write(h / 3, b, c, vertex, twins[next(h)]);
        int ad = write(twin / 3, a, d, vertex, twins[next(twin)]);
        join(bc, ca, 0);
        join(ca, ad, kept);
        join(ad, db, 0);
        join(db, bc, kept);
        suspects.add(bc, ca);
        suspects.add(ad, db);
    }

    private int sibling(int triangle) {
        regions[triangleCount] = regions[triangle];
        return triangleCount++;
    }

    /** Sets a triangle's corners and its neighbour across a-b, and returns the half-edge a-b. */
    private int write(int triangle, int a, int b, int apex, int beyond) {
        int h = 3 * triangle;
        corners[h] = a;
        corners[h + 1] = b;
        corners[h + 2] = apex;
        leaving[a] = h;
        leaving[b] = h + 1;
        leaving[apex] = h + 2;
        attach(h, beyond);
        return h;
    }

    private void attach(int h, int beyond) {
        twins[h] = beyond;
        marks[h] = beyond == NONE ? 0 : marks[beyond];
        if (beyond != NONE) {
            twins[beyond] = h;
        }
    }

    /** Joins two triangles that follow each other counter-clockwise round their common apex. */
    private void join(int base, int nextBase, int edgeMarks) {
        twins[base + 1] = nextBase + 2;
        twins[nextBase + 2] = base + 1;
        setMarks(base + 1, edgeMarks);
    }

    /** Makes room for one more vertex and its two triangles. */
    private void reserve() {
        if (vertexCount == x.length) {
            int capacity = vertexCount + vertexCount / 2 + 16;
            x = Arrays.copyOf(x, capacity);
            y = Arrays.copyOf(y, capacity);
            z = Arrays.copyOf(z, capacity);
            leaving = Arrays.copyOf(leaving, capacity);
            corners = Arrays.copyOf(corners, 6 * capacity);
            twins = Arrays.copyOf(twins, 6 * capacity);
            marks = Arrays.copyOf(marks, 6 * capacity);
            regions = Arrays.copyOf(regions, 2 * capacity);
        }
    }

    private Triangles view() {
        return new Triangles(x, y, z, corners);
    }
}
