package org.ridgeline.engine.geodesic.steiner;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Gets a path off a vertex at which it ends. In a narrow, steep corner no leg at the best slope can begin. So the path
 * leaves at that slope through another triangle of the fan, and comes round the vertex along a contour.
 */
final class VertexRamps {
    private static final int BISECTIONS = 50;

    private final WalkableMesh mesh;
    private final Coordinate end;

    /** The best slope, signed as the ground rises from the end along the path. */
    private final double slope;

    private VertexRamps(WalkableMesh mesh, Coordinate end, double slope) {
        this.mesh = mesh;
        this.end = end;
        this.slope = slope;
    }

    static List<PathPoint> addTo(List<PathPoint> path, WalkableMesh mesh, TravelCost travel) {
        return reversed(addAtStart(reversed(addAtStart(path, mesh, travel, true)), mesh, travel, false));
    }

    private static List<PathPoint> addAtStart(
            List<PathPoint> path, WalkableMesh mesh, TravelCost travel, boolean forwards) {
        Coordinate end = path.get(0).at();
        int far = IntStream.range(1, path.size())
                .filter(i -> path.get(i).at().distance(end) > Tolerances.ON_SURFACE)
                .findFirst()
                .orElse(0);
        PathPoint next = path.get(far);
        if (far == 0 || !(forwards ? travel.needsZigzag(end, next.at()) : travel.needsZigzag(next.at(), end))) {
            return path;
        }
        double rise = next.at().getZ() - end.getZ();
        VertexRamps ramps =
                new VertexRamps(mesh, end, Math.copySign(travel.bestSlopeFor(forwards ? rise : -rise), rise));
        return IntStream.range(3 * next.triangle(), 3 * next.triangle() + 3)
                .filter(h -> mesh.vertex(mesh.corner(h)).distance(end) <= Tolerances.SNAP
                        && ramps.isSteep(ramps.side(h, true))
                        && ramps.isSteep(ramps.side(h, false)))
                .boxed()
                .flatMap(h -> Stream.of(ramps.round(h, true), ramps.round(h, false)))
                .filter(ramp -> !ramp.isEmpty())
                .min(Comparator.comparingInt(List::size))
                .map(ramp -> Stream.of(path.subList(0, 1), ramp, path.subList(far, path.size()))
                        .flatMap(List::stream)
                        .toList())
                .orElse(path);
    }

    /** The stops from the vertex to a side of the triangle of a half-edge that leaves it; none if that way has no ramp. */
    private List<PathPoint> round(int start, boolean leftwards) {
        List<Integer> fan = new ArrayList<>();
        for (int h = start;
                h != NONE && !fan.contains(h);
                h = leftwards ? mesh.twin(previous(h)) : mesh.twin(h) == NONE ? NONE : next(mesh.twin(h))) {
            fan.add(h);
            if (!isSteep(side(h, leftwards))) {
                return stops(fan, leftwards);
            }
        }
        return List.of();
    }

    private List<PathPoint> stops(List<Integer> fan, boolean leftwards) {
        int last = fan.get(fan.size() - 1);
        Coordinate steep = side(last, !leftwards);
        Coordinate gentle = side(last, leftwards);
        for (int i = 0; i < BISECTIONS; i++) {
            Coordinate middle = Shapes.between(steep, gentle, 0.5);
            steep = isSteep(middle) ? middle : steep;
            gentle = isSteep(middle) ? gentle : middle;
        }
        List<Coordinate> aims = new ArrayList<>(List.of(gentle));
        for (int i = fan.size() - 1; i > 0; i--) {
            aims.add(side(fan.get(i), !leftwards));
        }
        double height = Switchbacks.CLEARANCE
                * aims.stream().mapToDouble(this::heightOf).min().orElseThrow();
        return IntStream.range(0, aims.size())
                .mapToObj(i -> new PathPoint(
                        Shapes.between(end, aims.get(i), height / heightOf(aims.get(i))),
                        fan.get(fan.size() - Math.max(1, i)) / 3,
                        NONE,
                        0))
                .toList();
    }

    /** The far end of the left or right side of the triangle of a half-edge that leaves the vertex. */
    private Coordinate side(int halfEdge, boolean left) {
        return mesh.vertex(mesh.corner(left ? previous(halfEdge) : next(halfEdge)));
    }

    private boolean isSteep(Coordinate point) {
        return (point.getZ() - end.getZ()) / slope > point.distance(end);
    }

    private double heightOf(Coordinate point) {
        return Math.abs(point.getZ() - end.getZ());
    }

    /** The same path backwards. Each stop then names the triangle on its other side. */
    private static List<PathPoint> reversed(List<PathPoint> path) {
        int last = path.size() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> path.get(last - i)
                        .reachedAcross(path.get(Math.min(last, last - i + 1)).triangle()))
                .toList();
    }
}
