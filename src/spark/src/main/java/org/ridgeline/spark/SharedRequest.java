package org.ridgeline.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.ridgeline.engine.Parallel;
import org.ridgeline.process.Processes;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Report;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.run.Invocation;
import org.ridgeline.process.sky.TiledRaster;
import org.ridgeline.spark.storage.Storage;

/** A process and the inputs that all shares have in common, in the form that travels to the executors. */
final class SharedRequest implements Serializable {

    private final String process;
    private final Broadcast<byte[]> common;
    private final Broadcast<SerializableConfiguration> hadoop;
    private final TaskReports reports;

    private record PackedCrs(String text) implements Serializable {}

    SharedRequest(JavaSparkContext spark, String process, Map<String, Object> inputs, TaskReports reports) {
        this.process = process;
        this.reports = reports;
        HashMap<String, Object> packed = new HashMap<>(inputs);
        packed.replaceAll((name, value) -> value instanceof SimpleFeatureCollection features
                ? PackedLayer.of(features)
                : value instanceof GridCoverage2D raster
                        ? PackedRaster.of(raster)
                        : value instanceof CoordinateReferenceSystem crs ? new PackedCrs(Crs.toText(crs)) : value);
        common = spark.broadcast(SerializedValue.wrap(packed));
        hadoop = spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
    }

    /** The process's result for a share. */
    Object resultOf(Share share) {
        return resultOf(share, start());
    }

    /** Runs a share with no features here, which checks the inputs and shows the result's form and its guesses. */
    Object trial(SharePlan plan, Run whole) {
        return trial(plan.emptyShare(), whole);
    }

    Object trial(Share empty, Run whole) {
        Run run = start();
        Object result = resultOf(empty, run);
        whole.assumed(run.assumed());
        run.notes().fact(Report.UNIT).ifPresent(whole::unit);
        return result;
    }

    private Object resultOf(Share share, Run run) {
        Map<String, Object> inputs = inputs();
        share.layers().forEach((name, layer) -> inputs.put(name, layer.unpackAsPart()));
        Object result = Invocation.run(Processes.named(process), inputs, run).get(Run.RESULT);
        reports.add(run.notes());
        return Objects.requireNonNull(result);
    }

    /** The common inputs, ready for a process in this JVM. */
    Map<String, Object> inputs() {
        Storage.use(hadoop.value().value());
        Map<String, Object> inputs = new HashMap<>();
        ((Map<?, ?>) SerializedValue.unwrap(common.value()))
                .forEach((name, value) -> inputs.put(
                        name.toString(),
                        value instanceof PackedLayer layer
                                ? layer.unpack()
                                : value instanceof PackedRaster raster
                                        ? raster.unpack()
                                        : value instanceof PackedCrs crs ? Crs.fromText(crs.text) : value));
        return inputs;
    }

    /** A run that keeps to its task's one core, and stops when the task is killed. */
    Run start() {
        TaskContext task = TaskContext.get();
        if (task != null) {
            Parallel.confineThisThread();
        }
        return new Run(process, new NullProgressListener() {
                    @Override
                    public boolean isCanceled() {
                        return task != null && task.isInterrupted();
                    }
                })
                .askedFor(Set.of(Run.RESULT, TiledRaster.OUTPUT));
    }
}
