package org.ridgeline.engine.visibility.sweep;

import java.util.Arrays;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.mesh.HeightPyramid;

/**
 * Goes through a grid from front to back in bands of leaf blocks, without opening the blocks that are hidden. Sight
 * lines in a wedge cross the ranks in order, so a band drops its hidden blocks and then takes its nearer and its
 * farther half. A hidden block costs one test against the envelope, whatever its size.
 */
public final class BlockBands {
    private static final int LEAF = HeightPyramid.side(0);

    private final GridWedge grid;
    private final UpperEnvelope envelope;
    private final double lift;
    private final Progress progress;
    private final Visitor visitor;

    /** Per level, the files of the blocks in the current band that are not hidden. */
    private final IntList[] blocks;

    @FunctionalInterface
    public interface Visitor {
        /** Takes the strips between two ranks, in runs of squares: first and end, counted from the right. */
        void sweep(int firstRank, int lastRank, int[] runs);
    }

    private BlockBands(GridWedge grid, UpperEnvelope envelope, double lift, Progress progress, Visitor visitor) {
        this.grid = grid;
        this.envelope = envelope;
        this.lift = lift;
        this.progress = progress;
        this.visitor = visitor;
        blocks = new IntList[grid.topLevel() + 1];
        Arrays.setAll(blocks, level -> new IntList());
    }

    /** Visits what may hold a visible target {@code lift} above the ground. The visitor raises the envelope. */
    public static void walk(GridWedge grid, UpperEnvelope envelope, double lift, Progress progress, Visitor visitor) {
        BlockBands bands = new BlockBands(grid, envelope, lift, progress, visitor);
        if (!bands.hides(grid.topLevel(), grid.topBlockRank(), grid.topBlockFile())) {
            bands.blocks[grid.topLevel()].add(grid.topBlockFile());
            bands.walk(grid.topLevel(), grid.topBlockRank());
        }
    }

    private void walk(int level, int blockRank) {
        if (level == 0) {
            int firstRank = Math.max(grid.firstRank, blockRank * LEAF);
            progress.reached((double) (firstRank - grid.firstRank) / (grid.lastRank - grid.firstRank));
            visitor.sweep(firstRank, Math.min(grid.lastRank, (blockRank + 1) * LEAF), runsOf(blocks[0]));
            return;
        }
        IntList children = blocks[level - 1];
        for (int half = 2 * blockRank; half < 2 * blockRank + 2; half++) {
            children.clear();
            for (int i = 0; i < 2 * blocks[level].size(); i++) {
                int blockFile = 2 * blocks[level].get(i / 2) + i % 2;
                if (!hides(level - 1, half, blockFile)) {
                    children.add(blockFile);
                }
            }
            if (!children.isEmpty()) {
                walk(level - 1, half);
            }
        }
    }

    private boolean hides(int level, int blockRank, int blockFile) {
        double slope = grid.measureBlock(level, blockRank, blockFile, lift);
        return slope == Double.NEGATIVE_INFINITY || envelope.hides(grid.blockFrom, grid.blockTo, slope);
    }

    private int[] runsOf(IntList leaves) {
        IntList runs = new IntList();
        for (int i = 0; i < leaves.size(); i++) {
            int first = Math.max(0, leaves.get(i) * LEAF - grid.firstFile);
            if (!runs.isEmpty() && runs.get(runs.size() - 1) == first) {
                runs.pop();
            } else {
                runs.add(first);
            }
            runs.add(Math.min(grid.lastFile, (leaves.get(i) + 1) * LEAF) - grid.firstFile);
        }
        return runs.toArray();
    }
}
