package org.ridgeline.engine.delaunay;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Triangles;

/**
 * Forces segments into a triangulation as marked edges, by flipping the edges that they cross (Sloan, "A fast algorithm
 * for generating constrained Delaunay triangulations", 1993). Call {@link Triangulation#restoreDelaunay} afterwards.
 *
 * <p>A segment is split at every vertex on it. Two segments that cross are both led through a vertex at the crossing,
 * which takes its height from the earlier one. One that crosses k edges takes O(k²) flips at worst, and mostly about k.
 */
public final class Constraints {
    /** A rounded crossing can cause another. No honest segment causes this many. */
    private static final int MAX_CROSSINGS_PER_SEGMENT = 1_000_000;

    private final Triangulation mesh;
    private final double snapDistance;

    /** Triples of from, to and marks. */
    private final IntList pending = new IntList();

    /** The ends of the edges that the current segment crosses. */
    private final IntList crossed = new IntList();

    private int crossings;

    /** @param snapDistance a crossing this close to a vertex uses that vertex */
    public Constraints(Triangulation mesh, double snapDistance) {
        this.mesh = mesh;
        this.snapDistance = snapDistance;
    }

    /** A copy of a framed triangulation in which no edge of a solid triangle can flip, and their rim is the boundary. */
    public static Triangulation keepingEdges(Triangles framed, IntPredicate isSolid) {
        Triangulation mesh = new Triangulation(
                new Triangles(
                        framed.x().clone(),
                        framed.y().clone(),
                        framed.z().clone(),
                        framed.corners().clone()),
                1);
        for (int h = 0; h < 3 * mesh.triangleCount(); h++) {
            if (isSolid.test(h / 3)) {
                mesh.setMarks(h, isSolid.test(mesh.twin(h) / 3) ? Triangulation.CREASE : Triangulation.BOUNDARY);
            }
        }
        return mesh;
    }

    /** How many times a segment has crossed an earlier one. */
    public int crossings() {
        return crossings;
    }

    /** Adds a segment between two vertices. A closed curve that runs along an edge twice leaves no mark there. */
    public void add(int from, int to, byte mark) {
        add(from, to, mark, vertex -> {});
    }

    /** The same, showing a visitor the vertices that it is led through, and some of the segments that it splits. */
    public void add(int from, int to, byte mark, IntConsumer passed) {
        int crossingsBefore = crossings;
        pending.add(from, to, mark);
        while (!pending.isEmpty()) {
            int marks = pending.pop();
            int end = pending.pop();
            int start = pending.pop();
            if (start != end) {
                passed.accept(start);
                advance(start, end, marks);
            }
            if (crossings - crossingsBefore > MAX_CROSSINGS_PER_SEGMENT) {
                throw new BadInputException("Lines overlap too closely to be told apart near "
                        + BadInputException.place(mesh.x(start), mesh.y(start)));
            }
        }
    }

    /** Marks the convex hull of all vertices so far, and returns false if they are collinear and have none. */
    public boolean addHull() {
        // Each corner of the hull has an edge to the frame, so only those vertices need sorting (Andrew, 1979).
        int[] candidates = IntStream.range(0, 3 * mesh.triangleCount())
                .filter(h -> mesh.isFrame(mesh.corner(h)) && !mesh.isFrame(mesh.destination(h)))
                .mapToObj(mesh::destination)
                .distinct()
                .sorted(Comparator.<Integer>comparingDouble(v -> mesh.x(v) + 0.0)
                        .thenComparingDouble(mesh::y))
                .mapToInt(Integer::intValue)
                .toArray();
        IntList lower = convexChain(candidates, 1);
        IntList upper = convexChain(candidates, -1);
        for (IntList chain : new IntList[] {lower, upper}) {
            for (int i = 1; i < chain.size(); i++) {
                add(chain.get(i - 1), chain.get(i), Triangulation.HULL);
            }
        }
        return lower.size() + upper.size() > 4;
    }

