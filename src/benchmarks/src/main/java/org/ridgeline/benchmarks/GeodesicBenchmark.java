package org.ridgeline.benchmarks;

import org.ridgeline.engine.geodesic.Front;
import org.ridgeline.engine.geodesic.GeodesicMethod;
import org.ridgeline.engine.mesh.GridSurface;
import java.util.stream.IntStream;
import java.util.List;
import org.ridgeline.engine.geodesic.Mesh;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.Query;
import org.ridgeline.engine.geodesic.Spots;

/** Geodesics beside CGAL, and walking routes beside GRASS r.walk. */
final class GeodesicBenchmark {
    private static final int SIDE = 320;

    private GeodesicBenchmark() {}

    static void window() {
        GridSurface window = Data.window(Data.surface(Data.BIG_TUJUNGA), 400, 150, SIDE);
        Mesh mesh = Mesh.of(window);
        Query all = Query.toAllVertices(cell(window, mesh, SIDE / 2, SIDE / 2));
        double exact = Figures.seconds(5, () -> GeodesicMethod.EXACT.solve(all, Progress.NONE));
        Spots corner = cell(window, mesh, 0, 0);
        Spots opposite = cell(window, mesh, SIDE - 1, SIDE - 1);
        double fromCorner = Figures.seconds(5, () -> GeodesicMethod.EXACT.solve(Query.toAllVertices(corner), Progress.NONE));
        double path = Figures.seconds(5, () -> GeodesicMethod.EXACT.solve(Query.toTargets(corner, opposite), Progress.NONE).pathTo(0));
        Figures.print("all vertices from the middle %.3f s", exact);
        Figures.print("the diagonal's path %.3f s, all vertices from its start %.3f s: %.2f of that", path, fromCorner, path / fromCorner);
    }

    static void whole() {
        GridSurface grid = Data.surface(Data.BIG_TUJUNGA);
        Mesh mesh = Mesh.of(grid);
        int columns = grid.heights().columns();
        int rows = grid.heights().rows();
        Query all = Query.toAllVertices(cell(grid, mesh, columns / 2, rows / 2));
        Front exact = GeodesicMethod.EXACT.solve(all, Progress.NONE);
        double exactSeconds = Figures.seconds(3, () -> GeodesicMethod.EXACT.solve(all, Progress.NONE));
        Figures.print("EXACT %.2f s", exactSeconds);
        for (GeodesicMethod method : List.of(GeodesicMethod.FAST_MARCHING, GeodesicMethod.DIJKSTRA)) {
            double seconds = Figures.seconds(5, () -> method.solve(all, Progress.NONE));
            Front front = method.solve(all, Progress.NONE);
            double error = IntStream.range(0, columns * rows)
                    .filter(cell -> exact.atVertex(cell) > 0)
                    .mapToDouble(cell -> Math.abs(front.atVertex(cell) / exact.atVertex(cell) - 1))
                    .average()
                    .orElseThrow();
            Figures.print("%s %.3f s: %.1f times faster, %.2f%% off on average", method, seconds, exactSeconds / seconds, 100 * error);
        }
    }

    private static Spots cell(GridSurface grid, Mesh mesh, int column, int row) {
        Spots spots = new Spots(mesh);
        spots.add(grid.placement().x(column, row), grid.placement().y(column, row), grid.heights().height(column, row));
        return spots;
    }
}
