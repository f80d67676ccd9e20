package org.ridgeline.engine.routing.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.routing.network.EdgeFinder;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.EdgeShapes;
import org.ridgeline.engine.routing.network.StrongComponents;

/** Takes points to the nearest places on the edges that are open. Threads share it. */
public final class Snapper {
    private static final double FIRST_RADIUS = 25;

    private final EdgeShapes shapes;
    private final EdgeFinder finder;
    private final double[] costs;
    private final int[] componentSizes;

    public record Snap(EdgePoint place, double distance) {}

    public Snapper(RouteIndex index, EdgeShapes shapes, EdgeFinder finder) {
        this.shapes = shapes;
        this.finder = finder;
        costs = index.costs;
        componentSizes = StrongComponents.sizesOfEdges(index.graph, costs);
    }

    /**
     * The nearest place within a distance, if any. It is followed by the nearest in the largest component that is at
     * most some slack farther, if that component is larger: a second chance for trips that the first cannot make.
     */
    public List<Snap> snap(Coordinate point, double farthest, double slack) {
        for (double radius = Math.min(FIRST_RADIUS, farthest); ; radius = Math.min(4 * radius, farthest)) {
            Optional<Snap> nearest = within(point, radius).min(Comparator.comparingDouble(Snap::distance));
            if (nearest.isPresent()) {
                Snap first = nearest.get();
                Snap largest = first.distance <= Tolerances.ON_ROAD
                        ? first
                        : within(point, Math.min(farthest, first.distance + slack))
                                .min(Comparator.comparingInt((Snap snap) -> -componentSizes[snap.place.edge()])
                                        .thenComparingDouble(Snap::distance))
                                .orElse(first);
                return componentSizes[largest.place.edge()] > componentSizes[first.place.edge()]
                        ? List.of(first, largest)
                        : List.of(first);
            }
            if (radius >= farthest) {
                return List.of();
            }
        }
    }

    private Stream<Snap> within(Coordinate point, double radius) {
        return Arrays.stream(finder.near(new Envelope(point), radius))
                .filter(edge -> Double.isFinite(Math.min(costs[2 * edge], costs[2 * edge + 1])))
                .mapToObj(edge -> nearestOn(edge, point))
                .filter(snap -> snap.distance <= radius);
    }

    private Snap nearestOn(int edge, Coordinate point) {
        double least = Double.POSITIVE_INFINITY;
        double position = 0;
        for (int i = 0, vertex = shapes.first()[edge]; i < shapes.end(edge); i++, vertex++) {
            LineSegment segment = new LineSegment(
                    shapes.x()[vertex], shapes.y()[vertex], shapes.x()[vertex + 1], shapes.y()[vertex + 1]);
            double distance = segment.distance(point);
            if (distance < least) {
                least = distance;
                Coordinate foot = segment.closestPoint(point);
                // A point within rounding of a junction is at it, and so free of the edge's direction.
                position = i
                        + (foot.distance(segment.p0) <= Tolerances.PLACEMENT
                                ? 0
                                : foot.distance(segment.p1) <= Tolerances.PLACEMENT
                                        ? 1
                                        : segment.segmentFraction(point));
            }
        }
        return new Snap(shapes.place(edge, position), least);
    }
}
