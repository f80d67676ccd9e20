package org.ridgeline.benchmarks;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.engine.visibility.raster.RasterCells;
import org.ridgeline.engine.visibility.raster.RasterObserver;
import org.ridgeline.engine.visibility.raster.VisibilityRaster;
import org.ridgeline.engine.visibility.sky.CellHorizons;
import org.ridgeline.engine.visibility.sky.GroundCells;
import org.ridgeline.engine.visibility.sky.SkyView;
import org.ridgeline.engine.visibility.sky.Sun;
import org.ridgeline.engine.visibility.sky.SunHours;
import org.ridgeline.engine.visibility.sky.Sunshine;
import org.ridgeline.engine.visibility.sky.Tile;
import org.ridgeline.engine.visibility.total.Sight;
import org.ridgeline.engine.visibility.total.TotalViewshed;
import org.ridgeline.engine.visibility.viewshed.Shadow;
import org.ridgeline.engine.visibility.viewshed.Viewshed;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.run.Invocation;
import org.ridgeline.process.sky.SkyInputs;
import org.ridgeline.process.sky.SolarFrame;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.workspace.HeapBudget;

/** Sky view, sun hours, shade and total viewsheds: their times, and their errors against exact horizons and viewsheds. */
final class SkyBenchmark {
    private static final double DROP = Viewpoint.earthDrop(1.0 / 7);
    private static final double ENDLESS = Double.POSITIVE_INFINITY;
    private static final int SAMPLES = 400;
    private static final int TIMED = 100;
    private static final int DIRECTIONS = 64;
    private static final int SUN_DIRECTIONS = 128;
    private static final double DAY = 86_400;
    private static final Path LIDAR = Data.dem("lidar_1m_utm15.tif");

    private static final Path TOWN = Data.SHARED.resolve("data/bilbao/DEM.tif");
    private static final Path HOUSES = Data.SHARED.resolve("data/bilbao/BDSM.tif");

    private SkyBenchmark() {}

    /** A terrain as the processes open it. */
    private record Place(GroundCells cells, SolarFrame sky) {
        static Place of(Path dem, Map<String, Path> others) {
            try (InputFiles files = new InputFiles(warning -> Figures.print("%s", warning))) {
                Run run = new Run("benchmark", null);
                Map<String, Object> inputs = new HashMap<>(Map.of("dem", files.raster(new DataFile(dem, null))));
                others.forEach((name, file) -> inputs.put(name, files.raster(new DataFile(file, null))));
                SkyInputs sky = Invocation.group(SkyInputs.class, inputs, run);
                TerrainSource source = sky.terrain().open(run);
                Landscape landscape = sky.underSky(source, run);
                return new Place(
                        new GroundCells((GridSurface) landscape.surface(), landscape), new SolarFrame(source.frame()));
            }
        }

        /** Midnight by the sun, in seconds. */
        double midnight(String date) {
            double noon = (double) Instant.parse(date + "T12:00:00Z").getEpochSecond();
            Sun.Track track = sky.track(cells.ground(0, 0));
            return DoubleStream.iterate(noon - DAY, second -> second + 600)
                    .limit(144)
                    .boxed()
                    .min(Comparator.comparingDouble(second -> track.at(second).altitude()))
                    .orElseThrow();
        }
    }

    static void speed() {
        GroundCells window = window();
        SkyView view = new SkyView(horizons(window), SkyView.Measure.SOLID_ANGLE, DIRECTIONS);
        int count = window.all().count();
        double ours = Figures.cpuSeconds(5, () -> view.over(window.all(), Progress.NONE)) / count / DIRECTIONS;
        Figures.print("engine: %.0f ns per cell and direction", 1e9 * ours);
        Place place = Place.of(Data.BIG_TUJUNGA, Map.of());
        double start = place.midnight("2026-12-21");
        double[] times = DoubleStream.of(1, 365)
                .map(days -> Figures.cpuSeconds(
                        3, () -> sunHours(place, horizons(window), start, days).over(window.all(), Progress.NONE)))
                .toArray();
        Figures.print(
                "engine: sun hours of a day %.2f s, of a year %.2f s: %.2f times as long",
                times[0], times[1], times[1] / times[0]);
    }

    static void errors() {
        errors("Big Tujunga", Place.of(Data.BIG_TUJUNGA, Map.of()));
        errors("lidar", Place.of(LIDAR, Map.of()));
    }

    /** A square kilometre of Bilbao's densest streets, with its buildings standing on the ground. */
    static void errorsInStreets() {
        errors("Bilbao's streets", Place.of(ofTown(TOWN, 5), Map.of("canopy", ofTown(HOUSES, 2.5))));
    }

    /** The same with the buildings as ground. */
    static void errorsOnRoofs() {
        Path roofs = Data.scratch("roofs.tif");
        Programs.run(
                "gdal_calc.py",
                "--quiet",
                "--overwrite",
                "-A",
                ofTown(TOWN, 2.5),
                "-B",
                ofTown(HOUSES, 2.5),
                "--calc",
                "A+B",
                "--outfile",
                roofs);
        errors("Bilbao's roofs", Place.of(roofs, Map.of()));
    }

