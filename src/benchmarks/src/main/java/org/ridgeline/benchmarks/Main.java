package org.ridgeline.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.LogManager;

/** Runs the named benchmarks, or all, and prints each figure beside its peer's. */
public final class Main {
    private Main() {}

    public static void main(String[] names) {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("com.sun.media.jai.disableMediaLib", "true");
        LogManager.getLogManager().reset();
        Map<String, Runnable> all = new LinkedHashMap<>();
        all.put("viewshed", VisibilityBenchmark::viewshed);
        all.put("horizon", VisibilityBenchmark::horizon);
        all.put("count", VisibilityBenchmark::count);
        all.put("strategies", VisibilityBenchmark::strategies);
        all.put("visibility-memory", VisibilityBenchmark::memory);
        all.put("obstacles", SurroundingsBenchmark::obstacles);
        all.put("far-ground", SurroundingsBenchmark::farGround);
        all.put("study", SurroundingsBenchmark::study);
        all.put("sky", SkyBenchmark::speed);
        all.put("sky-errors", SkyBenchmark::errors);
        all.put("sky-streets", SkyBenchmark::errorsInStreets);
        all.put("sky-roofs", SkyBenchmark::errorsOnRoofs);
        all.put("sky-memory", SkyBenchmark::memory);
        all.put("shadow", SkyBenchmark::shadow);
        all.put("total-viewshed", SkyBenchmark::totalViewshed);
        all.put("total-surroundings", SkyBenchmark::totalViewshedAmongSurroundings);
        all.put("tin", TriangulationBenchmark::fromDem);
        all.put("delaunay", TriangulationBenchmark::fromPoints);
        all.put("partition", PartitionBenchmark::againstMetis);
        all.put("separator", PartitionBenchmark::separatorGrowth);
        all.put("geodesic-window", GeodesicBenchmark::window);
        all.put("geodesic-dem", GeodesicBenchmark::whole);
        all.put("geodesic-agreement", GeodesicBenchmark::otherWindows);
        all.put("walking", WalkingBenchmark::againstGrass);
        all.put("walking-errors", WalkingBenchmark::errors);
        all.put("walking-detours", WalkingBenchmark::detours);
        all.put("cch", RoutingBenchmark::againstGraphHopper);
        all.put("ordering", HierarchyBenchmark::orderings);
        all.put("labels", HierarchyBenchmark::labels);
        all.put("routing-methods", RoutingBenchmark::methods);
        all.put("routing-memory", RoutingBenchmark::memory);
        all.put("routing-memory-large", RoutingBenchmark::largeMemory);
        all.put("nearest", RoutingBenchmark::nearest);
        all.put("osm", OsmBenchmark::againstGraphHopper);
        all.put("turns", OsmBenchmark::turns);
        all.put("service-areas", OsmBenchmark::serviceAreas);
        all.put("streaming", StreamingBenchmark::terrains);
        all.put("streaming-large", StreamingBenchmark::largeTerrain);
        all.put("volumes", VolumeBenchmark::reads);
        all.put("large-dem", LargeDemBenchmark::againstGdal);
        all.put("billion", LargeDemBenchmark::tiles);
        all.put("cold-start", CommandBenchmark::coldStart);
        all.put("commands", CommandBenchmark::everyProcess);
        all.put("server-load", ServerBenchmark::load);
        all.put("server-viewshed", ServerBenchmark::repeatedViewshed);
        all.put("spark", SparkBenchmark::executors);
        for (String name : names.length == 0 ? all.keySet() : List.of(names)) {
            Runnable benchmark = all.get(name);
            if (benchmark == null) {
                System.err.println("There is no benchmark " + name + ". There are " + all.keySet() + ".");
                System.exit(2);
            } else {
                Figures.print("%n== %s", name);
                Figures.useThreads(1);
                benchmark.run();
            }
        }
        System.exit(0);
    }
}
