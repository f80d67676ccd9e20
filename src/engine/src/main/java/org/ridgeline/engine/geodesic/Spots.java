package org.ridgeline.engine.geodesic;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.PagedInts;

/** Numbered points of a mesh, each with a triangle that holds it. A front finds them by triangle. */
public final class Spots {

    private final Mesh mesh;
    private final DoubleList positions = new DoubleList();
    private final IntList triangles = new IntList();
    private final PagedInts lastIn = new PagedInts(NONE);
    private final IntList earlier = new IntList();

    public Spots(Mesh mesh) {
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

    public int size() {
        return triangles.size();
    }

    public Mesh mesh() {
        return mesh;
    }

    double x(int spot) {
        return positions.get(3 * spot);
    }

    double y(int spot) {
        return positions.get(3 * spot + 1);
    }

    double z(int spot) {
        return positions.get(3 * spot + 2);
    }

    Coordinate point(int spot) {
        return new Coordinate(x(spot), y(spot), z(spot));
    }

    int triangle(int spot) {
        return triangles.get(spot);
    }

    double distance(int spot, int vertex) {
        return mesh.distance(vertex, x(spot), y(spot), z(spot));
    }

    /** The first of the spots in a triangle, or {@code NONE}. */
    int firstIn(int triangle) {
        return lastIn.get(triangle);
    }

    /** The next spot in the same triangle, or {@code NONE}. */
    int after(int spot) {
        return earlier.get(spot);
    }
}
