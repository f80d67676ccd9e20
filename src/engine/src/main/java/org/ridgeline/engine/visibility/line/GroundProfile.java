package org.ridgeline.engine.visibility.line;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.Ground;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.line.BlockerSpans.Side;
import org.ridgeline.engine.visibility.sweep.ProjectedVertex;
import org.ridgeline.engine.visibility.sweep.Wedge;

/**
 * The ground under a straight line from an eye, as <em>spans</em> in no order: one for each solid triangle that the line
 * touches. Each end of a span is a distance from the eye and a rise above it, after curvature. The cost is linear in
 * the spans.
 */
final class GroundProfile {
    final double length;

    /** Four numbers per span: the distance and the rise of its near end, then of its far end. */
    final DoubleList spans = new DoubleList();

    private final Viewpoint eye;
    private final Wedge axes;
    private final BlockerSpans blockers;

    /** The ground of the spans that are being added; null if it is bare. */
    private @Nullable Ground covered;

    /** The rise of the ground itself under the line's end; NaN if there is none. */
    double endRise = Double.NaN;

    private final ProjectedVertex[] corners = {
        new ProjectedVertex(), new ProjectedVertex(), new ProjectedVertex(), new ProjectedVertex()
    };

    GroundProfile(Viewpoint eye, double x, double y, Side side) {
        this.eye = eye;
        length = Math.hypot(x - eye.x(), y - eye.y());
        double east = (x - eye.x()) / length;
        double north = (y - eye.y()) / length;
        axes = new Wedge(eye, 0, east, north, -north, east);
        blockers = new BlockerSpans(axes, length, side);
    }

    /** The profile on the freer side of the walls that the line touches. */
    static GroundProfile of(Landscape landscape, Viewpoint eye, double x, double y) {
        GroundProfile left = of(landscape, eye, x, y, Side.LEFT);
        if (!left.touchesWall()) {
            return left;
        }
        GroundProfile right = of(landscape, eye, x, y, Side.RIGHT);
        return right.steepest(0).slope() < left.steepest(0).slope() ? right : left;
    }

    private static GroundProfile of(Landscape landscape, Viewpoint eye, double x, double y, Side side) {
        GroundProfile section = new GroundProfile(eye, x, y, side);
        for (int i = 0; i < landscape.grounds().size() && section.length > Tolerances.SNAP; i++) {
            Ground ground = landscape.grounds().get(i);
            section.enter(ground);
            if (ground.surface instanceof GridSurface grid) {
                GridSurface.Position from = grid.locate(eye.x(), eye.y());
                GridSurface.Position to = grid.locate(x, y);
                section.march(grid, from, to, from, to);
            } else {
                section.flood((Tin) ground.surface);
            }
        }
        return section;
    }

    /** The spans that follow are on this ground. */
    void enter(Ground ground) {
        covered = ground.isBare() ? null : ground;
    }

    boolean touchesWall() {
        return blockers.hasTouched;
    }

    /** The steepest point between the line's ends, from some distance on. A roof counts right up to an end. */
    Steepest steepest(double beyond) {
        double slope = blockers.lastRoof / length;
        double distance = length;
        for (int end = 0; end < spans.size(); end += 2) {
            double at = spans.get(end);
            if (at > Tolerances.SNAP
                    && at >= beyond
                    && at < length - Tolerances.SNAP
                    && spans.get(end + 1) / at > slope) {
                slope = spans.get(end + 1) / at;
                distance = at;
            }
        }
        boolean setsOutUnderRoof = beyond == 0 && blockers.firstRoof > Tolerances.SNAP;
        return setsOutUnderRoof
                ? new Steepest(blockers.firstRoof / Tolerances.SNAP, Tolerances.SNAP)
                : new Steepest(slope, distance);
    }

    /** The metres under which there is no ground. */
    double unknown() {
        double sum = 0;
        for (int span = 0; span < spans.size(); span += 4) {
            sum += spans.get(span + 2) - spans.get(span);
        }
        // Spans overlap only where the line runs along edges.
        if (length <= Tolerances.SNAP || Math.abs(sum - length) <= Tolerances.SNAP) {
            return 0;
        }
        double unknown = 0;
        double reached = 0;
        for (int span : inOrder()) {
            unknown += spans.get(span) > reached + Tolerances.SNAP ? spans.get(span) - reached : 0;
            reached = Math.max(reached, spans.get(span + 2));
        }
        return unknown + (length > reached + Tolerances.SNAP ? length - reached : 0);
    }

