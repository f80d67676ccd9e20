package org.ridgeline.engine.visibility;

import java.util.Arrays;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.mesh.HeightPyramid;

/**
 * Feeds a grid's triangles to a {@link ShadowCaster} from front to back, without looking at hidden blocks.
 *
 * <p>Sight lines in a wedge cross the ranks in order. So a band of ranks drops its hidden blocks and then sweeps its
 * nearer and its farther half, down to single strips. A strip is a chain of triangles joined by <em>rungs</em>:
 *
 * <pre>
 *     far   o-----o-----o        Triangle k lies between rungs k and k + 1,
 *           | 3 / | 1 / |        counted from the right. Each rung says which
 *           | / 2 | / 0 |        of its two triangles is in front.
 *     near  o-----o-----o
 * </pre>
 */
final class GridSweep {
    private final GridWedge grid;
    private final ShadowCaster caster;
    private final Progress progress;

    /** Per level, the files of the blocks in the current band that are not hidden. */
    private final IntList[] blocks;

    /** The slots of the rungs, then those of the edges on even ranks, then on odd ranks. */
    private final int[] slots;

    private final int squares;

    /** 1 if the diagonal of a square starts at its near left corner, else 0. */
    private final int nearLead;

    private final Stroke rung = new Stroke();
    private final Corner one = new Corner();
    private final Corner other = new Corner();
    private Corner[] near;
    private Corner[] far;

    /** Runs of squares, as first and end, counted from the right: those of the last strip, and the rank beyond it. */
    private int[] openRuns = {};

    private int openRank;

    GridSweep(GridWedge grid, ShadowCaster caster, Progress progress) {
        this.grid = grid;
        this.caster = caster;
        this.progress = progress;
        squares = grid.lastFile - grid.firstFile;
        nearLead = grid.diagonalsRunLeft() ? 0 : 1;
        slots = new int[4 * squares + 1];
        near = new Corner[squares + 1];
        far = new Corner[squares + 1];
        blocks = new IntList[grid.topLevel() + 1];
        Arrays.setAll(near, i -> new Corner());
        Arrays.setAll(far, i -> new Corner());
        Arrays.setAll(blocks, level -> new IntList());
    }

    void run() {
        if (!caster.hides(grid, grid.topLevel(), grid.topBlockRank(), grid.topBlockFile())) {
            blocks[grid.topLevel()].add(grid.topBlockFile());
            sweepBand(grid.topLevel(), grid.topBlockRank());
        }
        closeOpenRank();
    }

    private void sweepBand(int level, int blockRank) {
        if (level == 0) {
            sweepLeaves(blockRank);
            return;
        }
        IntList children = blocks[level - 1];
        for (int half = 2 * blockRank; half < 2 * blockRank + 2; half++) {
            children.clear();
            for (int i = 0; i < 2 * blocks[level].size(); i++) {
                int blockFile = 2 * blocks[level].get(i / 2) + i % 2;
                if (!caster.hides(grid, level - 1, half, blockFile)) {
                    children.add(blockFile);
                }
            }
            if (!children.isEmpty()) {
                sweepBand(level - 1, half);
            }
        }
    }

    private void sweepLeaves(int blockRank) {
        int size = HeightPyramid.side(0);
        int firstRank = Math.max(grid.firstRank, blockRank * size);
        progress.reached((double) (firstRank - grid.firstRank) / (grid.lastRank - grid.firstRank));
        if (firstRank != openRank) {
            closeOpenRank();
        }
        int[] runs = runsOf(blocks[0], size);
        project(far, firstRank, runs);
        for (int rank = firstRank; rank < Math.min(grid.lastRank, (blockRank + 1) * size); rank++) {
            Corner[] spare = near;
            near = far;
            far = spare;
            project(far, rank + 1, runs);
            for (int i = 0; i < runs.length; i += 2) {
                sweepChain(rank, 2 * runs[i], 2 * runs[i + 1]);
            }
            closeOpenRank();
            openRuns = runs;
            openRank = rank + 1;
        }
    }

    private int[] runsOf(IntList leaves, int size) {
        IntList runs = new IntList();
        for (int i = 0; i < leaves.size(); i++) {
            int first = Math.max(0, leaves.get(i) * size - grid.firstFile);
            if (!runs.isEmpty() && runs.get(runs.size() - 1) == first) {
                runs.pop();
            } else {
                runs.add(first);
            }
            runs.add(Math.min(squares, (leaves.get(i) + 1) * size - grid.firstFile));
        }
        return runs.toArray();
    }

    private void project(Corner[] corners, int rank, int[] runs) {
        for (int i = 0; i < runs.length; i += 2) {
            for (int file = runs[i]; file <= runs[i + 1]; file++) {
                grid.project(corners[file], rank, grid.firstFile + file);
            }
        }
    }

    /** Goes left along a chain. Triangles behind their left neighbour wait, and are then taken from left to right. */
    private void sweepChain(int rank, int first, int end) {
        int waiting = first;
        for (int k = first; k < end; k++) {
            if (k + 1 == end || rung.aim(farEnd(k + 1), nearEnd(k + 1)) != Stroke.NEAR) {
                for (int ready = k; ready >= waiting; ready--) {
                    cast(rank, ready);
                }
                waiting = k + 1;
            }
        }
        for (int k = first; k <= end; k++) {
            if (slots[k] != ShadowCaster.EMPTY) {
                caster.close(nearEnd(k), farEnd(k), slots, k);
            }
        }
    }

    private void cast(int rank, int k) {
        Corner a = nearEnd(k);
        Corner b = farEnd(k);
        boolean twoFar = k % 2 == nearLead;
        Corner c = twoFar ? farEnd(k + 1) : nearEnd(k + 1);
        if (!Double.isNaN(a.rise + b.rise + c.rise)) {
            caster.cast(
                    a,
                    b,
                    c,
                    slots,
                    k,
                    twoFar ? rankSlot(rank + 1, k / 2) : k + 1,
                    twoFar ? k + 1 : rankSlot(rank, k / 2));
        }
    }

    private void closeOpenRank() {
        for (int i = 0; i < openRuns.length; i += 2) {
            for (int square = openRuns[i]; square < openRuns[i + 1]; square++) {
                if (slots[rankSlot(openRank, square)] != ShadowCaster.EMPTY) {
                    grid.project(one, openRank, grid.firstFile + square);
                    grid.project(other, openRank, grid.firstFile + square + 1);
                    caster.close(one, other, slots, rankSlot(openRank, square));
                }
            }
        }
        openRuns = new int[0];
    }

    private Corner nearEnd(int rungNumber) {
        return near[rungNumber + nearLead >> 1];
    }

    private Corner farEnd(int rungNumber) {
        return far[rungNumber + 1 - nearLead >> 1];
    }

    private int rankSlot(int rank, int square) {
        return (2 + (rank & 1)) * squares + 1 + square;
    }
}
