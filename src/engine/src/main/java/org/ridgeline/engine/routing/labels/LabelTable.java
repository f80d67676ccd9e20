package org.ridgeline.engine.routing.labels;

import java.nio.ByteBuffer;
import java.util.function.IntFunction;
import org.ridgeline.engine.storage.Blocks;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * All labels, in the heap or mapped from a file. Entries are 32-bit multiples of a unit where that is exact, and else
 * doubles. Where every road costs the same both ways, one set of labels serves both directions.
 */
final class LabelTable {
    /** In place of a unit. */
    static final double DOUBLES = 0;

    /** Two of these can be added, and their sum told from that of any two entries below {@link #TOO_LARGE}. */
    static final int UNREACHED = (1 << 30) - 1;

    static final int TOO_LARGE = 1 << 29;

    private static final String UNIT = "labelUnit";
    private static final String BLOCKS = "labels";

    private final LabelLayout layout;
    private final double unit;

    /** The blocks of costs to ancestors, and then, if they differ, those from them. */
    private final IntFunction<ByteBuffer> blocks;

    private final int count;
    private final int firstDown;

    LabelTable(LabelLayout layout, double unit, int count, IntFunction<ByteBuffer> blocks) {
        this.layout = layout;
        this.unit = unit;
        this.count = count;
        this.blocks = blocks;
        firstDown = count - layout.blockCount();
    }

    static LabelTable map(LabelLayout layout, SectionFile file) {
        Blocks stored = new Blocks(file, BLOCKS);
        return new LabelTable(layout, file.doubles(UNIT)[0], stored.count(), stored.mapped());
    }

    void write(SectionWriter file) {
        file.put(UNIT, new double[] {unit});
        Blocks.write(file, BLOCKS, count, blocks);
    }

    /** The least cost from one node to another by way of their first so many ancestors. */
    double cost(int from, int to, int shared) {
        ByteBuffer up = blocks.apply(layout.block(from));
        ByteBuffer down = blocks.apply(firstDown + layout.block(to));
        return unit == DOUBLES
                ? leastOfDoubles(up, layout.start(from), down, layout.start(to), shared)
                : leastOfInts(up, layout.start(from), down, layout.start(to), shared);
    }

    /** Lowers some costs, by depth, to those of a node's label plus a further cost. */
    void offer(int node, boolean upwards, double further, double[] costs) {
        ByteBuffer block = blocks.apply((upwards ? 0 : firstDown) + layout.block(node));
        for (int depth = 0, at = layout.start(node), end = layout.length(node); depth < end; depth++, at++) {
            double cost =
                    unit == DOUBLES ? block.getDouble(Double.BYTES * at) : costOf(block.getInt(Integer.BYTES * at));
            costs[depth] = Math.min(costs[depth], further + cost);
        }
    }

    private double leastOfInts(ByteBuffer up, int upStart, ByteBuffer down, int downStart, int shared) {
        int least = UNREACHED;
        for (int i = 0; i < shared; i++) {
            least = Math.min(
                    least, up.getInt(Integer.BYTES * (upStart + i)) + down.getInt(Integer.BYTES * (downStart + i)));
        }
        return costOf(least);
    }

    /** Doubles that are not negative are in the order of their bits, which are quicker to compare. */
    private static double leastOfDoubles(ByteBuffer up, int upStart, ByteBuffer down, int downStart, int shared) {
        long least = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
        for (int i = 0; i < shared; i++) {
            double sum = up.getDouble(Double.BYTES * (upStart + i)) + down.getDouble(Double.BYTES * (downStart + i));
            least = Math.min(least, Double.doubleToRawLongBits(sum));
        }
        return Double.longBitsToDouble(least);
    }

    private double costOf(int units) {
        return units == UNREACHED ? Double.POSITIVE_INFINITY : units * unit;
    }
}
