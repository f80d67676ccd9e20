package org.ridgeline.spark;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.request.Request;
import org.ridgeline.process.Processes;
import org.ridgeline.process.definition.InputSpec;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.run.Invocation;
import org.ridgeline.spark.storage.Storage;

/**
 * Runs Ridgeline's processes on a Spark session. Close it when its Datasets are no longer needed.
 *
 * <p>Inputs have the names and values that they have anywhere else. A raster or a layer may also be a path that Hadoop
 * knows, as {@code terrain} and {@code index} are. A layer may be a Dataset with a {@code geometry} column of WKB, WKT
 * or JTS geometries in the terrain's CRS; it is collected on the driver.
 */
public final class SparkProcesses implements AutoCloseable {
    private final SparkSession session;
    private final Storage storage;
    private final TaskReports reports;

    /** A plain {@code dem} or {@code network} is prepared into the scratch folder, or broadcast if the executors do not see that. */
    public SparkProcesses(SparkSession session, String scratchFolder) {
        this.session = session;
        JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
        storage = new Storage(spark, scratchFolder);
        reports = new TaskReports(spark);
        Storage.use(session.sparkContext().hadoopConfiguration());
    }

    /**
     * The result of Viewshed, Horizon, HorizonProfile, LineOfSight or DistanceMatrix, as its fields and a {@code geometry}
     * in WKB; or that of VisibilityRaster, as a row per tile. The rows are in no order.
     */
    public Dataset<Row> execute(String process, Map<String, ?> inputs) {
        ProcessSpec spec = Processes.named(process);
        if (spec.destination().isPresent()) {
            throw new BadInputException(process + " gives no Dataset. Call prepareRouting.");
        }
        Result result = (Result) answer(
                spec,
                Request.local(spec),
                inputs,
                job -> Map.of(
                        Run.RESULT,
                        spec.isSplitByParts(inputs::get)
                                ? VectorResult.of(session, (SimpleFeatureCollection)
                                        Objects.requireNonNull(job.byParts().get(Run.RESULT)))
                                : job.byShares()));
        return session.createDataFrame(result.rows(), result.schema());
    }

    /** Writes a route index by the method {@code separator}, to a path that Hadoop knows. */
    public void prepareRouting(Map<String, ?> inputs, String index) {
        Path file = storage.localFile(new File(index).getName());
        ProcessSpec spec = Processes.named("PrepareRouting");
        Request request = Request.local(spec);
        request.want(Run.RESULT, new DataFile(file, null));
        Map<String, Object> all = new HashMap<>(inputs);
        all.remove("name");
        all.putIfAbsent("method", "separator");
        answer(spec, request, all, Job::byParts);
        storage.deliver(file, index);
    }

    /** The warnings so far. Those about features come when a Dataset has been computed. */
    public List<String> warnings() {
        return reports.warnings();
    }

    @Override
    public void close() {
        storage.close();
    }

    private Object answer(
            ProcessSpec process, Request request, Map<String, ?> given, Function<Job, Map<String, Object>> work) {
        Run run = new Run(process.name(), null);
        try {
            return Invocation.forGeoTools(run, () -> {
                Job.check(process, given::get);
                given.forEach((name, value) -> give(request, process.input(name), value));
                return request.run(
                                run,
                                (same, inputs, own) ->
                                        work.apply(new Job(session, storage, reports, process, inputs, run)))
                        .result();
            });
        } finally {
            reports.add(run.notes());
        }
    }

    private void give(Request request, InputSpec input, @Nullable Object value) {
        if (value == null) {
            return;
        }
        if (value instanceof String || input.kind().isPrepared()) {
            Job.give(request, input, List.of(value.toString()), storage);
        } else {
            request.give(
                    input.name(),
                    files ->
                            value instanceof Dataset<?> features ? PackedLayer.collect(input.name(), features) : value);
        }
    }
}
