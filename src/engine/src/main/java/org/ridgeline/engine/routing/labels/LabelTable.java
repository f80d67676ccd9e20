package org.ridgeline.engine.routing.labels;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.concurrent.atomic.AtomicReferenceArray;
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

    /** The blocks that have been asked for, as numbers. */
    private final AtomicReferenceArray<Buffer> views;

    private final int firstDown;

    LabelTable(LabelLayout layout, double unit, int count, IntFunction<ByteBuffer> blocks) {
        this.layout = layout;
        this.unit = unit;
        views = new AtomicReferenceArray<>(count);
        this.blocks = blocks;
        firstDown = count - layout.blockCount();
    }

    static LabelTable map(LabelLayout layout, SectionFile file) {
        Blocks stored = new Blocks(file, BLOCKS);
        return new LabelTable(layout, file.doubles(UNIT)[0], stored.count(), stored.mapped());
    }

    void write(SectionWriter file) {
        file.put(UNIT, new double[] {unit});
        Blocks.write(file, BLOCKS, views.length(), blocks);
    }

    /** Lowers some costs, by depth, to those of a node's label plus a further cost. */
    void offer(int node, boolean upwards, double further, double[] costs) {
        Buffer block = view(node, upwards);
        for (int depth = 0, at = layout.start(node), end = layout.length(node); depth < end; depth++, at++) {
            double cost = block instanceof IntBuffer ints ? costOf(ints.get(at)) : ((DoubleBuffer) block).get(at);
            costs[depth] = Math.min(costs[depth], further + cost);
        }
    }

    /** Costs that are not negative are in the order of their bits, which are quicker to compare. */
    static double leastSum(double[] one, double[] other, int length) {
        long least = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
        for (int depth = 0; depth < length; depth++) {
            least = Math.min(least, Double.doubleToRawLongBits(one[depth] + other[depth]));
        }
        return Double.longBitsToDouble(least);
    }

    /** Finds costs on one thread. It copies what two labels share, as that asks memory for all of it at once. */
    final class Reader {
        private final int[] unitsUp = new int[layout.longest()];
        private final int[] unitsDown = new int[layout.longest()];
        private final double[] costsUp = new double[layout.longest()];
        private final double[] costsDown = new double[layout.longest()];

        double cost(int from, int to) {
            Buffer up = view(from, true);
            Buffer down = view(to, false);
            int shared = layout.shared(from, to);
            if (unit == DOUBLES) {
                ((DoubleBuffer) up).get(layout.start(from), costsUp, 0, shared);
                ((DoubleBuffer) down).get(layout.start(to), costsDown, 0, shared);
                return leastSum(costsUp, costsDown, shared);
            }
            ((IntBuffer) up).get(layout.start(from), unitsUp, 0, shared);
            ((IntBuffer) down).get(layout.start(to), unitsDown, 0, shared);
            int least = UNREACHED;
            for (int depth = 0; depth < shared; depth++) {
                least = Math.min(least, unitsUp[depth] + unitsDown[depth]);
            }
            return costOf(least);
        }
    }

    private Buffer view(int node, boolean upwards) {
        int block = (upwards ? 0 : firstDown) + layout.block(node);
        Buffer view = views.getAcquire(block);
        return view != null ? view : open(block);
    }

    private Buffer open(int block) {
        ByteBuffer bytes = blocks.apply(block);
        Buffer view = unit == DOUBLES ? bytes.asDoubleBuffer() : bytes.asIntBuffer();
        views.setRelease(block, view);
        return view;
    }

    private double costOf(int units) {
        return units == UNREACHED ? Double.POSITIVE_INFINITY : units * unit;
    }
}