    private static Path ofTown(Path raster, double cell) {
        Path part = Data.scratch(cell + raster.getFileName().toString());
        Programs.run(
                "gdalwarp",
                "-q",
                "-overwrite",
                "-te",
                500_000,
                4_793_810,
                501_000,
                4_794_810,
                "-tr",
                cell,
                cell,
                raster,
                part);
        return part;
    }

    /** The year's truth is the sum of every fifth day, times five. */
    private static void errors(String name, Place place) {
        GroundCells cells = place.cells;
        CellHorizons horizons = horizons(cells);
        Figures.useThreads(2);
        float[] sky = new SkyView(horizons, SkyView.Measure.SOLID_ANGLE, DIRECTIONS).over(cells.all(), Progress.NONE);
        double winter = place.midnight("2026-12-21");
        float[] day = sunHours(place, horizons, winter, 1).over(cells.all(), Progress.NONE);
        float[] fine = new SunHours(horizons, place.sky::track, winter, winter + DAY, 4 * SUN_DIRECTIONS)
                .over(cells.all(), Progress.NONE);
        float[] year = sunHours(place, horizons, winter, 365).over(cells.all(), Progress.NONE);
        List<double[]> errors = Parallel.map(openCells(cells), Progress.NONE, (cell, progress) -> {
            Coordinate eye = cells.ground(cell % cells.columns, cell / cells.columns);
            Horizon horizon = Horizon.of(cells.landscape, new Viewpoint(eye.x, eye.y, eye.z, ENDLESS, DROP), progress);
            double[] angles = IntStream.range(0, 7200)
                    .mapToDouble(step -> Math.max(
                            0,
                            horizon.toward((step + 0.5) / 20, 0)
                                    .map(Horizon.Sight::angle)
                                    .orElse(0.0)))
                    .toArray();
            Sun.Track track = place.sky.track(eye);
            IntToDoubleFunction hoursOn = days -> Sunshine.of(
                                    track,
                                    winter + days * DAY,
                                    winter + (days + 1) * DAY,
                                    sun -> sun.altitude()
                                            > angles[Math.floorMod((int) Math.floor(20 * sun.bearing()), 7200)])
                            .seconds()
                    / 3600;
            return new double[] {
                Math.abs(sky[cell]
                        - Arrays.stream(angles)
                                .map(angle -> 1 - Math.sin(Math.toRadians(angle)))
                                .average()
                                .orElseThrow()),
                share(day[cell], hoursOn.applyAsDouble(0)),
                share(
                        year[cell],
                        5
                                * IntStream.range(0, 73)
                                        .map(fifth -> 5 * fifth + 2)
                                        .mapToDouble(hoursOn)
                                        .sum()),
                60 * Math.abs(day[cell] - hoursOn.applyAsDouble(0)),
                share(fine[cell], hoursOn.applyAsDouble(0))
            };
        });
        Figures.print(
                "%s: sky view within %.4f at 99%%; at 95%%, the shortest day's sun within %.2f%% and %.1f minutes (%.2f%% in 512 directions), and the year's within %.2f%%",
                name,
                quantile(errors, 0, 0.99),
                100 * quantile(errors, 1, 0.95),
                quantile(errors, 3, 0.95),
                100 * quantile(errors, 4, 0.95),
                100 * quantile(errors, 2, 0.95));
    }

    static void memory() {
        Path large = Data.scratch("large.tif");
        Programs.run(
                "gdal_translate",
                "-q",
                "-ot",
                "Float32",
                "-r",
                "cubic",
                "-outsize",
                13_640,
                7_332,
                Data.BIG_TUJUNGA,
                large);
        Programs.inHeap(
                "the sky view of 100 million cells in 8 directions",
                2048,
                "sky-view",
                "--dem",
                large,
                "--directions",
                8,
                "-o",
                "sky.tif");
    }

    static void shadow() {
        GridSurface grid = Data.surface(Data.BIG_TUJUNGA);
        List<Coordinate> eyes = Data.cells(grid, 10);
        IntFunction<MultiPolygon> seen =
                i -> Viewshed.of(grid, VisibilityBenchmark.eyeOver(eyes.get(i)), 0, Progress.NONE);
        double viewshed = Figures.cpuSeconds(
                        5, () -> IntStream.range(0, eyes.size()).mapToObj(seen).forEach(Figures::keep))
                / eyes.size();
        double corners = IntStream.range(0, eyes.size())
                .map(i -> seen.apply(i).getNumPoints())
                .average()
                .orElseThrow();
        Figures.print("a viewshed: %.1f ms, %.0f vertices", 1e3 * viewshed, corners);
        for (double altitude : new double[] {10, 30, 60}) {
            Coordinate middle = grid.rim().getEnvelopeInternal().centre();
            Supplier<List<Polygon>> shade = () -> Shadow.of(
                    Landscape.of(grid),
                    new Viewpoint(middle.x, middle.y, 0, ENDLESS, DROP),
                    150,
                    altitude,
                    Progress.NONE);
            double time = Figures.cpuSeconds(5, () -> Figures.keep(shade.get()));
            Figures.print(
                    "sun at %.0f°: %.0f ms, %.1f viewsheds; %d vertices",
                    altitude,
                    1e3 * time,
                    time / viewshed,
                    shade.get().stream().mapToInt(Polygon::getNumPoints).sum());
        }
    }

