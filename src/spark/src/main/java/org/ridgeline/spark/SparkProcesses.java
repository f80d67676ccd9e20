package org.ridgeline.spark;

import static org.ridgeline.process.RidgelineProcessFactory.PROCESSES;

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
import org.geotools.api.data.Parameter;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.store.StoreAliases;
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
        if (process.equals(Job.PREPARE_ROUTING)) {
            throw new BadInputException(process + " gives no Dataset. Call prepareRouting.");
        }
        Result result = with(
                process,
                inputs,
                job -> Job.isByParts(process, inputs.get("strategy"))
                        ? VectorResult.of(session, (SimpleFeatureCollection)
                                Objects.requireNonNull(job.byParts().get(Run.RESULT)))
                        : job.byShares());
        return session.createDataFrame(result.rows(), result.schema());
    }

    /** Writes a route index by the method {@code separator}, to a path that Hadoop knows. */
    public void prepareRouting(Map<String, ?> inputs, String index) {
        Path file = storage.localFile(new File(index).getName());
        StoreAliases.prepareInto(file, file.toString(), inputs, named -> {
            named.putIfAbsent("method", "separator");
            return with(Job.PREPARE_ROUTING, named, Job::byParts);
        });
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

    private <T> T with(String process, Map<String, ?> given, Function<Job, T> work) {
        Job.check(process, given.get("method"));
        Run run = new Run(process, null);
        try (InputFiles files = new InputFiles(run::warn)) {
            Map<String, Object> inputs = new HashMap<>(given);
            inputs.replaceAll(
                    (name, value) -> read(PROCESSES.invocation(process).input(name), value, files));
            return work.apply(new Job(session, storage, reports, process, inputs, run));
        } finally {
            reports.add(run.notes());
        }
    }

    private Object read(Parameter<?> input, Object value, InputFiles files) {
        if (value instanceof String place && input.type == GridCoverage2D.class) {
            return files.mosaic(List.of(DataFile.parse(storage.fetch(place))));
        }
        if (value instanceof String place && input.type == SimpleFeatureCollection.class) {
            return files.features(DataFile.parse(storage.fetch(place)), Inputs.takesTable(input));
        }
        return value instanceof Dataset<?> features ? PackedLayer.collect(input.key, features) : value;
    }
}
