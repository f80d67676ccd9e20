package org.ridgeline.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.cost.CostModel;
import org.ridgeline.engine.geodesic.steiner.CostPath;
import org.ridgeline.engine.geodesic.cost.Friction;
import org.ridgeline.engine.geodesic.steiner.SteinerSearch;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.front.MeshPoints;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Surface;

/** Tobler routes beside those of GRASS r.walk with the knight's move. Both lines are draped and costed by Tobler. */
final class WalkingBenchmark {
    private static final int PAIRS = 5;
    private static final double DRAPING_STEP = 0.25;

    private WalkingBenchmark() {}

    static void againstGrass() {
        GridSurface grid = Data.surface(Data.BIG_TUJUNGA);
        WalkableMesh mesh = WalkableMesh.of(grid);
        TravelCost travel = new TravelCost(CostModel.TOBLER, Double.POSITIVE_INFINITY, Friction.NONE);
        List<Coordinate> ends = Data.cells(grid, 2 * PAIRS);
        for (int pair = 0; pair < PAIRS; pair++) {
            Coordinate from = ends.get(2 * pair);
            Coordinate to = ends.get(2 * pair + 1);
            FrontQuery query = FrontQuery.toTargets(spot(mesh, from), spot(mesh, to));
            Supplier<CostPath> search =
                    () -> SteinerSearch.solve(query, travel, 4, Progress.NONE).walkTo(0);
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

    private static MeshPoints spot(WalkableMesh mesh, Coordinate point) {
        MeshPoints spots = new MeshPoints(mesh);
        spots.add(point.x, point.y, point.getZ());
        return spots;
    }

    private static String text(Coordinate point) {
        return point.x + "," + point.y;
    }
}
