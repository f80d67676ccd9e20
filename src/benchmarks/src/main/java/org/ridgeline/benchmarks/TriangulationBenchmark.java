package org.ridgeline.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.triangulation.GreedyInsertion;
import org.ridgeline.engine.triangulation.Survey;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;

/** TINs beside delatin and Tinfour. */
final class TriangulationBenchmark {
    private static final int MAX_ERROR = 5;
    private static final int POINTS = 1_000_000;
    private static final String DELATIN = """
            import {readFileSync} from 'fs';
            import Delatin from 'delatin';
            const [columns, rows, maxError] = process.argv.slice(2).map(Number);
            const heights = Float32Array.from(readFileSync('heights.txt', 'utf8').trim().split('\\n'), Number);
            const runs = [];
            for (let run = 0; run < 7; run++) {
                const start = performance.now();
                const tin = new Delatin(heights, columns, rows);
                tin.run(maxError);
                runs.push([(performance.now() - start) / 1000, tin.coords.length / 2]);
            }
            console.log(runs.slice(2).sort((a, b) => a[0] - b[0])[2].join(' '));
            """;

    private TriangulationBenchmark() {}

    static void fromDem() {
        HeightGrid grid = Data.surface(Data.BIG_TUJUNGA).heights();

        double ours = Figures.seconds(5, () -> simplify(grid));
        Data.write(
                "heights.txt",
                IntStream.range(0, grid.columns() * grid.rows())
                        .mapToObj(cell -> Double.toString(grid.height(cell % grid.columns(), cell / grid.columns()))));
        Programs.run("npm", "install", "--prefix", ".", "delatin@0.2.0");
        Data.write("node_modules/delatin/package.json", Stream.of("{\"type\": \"module\", \"main\": \"index.js\"}"));
        String[] peer = Programs.run(
                        "node", Data.write("delatin.mjs", DELATIN.lines()), grid.columns(), grid.rows(), MAX_ERROR)
                .split(" ", -1);
        double theirs = Double.parseDouble(peer[0]);
        int vertices = simplify(grid).vertexCount();
        Figures.print("%.3f s, delatin %.3f s: %.2f of its time", ours, theirs, ours / theirs);
        Figures.print(
                "%,d vertices, delatin %s: %+.2f%%",
                vertices, peer[1], 100 * (vertices / Double.parseDouble(peer[1]) - 1));
    }

    static void fromPoints() {
        double[] values = new Random(1).doubles(3L * POINTS, 0, 10_000).toArray();
        double ours = Figures.seconds(3, () -> survey(values).triangulate(1, 1, Progress.NONE));
        double jts = Figures.secondsOnce(() -> survey(values).triangulateWithJts(1, 1));
        Figures.print("JTS's triangulator %.1f s: %.0f times as long", jts, jts / ours);
        double theirs = Figures.seconds(3, () -> {
            List<Vertex> vertices = new ArrayList<>();
            for (int i = 0; i < values.length; i += 3) {
                vertices.add(new Vertex(values[i], values[i + 1], values[i + 2]));
            }
            new HilbertSort().sort(vertices);
            new IncrementalTin(10).add(vertices, null);
        });
        Figures.print(
                "a million points %.2f s, Tinfour in Hilbert order %.2f s: %.2f of its time",
                ours, theirs, ours / theirs);
    }

    private static Survey survey(double[] values) {
        Survey survey = new Survey();
        for (int i = 0; i < values.length; i += 3) {
            survey.addPoint(values[i], values[i + 1], values[i + 2]);
        }
        return survey;
    }

    private static Triangles simplify(HeightGrid grid) {
        return GreedyInsertion.simplify(grid, 1, MAX_ERROR, Integer.MAX_VALUE, Progress.NONE)
                .triangles();
    }
}
