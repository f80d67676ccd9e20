package org.ridgeline.engine.geodesic.mesh;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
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
 * Cuts barriers and zones into a surface, so that they follow edges exactly and the shape of the surface stays as it
 * is. Every old edge is kept as a constraint while the outlines are forced in, in about linear time.
 */
public final class MeshCutter {
    private final WalkableMesh mesh;
    private final Tin tin;

    @FunctionalInterface
    public interface Visitor {
        void visit(int shape, int triangle);
    }

    /**
     * @param barriers polygons that cannot be entered, and lines that cannot be crossed
     * @param zones polygons whose outlines are to be edges
     */
    public MeshCutter(Surface surface, List<Geometry> barriers, List<Geometry> zones, Progress progress) {
        Tin whole = surface instanceof Tin irregular ? irregular : Tin.of(surface.triangles());
        Triangulation cut = Constraints.keepingEdges(whole.cover(), whole::isSolid);
        Constraints constraints = new Constraints(cut, Tolerances.SNAP);
        Envelope bounds = whole.triangles().bounds();
        bounds.expandBy(bounds.getDiameter() / 1000);
        force(barriers, bounds, constraints, Triangulation.LINE, progress.step(0, 0.4));
        force(zones, bounds, constraints, Triangulation.CREASE, progress.step(0.4, 0.8));
        cut.findRegions();
        IntPredicate isSolid = triangle -> cut.isInside(triangle, Triangulation.BOUNDARY);
        cut.drape(whole.cover().vertexCount(), new Draping(whole));
        tin = Tin.of(cut.select(isSolid));

        BitSet walls = new BitSet();
        for (int triangle = 0, kept = 0; triangle < cut.triangleCount(); triangle++) {
            for (int side = 0; side < 3 && isSolid.test(triangle); side++) {
                walls.set(kept++, cut.has(3 * triangle + side, Triangulation.LINE));
            }
        }
        BitSet closed = new BitSet();
        forEachInside(barriers, (barrier, triangle) -> closed.set(triangle));
        mesh = new TinMesh(tin, closed, walls);
    }

    public WalkableMesh mesh() {
        return mesh;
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
