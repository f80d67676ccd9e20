package org.ridgeline.engine.geodesic.mesh;

import static org.ridgeline.engine.geometry.HalfEdges.next;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.delaunay.Constraints;
import org.ridgeline.engine.delaunay.Triangulation;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.Tin;

/**
 * Cuts barriers, zones and lines into a surface, so that they follow edges exactly and the shape of the surface stays as it
 * is. Every old edge is kept as a constraint while the outlines are forced in, in about linear time.
 */
public final class MeshCutter {
    /** Snapping may have moved a line's edge this far from the line. */
    private static final double ASTRAY = 10 * Tolerances.SNAP;

    private final WalkableMesh mesh;
    private final Tin tin;
    private final BitSet ways = new BitSet();
    private final BitSet steep = new BitSet();

    @FunctionalInterface
    public interface Visitor {
        void visit(int shape, int triangleOrHalfEdge);
    }

    public MeshCutter(Surface surface, Cuts cuts, Progress progress) {
        Tin whole = surface instanceof Tin irregular ? irregular : Tin.of(surface.triangles());
        Triangulation cut = Constraints.keepingEdges(whole.cover(), whole::isSolid);
        Constraints constraints = new Constraints(cut, Tolerances.SNAP);
        Envelope bounds = whole.triangles().bounds();
        bounds.expandBy(bounds.getDiameter() / 1000);
        force(cuts.barriers(), bounds, constraints, Triangulation.LINE, progress.step(0, 0.2));
        force(cuts.zones(), bounds, constraints, Triangulation.CREASE, progress.step(0.2, 0.4));
        force(cuts.crossings(), bounds, constraints, Triangulation.WAY, progress.step(0.4, 0.6));
        force(cuts.trails(), bounds, constraints, Triangulation.WAY, progress.step(0.6, 0.8));
        cut.findRegions();
        IntPredicate isSolid = triangle -> cut.isInside(triangle, Triangulation.BOUNDARY);
        cut.drape(whole.cover().vertexCount(), new Draping(whole));
        tin = Tin.of(cut.select(isSolid));

        BitSet walls = new BitSet();
        for (int triangle = 0, kept = 0; triangle < cut.triangleCount(); triangle++) {
            for (int side = 0; side < 3 && isSolid.test(triangle); side++) {
                ways.set(kept, cut.has(3 * triangle + side, Triangulation.WAY));
                walls.set(kept++, cut.has(3 * triangle + side, Triangulation.LINE));
            }
        }
        for (int triangle = 0; triangle < tin.triangleCount() && Double.isFinite(cuts.steepest()); triangle++) {
            steep.set(triangle, steepness(triangle) > cuts.steepest());
        }
        BitSet closed = (BitSet) steep.clone();
        int[] corners = tin.cover().corners();
        BitSet onTrails = new BitSet();
        forEachAlong(cuts.trails(), (trail, halfEdge) -> onTrails.set(corners[halfEdge]));
        steep.stream()
                .filter(t -> IntStream.range(3 * t, 3 * t + 3).anyMatch(h -> onTrails.get(corners[h])))
                .forEach(closed::clear);
        forEachInside(cuts.barriers(), (barrier, triangle) -> closed.set(triangle));
        BitSet crossings = new BitSet();
        forEachAlong(cuts.crossings(), (crossing, halfEdge) -> crossings.set(halfEdge));
        mesh = new TinMesh(tin, closed, walls, crossings, !ways.isEmpty());
    }

    public WalkableMesh mesh() {
        return mesh;
    }

    /** The triangles that are too steep. Those that touch a trail are open, and are for a friction to forbid. */
    public IntStream steepTriangles() {
        return steep.stream();
    }

    public boolean isTooSteepAt(double x, double y) {
        return steep.get(tin.locate(x, y));
    }

