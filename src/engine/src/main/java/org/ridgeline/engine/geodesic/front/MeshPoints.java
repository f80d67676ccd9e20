package org.ridgeline.engine.geodesic.front;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.PagedInts;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;

/** Numbered points of a mesh, each with a triangle that holds it. A front finds them by triangle. */
public final class MeshPoints {

    private final WalkableMesh mesh;
    private final DoubleList positions = new DoubleList();
    private final IntList triangles = new IntList();
    private final PagedInts lastIn = new PagedInts(NONE);
    private final IntList earlier = new IntList();

    public MeshPoints(WalkableMesh mesh) {
        this.mesh = mesh;
    }

    /** Adds a point of the surface and returns its number, or {@code NONE} if it is not on the mesh. */
    public int add(double x, double y, double z) {
        return add(mesh.locate(x, y, NONE), x, y, z);
    }

    /** The same, faster, for a position near the one before. On a barrier line, the side may then depend on that one. */
    int addNext(double x, double y) {
        int triangle = mesh.locate(x, y, size() > 0 ? triangle(size() - 1) : NONE);
        return triangle == NONE ? NONE : add(triangle, x, y, mesh.heightAt(triangle, x, y));
    }

    private int add(int triangle, double x, double y, double z) {
        if (triangle == NONE) {
            return NONE;
        }
        positions.add(x, y);
        positions.add(z);
        triangles.add(triangle);
        earlier.add(lastIn.get(triangle));
        lastIn.set(triangle, size() - 1);
        return size() - 1;
    }

    /** Adds a point of the surface once for each side of the crossings that it lies on, and returns its numbers. */
    public int[] addOnAllSides(double x, double y, double z) {
        int first = size();
        add(x, y, z);
        IntList covered = new IntList();
        for (int side = first; side < size() && mesh.hasLines(); side++) {
            int[] around = mesh.trianglesAround(triangle(side), point(side));
            Arrays.stream(around).forEach(covered::add);
            for (int triangle : around) {
                for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
                    if (mesh.across(h) != NONE
                            && !covered.contains(mesh.across(h) / 3)
                            && mesh.touches(h, point(side))) {
                        Arrays.stream(mesh.trianglesAround(mesh.across(h) / 3, point(side)))
                                .forEach(covered::add);
                        add(mesh.across(h) / 3, x, y, z);
                    }
                }
            }
        }
        return IntStream.range(first, size()).toArray();
    }

    /** Some of them, numbered anew. */
    public MeshPoints only(int... points) {
        MeshPoints some = new MeshPoints(mesh);
        Arrays.stream(points).forEach(point -> some.add(triangle(point), x(point), y(point), z(point)));
        return some;
    }

    public int size() {
        return triangles.size();
    }

    public WalkableMesh mesh() {
        return mesh;
    }

    public double x(int point) {
        return positions.get(3 * point);
    }

    public double y(int point) {
        return positions.get(3 * point + 1);
    }

    public double z(int point) {
        return positions.get(3 * point + 2);
    }

    public Coordinate point(int point) {
        return new Coordinate(x(point), y(point), z(point));
    }

    public int triangle(int point) {
        return triangles.get(point);
    }

    public double distance(int point, int vertex) {
        return mesh.distance(vertex, x(point), y(point), z(point));
    }

    /** The first of the points in a triangle, or {@code NONE}. */
    public int firstIn(int triangle) {
        return lastIn.get(triangle);
    }

    /** The next point in the same triangle, or {@code NONE}. */
    public int after(int point) {
        return earlier.get(point);
    }
}
