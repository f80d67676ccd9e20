package org.ridgeline.spark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** How many cores to plan for. Spark counts only the executors that have registered, and at its start none has. */
final class Cores {
    /** Executors that start together register within about this time of each other. */
    private static final long QUIET_MILLIS = 1500;

    /** An application of this age has the executors that it will get at once. */
    private static final long SETTLED_MILLIS = 30_000;

    private Cores() {}

    static int of(JavaSparkContext spark) {
        SparkConf settings = spark.getConf();
        if (spark.isLocal() || settings.contains("spark.default.parallelism")) {
            return spark.defaultParallelism();
        }
        // A task waits for the first executor, and has dynamic allocation ask for one.
        spark.parallelize(List.of(0), 1).count();
        int asked = askedFor(settings);
        int registered = 0;
        while (registered < spark.defaultParallelism()) {
            registered = spark.defaultParallelism();
            if (asked == 0 && System.currentTimeMillis() - spark.startTime() < SETTLED_MILLIS) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(QUIET_MILLIS));
            }
        }
        return Math.max(asked, registered);
    }

    /** 0 if the settings take whatever the cluster has. */
    static int askedFor(SparkConf settings) {
        int executors = settings.getBoolean("spark.dynamicAllocation.enabled", false)
                ? settings.getInt("spark.dynamicAllocation.maxExecutors", 0)
                : settings.getInt("spark.executor.instances", 0);
        long cores = settings.getLong("spark.cores.max", (long) executors * settings.getInt("spark.executor.cores", 1));
        // The largest int stands for no limit.
        return cores >= Integer.MAX_VALUE ? 0 : (int) cores;
    }
}
