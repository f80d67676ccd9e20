package org.ridgeline.engine.triangulation;

import static org.ridgeline.engine.delaunay.Triangulation.BOUNDARY;
import static org.ridgeline.engine.delaunay.Triangulation.HULL;
import static org.ridgeline.engine.delaunay.Triangulation.LINE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.delaunay.Constraints;
import org.ridgeline.engine.delaunay.Delaunay;
import org.ridgeline.engine.delaunay.LineHeights;
import org.ridgeline.engine.delaunay.Triangulation;
import org.ridgeline.engine.geometry.Points;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.geometry.Triangles;

/**
 * Collects spot heights, lines and a boundary, and makes their constrained Delaunay TIN.
 *
 * <p>The TIN covers the convex hull of the points with heights, cut to the boundary. Points at one position are merged,
 * and the first height stays; a point on a line takes the line's. A boundary vertex, or a line's vertex with no height, is draped on the rest. The time is
 * that of {@link Delaunay} and {@link Constraints}.
 */
public final class Survey {
    private final Points points = new Points();
    private final IntList segments = new IntList();
    private final List<Coordinate[]> drapedLines = new ArrayList<>();
    private final List<Coordinate[]> boundaryRings = new ArrayList<>();
    private final Envelope drapedBounds = new Envelope();
    private final BitSet lineVertices = new BitSet();
    private int merged;
    private int conflicting;

    /**
     * A TIN and what had to be settled on the way.
     *
     * @param merged points that fell on an earlier one
     * @param conflicting those of them with another height
     * @param crossings places where two lines with heights cross
     * @param clashes places where a line passes a point, or another line, at another height
     * @param worstClash the place of the largest, with its size as Z
     */
    public record Result(
            Triangles triangles, int merged, int conflicting, int crossings, int clashes, Coordinate worstClash) {}

    public void addPoint(double x, double y, double z) {
        vertex(x, y, z);
    }

    /** Adds a contour or a breakline, whose segments become edges. */
    public void addLine(Coordinate[] line) {
        boolean closed = line.length > 2 && line[0].equals3D(line[line.length - 1]);
        int[] vertices = new int[line.length];
        boolean draped = false;
        for (int i = 0; i < line.length; i++) {
            if (Double.isNaN(line[i].getZ())) {
                draped = true;
            } else {
                vertices[i] =
                        closed && i == line.length - 1 ? vertices[0] : vertex(line[i].x, line[i].y, line[i].getZ());
            }
        }
        if (draped) {
            addDraped(drapedLines, line);
        }
        for (int i = 1; !draped && i < line.length; i++) {
            segments.add(vertices[i - 1], vertices[i]);
            lineVertices.set(vertices[i - 1]);
            lineVertices.set(vertices[i]);
        }
    }

    /** Adds a closed ring. What lies inside an odd number of rings is kept. */
    public void addBoundaryRing(Coordinate[] ring) {
        addDraped(boundaryRings, ring);
    }

    /**
     * Triangulates in the given coordinates, with circles that are round on the ground.
     *
     * @param metresPerX the length of a unit of x on the ground
     * @param metresPerY that of a unit of y
     */
    public Result triangulate(double metresPerX, double metresPerY, Progress progress) {
        requireThree();
        double aspect = metresPerX / metresPerY;
        Triangulation mesh = Delaunay.of(
                points.xs(), points.ys(), points.zs(), drapedBounds, aspect * aspect, progress.step(0, 0.8));
        Constraints constraints = new Constraints(mesh, Tolerances.SNAP / metresPerY);
        if (!constraints.addHull()) {
            throw collinear();
        }
        BitSet spots = new BitSet();
        spots.set(0, points.size());
        spots.andNot(lineVertices);
        LineHeights heights = new LineHeights(mesh, spots, Tolerances.SNAP / metresPerY);
        IntList passed = new IntList();
        for (int i = 0; i < segments.size(); i += 2) {
            progress.reached(0.8 + 0.1 * i / segments.size());
            passed.clear();
            constraints.add(segments.get(i), segments.get(i + 1), LINE, passed::add);
            heights.settle(segments.get(i), segments.get(i + 1), passed);
        }
        int crossings = constraints.crossings();
        mesh.restoreDelaunay();
        heights.settleSlivers();
        if (!drapedBounds.isNull()) {
            // All heights are read before the first such line changes the surface.
            List<Coordinate[]> lines = drape(drapedLines, mesh);
            List<Coordinate[]> rings = drape(boundaryRings, mesh);
            lines.forEach(line -> force(line, LINE, constraints));
            rings.forEach(ring -> force(ring, BOUNDARY, constraints));
            mesh.restoreDelaunay();
        }
        mesh.findRegions();
        int curves = boundaryRings.isEmpty() ? HULL : HULL | BOUNDARY;
        Triangles triangles = mesh.select(triangle -> mesh.isInside(triangle, curves));
        if (triangles.count() == 0) {
            throw new BadInputException("The boundary encloses no part of the area that the points span.");
        }
        return new Result(triangles, merged, conflicting, crossings, heights.clashes(), heights.worst());
    }

    /** The same by JTS's triangulator, for points alone. */
    public Result triangulateWithJts(double metresPerX, double metresPerY) {
        if (!segments.isEmpty() || !drapedBounds.isNull()) {
            throw new BadInputException(
                    "The `method` jts takes points alone: no contours, `breaklines` or `boundary`.");
        }
        requireThree();
        Triangles triangles = JtsDelaunay.of(points, metresPerX / metresPerY);
        if (triangles.count() == 0) {
            throw collinear();
        }
        return new Result(triangles, merged, conflicting, 0, 0, new Coordinate());
    }

    private void requireThree() {
        if (points.size() < 3) {
            throw new BadInputException(
                    "A TIN needs 3 distinct points with heights, and there are " + points.size() + ".");
        }
    }

    private BadInputException collinear() {
        return new BadInputException("All " + points.size() + " points lie on one line, so they span no surface.");
    }

    private int vertex(double x, double y, double z) {
        int known = points.size();
        int vertex = points.add(x, y, z);
        if (vertex < known) {
            merged++;
            conflicting += Math.abs(points.z(vertex) - z) > Tolerances.SNAP ? 1 : 0;
        }
        return vertex;
    }

    private void addDraped(List<Coordinate[]> lines, Coordinate[] line) {
        lines.add(line);
        for (Coordinate point : line) {
            drapedBounds.expandToInclude(point);
        }
    }

    private static List<Coordinate[]> drape(List<Coordinate[]> lines, Triangulation mesh) {
        List<Coordinate[]> draped = new ArrayList<>();
        int near = 0;
        for (Coordinate[] line : lines) {
            Coordinate[] points = new Coordinate[line.length];
            for (int i = 0; i < line.length; i++) {
                int triangle = mesh.locate(line[i].x, line[i].y, near);
                points[i] = new Coordinate(line[i].x, line[i].y, mesh.heightAt(triangle, line[i].x, line[i].y));
                near = mesh.corner(3 * triangle);
            }
            draped.add(points);
        }
        return draped;
    }

    private static void force(Coordinate[] line, byte mark, Constraints constraints) {
        int from = constraints.vertexAt(line[0], 0);
        for (int i = 1; i < line.length; i++) {
            int to = constraints.vertexAt(line[i], from);
            constraints.add(from, to, mark);
            from = to;
        }
    }
}
