package org.ridgeline.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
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
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Surface;

/** Tobler's times and routes beside those of GRASS r.walk with the knight's move. Both lines are draped and costed by Tobler. */
final class WalkingBenchmark {
    private static final int PAIRS = 5;
    private static final int TARGETS = 61;
    private static final int WINDOW = 200;
    private static final double DRAPING_STEP = 0.25;

    private WalkingBenchmark() {}

    static void againstGrass() {
        GridSurface grid = Data.surface(Data.BIG_TUJUNGA);
        WalkableMesh mesh = WalkableMesh.of(grid);
        TravelCost travel = new TravelCost(CostModel.TOBLER, Double.POSITIVE_INFINITY, Friction.NONE);
        List<Coordinate> ends = Data.cells(grid, 2 * PAIRS);
        Coordinate middle = grid.place(new GridSurface.Position(600, 320));
        middle.setZ(grid.heightAt(middle.x, middle.y));
        double whole = Figures.seconds(
                5,
                () -> Figures.keep(
                        CostMarching.solve(FrontQuery.toAllVertices(spot(mesh, middle)), travel, Progress.NONE)));
        double walk = Programs.grass(
                Data.BIG_TUJUNGA,
                List.of("r.mapcalc 'free = 0'"),
                Collections.nCopies(
                        3,
                        "r.walk --overwrite -k elevation=dem friction=free output=time start_coordinates="
                                + text(middle)));
        Figures.print("all cells: %.2f s; r.walk %.2f s: %.2f of its time", whole, walk, whole / walk);
        for (int pair = 0; pair < PAIRS; pair++) {
            Coordinate from = ends.get(2 * pair);
            Coordinate to = ends.get(2 * pair + 1);
            FrontQuery query = FrontQuery.toTargets(spot(mesh, from), spot(mesh, to));
            Supplier<CostPath> search =
                    () -> new CheapestPaths(query, travel, CheapestPaths.USUAL_POINTS, Progress.NONE)
                            .to(0)
                            .orElseThrow();
            double ours = Figures.seconds(3, () -> Figures.keep(search.get()));
            double grass = Programs.grass(
                    Data.BIG_TUJUNGA,
                    List.of("r.mapcalc 'free = 0'"),
                    List.of("r.walk -k elevation=dem friction=free output=time outdir=back start_coordinates="
                            + text(from) + " stop_coordinates=" + text(to)
                            + " && r.path input=back vector_path=route start_coordinates=" + text(to)
                            + " && v.out.ascii --overwrite route format=wkt type=line output=route.wkt"));
            double own = tobler(search.get().line(), grid);
            double theirs = tobler(read(Data.scratch("route.wkt")).reverse(), grid);
            Figures.print(
                    "%4.1f km apart: %.2f h found in %.2f s; r.walk %.2f h in %.2f s: %.1f%% less to walk",
                    from.distance(to) / 1000, own / 3600, ours, theirs / 3600, grass, 100 * (1 - own / theirs));
        }
    }

    /** How far rasters are from the costs of paths, and those from the best among 16 points on every edge. */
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
        SteinerSearch everywhere = SteinerSearch.solve(query, travel, 16, Progress.NONE);
        DoubleSummaryStatistics ofCells = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ofPaths = new DoubleSummaryStatistics();
        for (int i = 1; i < cells.length; i++) {
            FrontQuery alone = FrontQuery.toTargets(query.sources(), spot(mesh, cells[i]));
            double cost = new CheapestPaths(alone, travel, CheapestPaths.USUAL_POINTS, Progress.NONE)
                    .to(0)
                    .orElseThrow()
                    .cost();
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

    private static double tobler(Geometry line, Surface surface) {
        Coordinate[] points = Shapes.densify(line, DRAPING_STEP).getCoordinates();
        double seconds = 0;
        for (int i = 1; i < points.length; i++) {
            double run = points[i].distance(points[i - 1]);
            double rise = surface.pointAt(points[i].x, points[i].y).z()
                    - surface.pointAt(points[i - 1].x, points[i - 1].y).z();
            seconds += run > 0 ? 0.6 * run * Math.exp(3.5 * Math.abs(rise / run + 0.05)) : 0;
        }
        return seconds;
    }

    private static Geometry read(Path wkt) {
        try {
            return new WKTReader().read(Data.read(wkt).get(0));
        } catch (ParseException e) {
            throw new IllegalStateException(e);
        }
    }

    private static MeshPoints spot(WalkableMesh mesh, Coordinate... points) {
        MeshPoints spots = new MeshPoints(mesh);
        Arrays.stream(points).forEach(point -> spots.add(point.x, point.y, point.getZ()));
        return spots;
    }

    private static String text(Coordinate point) {
        return point.x + "," + point.y;
    }
}
