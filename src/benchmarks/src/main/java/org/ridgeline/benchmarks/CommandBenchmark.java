package org.ridgeline.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Whole commands from a cold JVM, from files to files. */
final class CommandBenchmark {
    private CommandBenchmark() {}

    static void coldStart() {
        Path samples = Data.ROOT.toAbsolutePath().resolve("test-data");
        List<Coordinate> cells = Data.cells(Data.surface(Data.BIG_TUJUNGA), 5);
        Programs.launch("--version");
        double readme = Figures.median(
                7,
                () -> Programs.launch(
                        "viewshed",
                        "--dem",
                        samples.resolve("jacksboro.tif"),
                        "--observers",
                        samples.resolve("synthetic_observers.shp"),
                        "--observer-height",
                        30,
                        "-o",
                        "seen.shp"));
        double one = cells.stream()
                .mapToDouble(cell -> Programs.launch(
                        "viewshed",
                        "--dem",
                        Data.BIG_TUJUNGA,
                        "--observers",
                        cell.x + "," + cell.y,
                        "--observer-height",
                        VisibilityBenchmark.EYE,
                        "-o",
                        "seen.shp"))
                .average()
                .orElseThrow();
        double grass = VisibilityBenchmark.grassViewshed(cells);
        Figures.print("r.viewshed, one observer on Big Tujunga: %.2f s", grass);
        Figures.print("the same by Ridgeline: %.2f s, %.2f of that", one, one / grass);
        Figures.print("the README's five observers: %.2f s, %.2f of that", readme, readme / grass);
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
