package org.ridgeline.engine.volume;

import static org.ridgeline.engine.volume.Cell.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ridgeline.engine.geometry.Plane;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * The cells that share volume with a box. One whose lowest corner is in the box is entered through its down face, from
 * a cell that has that corner too. Any other is a root: its lowest corner lies beyond a side of the box, and a walk
 * over the plane of the first such side finds it. The cost is linear in the cells found and in those that the six walks
 * cut.
 */
public final class BoxWalk {
    private static final double[][] AXES = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

    private BoxWalk() {}

    public static void cells(Volume volume, Box box, Consumer<Cell> visitor) {
        ToIntFunction<Cell> entry = cell -> box.firstSideBefore(cell.lowest()) == NONE ? cell.downFace() : NONE;
        Consumer<Cell> descend = root -> volume.descend(root, entry, cell -> {
            if (overlaps(cell, box)) {
                visitor.accept(cell);
            }
        });
        volume.scanSurface(box::meets, cell -> {
            if (cell.downFace() == NONE && box.firstSideBefore(cell.lowest()) == NONE) {
                descend.accept(cell);
            }
        });
        IntStream.range(0, 6)
                .forEach(side -> walkOver(side, volume, box).cells(cell -> {
                    if (box.firstSideBefore(cell.lowest()) == side) {
                        descend.accept(cell);
                    }
                }));
    }

    /** A walk is bounded along one axis, so that is the one along which the box is the smaller share of the mesh. */
    private static PlaneWalk walkOver(int side, Volume volume, Box box) {
        double[] outward = Arrays.stream(AXES[side / 2])
                .map(unit -> side % 2 == 0 ? -unit : unit)
                .toArray();
        Box all = volume.bounds();
        int axis = IntStream.range(0, 3)
                .filter(other -> other != side / 2)
                .boxed()
                .min(Comparator.comparingDouble(other -> box.side(other) / all.side(other)))
                .orElseThrow();
        double margin = 1.001 * volume.widestCell();
        return new PlaneWalk(
                volume,
                new Plane(side % 2 == 0 ? box.min() : box.max(), outward),
                axis,
                box.min()[axis] - margin,
                box.max()[axis] + margin);
    }

    /** Two convex bodies overlap unless a face's normal, or the cross product of two edges, separates them. */
    private static boolean overlaps(Cell cell, Box box) {
        double[][] corners = cell.corners();
        if (Arrays.stream(corners).allMatch(corner -> box.firstSideBefore(corner) == NONE)) {
            return true;
        }
        List<double[]> directions = new ArrayList<>(List.of(AXES));
        for (int one = 0; one < 4; one++) {
            directions.add(cross(
                    minus(cell.corner(one, 1), cell.corner(one, 0)), minus(cell.corner(one, 2), cell.corner(one, 0))));
            for (int other = 0; other < one; other++) {
                for (double[] axis : AXES) {
                    directions.add(cross(minus(corners[one], corners[other]), axis));
                }
            }
        }
        return directions.stream().noneMatch(direction -> {
            double slack = Tolerances.GRAZING * Math.sqrt(dot(direction, direction));
            return slack > 0
                    && IntStream.of(1, -1)
                            .anyMatch(sign -> Arrays.stream(corners)
                                    .allMatch(corner ->
                                            sign * dot(direction, minus(corner, box.extreme(direction, sign)))
                                                    >= -slack));
        });
    }

    private static double[] minus(double[] a, double[] b) {
        return new double[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