    /** Shows a visitor each half-edge with each of some crossings or trails that runs along it. */
    public void forEachAlong(List<Geometry> lines, Visitor visitor) {
        record Piece(int line, LineSegment segment) {}
        STRtree index = new STRtree();
        for (int line = 0; line < lines.size(); line++) {
            for (LineString part : Shapes.lines(lines.get(line))) {
                for (int i = 1; i < part.getNumPoints(); i++) {
                    LineSegment segment = new LineSegment(part.getCoordinateN(i - 1), part.getCoordinateN(i));
                    index.insert(new Envelope(segment.p0, segment.p1), new Piece(line, segment));
                }
            }
        }
        ways.stream().forEach(h -> {
            Envelope around = new Envelope(corner(h));
            around.expandBy(ASTRAY);
            List<?> near = index.query(around);
            near.stream()
                    .map(Piece.class::cast)
                    .filter(piece ->
                            Math.max(piece.segment.distance(corner(h)), piece.segment.distance(corner(next(h))))
                                    <= ASTRAY)
                    .mapToInt(Piece::line)
                    .distinct()
                    .forEach(line -> visitor.visit(line, h));
        });
    }

    /** Shows a visitor each triangle with each of some barriers or zones that it is inside, those in their order. */
    public void forEachInside(List<Geometry> shapes, Visitor visitor) {
        STRtree index = new STRtree();
        IndexedPointInAreaLocator[] locators = new IndexedPointInAreaLocator[shapes.size()];
        Envelope all = new Envelope();
        for (int i = 0; i < shapes.size(); i++) {
            if (shapes.get(i) instanceof Polygonal) {
                locators[i] = new IndexedPointInAreaLocator(shapes.get(i));
                index.insert(shapes.get(i).getEnvelopeInternal(), i);
                all.expandToInclude(shapes.get(i).getEnvelopeInternal());
            }
        }
        Triangles cover = tin.cover();
        int[] corners = cover.corners();
        for (int h = 0; h < 3 * tin.triangleCount(); h += 3) {
            double x = (cover.x()[corners[h]] + cover.x()[corners[h + 1]] + cover.x()[corners[h + 2]]) / 3;
            double y = (cover.y()[corners[h]] + cover.y()[corners[h + 1]] + cover.y()[corners[h + 2]]) / 3;
            if (all.contains(x, y)) {
                List<?> near = index.query(new Envelope(x, x, y, y));
                for (int shape :
                        near.stream().mapToInt(Integer.class::cast).sorted().toArray()) {
                    if (locators[shape].locate(new Coordinate(x, y)) == Location.INTERIOR) {
                        visitor.visit(shape, h / 3);
                    }
                }
            }
        }
    }

    private Coordinate corner(int halfEdge) {
        int vertex = tin.cover().corners()[halfEdge];
        return new Coordinate(
                tin.cover().x()[vertex], tin.cover().y()[vertex], tin.cover().z()[vertex]);
    }

    private double steepness(int triangle) {
        Coordinate gradient =
                Triangles.gradient(corner(3 * triangle), corner(3 * triangle + 1), corner(3 * triangle + 2));
        return FlatTriangle.length(gradient.x, gradient.y);
    }

    private static void force(
            List<Geometry> shapes, Envelope bounds, Constraints constraints, byte mark, Progress progress) {
        List<LineString> lines = shapes.stream()
                .flatMap(shape -> Shapes.lines(shape).stream())
                .flatMap(line -> bounds.covers(line.getEnvelopeInternal())
                        ? Stream.of(line)
                        : Shapes.parts(
                                OverlayNGRobust.overlay(
                                        line, Shapes.FACTORY.toGeometry(bounds), OverlayNG.INTERSECTION),
                                LineString.class)
                                .stream())
                .toList();
        int last = 0;
        for (int i = 0; i < lines.size(); i++) {
            progress.reached((double) i / lines.size());
            Coordinate[] points = lines.get(i).getCoordinates();
            for (int point = 0; point < points.length; point++) {
                int vertex = constraints.vertexOnEdges(points[point], last);
                if (point > 0) {
                    constraints.add(last, vertex, mark);
                }
                last = vertex;
            }
        }
    }

    /** The heights of the uncut surface, for points that come in order along lines. */
    private static final class Draping implements DoubleBinaryOperator {
        private final Tin tin;
        private int near;

        Draping(Tin tin) {
            this.tin = tin;
        }

        @Override
        public double applyAsDouble(double x, double y) {
            near = tin.locate(near, x, y);
            return tin.isSolid(near) ? tin.cover().heightAt(near, x, y) : tin.heightOnRim(near, x, y);
        }
    }
}
