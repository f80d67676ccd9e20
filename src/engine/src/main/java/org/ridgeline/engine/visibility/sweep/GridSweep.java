package org.ridgeline.engine.visibility.sweep;

import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Progress;

/**
 * Feeds a grid's triangles to a {@link BorderTracer} from front to back, without looking at hidden blocks.
 *
 * <p>{@link BlockBands} are taken a strip at a time. A strip is a chain of triangles joined by <em>rungs</em>:
 *
 * <pre>
 *     far   o-----o-----o        Triangle k lies between rungs k and k + 1,
 *           | 3 / | 1 / |        counted from the right. Each rung says which
 *           | / 2 | / 0 |        of its two triangles is in front.
 *     near  o-----o-----o
 * </pre>
 */
public final class GridSweep {
    private final GridWedge grid;
    private final BorderTracer tracer;
    private final @Nullable SliceTracer slices;
    private final Progress progress;

    /** The slots of the rungs, then those of the edges on even ranks, then on odd ranks. */
    private final int[] slots;

    private final int squares;

    /** 1 if the diagonal of a square starts at its near left corner, else 0. */
    private final int nearLead;

    private final ProjectedEdge rung = new ProjectedEdge();
    private final ProjectedVertex one = new ProjectedVertex();
    private final ProjectedVertex other = new ProjectedVertex();
    private ProjectedVertex[] near;
    private ProjectedVertex[] far;

    /** Runs of squares, as first and end, counted from the right: those of the last strip, and the rank beyond it. */
    private int[] openRuns = {};

    private int openRank;

    /** The slices are null on bare ground. */
    public GridSweep(GridWedge grid, BorderTracer tracer, @Nullable SliceTracer slices, Progress progress) {
        this.slices = slices;
        this.grid = grid;
        this.tracer = tracer;
        this.progress = progress;
        squares = grid.lastFile - grid.firstFile;
        nearLead = grid.diagonalsRunLeft() ? 0 : 1;
        slots = new int[4 * squares + 1];
        near = grid.newRank();
        far = grid.newRank();
        if (slices == null) {
            tracer.raiseLate();
        }
    }

    public void run() {
        BlockBands.walk(grid, tracer.envelope, tracer.targetHeight, progress, this::sweep);
        closeOpenRank();
    }

    private void sweep(int firstRank, int lastRank, int[] runs) {
        if (firstRank != openRank) {
            closeOpenRank();
        }

        grid.project(far, firstRank, runs);
        for (int rank = firstRank; rank < lastRank; rank++) {
            ProjectedVertex[] spare = near;
            near = far;
            far = spare;
            grid.project(far, rank + 1, runs);
            for (int i = 0; i < runs.length; i += 2) {
                sweepChain(rank, 2 * runs[i], 2 * runs[i + 1]);
            }
            closeOpenRank();
            openRuns = runs;
            openRank = rank + 1;
        }
    }

    /** Goes left along a chain. Triangles behind their left neighbour wait, and are then taken from left to right. */
    private void sweepChain(int rank, int first, int end) {
        int waiting = first;
        for (int k = first; k < end; k++) {
            if (k + 1 == end || rung.aim(farEnd(k + 1), nearEnd(k + 1)) != ProjectedEdge.NEAR) {
                for (int ready = k; ready >= waiting; ready--) {
                    cast(rank, ready);
                }
                waiting = k + 1;
            }
        }
        for (int k = first; k <= end; k++) {
            if (slots[k] != BorderTracer.EMPTY) {
                tracer.close(nearEnd(k), farEnd(k), slots, k);
            }
        }
    }

    private void cast(int rank, int k) {
        ProjectedVertex a = nearEnd(k);
        ProjectedVertex b = farEnd(k);
        boolean twoFar = k % 2 == nearLead;
        ProjectedVertex c = twoFar ? farEnd(k + 1) : nearEnd(k + 1);
        int bc = twoFar ? rankSlot(rank + 1, k / 2) : k + 1;
        int ca = twoFar ? k + 1 : rankSlot(rank, k / 2);
        boolean isTaken = slices == null
                ? BorderTracer.passOn(a, b, c, slots, k, bc, ca)
                : grid.mayHaveBlockers(rank, grid.firstFile + k / 2) && slices.cast(a, b, c, slots, k, bc, ca);
        if (isTaken) {
            return;
        }
        if (Double.isNaN(a.rise + b.rise + c.rise)) {
            tracer.passVoid(a, b, slots, k);
            tracer.passVoid(b, c, slots, bc);
            tracer.passVoid(c, a, slots, ca);
        } else {
            tracer.cast(a, b, c, slots, k, bc, ca);
        }
    }

    private void closeOpenRank() {
        for (int i = 0; i < openRuns.length; i += 2) {
            for (int square = openRuns[i]; square < openRuns[i + 1]; square++) {
                if (slots[rankSlot(openRank, square)] != BorderTracer.EMPTY) {
                    grid.project(one, openRank, grid.firstFile + square);
                    grid.project(other, openRank, grid.firstFile + square + 1);
                    tracer.close(one, other, slots, rankSlot(openRank, square));
                }
            }
        }
        openRuns = new int[0];
    }

    private ProjectedVertex nearEnd(int rungNumber) {
        return near[rungNumber + nearLead >> 1];
    }

    private ProjectedVertex farEnd(int rungNumber) {
        return far[rungNumber + 1 - nearLead >> 1];
    }

    private int rankSlot(int rank, int square) {
        return (2 + (rank & 1)) * squares + 1 + square;
    }
}
