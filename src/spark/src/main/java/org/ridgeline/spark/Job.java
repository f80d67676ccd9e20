package org.ridgeline.spark;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.request.Request;
import org.ridgeline.process.Processes;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Definition.Split;
import org.ridgeline.process.definition.InputSpec;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.routing.query.RequestInputs;
import org.ridgeline.process.run.Invocation;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.workspace.Prepared;
import org.ridgeline.spark.storage.Storage;

/** Shares out a request as its process declares, and prepares the terrain or the index that the executors read. */
final class Job {
    private final JavaSparkContext spark;
    private final Storage storage;
    private final TaskReports reports;
    private final ProcessSpec process;
    private final Map<String, Object> inputs;
    private final Run run;

    Job(
            SparkSession session,
            Storage storage,
            TaskReports reports,
            ProcessSpec process,
            Map<String, Object> inputs,
            Run run) {
        this.storage = storage;
        this.reports = reports;
        this.process = process;
        this.inputs = new HashMap<>(inputs);
        this.run = run;
        spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    }

    /** Refuses what has no distributed form. */
    static void check(ProcessSpec process, Function<String, @Nullable Object> given) {
        if (process.declared().split() == Split.NONE && !process.isSplitByParts(given)) {
            String others = Processes.all().stream()
                    .filter(other -> other.declared().split() != Split.NONE
                            || !other.declared().splitByPartsIf().isEmpty())
                    .map(other -> other.name()
                            + (other.declared().split() != Split.NONE
                                    ? ""
                                    : " by the `"
                                            + other.declared().splitByPartsIf().replace("=", "` ")))
                    .collect(Collectors.joining(", "));
            throw new BadInputException(process.name() + " has no distributed form"
                    + (process.declared().splitByPartsIf().isEmpty() ? "" : " with these inputs")
                    + ". Those that have are " + others + ".");
        }
    }

    /** Gives a request an input as it is typed. Prepared data is read in place, and other files by way of local copies. */
    static void give(Request request, InputSpec input, List<String> texts, Storage storage) {
        String place = texts.get(0);
        if (input.kind().isPrepared() && !input.declared().isDestination()) {
            request.give(
                    input.name(),
                    files -> storage.share(
                            !Storage.isUri(place) && Request.isInStore(place)
                                    ? Prepared.inStore(input.kind(), place)
                                            .existing()
                                            .toString()
                                    : place,
                            input.kind()));
        } else {
            boolean isFile = input.kind() == DataKind.RASTER || input.kind().isLayer();
            request.giveTyped(
                    input.name(), isFile ? texts.stream().map(storage::fetch).toList() : texts);
        }
    }

    /** Runs the process on the driver, which gives the executors the parts of a separator. */
    Map<String, Object> byParts() {
        return Invocation.run(process, inputs, run.on(new SparkCluster(spark)));
    }

    Result byShares() {
        int cores = Cores.of(spark);
        run.report("cores", cores);
        Split split = process.declared().split();
        if (split == Split.SOURCES) {
            prepare("index", "PrepareRouting");
            Frame frame = Invocation.group(RequestInputs.class, inputs, run)
                    .unchanged(run)
                    .frame();
            return vectors(SharePlan.ofSources(inputs, frame, cores, run));
        }
        prepare("terrain", "PrepareTerrain");
        if (split == Split.TILES) {
            return TileJob.run(spark, shared(), cores, run);
        }
        TerrainSource terrain =
                Invocation.group(TerrainInputs.class, inputs, run).open(run);
        SharePlan plan = SharePlan.ofObservers(inputs, split == Split.SIGHT_LINES, terrain, cores, run);
        return split == Split.OBSERVED_CELLS ? raster(plan, terrain) : vectors(plan);
    }

    private SharedRequest shared() {
        return new SharedRequest(spark, process.name(), inputs, reports);
    }

    private Result vectors(SharePlan plan) {
        run.report("groups", plan.shares().size());
        return VectorResult.ofShares(spark, shared(), plan, run);
    }

    private Result raster(SharePlan plan, TerrainSource terrain) {
        run.report("groups", plan.shares().size());
        Double cellSize = (Double) Invocation.value(process.input("cellSize"), inputs);
        Boolean crop = (Boolean) Invocation.value(process.input("crop"), inputs);
        CellLayout whole = terrain.layout(null, cellSize);
        boolean cropped = Objects.requireNonNullElse(crop, whole.isHuge())
                && Double.isFinite(plan.reach().getArea());
        inputs.put("crop", true);
        return RasterResult.ofShares(
                spark, shared(), plan, cropped ? terrain.layout(plan.reach(), cellSize) : whole, cellSize, run);
    }

    /** Unless an input is given, has a process make it from the inputs that that takes, and puts it in their place. */
    private void prepare(String input, String preparerName) {
        if (inputs.containsKey(input)) {
            return;
        }
        ProcessSpec preparer = Processes.named(preparerName);
        InputSpec destination = preparer.destination().orElseThrow();
        Map<String, Object> own = new HashMap<>(inputs);
        own.keySet().retainAll(preparer.inputs().keySet());
        inputs.keySet().removeAll(own.keySet());
        Path file = storage.localFile(input);
        own.put(destination.name(), Prepared.inFile(destination.kind(), file.toString(), file));
        Invocation.run(preparer, own, new Run(preparerName, null).on(new SparkCluster(spark)));
        inputs.put(input, storage.lend(file, destination.kind()));
    }
}
