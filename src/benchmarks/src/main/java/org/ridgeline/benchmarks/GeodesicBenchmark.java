package org.ridgeline.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.GeodesicMethod;
import org.ridgeline.engine.geodesic.exact.WindowPropagation;
import org.ridgeline.engine.geodesic.front.CellDistances;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.front.MeshPoints;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.GridSurface;

/** Geodesics beside CGAL. */
final class GeodesicBenchmark {
    private static final int SIDE = 320;

    /** Reads an OFF mesh and a vertex, and prints the seconds and then the distance to every vertex. */
    private static final String CGAL = """
        #include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
        #include <CGAL/Surface_mesh.h>
        #include <CGAL/Surface_mesh_shortest_path.h>
        #include <ctime>
        typedef CGAL::Surface_mesh<CGAL::Epick::Point_3> Terrain;
        int main(int, char** arguments) {
          Terrain terrain;
          std::ifstream(arguments[1]) >> terrain;
          CGAL::Surface_mesh_shortest_path<CGAL::Surface_mesh_shortest_path_traits<CGAL::Epick, Terrain>> tree(terrain);
          tree.add_source_point(Terrain::Vertex_index(atoi(arguments[2])));
          clock_t before = clock();
          tree.build_sequence_tree();
          printf("%f\\n", double(clock() - before) / CLOCKS_PER_SEC);
          for (auto v : terrain.vertices()) printf("%.9f\\n", tree.shortest_distance_to_source_points(v).first);
        }
        """;

    private GeodesicBenchmark() {}

    static void window() {
        GridSurface window = Data.window(Data.surface(Data.BIG_TUJUNGA), 400, 150, SIDE);
        WalkableMesh mesh = WalkableMesh.of(window);
        FrontQuery all = FrontQuery.toAllVertices(cell(window, mesh, SIDE / 2, SIDE / 2));
        double exact = Figures.seconds(5, () -> GeodesicMethod.EXACT.solve(all, Progress.NONE));
        MeshPoints corner = cell(window, mesh, 0, 0);
        MeshPoints opposite = cell(window, mesh, SIDE - 1, SIDE - 1);
        double fromCorner =
                Figures.seconds(5, () -> GeodesicMethod.EXACT.solve(FrontQuery.toAllVertices(corner), Progress.NONE));
        double path = Figures.seconds(
                5,
                () -> GeodesicMethod.EXACT
                        .solve(FrontQuery.toTargets(corner, opposite), Progress.NONE)
                        .pathTo(0));
        double cgal = compareWithCgal("the window", window, SIDE / 2);
        Figures.print("all vertices from the middle %.3f s, CGAL %.1f s: %.0f times faster", exact, cgal, cgal / exact);
        Figures.print(
                "the diagonal's path %.3f s, all vertices from its start %.3f s: %.2f of that",
                path, fromCorner, path / fromCorner);
    }

    static void otherWindows() {
        compareWithCgal("lidar", Data.window(Data.surface(Data.dem("lidar_1m_utm15.tif")), 100, 100, 130), 20);
        compareWithCgal("the Pyrenees", Data.window(Data.surface(Data.dem("N42E001.hgt.zip")), 100, 1050, 130), 90);
        compareWithCgal(
                "lowland Borneo", Data.window(Data.surface(Data.dem("borneo_srtm3_mosaic.tif")), 1500, 900, 130), 0);
    }

