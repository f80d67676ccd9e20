package org.ridgeline.process.routing.query;

import org.ridgeline.process.sites.Pairing;

/** The pairs of a source and a target that a result has a row for, in the order of the sources. */
public interface TripPairs {
    int count();

    int source(int pair);

    /** {@code Labels.NOBODY} in the one pair of a source that reaches no target. */
    int target(int pair);

    /** Whether each source's pairs are its cheapest, in order. */
    default boolean isRanked() {
        return false;
    }

    /** From 1, if they are ranked. */
    default int rank(int pair) {
        return 0;
    }

    /** Pairs whose trips are known, but for their lines. */
    interface Measured extends TripPairs {
        double cost(int pair);

        /** Only if lengths were asked for. */
        double length(int pair);
    }

    /** Those of a pairing. */
    class Fixed implements TripPairs {
        private final Pairing pairing;

        public Fixed(Pairing pairing) {
            this.pairing = pairing;
        }

        @Override
        public int count() {
            return pairing.count();
        }

        @Override
        public int source(int pair) {
            return pairing.first(pair);
        }

        @Override
        public int target(int pair) {
            return pairing.second(pair);
        }
    }
}
