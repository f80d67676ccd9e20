package org.ridgeline.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Whole commands from a cold JVM, from files to files. */
final class CommandBenchmark {
    private static final int OBSERVERS = 7;
    private static final int EYE = VisibilityBenchmark.EYE;

    private CommandBenchmark() {}

    /** One observer on Big Tujunga, by Ridgeline's commands and by its peers'. GRASS has imported the DEM before. */
    static void coldStart() {
        List<Coordinate> cells = Data.cells(Data.surface(Data.BIG_TUJUNGA), OBSERVERS);
        double grass = grassFrom(cells, "r.viewshed -crb --overwrite input=dem output=seen observer_elevation=" + EYE);
        double gdal = mean(
                cells,
                cell -> Figures.secondsOnce(() -> Programs.run(Programs.gdalViewshed(Data.BIG_TUJUNGA, cell, EYE))));
        Figures.print("commands: r.viewshed %.2f s; gdal_viewshed of %s %.2f s", grass, Programs.gdalVersion(), gdal);
        for (String command : List.of("visibility-raster -o seen.tif", "viewshed -o seen.shp")) {
            double ours = launchFrom(cells, command + " --observer-height " + EYE);
            Figures.print(
                    "%s: %.2f s, %.2f of r.viewshed's time and %.1f of GDAL's",
                    command, ours, ours / grass, ours / gdal);
        }
        double theirHorizon = grassFrom(cells, "r.horizon -d elevation=dem direction=0 step=0.1");
        double horizon = launchFrom(cells, "horizon-profile --observer-height 0 --step 0.1 -o horizon.csv");
        Figures.print(
                "horizon-profile, 3,600 angles: %.2f s; r.horizon %.2f s: %.1f of its time",
                horizon, theirHorizon, horizon / theirHorizon);
        Figures.print("the README's five observers: %.2f s", Figures.median(7, CommandBenchmark::readme));
    }

    private static double readme() {
        Path samples = Data.ROOT.toAbsolutePath().resolve("test-data");
        return Programs.launch(
                "viewshed",
                "--dem",
                samples.resolve("jacksboro.tif"),
                "--observers",
                samples.resolve("synthetic_observers.shp"),
                "--observer-height",
                30,
                "-o",
                "seen.shp");
    }

    private static double launchFrom(List<Coordinate> cells, String command) {
        return mean(
                cells,
                cell -> Programs.launch(Stream.concat(
                                Stream.of(command.split(" ", 0)),
                                Stream.of("--dem", Data.BIG_TUJUNGA, "--observers", Data.text(cell)))
                        .toArray()));
    }

    private static double grassFrom(List<Coordinate> cells, String command) {
        List<String> commands = cells.stream()
                .map(cell -> command + " coordinates=" + Data.text(cell))
                .toList();
        return Programs.grass(Data.BIG_TUJUNGA, List.of(commands.get(0) + " >/dev/null"), commands);
    }

    /** A first run does not count, as it may have to build the program, or read it from the disk. */
    private static double mean(List<Coordinate> cells, ToDoubleFunction<Coordinate> seconds) {
        Figures.keep(seconds.applyAsDouble(cells.get(0)));
        return cells.stream().mapToDouble(seconds).average().orElseThrow();
    }

    /** Each command's seconds, and those that its report gives for the process itself. */
    static void everyProcess() {
        List<Coordinate> cells = Data.cells(Data.surface(Data.BIG_TUJUNGA), 100);
        Data.csv("many.csv", cells);
        Data.csv("a.csv", cells.subList(0, 1));
        Data.csv("b.csv", cells.subList(1, 2));
        for (String command : List.of(
                "triangulate --max-error 5 -o out.gpkg",
                "viewshed --observers many.csv -o out.gpkg",
                "horizon --observers many.csv -o out.gpkg",
                "horizon-profile --observers many.csv -o out.csv",
                "line-of-sight --observers many.csv --targets many.csv -o out.gpkg",
                "visibility-raster --observers many.csv -o out.tif",
                "site-observers --candidates many.csv --count 10 -o out.gpkg",
                "geodesic-path --sources a.csv --targets b.csv -o out.gpkg",
                "geodesic-distance --sources a.csv -o out.tif",
                "least-cost-path --sources a.csv --targets b.csv -o out.gpkg",
                "partition --max-error 5 --parts 16 -o out.gpkg",
                "prepare-terrain -o out.rter")) {
            double seconds = Programs.launch(Stream.concat(
                            Stream.of(command.split(" ", 0)),
                            Stream.of("--dem", Data.BIG_TUJUNGA, "--report", "run.json"))
                    .toArray());
            Figures.print(
                    "%5.1f s, of which the process %5.1f s: %s", seconds, Data.reported("run.json", "total"), command);
        }
    }
}
