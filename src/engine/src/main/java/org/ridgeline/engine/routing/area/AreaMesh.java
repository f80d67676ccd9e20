package org.ridgeline.engine.routing.area;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.delaunay.Constraints;
import org.ridgeline.engine.delaunay.Delaunay;
import org.ridgeline.engine.delaunay.Triangulation;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Points;
import org.ridgeline.engine.geometry.Predicates;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.routing.network.EdgeFinder;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgeShapes;

/**
 * A triangulation that has the reached roads, and the others near them, among its edges. Each vertex has a
 * <em>label</em>: the band and owner of its road, or {@link #OUTSIDE}. Where roads meet or cross, the lowest label holds.
 *
 * <p>Wherever a circle as wide as the gap fits between the roads beside a reached one, a vertex of open ground stands in
 * it. So no triangle at a reached road is wider than the gap, and the labels alone say which ground is in an area.
 */
final class AreaMesh {
    static final int OUTSIDE = Integer.MAX_VALUE;

    /** Roads have a vertex at least so many times in the width of a gap. */
    static final int VERTICES_PER_GAP = 4;

    /** Between roads that are just a gap apart, a circle through their vertices is this much wider. */
    private static final double WIDENING = 1.04;

    /** Points of open ground are a radius apart, so no more fit round a vertex. */
    private static final int MOST_AROUND = 6;

    private static final int STEPS_PER_REPORT = 1 << 14;

    final Triangulation mesh;
    private final IntList labels = new IntList();
    private final EdgeShapes shapes;
    private final double gap;
    private final Points points = new Points();
    private final Envelope bounds = new Envelope();

    /** Two vertices and a label per segment. */
    private final IntList segments = new IntList();

    /** The squares, a gap wide, that have a reached road in them or beside them. */
    private final LongIntMap nearSquares = new LongIntMap(1024);

    /** @param parts as {@link ReachedRoads} gives them; there is at least one */
    AreaMesh(List<ReachedPart> parts, int owners, EdgeShapes shapes, EdgeFinder finder, double gap, Progress progress) {
        this.shapes = shapes;
        this.gap = gap;
        parts.forEach(reached -> addLine(reached.part(), reached.band() * owners + reached.owner()));
        int reachedVertices = points.size();
        markSquares();
        addOtherRoads(parts, finder.near(bounds, gap));
        Envelope room = new Envelope(bounds);
        room.expandBy(gap);
        mesh = Delaunay.of(points.xs(), points.ys(), points.zs(), room, 1, progress.step(0, 0.4));
        for (int vertex = 0; vertex < reachedVertices; vertex++) {
            if (vertex % STEPS_PER_REPORT == 0) {
                progress.reached(0.4 + 0.3 * vertex / reachedVertices);
            }
            addOpenGround(vertex);
        }
        Constraints constraints = new Constraints(mesh, Tolerances.SNAP);
        int[] order = segmentsByLabel();
        addSegments(order, constraints, progress.step(0.7, 1));
        takeInTouchingVertices();
        partCrossings(order, constraints);
        takeInTouchingVertices();
    }

    int label(int vertex) {
        return vertex < labels.size() ? labels.get(vertex) : OUTSIDE;
    }

    Coordinate place(int vertex) {
        return new Coordinate(mesh.x(vertex), mesh.y(vertex));
    }

    boolean isRoad(int halfEdge) {
        return mesh.has(halfEdge, Triangulation.LINE);
    }

    /** Adds what the parts leave of some edges. */
    private void addOtherRoads(List<ReachedPart> parts, int[] edges) {
        int next = 0;
        for (int edge : edges) {
            double at = 0;
            for (; next < parts.size() && parts.get(next).part().edge() == edge; next++) {
                addLine(new EdgePart(edge, at, parts.get(next).part().from()), OUTSIDE);
                at = parts.get(next).part().to();
            }
            addLine(new EdgePart(edge, at, shapes.end(edge)), OUTSIDE);
        }
    }

