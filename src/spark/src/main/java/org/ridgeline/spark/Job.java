package org.ridgeline.spark;

import static org.ridgeline.process.RidgelineProcessFactory.PROCESSES;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.routing.RoadInputs;
import org.ridgeline.process.store.Store;
import org.ridgeline.process.store.StoreAliases;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.spark.storage.PreparedFile;
import org.ridgeline.spark.storage.Storage;

/** Chooses how a request is shared out, and prepares the terrain or the index that the executors read. */
final class Job {
    private static final List<String> BY_OBSERVERS =
            List.of("Viewshed", "VisibilityRaster", "Horizon", "HorizonProfile", "Panorama", "LineOfSight", "Sunlight");
    private static final String MATRIX = "DistanceMatrix";
    private static final String TERRAIN = "terrain";
    private static final String INDEX = "index";
    static final String PREPARE_ROUTING = "PrepareRouting";

    private final JavaSparkContext spark;
    private final Storage storage;
    private final TaskReports reports;
    private final String process;
    private final Map<String, Object> inputs;
    private final Run run;

    /** Prepared inputs are paths that Hadoop knows, or names in the store. */
    Job(
            SparkSession session,
            Storage storage,
            TaskReports reports,
            String process,
            Map<String, Object> inputs,
            Run run) {
        this.storage = storage;
        this.reports = reports;
        this.process = process;
        this.inputs = new HashMap<>(inputs);
        this.run = run;
        spark = JavaSparkContext.fromSparkContext(session.sparkContext());

        Store.INPUTS.forEach((input, kind) -> this.inputs.computeIfPresent(
                input,
                (name, place) -> storage.share(
                        Store.isName(place.toString()) && !new File(place.toString()).isFile()
                                ? Store.existing(place.toString(), kind).toString()
                                : place.toString())));
    }

    /** Refuses what has no distributed form. */
    static void check(String process, @Nullable Object method) {
        if (!BY_OBSERVERS.contains(process)
                && !TileJob.PROCESSES.contains(process)
                && !process.equals(MATRIX)
                && !(process.equals(PREPARE_ROUTING) && "separator".equalsIgnoreCase(String.valueOf(method)))) {
            throw new BadInputException(process + (process.equals(PREPARE_ROUTING) ? " by this `method`" : "")
                    + " has no distributed form. Those that have are " + String.join(", ", BY_OBSERVERS) + ", "
                    + String.join(", ", TileJob.PROCESSES) + ", " + MATRIX
                    + ", and " + PREPARE_ROUTING + " by the `method` separator.");
        }
    }

    /** Whether the process runs on the driver, and gives the executors the parts of a separator. */
    static boolean isByParts(String process, @Nullable Object strategy) {
        return process.equals(PREPARE_ROUTING) || "separator".equalsIgnoreCase(String.valueOf(strategy));
    }

    Map<String, Object> byParts() {
        return PROCESSES.invocation(process).run(mounted(inputs), run.on(new SparkCluster(spark)));
    }

    Result byShares() {
        int cores = Cores.of(spark);
        run.report("cores", cores);
        if (process.equals(MATRIX)) {
            prepare(INDEX, PREPARE_ROUTING);
            Frame frame = Inputs.group(RoadInputs.class, Map.of(), run)
                    .open(mountedName(INDEX), run)
                    .frame();
            return vectors(SharePlan.ofSources(inputs, frame, cores, run));
        }
        if (process.equals("Panorama")) {
            // They count only in its view, which is not made here.
            inputs.remove(SharePlan.TARGETS);
        }
        prepare(TERRAIN, "PrepareTerrain");
        if (TileJob.PROCESSES.contains(process)) {
            return TileJob.run(spark, new SharedRequest(spark, process, inputs, reports), cores, run);
        }
        TerrainSource terrain =
                Inputs.group(TerrainInputs.class, mounted(inputs), run).open(run);
        SharePlan plan = SharePlan.ofObservers(inputs, terrain, cores, run);
        return process.equals("VisibilityRaster") ? raster(plan, terrain) : vectors(plan);
    }

    private Result vectors(SharePlan plan) {
        run.report("groups", plan.shares().size());
        return VectorResult.ofShares(spark, new SharedRequest(spark, process, inputs, reports), plan, run);
    }

    private Result raster(SharePlan plan, TerrainSource terrain) {
        run.report("groups", plan.shares().size());
        Double cellSize = (Double) Inputs.value(PROCESSES.invocation(process).input("cellSize"), inputs);
        Boolean crop = (Boolean) Inputs.value(PROCESSES.invocation(process).input("crop"), inputs);
        CellLayout whole = terrain.layout(null, cellSize);
        boolean cropped = Objects.requireNonNullElse(crop, whole.isHuge())
                && Double.isFinite(plan.reach().getArea());
        inputs.put("crop", true);
        return RasterResult.ofShares(
                spark,
                new SharedRequest(spark, process, inputs, reports),
                plan,
                cropped ? terrain.layout(plan.reach(), cellSize) : whole,
                cellSize,
                run);
    }

    /** Unless an input is given, has a process make it from the inputs that that takes, and puts it in their place. */
    private void prepare(String input, String preparer) {
        if (inputs.containsKey(input)) {
            return;
        }
        Map<String, Object> own = new HashMap<>(inputs);
        own.keySet().retainAll(PROCESSES.invocation(preparer).inputs().keySet());
        inputs.keySet().removeAll(own.keySet());
        Path file = storage.localFile(input);
        StoreAliases.prepareInto(
                file,
                file.toString(),
                own,
                named -> PROCESSES
                        .invocation(preparer)
                        .run(mounted(named), new Run(preparer, null).on(new SparkCluster(spark))));
        inputs.put(input, storage.lend(file));
    }

    private String mountedName(String input) {
        return ((PreparedFile) Objects.requireNonNull(inputs.get(input))).mount();
    }

    private static Map<String, Object> mounted(Map<String, Object> inputs) {
        Map<String, Object> local = new HashMap<>(inputs);
        local.replaceAll((name, value) -> value instanceof PreparedFile file ? file.mount() : value);
        return local;
    }
}
