package org.ridgeline.engine;

import java.io.Serializable;
import java.util.List;

/** Where the independent pieces of one computation are worked on: by this machine's threads, or by other machines. */
public interface Cluster {
    Cluster THREADS = new Cluster() {
        @Override
        public <P extends Serializable> Pieces<P> spread(List<P> pieces) {
            return (job, progress) -> Parallel.map(pieces, progress, job::on);
        }
    };

    /** Work on one piece. It may run more than once, so it changes nothing. */
    @FunctionalInterface
    interface Job<P> extends Serializable {
        double[][] on(P piece, Progress progress);
    }

    /** Pieces that have been handed out, and stay where they are from job to job. */
    @FunctionalInterface
    interface Pieces<P> {
        /** The results, in the order of the pieces. */
        List<double[][]> map(Job<P> job, Progress progress);
    }

    <P extends Serializable> Pieces<P> spread(List<P> pieces);
}
