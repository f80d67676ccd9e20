package org.ridgeline.engine.visibility;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.GridSurface;

/** Finds every place on a sight line where the top of a landscape can bend, and looks that up by brute force. */
final class LandscapeOracle {
    private static final double ASIDE = 1e-6;
    private static final double SETTING_OUT = 1e-4;

    private final Viewpoint eye;
    private final List<SightLineOracle> grounds = new ArrayList<>();
    private final List<Geometry> extents = new ArrayList<>();
    private final List<LineSegment> edges = new ArrayList<>();
    private final List<Geometry> shapes;
    private final double[] heights;

    LandscapeOracle(Landscape landscape, List<Geometry> shapes, double[] heights, Viewpoint eye) {
        this.eye = eye;
        this.shapes = shapes;
        this.heights = heights;
        for (Ground ground : landscape.grounds()) {
            Triangles mesh = ground.surface.triangles();
            grounds.add(new SightLineOracle(mesh, eye));
            extents.add(
                    ground.surface instanceof GridSurface grid ? grid.rim() : Shapes.FACTORY.toGeometry(mesh.bounds()));
            for (int h = 0; h < mesh.corners().length; h++) {
                edges.add(new LineSegment(
                        mesh.vertex(mesh.corners()[h]), mesh.vertex(mesh.corners()[HalfEdges.next(h)])));
            }
        }
        Stream.concat(extents.stream(), shapes.stream()).forEach(shape -> edges.addAll(segments(shape)));
    }

    /** The lowered ground at a place, relative to the eye; NaN where there is none. */
    double groundAt(Coordinate place) {
        return IntStream.range(0, grounds.size())
                .filter(i -> SimplePointInAreaLocator.isContained(place, extents.get(i)))
                .limit(1)
                .mapToDouble(i -> grounds.get(i).riseAt(place.x - eye.x(), place.y - eye.y()))
                .findFirst()
                .orElse(Double.NaN);
    }

    double coverAt(Coordinate place) {
        return IntStream.range(0, heights.length)
                .filter(i -> SimplePointInAreaLocator.isContained(place, shapes.get(i)))
                .mapToDouble(i -> heights[i])
                .max()
                .orElse(0);
    }

    /** How far a target could sink and stay in sight; negative where it is hidden, and NaN where there is no ground. */
    double clearance(Coordinate place, double lift) {
        double overAll = groundAt(place) + lift - steepest(place) * place.distance(foot());
        return coverAt(place) > 0 ? Math.min(overAll, lift - coverAt(place)) : overAll;
    }

    /** The greatest slope to any top before a place. */
    double steepest(Coordinate place) {
        LineSegment line = new LineSegment(foot(), place);
        double length = line.getLength();
        // An eye on a wall may look straight under its roof.
        double cover = Math.min(
                coverAt(line.pointAlongOffset(SETTING_OUT / length, ASIDE)),
                coverAt(line.pointAlongOffset(SETTING_OUT / length, -ASIDE)));
        double steepest =
                groundAt(line.pointAlong(SETTING_OUT / length)) + cover > 0.1 ? 1 / ASIDE : Double.NEGATIVE_INFINITY;
        for (double distance : edges.stream()
                .mapToDouble(edge -> crossing(line, edge))
                .filter(d -> d > 1e-4 && d < length - 1e-4)
                .distinct()
                .toArray()) {
            for (double near : new double[] {distance - ASIDE, distance + ASIDE}) {
                double slope =
                        (groundAt(line.pointAlong(near / length)) + coverAt(line.pointAlong(near / length))) / near;
                steepest = slope > steepest ? slope : steepest;
            }
        }
        for (int i = 0; i < heights.length; i++) {
            for (LineSegment wall : segments(shapes.get(i))) {
                double distance = crossing(line, wall);
                // A wall along a seam stands on both grounds.
                for (double near : new double[] {distance - ASIDE, distance, distance + ASIDE}) {
                    double slope = distance > 1e-4
                            ? (groundAt(line.pointAlong(near / length)) + heights[i]) / distance
                            : Double.NaN;
                    steepest = slope > steepest ? slope : steepest;
                }
            }
        }
        return steepest;
    }

    private Coordinate foot() {
        return new Coordinate(eye.x(), eye.y());
    }

    private double crossing(LineSegment line, LineSegment edge) {
        Coordinate point = Envelope.intersects(line.p0, line.p1, edge.p0, edge.p1) ? line.intersection(edge) : null;
        return point == null ? Double.NaN : point.distance(foot());
    }

    private static List<LineSegment> segments(Geometry shape) {
        return Shapes.lines(shape).stream()
                .flatMap(line -> IntStream.range(1, line.getNumPoints())
                        .mapToObj(i -> new LineSegment(line.getCoordinateN(i - 1), line.getCoordinateN(i))))
                .toList();
    }
}
