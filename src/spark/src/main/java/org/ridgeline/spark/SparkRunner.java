package org.ridgeline.spark;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.cli.Console;
import org.ridgeline.cli.Flags;
import org.ridgeline.cli.Runner;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.request.Request;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.spark.storage.PartsFolder;
import org.ridgeline.spark.storage.Storage;

/** Runs a command on Spark. Files go through the usual readers and writers, by way of local copies if they are elsewhere. */
final class SparkRunner {

    private final SparkSession session;
    private final Storage storage;
    private final Flags flags;
    private final ProcessSpec process;
    private final Console console;
    private final TaskReports reports;

    private final Map<Path, String> deliveries = new LinkedHashMap<>();

    /** The result's place, if the executors write it. */
    private final Optional<String> folder;

    private SparkRunner(SparkSession session, Storage storage, Flags flags, Console console) {
        this.session = session;
        this.storage = storage;
        this.flags = flags;
        this.console = console;
        process = flags.process();
        reports = new TaskReports(JavaSparkContext.fromSparkContext(session.sparkContext()));
        DataKind kind = process.output(Run.RESULT).kind();
        folder = flags.given(Run.RESULT)
                .filter(place -> !kind.isPrepared()
                        && place.matches(kind.isLayer() ? "(?i).*\\.(parquet|csv)" : "(?i).*\\.parquet"));
    }

    static void run(Flags flags, Console console) {
        Job.check(flags.process(), name -> flags.given(name).orElse(null));
        String result = flags.given(Run.RESULT)
                .orElseThrow(() -> new BadInputException("On Spark, say where the result goes, with -o."));
        SparkSession session = Sessions.open(flags.given(Runner.SPARK));
        Storage.use(session.sparkContext().hadoopConfiguration());
        try (Storage storage = new Storage(
                JavaSparkContext.fromSparkContext(session.sparkContext()),
                result.contains("/") ? result.substring(0, result.lastIndexOf('/') + 1) : ".")) {
            new SparkRunner(session, storage, flags, console).runCommand();
        } catch (Exception e) {
            // Spark wraps a task's failure in a checked exception that it does not declare.
            throw ExceptionUtils.getThrowableList(e).stream()
                    .filter(BadInputException.class::isInstance)
                    .map(RuntimeException.class::cast)
                    .findFirst()
                    .orElseGet(() -> new IllegalStateException(e));
        }
    }

    private void runCommand() {
        boolean byParts = process.isSplitByParts(name -> flags.given(name).orElse(null));
        Request request = Request.local(process);
        flags.outputs()
                .forEach(output -> flags.given(output).ifPresent(place -> {
                    if (!byParts && !output.equals(Run.RESULT) && !output.equals(Run.REPORT)) {
                        throw new BadInputException("`" + output + "` is not made on Spark.");
                    }
                    if (session.conf().get("spark.submit.deployMode", "client").equals("cluster")) {
                        requireLasting(place);
                    }
                    if (output.equals(Run.RESULT) && folder.isPresent()) {
                        storage.claimFolder(place);
                    } else {
                        request.want(
                                output,
                                Storage.isUri(place) ? new DataFile(stage(place), null) : DataFile.parse(place));
                    }
                }));
        process.inputs()
                .forEach((name, input) -> Optional.ofNullable(flags.texts().get(name))
                        .ifPresent(texts -> Job.give(request, input, texts, storage)));
        Request.Answer answer = console.follow(process, request, (same, inputs, run) -> {
            Job job = new Job(session, storage, reports, process, inputs, run);
            return byParts ? byParts(job) : byShares(job, run);
        });
        if (deliveries.isEmpty()) {
            console.sayWritten(flags, answer);
        }
        deliveries.forEach(storage::deliver);
        Stream.concat(folder.stream(), deliveries.values().stream()).forEach(place -> console.say("Wrote " + place));
    }

    /** In cluster mode the driver works in a folder that the cluster removes. */
    private static void requireLasting(String place) {
        if (!Storage.isUri(place) && !Path.of(place).isAbsolute()) {
            throw new BadInputException(place
                    + " would be lost with the driver's container. In cluster mode, give a URI on shared storage.");
        }
    }

    /** The local file that is delivered to a place afterwards. */
    private Path stage(String place) {
        if (process.inputs().keySet().stream()
                .anyMatch(input -> flags.texts().getOrDefault(input, List.of()).contains(place))) {
            throw new BadInputException(place + " is an input too. Write to another file.");
        }
        if (place.matches("(?i).*\\.gpkg(:.*)?")
                && (!place.matches("(?i).*\\.gpkg")
                        || Storage.attempt(
                                place,
                                () -> Storage.fileSystemOf(place).exists(new org.apache.hadoop.fs.Path(place))))) {
            throw new BadInputException(place
                    + " cannot be written: on shared storage, a GeoPackage must be a new file, with no layer named.");
        }
        Path file = storage.localFile(place.substring(place.lastIndexOf('/') + 1));
        deliveries.put(file, place);
        return file;
    }

    private Map<String, Object> byParts(Job job) {
        Map<String, Object> outputs = job.byParts();
        folder.ifPresent(place -> write(
                VectorResult.of(session, (SimpleFeatureCollection) Objects.requireNonNull(outputs.get(Run.RESULT))),
                place));
        return outputs;
    }

    private Map<String, Object> byShares(Job job, Run run) {
        TaskMetricsListener meter = new TaskMetricsListener();
        session.sparkContext().addSparkListener(meter);
        Result result = run.step("plan", 0.1, progress -> job.byShares());
        Object made = run.step(
                "tasks", 1, progress -> folder.isPresent() ? write(result, folder.get()) : result.gather(storage));
        requireAnObserver();
        reports.warnings().forEach(run::warn);
        session.sparkContext().removeSparkListener(meter);
        meter.report(run);
        run.report("mostCellsRead", reports.mostCellsRead());
        return run.finish(made);
    }

    private String write(Result result, String place) {
        CoordinateReferenceSystem crs = Crs.fromText(result.crs());
        storage.writeFolder(place, crs == null ? "" : Prj.format(crs), stage -> {
            PartsFolder parts = new PartsFolder(session, place);
            if (result instanceof VectorResult vectors && parts.isCsv()) {
                parts.write(vectors.csvRows(), vectors.columns().csvSchema(), stage);
            } else {
                parts.write(result.rows(), result.schema(), stage);
            }
            requireAnObserver();
        });
        return place;
    }

    private void requireAnObserver() {
        if (reports.noObserverStood()) {
            throw new BadInputException("No feature of `observers` can be used. "
                    + reports.warnings().stream().limit(3).collect(Collectors.joining(" ")));
        }
    }
}