    static void totalViewshed() {
        totalViewshed("the window", window(), ENDLESS);
        totalViewshed("lidar", Place.of(LIDAR, Map.of()).cells, ENDLESS);
    }

    static void totalViewshedAmongSurroundings() {
        totalViewshed(
                "the window in far ground", Place.of(windowFile(), Map.of("farDem", Data.BIG_TUJUNGA)).cells, 6000);
        totalViewshed("Bilbao's streets", Place.of(ofTown(TOWN, 5), Map.of("canopy", ofTown(HOUSES, 2.5))).cells, 500);
        totalViewshed(
                "the Pyrenees, in degrees", Place.of(Data.dem("pyrenees_srtm3_mosaic.tif"), Map.of()).cells, 20_000);
    }

    private static void totalViewshed(String name, GroundCells cells, double range) {
        Sight sight = new Sight(1.75, 0, range, DROP);
        TotalViewshed fast = new TotalViewshed(cells, sight, TotalViewshed.Method.FAST);
        TotalViewshed exact = new TotalViewshed(cells, sight, TotalViewshed.Method.EXACT);
        List<Integer> sample = openCells(cells);
        List<double[]> errors = new ArrayList<>();
        double polygons = Figures.secondsOnce(() -> sample.forEach(cell -> errors.add(new double[] {
                    share(
                            fast.areaFrom(cell % cells.columns, cell / cells.columns),
                            exact.areaFrom(cell % cells.columns, cell / cells.columns))
                })))
                / SAMPLES;
        // Neighbours share what is in the processor's cache, as in a whole run.
        List<Tile> patches = sample.subList(0, TIMED).stream()
                .map(cell -> new Tile(
                        Math.min(cell % cells.columns, cells.columns - 4),
                        Math.min(cell / cells.columns, cells.rows - 4),
                        4,
                        4))
                .toList();
        double rays =
                Figures.cpuSeconds(5, () -> patches.forEach(patch -> fast.of(patch, Progress.NONE))) / (16 * TIMED);
        Figures.print(
                "%s: fast %.0f µs per cell, exact %.1f ms; %.2f%% off in the median, %.2f%% at 90%%",
                name, 1e6 * rays, 1e3 * polygons, 100 * quantile(errors, 0, 0.5), 100 * quantile(errors, 0, 0.9));
        if (cells.landscape.isBare()) {
            List<RasterObserver> eyes = sample.subList(0, TIMED).stream()
                    .map(cell -> cells.ground(cell % cells.columns, cell / cells.columns))
                    .map(eye ->
                            new RasterObserver(new Viewpoint(eye.x, eye.y, eye.z + sight.eyeHeight(), range, DROP), 0))
                    .toList();
            RasterCells raster = RasterCells.of((GridSurface) cells.landscape.surface());
            double counted = Figures.cpuSeconds(5, () -> VisibilityRaster.count(raster, eyes, Progress.NONE)) / TIMED;
            Figures.print(
                    "  a visibility raster takes %.2f ms per observer, %.1f times as long",
                    1e3 * counted, counted / rays);
        }
    }

    private static Path windowFile() {
        Path file = Data.scratch("window.tif");
        Programs.run("gdal_translate", "-q", "-srcwin", 400, 150, 320, 320, Data.BIG_TUJUNGA, file);
        return file;
    }

    private static GroundCells window() {
        GridSurface grid = Data.window(Data.surface(Data.BIG_TUJUNGA), 400, 150, 320);
        return new GroundCells(grid, Landscape.of(grid));
    }

    private static CellHorizons horizons(GroundCells cells) {
        return new CellHorizons(cells, DROP, HeapBudget.available(), Progress.NONE);
    }

    private static SunHours sunHours(Place place, CellHorizons horizons, double start, double days) {
        return new SunHours(horizons, place.sky::track, start, start + days * DAY, SUN_DIRECTIONS);
    }

    private static List<Integer> openCells(GroundCells cells) {
        return new Random(1)
                .ints(0, cells.all().count())
                .filter(cell -> !Double.isNaN(cells.ground(cell % cells.columns, cell / cells.columns).z)
                        && cells.cover(cell % cells.columns, cell / cells.columns) == 0)
                .limit(SAMPLES)
                .boxed()
                .toList();
    }

    private static double share(double found, double truth) {
        return found == truth ? 0 : Math.abs(found / truth - 1);
    }

    private static double quantile(List<double[]> errors, int kind, double share) {
        return errors.stream().mapToDouble(error -> error[kind]).sorted().toArray()[(int) (share * errors.size())];
    }
}