    static void whole() {
        GridSurface grid = Data.surface(Data.BIG_TUJUNGA);
        WalkableMesh mesh = WalkableMesh.of(grid);
        int columns = grid.heights().columns();
        int rows = grid.heights().rows();
        FrontQuery all = FrontQuery.toAllVertices(cell(grid, mesh, columns / 2, rows / 2));
        double[] exact = atCells(GeodesicMethod.EXACT.solve(all, Progress.NONE), grid, mesh);
        double exactSeconds = Figures.seconds(3, () -> GeodesicMethod.EXACT.solve(all, Progress.NONE));
        double[] undivided = atCells(new WindowPropagation(all).spread(Progress.NONE), grid, mesh);
        double oneFront = Figures.seconds(3, () -> new WindowPropagation(all).spread(Progress.NONE));
        Figures.useThreads(2);
        double onTwo = Figures.seconds(3, () -> GeodesicMethod.EXACT.solve(all, Progress.NONE));
        Figures.useThreads(1);
        Figures.print(
                "EXACT %.2f s, and %.2f s on two threads; as one front %.2f s, from which it differs by %.1e m",
                exactSeconds,
                onTwo,
                oneFront,
                IntStream.range(0, exact.length)
                        .mapToDouble(cell -> Math.abs(exact[cell] - undivided[cell]))
                        .max()
                        .orElseThrow());
        for (GeodesicMethod method : List.of(GeodesicMethod.FAST_MARCHING, GeodesicMethod.DIJKSTRA)) {
            double seconds = Figures.seconds(5, () -> method.solve(all, Progress.NONE));
            double[] front = atCells(method.solve(all, Progress.NONE), grid, mesh);
            double error = IntStream.range(0, columns * rows)
                    .filter(cell -> exact[cell] > 0)
                    .mapToDouble(cell -> Math.abs(front[cell] / exact[cell] - 1))
                    .average()
                    .orElseThrow();
            Figures.print(
                    "%s %.3f s: %.1f times faster, %.2f%% off on average",
                    method, seconds, exactSeconds / seconds, 100 * error);
        }
        Coordinate middle = grid.place(new GridSurface.Position(columns / 2.0, rows / 2.0));
        Programs.inHeap(
                "exact to all vertices",
                512,
                "geodesic-distance",
                "--dem",
                Data.BIG_TUJUNGA,
                "--sources",
                middle.x + "," + middle.y,
                "-o",
                "far.tif");
    }

    static MeshPoints cell(GridSurface grid, WalkableMesh mesh, int column, int row) {
        MeshPoints spots = new MeshPoints(mesh);
        spots.add(
                grid.placement().x(column, row),
                grid.placement().y(column, row),
                grid.heights().height(column, row));
        return spots;
    }

    /** Prints the greatest difference from a source on a square's diagonal, and returns CGAL's seconds. */
    private static double compareWithCgal(String name, GridSurface square, int step) {
        int side = square.heights().columns();
        WalkableMesh mesh = WalkableMesh.of(square);
        Triangles onGrid = square.triangles();
        int[] corners = onGrid.corners();
        MeshPoints source = cell(square, mesh, step, step);
        int start = IntStream.range(0, onGrid.vertexCount())
                .filter(v -> onGrid.x()[v] == square.placement().x(step, step)
                        && onGrid.y()[v] == square.placement().y(step, step))
                .findFirst()
                .orElseThrow();
        Path off = Data.write(
                "window.off",
                Stream.of(
                                Stream.of("OFF", onGrid.vertexCount() + " " + onGrid.count() + " 0"),
                                IntStream.range(0, onGrid.vertexCount())
                                        .mapToObj(v -> (onGrid.x()[v] - onGrid.x()[0]) + " "
                                                + (onGrid.y()[v] - onGrid.y()[0]) + " " + onGrid.z()[v]),
                                IntStream.range(0, onGrid.count())
                                        .mapToObj(t -> "3 " + corners[3 * t] + " " + corners[3 * t + 1] + " "
                                                + corners[3 * t + 2]))
                        .flatMap(lines -> lines));
        if (!Files.exists(Data.scratch("cgal"))) {
            Programs.run(
                    "g++", "-O2", "-DNDEBUG", Data.write("cgal.cpp", CGAL.lines()), "-o", "cgal", "-lgmp", "-lmpfr");
        }
        double[] printed = Programs.run(Data.scratch("cgal"), off, start)
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] ours =
                atCells(GeodesicMethod.EXACT.solve(FrontQuery.toAllVertices(source), Progress.NONE), square, mesh);
        double worst = IntStream.range(0, onGrid.vertexCount())
                .mapToDouble(v -> {
                    GridSurface.Position at = square.locate(onGrid.x()[v], onGrid.y()[v]);
                    return Math.abs(
                            ours[(int) (Math.round(at.row()) * side + Math.round(at.column()))] - printed[v + 1]);
                })
                .max()
                .orElseThrow();
        Figures.print("%s: at most %.1e m from CGAL at %,d vertices", name, worst, onGrid.vertexCount());
        return printed[0];
    }

    private static double[] atCells(Front front, GridSurface grid, WalkableMesh mesh) {
        int columns = grid.heights().columns();
        CellDistances cells = new CellDistances(mesh, columns, grid.heights().rows(), grid.placement());
        return IntStream.range(0, columns * grid.heights().rows())
                .mapToDouble(cell -> cells.at(cell % columns, cell / columns, front.field()))
                .toArray();
    }
}
