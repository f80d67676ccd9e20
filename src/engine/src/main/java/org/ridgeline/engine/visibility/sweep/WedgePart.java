package org.ridgeline.engine.visibility.sweep;

import java.util.function.BiConsumer;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;

/**
 * The directions of a wedge that one sweep takes. Most of a view often lies in one wedge, so threads share a large one in
 * parts. Parts are numbered counter-clockwise, and do not depend on the number of threads.
 */
public record WedgePart(int number, int quadrant, double from, double to) {
    private static final int PER_WEDGE = 4;
    public static final int MOST = PER_WEDGE * Wedge.COUNT;

    /** Keeps the cuts off the directions in which a grid's vertices line up. */
    private static final double OFFSET = Math.PI / 1000;

    /** Runs a job for each whole wedge in order, or for each part on threads. */
    public static void forEach(boolean onThreads, Progress progress, BiConsumer<WedgePart, Progress> job) {
        if (onThreads) {
            Parallel.forEach(
                    MOST,
                    progress,
                    (i, own) -> job.accept(
                            new WedgePart(i, i / PER_WEDGE, cut(i % PER_WEDGE), cut(i % PER_WEDGE + 1)), own));
        } else {
            Wedge.forEach(
                    false, progress, (quadrant, own) -> job.accept(new WedgePart(quadrant, quadrant, -1, 1), own));
        }
    }

    private static double cut(int index) {
        return 2.0 * index / PER_WEDGE - 1 + (index % PER_WEDGE == 0 ? 0 : OFFSET);
    }

    /** Each direction of a wedge is in just one of its parts. */
    public boolean holds(double u) {
        return u >= from && (u < to || to == 1);
    }

    /** Hides the rest of the wedge, beyond a margin in u. */
    public void mask(UpperEnvelope envelope, double margin) {
        ProjectedEdge wall = new ProjectedEdge();
        wall.s = Double.POSITIVE_INFINITY;
        envelope.replace(wall, -1, from - margin);
        envelope.replace(wall, to + margin, 1);
    }
}
