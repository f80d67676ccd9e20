package org.ridgeline.engine.visibility.viewshed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.engine.visibility.sweep.Silhouette;

/** Every ridge that an eye sees: each edge behind which ground is hidden, or the view ends, and the top of each wall. */
public final class RidgeLines {
    /** Ends that round to the same multiple of this many metres are joined. */
    private static final double JOINED = 1e-4;

    private final Landscape landscape;
    private final Viewpoint eye;
    private final Horizon horizon;

    /** From left to right, with true heights. */
    private final List<LineSegment> pieces = new ArrayList<>();

    private RidgeLines(Landscape landscape, Viewpoint eye, Horizon horizon) {
        this.landscape = landscape;
        this.eye = eye;
        this.horizon = horizon;
    }

    /** As 3D lines that run clockwise, within the range and the field of view. The horizon is the eye's own. */
    public static List<LineString> of(Landscape landscape, Viewpoint eye, Horizon horizon, Progress progress) {
        RidgeLines lines = new RidgeLines(landscape, eye, horizon);
        Silhouette edges = Viewshed.ridges(landscape, eye, progress);
        for (int edge = 0; edge < edges.size(); edge++) {
            lines.addInView(edges.end(edge, true), edges.end(edge, false));
        }
        horizon.ridges(0).forEach(ridge -> lines.addAtRange(ridge.line().getCoordinates()));
        return lines.join();
    }

    private void addInView(Coordinate from, Coordinate to) {
        double[] cuts = Stream.of(
                        eye.field().cuts(from, to),
                        onCircle(from, to, eye.range()),
                        onCircle(from, to, eye.field().minDistance()))
                .flatMapToDouble(Arrays::stream)
                .filter(share -> share >= 0 && share <= 1)
                .sorted()
                .toArray();
        for (int i = 1; i < cuts.length; i++) {
            Coordinate middle = Shapes.between(from, to, (cuts[i - 1] + cuts[i]) / 2);
            if (eye.takesIn(middle.x, middle.y, middle.z) && !isSeam(middle)) {
                pieces.add(new LineSegment(
                        place(Shapes.between(from, to, cuts[i - 1])), place(Shapes.between(from, to, cuts[i]))));
            }
        }
    }

    /** Ground that rises to the end of the range ends the view there, on no edge. */
    private void addAtRange(Coordinate[] skyline) {
        Predicate<Coordinate> isAtRange =
                point -> Math.hypot(point.x - eye.x(), point.y - eye.y()) > eye.range() - 2 * Tolerances.ARC_SAGITTA;
        IntStream.range(1, skyline.length)
                .filter(i -> isAtRange.test(skyline[i - 1]) && isAtRange.test(skyline[i]))
                .forEach(i -> pieces.add(new LineSegment(skyline[i - 1], skyline[i])));
    }

    /** Where one ground hands over to the next is no ridge, unless it is the skyline. */
    private boolean isSeam(Coordinate offset) {
        double distance = Math.hypot(offset.x, offset.y);
        Coordinate before = place(Shapes.between(offset, new Coordinate(0, 0, 0), JOINED / distance));
        Coordinate behind = place(Shapes.between(offset, new Coordinate(0, 0, 0), -JOINED / distance));
        return landscape.grounds().stream()
                        .anyMatch(ground ->
                                ground.hole.coverAt(before.x, before.y) != ground.hole.coverAt(behind.x, behind.y))
                && horizon.toward(Math.toDegrees(Math.atan2(offset.x, offset.y)), 0)
                        .filter(sight -> sight.distance() > distance + JOINED)
                        .isPresent();
    }

    private static double[] onCircle(Coordinate from, Coordinate to, double radius) {
        double squared = (to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y);
        double nearest = -(from.x * (to.x - from.x) + from.y * (to.y - from.y)) / squared;
        double half = Math.sqrt(nearest * nearest + (radius * radius - from.x * from.x - from.y * from.y) / squared);
        return new double[] {nearest - half, nearest + half};
    }

    private Coordinate place(Coordinate offset) {
        return new Coordinate(
                eye.x() + offset.x,
                eye.y() + offset.y,
                eye.z() + offset.z + eye.drop() * (offset.x * offset.x + offset.y * offset.y));
    }

    private List<LineString> join() {
        pieces.removeIf(piece -> piece.getLength() < JOINED);
        Map<List<Long>, LineSegment> byStart = new LinkedHashMap<>();
        List<LineSegment> branches = pieces.stream()
                .filter(piece -> byStart.putIfAbsent(key(piece.p0), piece) != null)
                .toList();
        Set<List<Long>> continued = pieces.stream().map(piece -> key(piece.p1)).collect(Collectors.toSet());
        List<LineString> lines = new ArrayList<>();
        branches.stream()
                .filter(piece -> !key(piece.p1).equals(key(byStart.getOrDefault(key(piece.p0), piece).p1)))
                .toList()
                .forEach(piece -> lines.add(follow(piece, byStart)));
        // Open lines go first, from their starts, so that what is left is rings round the eye.
        for (boolean rings : new boolean[] {false, true}) {
            for (List<Long> start : List.copyOf(byStart.keySet())) {
                LineSegment first = rings || !continued.contains(start) ? byStart.remove(start) : null;
                if (first != null) {
                    lines.add(follow(first, byStart));
                }
            }
        }
        return lines;
    }

    private static LineString follow(LineSegment first, Map<List<Long>, LineSegment> byStart) {
        List<Coordinate> points = new ArrayList<>(List.of(first.p0));
        for (LineSegment piece = first; piece != null; piece = byStart.remove(key(piece.p1))) {
            points.add(piece.p1);
        }
        return Shapes.FACTORY.createLineString(points.toArray(Coordinate[]::new));
    }

    /** The offset keeps round coordinates away from where rounding turns. */
    private static List<Long> key(Coordinate point) {
        return DoubleStream.of(point.x, point.y, point.z / 100)
                .mapToObj(value -> Math.round(value / JOINED + 0.2137))
                .toList();
    }
}
