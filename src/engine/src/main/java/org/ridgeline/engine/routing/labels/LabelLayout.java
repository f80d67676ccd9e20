package org.ridgeline.engine.routing.labels;

import java.util.Arrays;
import org.ridgeline.engine.routing.hierarchy.Hierarchy;

/**
 * Where each node's label is, and how much of it two nodes share. A label has an entry per ancestor, from the root down to
 * the node itself. Labels lie in blocks of ranks, from the highest down.
 *
 * <p>Ranks are in postorder, so two nodes share as many ancestors as the least depth from the lower rank up to just below
 * the higher. That is the least of two numbers that are kept with the nodes, and two from a table over whole blocks.
 */
final class LabelLayout {
    private static final int BLOCK_BITS = 8;

    /** A node's fields, which share a cache line. */
    private static final int RANK = 0;

    private static final int START = 1;
    private static final int LEAST_BELOW = 2;
    private static final int LEAST_FROM = 3;
    private static final int FIELDS = 4;

    private final int[] depths;
    private final int longest;
    private final int[] fields;
    private final int[] blockSizes;

    /** At [k][b], the least depth in the 2^k blocks from b on. */
    private final int[][] leastDepths;

    LabelLayout(Hierarchy hierarchy) {
        depths = hierarchy.depths;
        longest = hierarchy.height;
        fields = new int[FIELDS * depths.length];
        blockSizes = new int[((depths.length - 1) >> BLOCK_BITS) + 1];
        leastDepths = new int[log(blockSizes.length) + 1][blockSizes.length];
        for (int block = 0; block < blockSizes.length; block++) {
            layOut(block, hierarchy.nodes);
        }
        for (int level = 1; level < leastDepths.length; level++) {
            int[] halves = leastDepths[level - 1];
            for (int block = 0; block + (1 << level) <= blockSizes.length; block++) {
                leastDepths[level][block] = Math.min(halves[block], halves[block + (1 << (level - 1))]);
            }
        }
    }

    private void layOut(int block, int[] nodes) {
        for (int rank = firstRank(block), least = Integer.MAX_VALUE; rank < firstRank(block + 1); rank++) {
            fields[FIELDS * nodes[rank] + RANK] = rank;
            fields[FIELDS * nodes[rank] + LEAST_BELOW] = least;
            least = Math.min(least, depths[rank]);
            leastDepths[0][block] = least;
        }
        for (int rank = firstRank(block + 1) - 1, least = Integer.MAX_VALUE; rank >= firstRank(block); rank--) {
            least = Math.min(least, depths[rank]);
            fields[FIELDS * nodes[rank] + LEAST_FROM] = least;
            fields[FIELDS * nodes[rank] + START] = blockSizes[block];
            blockSizes[block] += depths[rank] + 1;
        }
    }

    int blockCount() {
        return blockSizes.length;
    }

    int firstRank(int block) {
        return Math.min(depths.length, block << BLOCK_BITS);
    }

    int entriesIn(int block) {
        return blockSizes[block];
    }

    long entries() {
        return Arrays.stream(blockSizes).asLongStream().sum();
    }

    int block(int node) {
        return rank(node) >> BLOCK_BITS;
    }

    /** The number of the label's first entry in its block. */
    int start(int node) {
        return fields[FIELDS * node + START];
    }

    int longest() {
        return longest;
    }

    int length(int node) {
        return depths[rank(node)] + 1;
    }

    /** How many ancestors two nodes have in common, where a node is one of its own. */
    int shared(int one, int other) {
        int low = rank(one) < rank(other) ? one : other;
        int high = one + other - low;
        int between = block(high) - block(low) - 1;
        if (between < 0) {
            int least = length(high);
            for (int rank = rank(low), end = rank(high); rank < end; rank++) {
                least = Math.min(least, depths[rank]);
            }
            return least;
        }
        int least = Math.min(fields[FIELDS * low + LEAST_FROM], fields[FIELDS * high + LEAST_BELOW]);
        if (between == 0) {
            return least;
        }
        int[] spans = leastDepths[log(between)];
        return Math.min(least, Math.min(spans[block(low) + 1], spans[block(high) - Integer.highestOneBit(between)]));
    }

    private int rank(int node) {
        return fields[FIELDS * node + RANK];
    }

    private static int log(int value) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
    }
}
