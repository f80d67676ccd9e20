package org.ridgeline.process.routing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.geometry.Points;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.EdgeShapes;

/** Draws an area round reached lines: their concave hull, widened so that it holds them all. */
public final class ServicePolygon {
    /** The lines are thinned to one point per square, so many to a gap. */
    private static final double SQUARES_PER_GAP = 8;

    /** A larger area has wider gaps, which bounds the work. */
    private static final double MOST_GAPS_ACROSS = 60;

    private ServicePolygon() {}

    /** The outline does not reach between roads that are less than a gap apart, in metres. */
    public static MultiPolygon around(EdgePoint source, List<EdgePart> reached, EdgeShapes shapes, double leastGap) {
        List<List<Coordinate>> lines = Stream.concat(
                        Stream.of(new EdgePart(source.edge(), source.position(), source.position())), reached.stream())
                .map(stretch -> shapes.vertices(stretch, shapes.x(), shapes.y(), new double[0]))
                .toList();
        Envelope bounds = new Envelope();
        lines.forEach(line -> line.forEach(bounds::expandToInclude));
        double gap = Math.max(leastGap, bounds.maxExtent() / MOST_GAPS_ACROSS);
        double square = gap / SQUARES_PER_GAP;
        Points centres = new Points();
        for (List<Coordinate> line : lines) {
            for (int i = 0; i < line.size(); i++) {
                Coordinate from = line.get(Math.max(0, i - 1));
                int steps = 1 + (int) (2 * from.distance(line.get(i)) / square);
                for (int step = 1; step <= steps; step++) {
                    Coordinate point = Shapes.between(from, line.get(i), (double) step / steps);
                    centres.add(square * Math.round(point.x / square), square * Math.round(point.y / square), 0);
                }
            }
        }
        double[] x = centres.xs();
        double[] y = centres.ys();
        Geometry points = Shapes.FACTORY.createMultiPointFromCoords(IntStream.range(0, x.length)
                .mapToObj(i -> new Coordinate(x[i], y[i]))
                .toArray(Coordinate[]::new));
        Geometry convex = points.convexHull();
        return Shapes.valid(
                (convex.getDimension() < 2 ? convex : ConcaveHull.concaveHullByLength(points, gap)).buffer(square, 4));
    }
}
