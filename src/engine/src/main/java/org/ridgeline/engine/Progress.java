package org.ridgeline.engine;

import java.util.concurrent.CancellationException;

/** Hears how far a computation has come, and stops it by throwing. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    /**
     * Called often, from one thread.
     *
     * @param fraction the share of the work that is done, from 0 to 1
     * @throws CancellationException if the result is no longer wanted
     */
    void reached(double fraction);

    /** The progress of a step that takes this work from one fraction to another. */
    default Progress step(double from, double to) {
        return fraction -> reached(from + fraction * (to - from));
    }
}
