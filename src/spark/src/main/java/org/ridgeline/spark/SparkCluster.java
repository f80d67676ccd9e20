package org.ridgeline.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.ridgeline.engine.Cluster;

/** The engine's cluster on Spark: a task per piece, which an executor fetches once and keeps. */
final class SparkCluster implements Cluster {
    private final JavaSparkContext spark;

    SparkCluster(JavaSparkContext spark) {
        this.spark = spark;
    }

    @Override
    @SuppressWarnings("unchecked") // A parcel holds what was put in it.
    public <P extends Serializable> Pieces<P> spread(List<P> pieces) {
        // A plain collection would travel again with every task.
        List<Broadcast<byte[]>> sent = pieces.stream()
                .map(piece -> spark.broadcast(SerializedValue.wrap(piece)))
                .toList();
        JavaRDD<P> kept = spark.parallelize(
                        IntStream.range(0, sent.size()).boxed().toList(), Math.max(1, sent.size()))
                .map(index -> (P) SerializedValue.unwrap(sent.get(index).value()))
                .cache();
        return (job, progress) -> {
            progress.reached(0);
            return kept.map(piece -> job.on(piece, fraction -> TaskContext.get().killTaskIfInterrupted()))
                    .collect();
        };
    }
}