    /** The vertex at a point, which is added unless one lies within the snap distance. */
    public int vertexAt(Coordinate point, int nearVertex) {
        int triangle = mesh.locate(point.x, point.y, nearVertex);
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            if (position(mesh.corner(h)).distance(point) <= snapDistance) {
                return mesh.corner(h);
            }
        }
        return mesh.insert(triangle, point.x, point.y, point.getZ());
    }

    /** As {@link #vertexAt}, but a marked edge within the snap distance is led through the point, leaving no sliver. */
    public int vertexOnEdges(Coordinate point, int nearVertex) {
        int triangle = mesh.locate(point.x, point.y, nearVertex);
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            int a = mesh.corner(h);
            int b = mesh.destination(h);
            byte marks = mesh.marks(h);
            LineSegment edge = new LineSegment(position(a), position(b));
            if (marks != 0 && edge.distance(point) <= snapDistance) {
                Coordinate foot = new Coordinate(edge.closestPoint(point));
                if (Math.min(foot.distance(edge.p0), foot.distance(edge.p1)) <= snapDistance) {
                    return foot.distance(edge.p0) < foot.distance(edge.p1) ? a : b;
                }
                foot.setZ(heightAlong(a, b, foot));
                mesh.setMarks(h, 0);
                int vertex = vertexAt(foot, a);
                add(a, vertex, marks);
                add(vertex, b, marks);
                return vertex;
            }
        }
        return vertexAt(point, nearVertex);
    }

    private IntList convexChain(int[] sorted, int turn) {
        IntList chain = new IntList();
        for (int vertex : sorted) {
            while (chain.size() >= 2
                    && mesh.orientation(chain.get(chain.size() - 2), chain.get(chain.size() - 1), vertex) != turn) {
                chain.pop();
            }
            chain.add(vertex);
        }
        return chain;
    }

    /** Marks the segment up to its first vertex or crossing, and leaves the rest pending. */
    private void advance(int from, int to, int marks) {
        int h = mesh.firstLeaving(from);
        while (mesh.orientation(from, to, mesh.destination(h)) > 0
                || mesh.orientation(from, to, mesh.corner(previous(h))) <= 0) {
            h = mesh.turn(h);
        }
        int reached = mesh.destination(h);
        crossed.clear();
        // The half-edge ahead always runs from the right of the segment to its left.
        for (int ahead = next(h); mesh.orientation(from, to, reached) != 0; ) {
            if (mesh.marks(ahead) != 0) {
                meet(from, to, marks, ahead);
                return;
            }
            crossed.add(mesh.corner(ahead), mesh.destination(ahead));
            int entry = mesh.twin(ahead);
            reached = mesh.corner(previous(entry));
            ahead = mesh.orientation(from, to, reached) > 0 ? next(entry) : previous(entry);
        }
        flipAway(from, reached);
        int edge = mesh.edgeBetween(from, reached);
        mesh.setMarks(
                edge,
                mesh.marks(edge) ^ marks | marks & (Triangulation.LINE | Triangulation.CREASE | Triangulation.WAY));
        pending.add(reached, to, marks);
    }

    private void flipAway(int from, int to) {
        while (!crossed.isEmpty()) {
            int[] round = crossed.toArray();
            crossed.clear();
            for (int i = 0; i < round.length; i += 2) {
                int h = mesh.edgeBetween(round[i], round[i + 1]);
                int c = mesh.corner(previous(h));
                int d = mesh.corner(previous(mesh.twin(h)));
                if (!separates(c, d, round[i], round[i + 1])) {
                    crossed.add(round[i], round[i + 1]);
                    continue;
                }
                mesh.flip(h);
                if (separates(from, to, c, d)) {
                    crossed.add(c, d);
                }
            }
        }
    }

    private boolean separates(int from, int to, int one, int other) {
        return mesh.orientation(from, to, one) * mesh.orientation(from, to, other) < 0;
    }

    /** Leads a segment, and the marked edge that it crosses, through one vertex. */
    private void meet(int from, int to, int marks, int obstacle) {
        crossings++;
        int a = mesh.corner(obstacle);
        int b = mesh.destination(obstacle);
        int obstacleMarks = mesh.marks(obstacle);
        mesh.setMarks(obstacle, 0);
        RobustLineIntersector intersector = new RobustLineIntersector();
        intersector.computeIntersection(position(a), position(b), position(from), position(to));
        Coordinate point = new Coordinate(intersector.hasIntersection() ? intersector.getIntersection(0) : position(a));
        point.setZ(Double.NaN);
        int vertex = NONE;
        for (int end : new int[] {from, to, a, b}) {
            vertex = position(end).distance(point) <= snapDistance ? end : vertex;
        }
        vertex = vertex == NONE ? vertexAt(point, a) : vertex;
        if (Double.isNaN(mesh.z(vertex))) {
            double earlier = heightAlong(a, b, point);
            mesh.setHeight(vertex, Double.isNaN(earlier) ? heightAlong(from, to, point) : earlier);
        }
        pending.add(vertex, to, marks);
        pending.add(from, vertex, marks);
        pending.add(vertex, b, obstacleMarks);
        pending.add(a, vertex, obstacleMarks);
    }

    private double heightAlong(int a, int b, Coordinate point) {
        return mesh.z(a) + new LineSegment(position(a), position(b)).segmentFraction(point) * (mesh.z(b) - mesh.z(a));
    }

    private Coordinate position(int vertex) {
        return new Coordinate(mesh.x(vertex), mesh.y(vertex));
    }
}
