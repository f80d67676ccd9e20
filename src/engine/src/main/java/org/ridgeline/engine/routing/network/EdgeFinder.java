package org.ridgeline.engine.routing.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;

/** Finds the places on edges that are near a shape, inside it or on it. Threads share it. */
public final class EdgeFinder {
    private static final double FIRST_RADIUS = 25;

    private final EdgeShapes shapes;
    private final HPRtree tree = new HPRtree();

    /** A place, and how far it is from a shape. */
    public record Found(EdgePoint place, double distance) {}

    public EdgeFinder(EdgeShapes shapes) {
        this.shapes = shapes;
        for (int edge = 0; edge < shapes.edgeCount(); edge++) {
            Envelope bounds = new Envelope();
            for (int vertex = shapes.first()[edge]; vertex < shapes.first()[edge + 1]; vertex++) {
                bounds.expandToInclude(shapes.x()[vertex], shapes.y()[vertex]);
            }
            tree.insert(bounds, edge);
        }
        tree.build();
    }

    /** In rising order, the edges whose bounds come within a distance of a box. */
    public int[] near(Envelope box, double distance) {
        Envelope reach = new Envelope(box);
        reach.expandBy(distance);
        IntList found = new IntList();
        tree.query(reach, edge -> found.add((Integer) edge));
        int[] edges = found.toArray();
        Arrays.sort(edges);
        return edges;
    }

    /** Of each edge's nearest place to a shape, the nearest that is wanted, if one is within a distance. */
    public Optional<Found> nearest(Geometry shape, double farthest, Predicate<EdgePoint> wanted) {
        for (double radius = Math.min(FIRST_RADIUS, farthest); ; radius = Math.min(4 * radius, farthest)) {
            Found best = null;
            for (int edge : near(shape.getEnvelopeInternal(), radius)) {
                Found found = nearestOn(edge, shape);
                if ((best == null ? found.distance <= radius : found.distance < best.distance)
                        && wanted.test(found.place)) {
                    best = found;
                }
            }
            if (best != null || radius >= farthest) {
                return Optional.ofNullable(best);
            }
        }
    }

    /** The place on an edge that is nearest to a shape. */
    public Found nearestOn(int edge, Geometry shape) {
        if (!(shape instanceof Point point)) {
            Coordinate[] pair = DistanceOp.nearestPoints(shapes.line(edge), shape);
            return new Found(nearestOn(edge, pair[0]).place, pair[0].distance(pair[1]));
        }
        return nearestOn(edge, point.getCoordinate());
    }

    /** The parts of edges that lie in an area, in the order of the edges and along each. */
    public List<EdgePart> inside(Geometry area) {
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(area);
        List<EdgePart> parts = new ArrayList<>();
        for (int edge : near(area.getEnvelopeInternal(), 0)) {
            LineString line = shapes.line(edge);
            if (prepared.covers(line)) {
                parts.add(shapes.whole(2 * edge));
            } else if (prepared.intersects(line)) {
                IntStream.range(0, shapes.end(edge)).forEach(segment -> addInside(edge, segment, prepared, parts));
            }
        }
        return parts;
    }

    /** The places where edges cross or touch some lines. */
    public List<EdgePoint> crossings(Geometry lines) {
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(lines);
        List<EdgePoint> places = new ArrayList<>();
        for (int edge : near(lines.getEnvelopeInternal(), 0)) {
            for (int segment = 0; segment < shapes.end(edge); segment++) {
                LineString line = shapes.segment(edge, segment).toGeometry(Shapes.FACTORY);
                if (line.getLength() > 0 && prepared.intersects(line)) {
                    for (Coordinate point : lines.intersection(line).getCoordinates()) {
                        places.add(new EdgePoint(edge, positionOf(point, edge, segment)));
                    }
                }
            }
        }
        return places;
    }

    private void addInside(int edge, int segment, PreparedGeometry area, List<EdgePart> parts) {
        LineString line = shapes.segment(edge, segment).toGeometry(Shapes.FACTORY);
        if (!area.intersects(line)) {
            return;
        }
        Stream<EdgePart> own = line.getLength() == 0 || area.covers(line)
                ? Stream.of(new EdgePart(edge, segment, segment + 1))
                : Shapes.parts(area.getGeometry().intersection(line), LineString.class).stream()
                        .map(piece -> new EdgePart(
                                        edge,
                                        positionOf(piece.getCoordinateN(0), edge, segment),
                                        positionOf(piece.getEndPoint().getCoordinate(), edge, segment))
                                .forwards());
        own.filter(part -> part.from() < part.to())
                .sorted(Comparator.comparingDouble(EdgePart::from))
                .forEach(part -> part.appendTo(parts));
    }

    private Found nearestOn(int edge, Coordinate point) {
        double least = Double.POSITIVE_INFINITY;
        int nearest = 0;
        for (int segment = 0; segment < shapes.end(edge); segment++) {
            double distance = shapes.segment(edge, segment).distance(point);
            if (distance < least) {
                least = distance;
                nearest = segment;
            }
        }
        return new Found(new EdgePoint(edge, positionOf(point, edge, nearest)), least);
    }

    /** A point within rounding of a junction is at it, and so free of the edge's direction. */
    private double positionOf(Coordinate point, int edge, int number) {
        LineSegment segment = shapes.segment(edge, number);
        Coordinate foot = segment.closestPoint(point);
        return number
                + (foot.distance(segment.p0) <= Tolerances.PLACEMENT
                        ? 0
                        : foot.distance(segment.p1) <= Tolerances.PLACEMENT ? 1 : segment.segmentFraction(point));
    }
}