    /** A part gets a vertex between its ends, as those may take the labels of other parts. */
    private void addLine(EdgePart part, int label) {
        if (part.from() == part.to() && label == OUTSIDE) {
            return;
        }
        List<Coordinate> line = shapes.vertices(part);
        Coordinate last = line.get(0);
        if (label != OUTSIDE) {
            vertexAt(last, label);
        }
        for (int i = 1; i < line.size(); i++) {
            Coordinate from = line.get(i - 1);
            Coordinate to = line.get(i);
            int steps = (int) Math.max(line.size() == 2 ? 2 : 1, Math.ceil(from.distance(to) * VERTICES_PER_GAP / gap));
            for (int step = 1; step <= steps; step++) {
                Coordinate next = step == steps ? to : Shapes.between(from, to, (double) step / steps);
                if (label != OUTSIDE || isNear(last) || isNear(next)) {
                    segments.add(vertexAt(last, label), vertexAt(next, label), label);
                }
                last = next;
            }
        }
    }

    private int vertexAt(Coordinate point, int label) {
        int vertex = points.add(rounded(point.x), rounded(point.y), 0);
        lower(vertex, label);
        if (label != OUTSIDE) {
            bounds.expandToInclude(point);
        }
        return vertex;
    }

    private void lower(int vertex, int label) {
        while (labels.size() <= vertex) {
            labels.add(OUTSIDE);
        }
        labels.set(vertex, Math.min(labels.get(vertex), label));
    }

    private static double rounded(double value) {
        return Math.rint(value / Tolerances.AREA_GRID) * Tolerances.AREA_GRID;
    }

    private void markSquares() {
        double[] x = points.xs();
        double[] y = points.ys();
        for (int vertex = 0; vertex < x.length; vertex++) {
            long square = squareOf(x[vertex], y[vertex]);
            if (nearSquares.put(square, 1) != 1) {
                for (int i = 0; i < 9; i++) {
                    long beside = square + (i / 3 - 1L << Integer.SIZE) + i % 3 - 1;
                    nearSquares.put(beside, Math.max(0, nearSquares.get(beside)));
                }
            }
        }
    }

    private boolean isNear(Coordinate point) {
        return nearSquares.get(squareOf(point.x, point.y)) != LongIntMap.ABSENT;
    }

    private long squareOf(double x, double y) {
        return ((long) Math.floor(x / gap) << Integer.SIZE) + (long) Math.floor(y / gap);
    }

    /** A triangle's circle is empty, and so is any smaller one inside it that touches it at the vertex. */
    private void addOpenGround(int vertex) {
        double radius = WIDENING * gap / 2;
        for (int added = 0; added < MOST_AROUND; added++) {
            Coordinate centre = farCentre(vertex, radius);
            if (centre == null) {
                return;
            }
            double share = radius / Math.hypot(centre.x, centre.y);
            double x = mesh.x(vertex) + share * centre.x;
            double y = mesh.y(vertex) + share * centre.y;
            mesh.insert(mesh.locate(x, y, vertex), x, y, 0);
        }
    }

    /** From a vertex, the centre of a circle of one of its triangles that has more than a radius; null if none has. */
    private @Nullable Coordinate farCentre(int vertex, double radius) {
        int h = mesh.firstLeaving(vertex);
        do {
            int one = mesh.destination(h);
            int other = mesh.corner(HalfEdges.previous(h));
            double ax = mesh.x(one) - mesh.x(vertex);
            double ay = mesh.y(one) - mesh.y(vertex);
            double bx = mesh.x(other) - mesh.x(vertex);
            double by = mesh.y(other) - mesh.y(vertex);
            double twice = 2 * Predicates.cross(ax, ay, bx, by);
            double x = ((ax * ax + ay * ay) * by - (bx * bx + by * by) * ay) / twice;
            double y = ((bx * bx + by * by) * ax - (ax * ax + ay * ay) * bx) / twice;
            if (twice > 0 && x * x + y * y > radius * radius) {
                return new Coordinate(x, y);
            }
            h = mesh.turn(h);
        } while (h != mesh.firstLeaving(vertex));
        return null;
    }

