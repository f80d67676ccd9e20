package org.ridgeline.engine.geodesic.mesh;

import static org.ridgeline.engine.geometry.HalfEdges.next;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

/**
 * One triangle laid flat on one of its half-edges. It is scratch space, which each {@link #lay} overwrites.
 *
 * <pre>
 *            apex (apexX, apexY)
 *     left  /    \  right
 *          /      \
 *   start (0, 0) --> end (base, 0)
 * </pre>
 *
 * The triangles beyond the left and right sides are laid on the half-edges start-apex and apex-end.
 */
public final class FlatTriangle {
    private final WalkableMesh mesh;
    public int halfEdge;
    public int start;
    public int end;
    public int apex;
    public double base;
    public double left;
    public double right;
    public double apexX;
    public double apexY;

    public FlatTriangle(WalkableMesh mesh) {
        this.mesh = mesh;
    }

    public FlatTriangle lay(int on) {
        halfEdge = on;
        start = mesh.corner(on);
        end = mesh.corner(next(on));
        apex = mesh.corner(previous(on));
        double x = mesh.x(start);
        double y = mesh.y(start);
        double z = mesh.z(start);
        double ux = mesh.x(end) - x;
        double uy = mesh.y(end) - y;
        double uz = mesh.z(end) - z;
        double vx = mesh.x(apex) - x;
        double vy = mesh.y(apex) - y;
        double vz = mesh.z(apex) - z;
        base = length(ux, uy, uz);
        apexX = (ux * vx + uy * vy + uz * vz) / base;
        // The cross product keeps a sliver's height, which the three lengths would lose.
        apexY = length(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx) / base;
        left = length(apexX, apexY);
        right = length(base - apexX, apexY);
        return this;
    }

    /** Corners 0, 1 and 2 are the start, the end and the apex. */
    public int vertex(int corner) {
        return corner == 0 ? start : corner == 1 ? end : apex;
    }

    public int cornerOf(int vertex) {
        return vertex == start ? 0 : vertex == end ? 1 : 2;
    }

    public double x(int corner) {
        return corner == 0 ? 0 : corner == 1 ? base : apexX;
    }

    public double y(int corner) {
        return corner == 2 ? apexY : 0;
    }

    /** The half-edge that leaves a corner. */
    public int leaving(int corner) {
        return corner == 0 ? halfEdge : corner == 1 ? next(halfEdge) : previous(halfEdge);
    }

    /** How far along the base a point of space lies. */
    public double along(double x, double y, double z) {
        return ((x - mesh.x(start)) * (mesh.x(end) - mesh.x(start))
                        + (y - mesh.y(start)) * (mesh.y(end) - mesh.y(start))
                        + (z - mesh.z(start)) * (mesh.z(end) - mesh.z(start)))
                / base;
    }

    /** How far from the line of the base a point of space lies. */
    public double away(double x, double y, double z) {
        double share = along(x, y, z) / base;
        return length(
                x - mesh.x(start) - share * (mesh.x(end) - mesh.x(start)),
                y - mesh.y(start) - share * (mesh.y(end) - mesh.y(start)),
                z - mesh.z(start) - share * (mesh.z(end) - mesh.z(start)));
    }

    public static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
