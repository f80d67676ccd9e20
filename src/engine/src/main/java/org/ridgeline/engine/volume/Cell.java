package org.ridgeline.engine.volume;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ridgeline.engine.geometry.SpacePredicates;

/**
 * A tetrahedron, read from a block. Face i is opposite corner i, and the corners are in positive order.
 *
 * @param id its region times the block size, plus its place in that
 * @param number its position among the tetrahedra of the file, from 0
 * @param neighbours the id beyond each face, or {@link #NONE}
 * @param downFace a face at its lowest corner, such that following these leads ever lower; {@link #NONE} if there is none
 */
public record Cell(int id, int number, double[][] corners, int[] neighbours, int downFace, double[] attributes) {
    static final int NONE = -1;

    /** Each face's corners, counter-clockwise from outside. */
    static final int[][] FACES = {{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}};

    /** By x, then y, then z. */
    static final Comparator<double[]> LOWEST_FIRST = Comparator.<double[]>comparingDouble(p -> p[0] + 0.0)
            .thenComparingDouble(p -> p[1] + 0.0)
            .thenComparingDouble(p -> p[2] + 0.0);

    public double[] centre() {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> Arrays.stream(corners)
                                .mapToDouble(corner -> corner[axis])
                                .sum()
                        / 4)
                .toArray();
    }

    double[] lowest() {
        return Collections.min(Arrays.asList(corners), LOWEST_FIRST);
    }

    double[] corner(int face, int index) {
        return corners[FACES[face][index % 3]];
    }

    /** 1 if a point is outside the plane of a face, -1 inside, 0 in it. */
    int side(int face, double[] point) {
        return SpacePredicates.orientation(corner(face, 0), corner(face, 1), corner(face, 2), point);
    }

    /** Whether a face, which may be {@code NONE}, leads to the cell with an id; or, for {@code NONE}, out of the mesh. */
    boolean leadsTo(int face, int other) {
        return (face == NONE ? NONE : neighbours[face]) == other;
    }
}