    /** Where each begins in the list, by falling label. */
    private int[] segmentsByLabel() {
        return IntStream.range(0, segments.size() / 3)
                .mapToLong(segment -> LongIntMap.pair(OUTSIDE - segments.get(3 * segment + 2), 3 * segment))
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** The highest labels go first, so a crossing has its vertex by the time that the lower road passes it. */
    private void addSegments(int[] order, Constraints constraints, Progress progress) {
        for (int i = 0; i < order.length; i++) {
            if (i % STEPS_PER_REPORT == 0) {
                progress.reached((double) i / order.length);
            }
            int from = segments.get(order[i]);
            int to = segments.get(order[i] + 1);
            int label = segments.get(order[i] + 2);
            constraints.add(from, to, Triangulation.LINE, passed -> {
                if (label < label(passed) && isOnSegment(passed, from, to)) {
                    lower(passed, label);
                }
            });
        }
    }

    /** A road that passes two lower ones with no vertex between them needs one there, of its own label. */
    private void partCrossings(int[] order, Constraints constraints) {
        LongIntMap seen = new LongIntMap(order.length);
        IntList pieces = new IntList();
        for (int i = order.length - 1; i >= 0; i--) {
            int to = segments.get(order[i] + 1);
            int label = segments.get(order[i] + 2);
            for (int at = segments.get(order[i]); at != to; ) {
                int next = nextTowards(at, to);
                if (mesh.edgeBetween(at, next) != HalfEdges.NONE) {
                    constraints.add(at, next, Triangulation.LINE);
                }
                if (seen.put(LongIntMap.unorderedPair(at, next), 0) == LongIntMap.ABSENT
                        && Math.max(label(at), label(next)) < label) {
                    pieces.add(at, next, label);
                }
                at = next;
            }
        }
        for (int i = 0; i < pieces.size(); i += 3) {
            lower(
                    constraints.vertexOnEdges(
                            Shapes.between(place(pieces.get(i)), place(pieces.get(i + 1)), 0.5), pieces.get(i)),
                    pieces.get(i + 2));
        }
    }

    /** The nearest neighbour on the way to a segment's end. Crossings, and roads that touch it, have put vertices on it. */
    private int nextTowards(int from, int to) {
        int best = to;
        double nearest = Double.POSITIVE_INFINITY;
        double left = place(from).distance(place(to));
        int h = mesh.firstLeaving(from);
        do {
            Coordinate next = place(mesh.destination(h));
            double step = next.distance(place(from));
            if (step < nearest && next.distance(place(to)) < left && isOnSegment(mesh.destination(h), from, to)) {
                best = mesh.destination(h);
                nearest = step;
            }
            h = mesh.turn(h);
        } while (h != mesh.firstLeaving(from));
        return best;
    }

    /** A vertex that all but lies on a lower road would bring the outline within rounding of that. */
    private void takeInTouchingVertices() {
        mesh.restoreDelaunay();
        IntList found = new IntList();
        for (int h = 0; h < 3 * mesh.triangleCount(); h++) {
            int apex = mesh.corner(HalfEdges.previous(h));
            int label = Math.max(label(mesh.corner(h)), label(mesh.destination(h)));
            if (isRoad(h) && label < label(apex) && isOnSegment(apex, mesh.corner(h), mesh.destination(h))) {
                found.add(apex, label);
            }
        }
        for (int i = 0; i < found.size(); i += 2) {
            lower(found.get(i), found.get(i + 1));
        }
    }

    private boolean isOnSegment(int vertex, int from, int to) {
        return new LineSegment(place(from), place(to)).distance(place(vertex)) <= Tolerances.ON_ROAD;
    }
}