    /** Where each span's numbers are, from the eye on. */
    int[] inOrder() {
        return IntStream.range(0, spans.size() / 4)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(span -> spans.get(4 * span))
                        .thenComparingDouble(span -> spans.get(4 * span + 2)))
                .mapToInt(span -> 4 * span)
                .toArray();
    }

    /** Covers a stretch of the line, between two of its places. It goes along the axis on which the line runs further, a strip at a time,
     * and follows the line across the other. */
    void march(
            GridSurface grid,
            GridSurface.Position from,
            GridSurface.Position to,
            GridSurface.Position one,
            GridSurface.Position other) {
        boolean byColumn = Math.abs(to.column() - from.column()) >= Math.abs(to.row() - from.row());
        GridSurface.Position start = (byColumn ? from.column() <= to.column() : from.row() <= to.row()) ? one : other;
        double end = byColumn ? Math.max(one.column(), other.column()) : Math.max(one.row(), other.row());
        int strips = (byColumn ? grid.heights().columns() : grid.heights().rows()) - 1;
        int squares = (byColumn ? grid.heights().rows() : grid.heights().columns()) - 1;
        int first = Math.max(0, (int) (byColumn ? start.column() : start.row()) - 1);
        int square =
                first > 0 ? (int) (byColumn ? start.row() : start.column()) : squareIn(first, byColumn, grid, from, to);
        for (int strip = first; strip <= end + 1 && strip < strips; strip++) {
            int lowest = Integer.MAX_VALUE;
            int highest = Integer.MIN_VALUE;
            for (int next = Math.max(0, square - 2); next <= Math.min(square + 2, squares - 1); next++) {
                if (cutSquare(grid, byColumn ? strip : next, byColumn ? next : strip)) {
                    lowest = Math.min(lowest, next);
                    highest = next;
                } else if (lowest <= highest) {
                    break;
                }
            }
            square = lowest <= highest ? (lowest + highest) / 2 : squareIn(strip + 1, byColumn, grid, from, to);
        }
    }

    /** About where the line is in a strip, for when it comes from beside the grid. */
    private int squareIn(
            int strip, boolean byColumn, GridSurface grid, GridSurface.Position from, GridSurface.Position to) {
        double run = byColumn ? to.column() - from.column() : to.row() - from.row();
        double distance = length * (strip - (byColumn ? from.column() : from.row())) / run;
        GridSurface.Position at = grid.locate(eye.x() + axes.east(distance, 0), eye.y() + axes.north(distance, 0));
        double drift = (byColumn ? to.row() - from.row() : to.column() - from.column()) / run;
        return (int) (byColumn ? at.row() + (strip - at.column()) * drift : at.column() + (strip - at.row()) * drift);
    }

    /** Whether the endless line touches a square, solid or not. */
    private boolean cutSquare(GridSurface grid, int column, int row) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < 4; i++) {
            int across = column + (i & 1);
            int down = row + (i >> 1);
            place(corners[i], grid.placement().x(across, down), grid.placement().y(across, down));
            least = corners[i].side < least ? corners[i].side : least;
            most = corners[i].side > most ? corners[i].side : most;
        }
        if (least > 0 || most < 0) {
            return false;
        }
        for (int i = 0; i < 4; i++) {
            lift(corners[i], grid.heights().height(column + (i & 1), row + (i >> 1)));
        }
        cut(corners[0], corners[3], corners[1], true);
        cut(corners[0], corners[2], corners[3], true);
        return true;
    }

    /** Spreads from under the eye through the triangles that the line touches, void ones too. */
    void flood(Tin tin) {
        Triangles mesh = tin.cover();
        LongIntMap known = new LongIntMap(256);
        IntList open = new IntList();
        open.add(tin.locate(eye.x(), eye.y()));
        while (!open.isEmpty()) {
            int triangle = open.pop();
            if (known.put(triangle, 0) != LongIntMap.ABSENT) {
                continue;
            }
            for (int i = 0; i < 3; i++) {
                int vertex = mesh.corners()[3 * triangle + i];
                place(corners[i], mesh.x()[vertex], mesh.y()[vertex]);
                lift(corners[i], mesh.z()[vertex]);
            }
            if (cut(corners[0], corners[1], corners[2], tin.isSolid(triangle))) {
                for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
                    if (tin.twin(h) != HalfEdges.NONE && corners[h % 3].side * corners[(h + 1) % 3].side <= 0) {
                        open.add(tin.twin(h) / 3);
                    }
                }
            }
        }
    }

    private void place(ProjectedVertex corner, double x, double y) {
        double east = x - eye.x();
        double north = y - eye.y();
        double side = axes.side(east, north);
        corner.depth = axes.depth(east, north);
        corner.side = Math.abs(side) <= Tolerances.ON_SURFACE ? 0 : side;
    }

    private void lift(ProjectedVertex corner, double z) {
        corner.rise = z - eye.z() - eye.drop() * (corner.depth * corner.depth + corner.side * corner.side);
    }

    /** Whether the line touches a triangle between its ends. If so, and the triangle is solid, adds the span. */
    private boolean cut(ProjectedVertex a, ProjectedVertex b, ProjectedVertex c, boolean mayBeSolid) {
        double near = Double.POSITIVE_INFINITY;
        double far = Double.NEGATIVE_INFINITY;
        double nearRise = 0;
        double farRise = 0;
        for (int i = 0; i < 3; i++) {
            ProjectedVertex p = i == 0 ? a : i == 1 ? b : c;
            ProjectedVertex q = i == 0 ? b : i == 1 ? c : a;
            if (p.side == 0 || p.side * q.side < 0) {
                double share = p.side == 0 ? 0 : p.side / (p.side - q.side);
                double distance = p.depth + share * (q.depth - p.depth);
                double rise = p.rise + share * (q.rise - p.rise);
                nearRise = distance < near ? rise : nearRise;
                farRise = distance > far ? rise : farRise;
                near = Math.min(near, distance);
                far = Math.max(far, distance);
            }
        }
        if (far < -Tolerances.SNAP || near > length + Tolerances.SNAP) {
            return false;
        }
        if (mayBeSolid && !Double.isNaN(a.rise + b.rise + c.rise)) {
            double slope = far > near ? (farRise - nearRise) / (far - near) : 0;
            add(
                    Math.max(0, near),
                    near < 0 ? nearRise - slope * near : nearRise,
                    Math.min(length, far),
                    far > length ? farRise - slope * (far - length) : farRise);
        }
        return true;
    }

    private void add(double near, double nearRise, double far, double farRise) {
        if (covered == null) {
            spans.add(near, nearRise);
            spans.add(far, farRise);
        } else {
            blockers.add(covered, near, nearRise, Math.max(near, far), farRise, spans);
        }
        // The finest ground comes first.
        endRise = far == length && (covered == null || Double.isNaN(endRise)) ? farRise : endRise;
    }
}
