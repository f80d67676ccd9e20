package org.ridgeline.process.definition;

import java.util.Locale;
import org.ridgeline.engine.BadInputException;

/** Whether work fits in the heap, asked before it starts. The figures are bytes, and err on the high side. */
public final class HeapBudget {
    /** A vertex of a stored mesh while that is built, cut or partitioned. */
    public static final double PER_STORED_VERTEX = 420;

    /** An observer, source or target, with its feature and what a process notes about it. */
    private static final double PER_SITE = 600;

    /** What the libraries take. */
    private static final double RESERVED = 48e6;

    /** The collector needs the rest. */
    private static final double USABLE_SHARE = 0.72;

    private HeapBudget() {}

    public static boolean has(double bytes) {
        return bytes <= available();
    }

    public static double available() {
        return USABLE_SHARE * Runtime.getRuntime().maxMemory() - RESERVED;
    }

    public static void check(double bytes, long cells) {
        if (!has(bytes)) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "This needs %,d cells at once, which do not fit in the %d MB that Java may use. Run it with RIDGELINE_OPTS=-Xmx%dm, or on fewer cells: crop the DEM, or give `maxDistance` where the process has it.",
                    cells,
                    Runtime.getRuntime().maxMemory() >> 20,
                    heapFor(bytes)));
        }
    }

    /** A few points are never the cause, however small the heap. */
    public static void checkPoints(String layer, int points) {
        if (points * PER_SITE > Math.max(available(), RESERVED / 4)) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s has %,d points, which do not fit in the %d MB that Java may use. Run it with RIDGELINE_OPTS=-Xmx%dm, or on fewer points.",
                    layer,
                    points,
                    Runtime.getRuntime().maxMemory() >> 20,
                    heapFor(points * PER_SITE)));
        }
    }

    /** In megabytes. */
    private static long heapFor(double bytes) {
        return 256 * (long) Math.ceil(1.15 * (bytes + RESERVED) / USABLE_SHARE / (1 << 28));
    }
}
