package org.ridgeline.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.cost.CostMarching;
import org.ridgeline.engine.geodesic.cost.CostModel;
import org.ridgeline.engine.geodesic.cost.Friction;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.front.MeshPoints;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geodesic.steiner.CheapestPaths;
import org.ridgeline.engine.geodesic.steiner.CostPath;
import org.ridgeline.engine.geodesic.steiner.SteinerSearch;
import org.ridgeline.engine.mesh.GridSurface;

/** The times of walks, beside GRASS r.walk with the knight's move, and their errors. */
final class WalkingBenchmark {
    private static final int RUNS = 5;
    private static final int PAIRS = 5;
    private static final int TARGETS = 61;
    private static final int SITES = 15;
    private static final int WINDOW = 200;

    private WalkingBenchmark() {}

    static void againstGrass() {
        GridSurface grid = Data.surface(Data.BIG_TUJUNGA);
        WalkableMesh mesh = WalkableMesh.of(grid);
        TravelCost travel = new TravelCost(CostModel.TOBLER, Double.POSITIVE_INFINITY, Friction.NONE);
        List<Coordinate> ends = Data.cells(grid, 2 * PAIRS);
        Coordinate middle = grid.place(new GridSurface.Position(600, 320));
        middle.setZ(grid.heightAt(middle.x, middle.y));
        double engine = Figures.seconds(
                5,
                () -> Figures.keep(
                        CostMarching.solve(FrontQuery.toAllVertices(spot(mesh, middle)), travel, Progress.NONE)));
        double command = launch("geodesic-distance", "--sources", Data.text(middle), "-o", "time.tif");
        double grass = Programs.grass(
                Data.BIG_TUJUNGA,
                List.of("r.mapcalc 'free = 0'"),
                Collections.nCopies(
                        RUNS,
                        "r.walk --overwrite -k elevation=dem friction=free output=time start_coordinates="
                                + Data.text(middle)));
        Figures.print("all cells, engine: %.2f s", engine);
        Figures.print("all cells, commands: %.2f s; r.walk %.2f s: %.2f of its time", command, grass, command / grass);
        for (int pair = 0; pair < PAIRS; pair++) {
            Coordinate from = ends.get(2 * pair);
            Coordinate to = ends.get(2 * pair + 1);
            Figures.print(
                    "a path %4.1f km apart: engine %.2f s, command %.2f s",
                    from.distance(to) / 1000,
                    Figures.seconds(RUNS, () -> Figures.keep(walk(mesh, travel, from, to))),
                    launch(
                            "least-cost-path",
                            "--sources",
                            Data.text(from),
                            "--targets",
                            Data.text(to),
                            "-o",
                            "walk.gpkg"));
        }
    }

    private static double launch(Object... arguments) {
        Object[] all = Stream.concat(
                        Arrays.stream(arguments), Stream.of("--dem", Data.BIG_TUJUNGA, "--model", "tobler"))
                .toArray();
        return Figures.median(RUNS, () -> Programs.launch(all));
    }

    private static CostPath walk(WalkableMesh mesh, TravelCost travel, Coordinate from, Coordinate to) {
        FrontQuery query = FrontQuery.toTargets(spot(mesh, from), spot(mesh, to));
        return new CheapestPaths(query, travel, CheapestPaths.USUAL_POINTS, Progress.NONE)
                .to(0)
                .orElseThrow();
    }

    /** How far rasters are from the costs of paths, and those from the best among 32 points on every edge. */
    static void errors() {
        for (Path dem : List.of(Data.BIG_TUJUNGA, Data.dem("lidar_1m_utm15.tif"))) {
            GridSurface grid = Data.surface(dem);
            Coordinate[] cells = new Random(1)
                    .ints(TARGETS, 0, WINDOW * WINDOW)
                    .mapToObj(cell -> grid.place(
                            new GridSurface.Position(100 + cell % WINDOW, 100 + Math.floorDiv(cell, WINDOW))))
                    .map(cell -> new Coordinate(cell.x, cell.y, grid.heightAt(cell.x, cell.y)))
                    .toArray(Coordinate[]::new);
            for (CostModel model : CostModel.values()) {
                errors(dem, WalkableMesh.of(grid), cells, model);
            }
        }
    }

    private static void errors(Path dem, WalkableMesh mesh, Coordinate[] cells, CostModel model) {
        TravelCost travel = new TravelCost(model, Double.POSITIVE_INFINITY, Friction.NONE);
        FrontQuery query = FrontQuery.toTargets(spot(mesh, cells[0]), spot(mesh, cells));
        CostMarching raster = CostMarching.solve(query, travel, Progress.NONE);
        SteinerSearch everywhere = SteinerSearch.solve(query, travel, 32, Progress.NONE);
        DoubleSummaryStatistics ofCells = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ofPaths = new DoubleSummaryStatistics();
        for (int i = 1; i < cells.length; i++) {
            double cost = walk(mesh, travel, cells[0], cells[i]).cost();
            ofCells.accept(100 * Math.abs(raster.atTarget(i) / cost - 1));
            ofPaths.accept(100 * (cost / everywhere.walkTo(i).cost() - 1));
        }
        Figures.print(
                "%s, %s: cells differ from paths by %.2f%% on average and %.1f%% at most; paths from the best by %.2f%% and %.1f%%",
                dem.getFileName(),
                model,
                ofCells.getAverage(),
                ofCells.getMax(),
                ofPaths.getAverage(),
                ofPaths.getMax());
    }

    /** By how much walks between random sites in mountains are beaten by going through another of the sites. */
    static void detours() {
        detours("Big Tujunga", Data.window(Data.surface(Data.BIG_TUJUNGA), 400, 150, WINDOW));
        detours("the Pyrenees", Data.window(Data.surface(Data.dem("N42E001.hgt.zip")), 300, 400, WINDOW));
    }

    private static void detours(String name, GridSurface grid) {
        WalkableMesh mesh = WalkableMesh.of(grid);
        List<Coordinate> sites = Data.cells(grid, SITES);
        for (CostModel model : CostModel.values()) {
            TravelCost travel = new TravelCost(model, Double.POSITIVE_INFINITY, Friction.NONE);
            double[][] costs = new double[SITES][];
            double seconds = Figures.cpuSecondsOnce(() -> Arrays.setAll(
                    costs,
                    from -> sites.stream()
                            .mapToDouble(to ->
                                    walk(mesh, travel, sites.get(from), to).cost())
                            .toArray()));
            double[] excesses = IntStream.range(0, SITES * SITES)
                    .filter(pair -> pair / SITES != pair % SITES)
                    .mapToDouble(pair -> excess(costs, pair / SITES, pair % SITES))
                    .toArray();
            Figures.print(
                    "%s, %s: %d of %d walks are beaten by over 0.5%%, the worst by %.2f%%; engine %.0f ms each",
                    name,
                    model,
                    Arrays.stream(excesses).filter(excess -> excess > 0.005).count(),
                    excesses.length,
                    100 * Arrays.stream(excesses).max().orElseThrow(),
                    1e3 * seconds / excesses.length);
        }
    }

    private static double excess(double[][] costs, int from, int to) {
        return IntStream.range(0, costs.length)
                .mapToDouble(third -> costs[from][to] / (costs[from][third] + costs[third][to]) - 1)
                .max()
                .orElseThrow();
    }

    private static MeshPoints spot(WalkableMesh mesh, Coordinate... points) {
        MeshPoints spots = new MeshPoints(mesh);
        Arrays.stream(points).forEach(point -> spots.add(point.x, point.y, point.getZ()));
        return spots;
    }
}
