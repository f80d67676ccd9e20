package org.ridgeline.engine.routing.labels;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.routing.hierarchy.CustomizedHierarchy;
import org.ridgeline.engine.routing.hierarchy.Hierarchy;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * Fills labels from the root down: a node's is the least, over its legs up, of the leg plus the label at its upper end.
 * The labels of the present ancestors are kept by depth, so the work is on a few short arrays that stay in the cache.
 */
final class LabelFill {
    /** With a finer unit, few networks' distances would fit in 32 bits. */
    private static final double FINEST_UNIT = 0x1p-16;

    private final CustomizedHierarchy index;
    private final LabelLayout layout;
    private final int directions;
    private final double unit;

    LabelFill(CustomizedHierarchy index, LabelLayout layout) {
        this.index = index;
        this.layout = layout;
        directions = isSymmetric(index.costs) ? 1 : 2;
        unit = unitOf(index.costs);
    }

    /** Unless a distance turns out to be too long for 32 bits. */
    double bytes() {
        return bytes(unit);
    }

    LabelTable fill(Progress progress) {
        LabelTable table = fill(unit, progress);
        return table != null ? table : Objects.requireNonNull(fill(LabelTable.DOUBLES, progress));
    }

    /** Null if a distance does not fit. */
    private @Nullable LabelTable fill(double chosen, Progress progress) {
        TableRoom.check("labels", "about", bytes(chosen));
        ByteBuffer[] blocks = new ByteBuffer[directions * layout.blockCount()];
        return Parallel.map(directions, progress, (direction, own) -> fill(direction, chosen, blocks, own))
                        .contains(false)
                ? null
                : new LabelTable(layout, chosen, blocks.length, block -> blocks[block]);
    }

    private boolean fill(int direction, double chosen, ByteBuffer[] blocks, Progress progress) {
        Hierarchy hierarchy = index.hierarchy;
        double[][] labels = new double[hierarchy.height][];
        Arrays.setAll(labels, depth -> new double[depth + 1]);
        for (int block = layout.blockCount() - 1; block >= 0; block--) {
            progress.reached(1 - (block + 1.0) / layout.blockCount());
            ByteBuffer bytes = SectionWriter.buffer((long) width(chosen) * layout.entriesIn(block));
            for (int rank = layout.firstRank(block + 1) - 1; rank >= layout.firstRank(block); rank--) {
                double[] label = labels[hierarchy.depths[rank]];
                Arrays.fill(label, Double.POSITIVE_INFINITY);
                label[label.length - 1] = 0;
                for (int link = hierarchy.firstUp[rank]; link < hierarchy.firstUp[rank + 1]; link++) {
                    offer(index.legCosts[2 * link + direction], labels[hierarchy.upperDepths[link]], label);
                }
                if (!append(label, chosen, bytes)) {
                    return false;
                }
            }
            blocks[direction * layout.blockCount() + block] = bytes.flip();
        }
        return true;
    }

    private static void offer(double cost, double[] upper, double[] label) {
        // A leg that is no cheaper than a way over a lower ancestor adds nothing.
        if (cost < label[upper.length - 1]) {
            for (int depth = 0; depth < upper.length; depth++) {
                label[depth] = Math.min(label[depth], cost + upper[depth]);
            }
        }
    }

    private static boolean append(double[] label, double unit, ByteBuffer bytes) {
        double perUnit = 1 / unit;
        for (double cost : label) {
            if (unit == LabelTable.DOUBLES) {
                bytes.putDouble(cost);
            } else if (cost * perUnit < LabelTable.TOO_LARGE) {
                bytes.putInt((int) (cost * perUnit));
            } else if (cost == Double.POSITIVE_INFINITY) {
                bytes.putInt(LabelTable.UNREACHED);
            } else {
                return false;
            }
        }
        return true;
    }

    private double bytes(double chosen) {
        return (double) directions * width(chosen) * layout.entries();
    }

    private static int width(double unit) {
        return unit == LabelTable.DOUBLES ? Double.BYTES : Integer.BYTES;
    }

    /** The largest of 1, a half, a quarter and so on of which all costs are multiples. */
    private static double unitOf(double[] costs) {
        double unit = 1;
        for (double cost : costs) {
            while (Math.rint(cost / unit) != cost / unit) {
                unit /= 2;
                if (unit < FINEST_UNIT) {
                    return LabelTable.DOUBLES;
                }
            }
        }
        return unit;
    }

    private static boolean isSymmetric(double[] costs) {
        for (int arc = 0; arc < costs.length; arc += 2) {
            if (costs[arc] != costs[arc + 1]) {
                return false;
            }
        }
        return true;
    }
}
