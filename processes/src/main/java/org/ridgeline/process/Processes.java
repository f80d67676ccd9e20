package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Lazy;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Spelling;

/** The processes. Every host offers those that are registered here. */
public final class Processes {
    public static final String NAMESPACE = "ridgeline";

    private static final Map<String, Supplier<ProcessSpec>> BY_NAME = register(
            TriangulateProcess.class,
            ViewshedProcess.class,
            HorizonProcess.class,
            HorizonProfileProcess.class,
            PanoramaProcess.class,
            LineOfSightProcess.class,
            VisibilityRasterProcess.class,
            SiteObserversProcess.class,
            TotalViewshedProcess.class,
            ShadowProcess.class,
            SunlightProcess.class,
            SunHoursProcess.class,
            SkyViewProcess.class,
            GeodesicPathProcess.class,
            GeodesicDistanceProcess.class,
            LeastCostPathProcess.class,
            CorridorProcess.class,
            PartitionProcess.class,
            PrepareTerrainProcess.class,
            PrepareRoutingProcess.class,
            RouteProcess.class,
            DistanceMatrixProcess.class,
            ServiceAreaProcess.class,
            VolumeSectionProcess.class,
            VolumeBoxProcess.class,
            VolumeProbeProcess.class);

    private Processes() {}

    /** Reading all definitions would take longer than many a run, so each waits until it is asked for. */
    private static Map<String, Supplier<ProcessSpec>> register(Class<?>... processes) {
        Map<String, Supplier<ProcessSpec>> specs = new TreeMap<>();
        for (Class<?> process : processes) {
            specs.put(ProcessSpec.nameOf(process), new Lazy<>(() -> ProcessSpec.of(process)));
        }
        return specs;
    }

    /** In alphabetical order. */
    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    public static List<ProcessSpec> all() {
        return BY_NAME.values().stream().map(Supplier::get).toList();
    }

    public static ProcessSpec named(String name) {
        Supplier<ProcessSpec> spec = BY_NAME.get(name);
        if (spec == null) {
            throw new BadInputException("There is no process named " + name + "." + Spelling.didYouMean(name, names()));
        }
        return spec.get();
    }

    /** All of them as plain data. */
    public static List<Map<String, Object>> describe() {
        return all().stream().map(ProcessSpec::describe).toList();
    }
}
