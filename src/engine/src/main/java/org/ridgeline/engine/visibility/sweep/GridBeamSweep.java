package org.ridgeline.engine.visibility.sweep;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightPyramid;
import org.ridgeline.engine.visibility.Ground;

/**
 * Feeds a grid's triangles to a {@link ShadeTracer} from front to back, in strips of rungs as a {@link GridSweep} does.
 * Its <em>ranks</em> are the rows or the columns, whichever lie more squarely across the beam.
 */
final class GridBeamSweep {
    private final GridSurface grid;
    private final @Nullable HeightPyramid tops;
    private final Beam beam;
    private final ShadeTracer tracer;
    private final boolean ranksAreColumns;
    private final boolean ascends;
    private final boolean isClockwise;
    private final int ranks;
    private final int squares;

    /** The vertices of the last even rank, and of the last odd one. */
    private final ProjectedVertex[][] corners;

    /** The slots of the rungs, then those of the edges on even ranks, then on odd ranks. */
    private final int[] slots;

    GridBeamSweep(Ground ground, Beam beam, ShadeTracer tracer) {
        this.beam = beam;
        this.tracer = tracer;
        grid = (GridSurface) ground.surface;
        tops = ground.isBare() ? null : ground.tops();
        int column = (grid.heights().columns() - 1) / 2;
        int row = (grid.heights().rows() - 1) / 2;
        ProjectedVertex middle = place(new ProjectedVertex(), column, row);
        ProjectedVertex nextColumn = place(new ProjectedVertex(), column + 1, row);
        ProjectedVertex nextRow = place(new ProjectedVertex(), column, row + 1);
        ranksAreColumns = Math.abs(nextRow.u - middle.u) > Math.abs(nextColumn.u - middle.u);
        ProjectedVertex nextRank = ranksAreColumns ? nextColumn : nextRow;
        ProjectedVertex nextFile = ranksAreColumns ? nextRow : nextColumn;
        isClockwise =
                (nextRank.w - middle.w) * (nextFile.u - middle.u) > (nextRank.u - middle.u) * (nextFile.w - middle.w);
        ascends = isClockwise != nextFile.u > middle.u;
        ranks = ranksAreColumns ? grid.heights().columns() : grid.heights().rows();
        squares = (ranksAreColumns ? grid.heights().rows() : grid.heights().columns()) - 1;
        slots = new int[4 * squares + 1];
        corners = new ProjectedVertex[2][squares + 1];
        Arrays.stream(corners).forEach(rank -> Arrays.setAll(rank, file -> new ProjectedVertex()));
    }

    void run(Progress progress) {
        project(ascends ? 0 : ranks - 1);
        for (int done = 0; done < ranks - 1; done++) {
            progress.reached((double) done / ranks);
            int strip = ascends ? done : ranks - 2 - done;
            project(ascends ? strip + 1 : strip);
            sweep(strip, corners[strip & 1], corners[strip + 1 & 1]);
        }
        int last = ascends ? ranks - 1 : 0;
        for (int square = 0; square < squares; square++) {
            tracer.close(corners[last & 1][square], corners[last & 1][square + 1], slots, rankSlot(last, square));
        }
    }

    /** Triangles behind their next neighbour wait, and are then taken backwards. */
    private void sweep(int strip, ProjectedVertex[] low, ProjectedVertex[] high) {
        int end = 2 * squares;
        int waiting = 0;
        for (int k = 0; k < end; k++) {
            if (k + 1 == end || isClockwise == high[k + 2 >> 1].u > low[k + 1 >> 1].u) {
                for (int ready = k; ready >= waiting; ready--) {
                    cast(strip, ready, low, high);
                }
                waiting = k + 1;
            }
        }
        tracer.close(low[0], high[0], slots, 0);
        tracer.close(low[squares], high[squares], slots, end);
    }

    private void cast(int strip, int k, ProjectedVertex[] low, ProjectedVertex[] high) {
        int square = k >> 1;
        boolean twoHigh = (k & 1) == 0;
        ProjectedVertex a = low[square];
        ProjectedVertex b = high[k + 1 >> 1];
        ProjectedVertex c = twoHigh ? high[square + 1] : low[square + 1];
        int bc = twoHigh ? rankSlot(strip + 1, square) : k + 1;
        int ca = twoHigh ? k + 1 : rankSlot(strip, square);
        if (isClockwise) {
            tracer.cast(a, c, b, slots, ca, bc, k, mayHaveBlockers(strip, square));
        } else {
            tracer.cast(a, b, c, slots, k, bc, ca, mayHaveBlockers(strip, square));
        }
    }

    private boolean mayHaveBlockers(int strip, int square) {
        int side = HeightPyramid.side(0);
        return tops != null
                && tops.highest(0, (ranksAreColumns ? strip : square) / side, (ranksAreColumns ? square : strip) / side)
                        > Double.NEGATIVE_INFINITY;
    }

    private void project(int rank) {
        for (int file = 0; file <= squares; file++) {
            place(corners[rank & 1][file], ranksAreColumns ? rank : file, ranksAreColumns ? file : rank);
        }
    }

    private ProjectedVertex place(ProjectedVertex corner, int column, int row) {
        return beam.place(
                corner,
                grid.placement().x(column, row),
                grid.placement().y(column, row),
                grid.heights().height(column, row));
    }

    private int rankSlot(int rank, int square) {
        return (2 + (rank & 1)) * squares + 1 + square;
    }
}
