package org.ridgeline.engine.volume;

import static org.ridgeline.engine.volume.Cell.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geometry.Plane;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * The cells that a plane cuts, within a range along one axis. Their sections form a planar subdivision. A section is
 * entered across the side that leaves its lowest point, so entry faces turn round that point until they meet a section
 * that reaches lower. One that straddles the start of the range is entered along that line instead. Beyond the scan of
 * the mesh's surface for roots, the cost is linear in the cells cut.
 */
public final class PlaneWalk {
    /** For two corners, the other two, such that all four are in positive order. */
    private static final int[][] THIRD = {{NONE, 2, 3, 1}, {3, NONE, 0, 2}, {1, 3, NONE, 0}, {2, 0, 1, NONE}};

    private final Volume volume;
    private final Plane plane;
    private final int axis;
    private final int otherAxis;
    private final double low;
    private final double high;

    /** A cell and the polygon in which it is cut. */
    public record Slice(Cell cell, List<double[]> ring) {}

    /** A corner of a section, and the face in which the side from it to the next lies. */
    private record Turn(Plane.Crossing crossing, int face) {}

    /** The axis is not the plane's steepest. */
    PlaneWalk(Volume volume, Plane plane, int axis, double low, double high) {
        this.volume = volume;
        this.plane = plane;
        this.axis = axis;
        this.low = low;
        this.high = high;
        otherAxis = 3 - axis - plane.steepestAxis();
    }

    /** The whole section. A face in the plane is given once: for the cell above it if there is one. */
    public static void section(Volume volume, Plane plane, Consumer<Slice> visitor) {
        new PlaneWalk(volume, plane, (plane.steepestAxis() + 1) % 3, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                .slices(visitor);
    }

    /** The section under and over a segment in plan. */
    public static void fence(Volume volume, Coordinate from, Coordinate to, Consumer<Slice> visitor) {
        Plane plane = new Plane(new double[] {from.x, from.y, 0}, new double[] {from.y - to.y, to.x - from.x, 0});
        int axis = 1 - plane.steepestAxis();
        new PlaneWalk(
                        volume,
                        plane,
                        axis,
                        Math.min(from.getOrdinate(axis), to.getOrdinate(axis)),
                        Math.max(from.getOrdinate(axis), to.getOrdinate(axis)))
                .slices(visitor);
    }

    /** Visits each cell once, also those whose sections have no area. */
    void cells(Consumer<Cell> visitor) {
        volume.scanSurface(this::meets, cell -> enterAt(cell, visitor));
    }

    private void slices(Consumer<Slice> visitor) {
        volume.scanSurface(this::meets, cell -> {
            enterAt(
                    cell,
                    cut -> show(
                            cut,
                            outline(cut).stream()
                                    .map(turn -> turn.crossing.at())
                                    .toList(),
                            visitor));
            for (int face = 0; face < 4; face++) {
                List<double[]> ring = List.of(cell.corner(face, 0), cell.corner(face, 1), cell.corner(face, 2));
                if (cell.leadsTo(face, NONE)
                        && plane.side(cell.corners()[face]) < 0
                        && ring.stream().allMatch(corner -> plane.side(corner) == 0)) {
                    show(cell, ring, visitor);
                }
            }
        });
    }

    private boolean meets(Box box) {
        return box.meets(plane) && box.min()[axis] <= high && box.max()[axis] >= low;
    }

    private void enterAt(Cell cell, Consumer<Cell> visitor) {
        int face = entry(cell);
        if (face != NONE && cell.leadsTo(face, NONE)) {
            volume.descend(cell, this::entry, visitor);
        }
    }

    private int entry(Cell cell) {
        List<Turn> turns = outline(cell);
        Turn lowest = turns.stream().min(this::compare).orElse(null);
        if (lowest == null || plane.exceeds(lowest.crossing, axis, low)) {
            return lowest == null || plane.exceeds(lowest.crossing, axis, high) ? NONE : lowest.face;
        }
        return IntStream.range(0, turns.size())
                .filter(i -> !plane.exceeds(turns.get(i).crossing, axis, low)
                        && plane.exceeds(turns.get((i + 1) % turns.size()).crossing, axis, low))
                .map(i -> turns.get(i).face)
                .findFirst()
                .orElse(NONE);
    }

    private int compare(Turn one, Turn other) {
        int order = plane.compare(one.crossing, other.crossing, axis);
        return order != 0 ? order : plane.compare(one.crossing, other.crossing, otherAxis);
    }

    /** A cell's section, which turns the same way in all cells; empty if it has none. */
    private List<Turn> outline(Cell cell) {
        int above = 0;
        for (int corner = 0; corner < 4; corner++) {
            above |= plane.side(cell.corners()[corner]) > 0 ? 1 << corner : 0;
        }
        List<Turn> turns = new ArrayList<>(4);
        int upper = Integer.numberOfTrailingZeros(above);
        int lower = Integer.numberOfTrailingZeros(~above);
        while (turns.size() < (above % 15 == 0 ? 0 : Integer.bitCount(above) == 2 ? 4 : 3)) {
            int third = THIRD[upper][lower];
            turns.add(new Turn(plane.crossing(cell.corners()[upper], cell.corners()[lower]), THIRD[lower][upper]));
            upper = (above & 1 << third) != 0 ? third : upper;
            lower = (above & 1 << third) != 0 ? lower : third;
        }
        return turns;
    }

    private void show(Cell cell, List<double[]> ring, Consumer<Slice> visitor) {
        List<double[]> within = clip(clip(ring, low, 1), high, -1);
        List<double[]> distinct = IntStream.range(0, within.size())
                .filter(i -> IntStream.range(0, 3)
                        .anyMatch(k -> Math.abs(within.get(i)[k] - within.get((i + 1) % within.size())[k])
                                > Tolerances.GRAZING))
                .mapToObj(within::get)
                .toList();
        if (distinct.size() >= 3) {
            visitor.accept(new Slice(cell, distinct));
        }
    }

    /** The part of a convex ring on one side of a value of the axis. */
    private List<double[]> clip(List<double[]> ring, double value, int sign) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            double[] from = ring.get(i);
            double[] to = ring.get((i + 1) % ring.size());
            if (sign * (from[axis] - value) >= 0) {
                kept.add(from);
            }
            if ((from[axis] - value) * (to[axis] - value) < 0) {
                double share = (value - from[axis]) / (to[axis] - from[axis]);
                kept.add(IntStream.range(0, 3)
                        .mapToDouble(k -> from[k] + share * (to[k] - from[k]))
                        .toArray());
            }
        }
        return kept;
    }
}
