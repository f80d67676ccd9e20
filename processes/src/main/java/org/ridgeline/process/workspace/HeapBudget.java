package org.ridgeline.process.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.ridgeline.engine.BadInputException;

/**
 * Whether work fits in the heap, asked before it starts. The figures are bytes, and err on the high side.
 *
 * <p>What fits is decided against the whole heap, so that no answer depends on what else is running. Work that fits then
 * waits until the other jobs leave room for it.
 */
public final class HeapBudget {
    /** A vertex of a stored mesh while that is built, cut or partitioned. */
    public static final double PER_STORED_VERTEX = 420;

    /** An observer, source or target, with its feature and what a process notes about it. */
    private static final double PER_SITE = 600;

    /** What the libraries take. */
    private static final double RESERVED = 48e6;

    /** The collector needs the rest. */
    private static final double USABLE_SHARE = 0.72;

    /** So little is always there, and never waited for. */
    private static final double SMALL = RESERVED / 4;

    private HeapBudget() {}

    public static boolean has(double bytes) {
        return bytes <= available();
    }

    /** The same for work that is done in memory if it fits. It then has that memory, for the rest of its job. */
    public static boolean reserve(double bytes) {
        if (has(bytes)) {
            Workspace.current().claim(bytes);
        }
        return has(bytes);
    }

    public static double available() {
        return USABLE_SHARE * Runtime.getRuntime().maxMemory() - RESERVED;
    }

    /** Reserves memory, or refuses the work. */
    public static void check(double bytes, long cells) {
        if (!reserve(bytes)) {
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
        if (points * PER_SITE > SMALL && !reserve(points * PER_SITE)) {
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

    /** Ends a job's attempt, as it and another job would each wait for memory that the other holds. */
    static final class GivesWay extends RuntimeException {
        final long wanted;

        GivesWay(long wanted) {
            this.wanted = wanted;
        }
    }

    /** The most that one job has needed at once. At most one claim that holds memory waits for more, so none waits for ever. */
    static final class Claim {
        private static final int POLL_MILLIS = 50;

        /** In the order of their arrival. It is the lock of all claims too. */
        private static final Deque<Claim> WAITING = new ArrayDeque<>();

        private static long claimed;

        private long bytes;

        boolean isEmpty() {
            return bytes == 0;
        }

        void raiseTo(long wanted, Runnable stopIfAsked) {
            if (wanted <= bytes || wanted <= SMALL) {
                return;
            }
            try {
                while (!takesOrWaits(wanted)) {
                    stopIfAsked.run();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } finally {
                synchronized (WAITING) {
                    WAITING.remove(this);
                }
            }
        }

        @SuppressWarnings(
                "WaitNotInLoop") // The caller has the loop, so that a host's listener is not called under the lock.
        private boolean takesOrWaits(long wanted) throws InterruptedException {
            synchronized (WAITING) {
                boolean isTurn = !isEmpty() || WAITING.isEmpty() || WAITING.peek() == this || wanted < available() / 16;
                if (isTurn && claimed - bytes + wanted <= available()) {
                    set(wanted);
                    return true;
                }
                if (!WAITING.contains(this)) {
                    if (!isEmpty() && WAITING.stream().anyMatch(other -> !other.isEmpty())) {
                        throw new GivesWay(wanted);
                    }
                    WAITING.add(this);
                }
                WAITING.wait(POLL_MILLIS);
                return false;
            }
        }

        void release() {
            synchronized (WAITING) {
                set(0);
                WAITING.notifyAll();
            }
        }

        private void set(long held) {
            claimed += held - bytes;
            bytes = held;
        }
    }
}
