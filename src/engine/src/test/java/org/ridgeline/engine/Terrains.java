package org.ridgeline.engine;

import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.mesh.WarpedPlacement;
import org.ridgeline.engine.triangulation.Survey;

/** Seeded terrains for property tests, with the degenerate kinds well represented. */
public final class Terrains {
    public static final String SEEDS = "org.ridgeline.engine.Terrains#seeds";

    /** A surface and its solid triangles, for the oracles. */
    public record Sample(Surface surface, Triangles triangles) {
        /** A point inside a triangle, or one of its corners, or the middle of an edge. */
        public Coordinate anyPoint(Random random) {
            return switch (random.nextInt(4)) {
                case 0 -> point(random, 1, 0);
                case 1 -> point(random, 0.5, 0.5);
                default -> innerPoint(random);
            };
        }

        public Coordinate innerPoint(Random random) {
            double first = 0.001 + 0.998 * random.nextDouble();
            return point(random, first, (1 - first) * (0.001 + 0.998 * random.nextDouble()));
        }

        private Coordinate point(Random random, double first, double second) {
            int triangle = random.nextInt(triangles.count());
            int turn = random.nextInt(3);
            double[] weights = {first, second, 1 - first - second};
            Coordinate point = new Coordinate(0, 0, 0);
            for (int i = 0; i < 3; i++) {
                int vertex = triangles.corners()[3 * triangle + (turn + i) % 3];
                point.x += weights[i] * triangles.x()[vertex];
                point.y += weights[i] * triangles.y()[vertex];
                point.z += weights[i] * triangles.z()[vertex];
            }
            return point;
        }
    }

    private enum Relief {
        HILLS,
        ROUGH,
        TERRACES,
        FLAT,
        PLANE,
        SPIKES
    }

    private Terrains() {}

    /** {@code -Dridgeline.seeds=20000} makes a long run. */
    public static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("ridgeline.seeds", 400));
    }

    /** Neighbouring seeds give java.util.Random nearly the same first values, so they are spread. */
    public static Random random(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public static Sample any(Random random) {
        int kind = random.nextInt(6);
        if (kind == 0) {
            Triangles triangles = scattered(random);
            return new Sample(Tin.of(triangles), triangles);
        }
        HeightGrid heights = heights(random, 40);
        GridSurface grid = (GridSurface) GridSurface.of(heights, placement(random, heights));
        return new Sample(kind == 1 ? Tin.of(grid.triangles()) : grid, grid.triangles());
    }

    /** A grid with at least one solid triangle, and often with voids. */
    public static HeightGrid heights(Random random, int maxSide) {
        int columns = 2 + random.nextInt(maxSide - 1);
        int rows = 2 + random.nextInt(maxSide - 1);
        Relief relief = Relief.values()[random.nextInt(Relief.values().length)];
        double phase = random.nextDouble() * 10;
        double voids = new double[] {0, 0, 0.03, 0.3}[random.nextInt(4)];
        boolean lake = random.nextInt(4) == 0;
        double[] samples = new double[columns * rows];
        for (int i = 0; i < samples.length; i++) {
            int column = i % columns;
            int row = i / columns;
            boolean isVoid = random.nextDouble() < voids || lake && Math.hypot(column - 12, row - 10) < 7;
            samples[i] = isVoid ? Double.NaN : height(relief, column, row, phase, random);
        }
        HeightGrid grid = new HeightGrid(columns, rows, samples, 1);
        return grid.triangleCount() > 0 ? grid : heights(random, maxSide);
    }

    public static Placement placement(Random random, HeightGrid grid) {
        double turn = random.nextDouble() * 6;
        return switch (random.nextInt(5)) {
            case 0 -> new Placement.Affine(0, 0, 10, 0, 0, -10);
            case 1 -> new Placement.Affine(385_000.123, 3_807_000.77, 29.97, 0, 0, -29.97);
            case 2 -> new Placement.Affine(-500, 200, 7, 0, 0, -16);
            case 3 ->
                new Placement.Affine(
                        1000,
                        2000,
                        10 * Math.cos(turn),
                        10 * Math.sin(turn),
                        12 * Math.sin(turn),
                        -12 * Math.cos(turn));
            default ->
                WarpedPlacement.fit(
                        grid.columns(),
                        grid.rows(),
                        new WarpedPlacement.Window(0, 0, grid.columns(), grid.rows()),
                        Terrains::conic);
        };
    }

    /** Rows are arcs round a pole, as in a grid of degrees, but far more bent. */
    public static void conic(double[] points) {
        for (int i = 0; i < points.length; i += 2) {
            double angle = points[i] * 0.004;
            double radius = 2000 + 12 * points[i + 1];
            points[i] = radius * Math.sin(angle);
            points[i + 1] = 2000 - radius * Math.cos(angle);
        }
    }

    /** An irregular TIN, with long breaklines that make it far from Delaunay, and perhaps with holes. */
    public static Triangles scattered(Random random) {
        Relief relief = Relief.values()[random.nextInt(Relief.values().length)];
        double phase = random.nextDouble() * 10;
        Survey survey = new Survey();
        Coordinate[] points = new Coordinate[10 + random.nextInt(400)];
        for (int i = 0; i < points.length; i++) {
            double x = random.nextDouble() * 30;
            double y = random.nextDouble() * 30;
            points[i] = new Coordinate(10 * x, 10 * y, height(relief, x, y, phase, random));
            survey.addPoint(points[i].x, points[i].y, points[i].z);
        }
        for (int line = random.nextInt(5); line > 0; line--) {
            survey.addLine(new Coordinate[] {points[2 * line], points[2 * line + 1]});
        }
        double holes = random.nextBoolean() ? 0 : 0.2;
        return survey.triangulate(1, 1, Progress.NONE).triangles().select(t -> t == 0 || random.nextDouble() >= holes);
    }

    private static double height(Relief relief, double x, double y, double phase, Random random) {
        double hills = 20 * Math.sin(x / 3 + phase) * Math.cos(y / 4 - phase) + 8 * Math.sin(x / 1.3 + y / 1.7);
        return switch (relief) {
            case HILLS -> 500 + hills + random.nextDouble();
            case ROUGH -> random.nextInt(4);
            case TERRACES -> 2 * Math.rint(hills / 8);
            case FLAT -> 100;
            case PLANE -> 2 * x - y;
            case SPIKES -> random.nextInt(25) == 0 ? 300 * random.nextGaussian() : 0;
        };
    }
}
