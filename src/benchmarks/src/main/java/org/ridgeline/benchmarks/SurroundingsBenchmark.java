package org.ridgeline.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.blocker.Obstacles;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.engine.visibility.line.SightLine;
import org.ridgeline.engine.visibility.raster.HeightError;
import org.ridgeline.engine.visibility.raster.RasterCells;
import org.ridgeline.engine.visibility.raster.RasterObserver;
import org.ridgeline.engine.visibility.raster.StudyRasters;
import org.ridgeline.engine.visibility.raster.VisibilityRaster;
import org.ridgeline.engine.visibility.viewshed.Viewshed;

/** Sight among buildings and onto far ground, beside the same on bare ground, and the measures of a study. */
final class SurroundingsBenchmark {
    private static final int BUILDINGS = 10_000;
    private static final int EYES = 10;
    private static final double MAST = 150;

    private SurroundingsBenchmark() {}

    static void obstacles() {
        for (Path file : List.of(Data.SHARED.resolve("data/bilbao/DEM.tif"), Data.BIG_TUJUNGA)) {
            GridSurface grid = Data.surface(file);
            Landscape town = new Landscape(grid, List.of(), buildingsOn(grid));
            List<Coordinate> cells = Data.cells(grid, 3 * EYES).stream()
                    .filter(cell -> town.blockers().coverAt(cell.x, cell.y) == 0)
                    .limit(EYES)
                    .toList();
            for (double height : new double[] {1.75, 10, 40}) {
                List<Viewpoint> eyes =
                        cells.stream().map(cell -> eyeOver(cell, height)).toList();
                double bare = viewsheds(Landscape.of(grid), eyes);
                double built = viewsheds(town, eyes);
                Figures.print(
                        "%s, eyes at %.2f m: bare %.1f ms, among buildings %.1f ms: %.2f times as long",
                        file.getFileName(), height, 1e3 * bare, 1e3 * built, built / bare);
            }
        }
    }

    /** Boxes of 6 to 24 m a side and 4 to 25 m in height, turned every way. */
    private static SightBlockers buildingsOn(GridSurface grid) {
        Random random = new Random(2);
        Envelope all = grid.rim().getEnvelopeInternal();
        List<Geometry> boxes = Stream.generate(() -> AffineTransformation.scaleInstance(
                                6 + 18 * random.nextDouble(), 6 + 18 * random.nextDouble())
                        .rotate(Math.PI * random.nextDouble())
                        .translate(
                                all.getMinX() + all.getWidth() * random.nextDouble(),
                                all.getMinY() + all.getHeight() * random.nextDouble())
                        .transform(Shapes.FACTORY.toGeometry(new Envelope(0, 1, 0, 1))))
                .limit(BUILDINGS)
                .toList();
        return new Obstacles(boxes, random.doubles(BUILDINGS, 4, 25).toArray());
    }

    /** The lidar tile is moved to places in the Pyrenees, and lifted to their height. */
    static void farGround() {
        GridSurface far = Data.surface(Data.dem("N42E001.hgt.zip"));
        HeightGrid tile = Data.surface(Data.dem("lidar_1m_utm15.tif")).heights();
        int middle = tile.columns() / 2;
        double[] seconds = new double[6];
        for (Coordinate place : Data.cells(far, 3)) {
            double[] heights = new double[tile.columns() * tile.rows()];
            Arrays.setAll(heights, cell -> {
                int column = cell % tile.columns();
                int row = cell / tile.columns();
                return far.heightAt(place.x - middle + column, place.y + middle - row)
                        + tile.height(column, row)
                        - tile.height(middle, middle);
            });
            Surface near = GridSurface.of(
                    new HeightGrid(tile.columns(), tile.rows(), heights, 1),
                    new Placement.Affine(place.x - middle, place.y + middle, 1, 0, 0, -1));
            Viewpoint eye = eyeOver(place, VisibilityBenchmark.EYE);
            List<Landscape> landscapes = List.of(
                    Landscape.of(near), Landscape.of(far), new Landscape(near, List.of(far), SightBlockers.NONE));
            for (int i = 0; i < landscapes.size(); i++) {
                Landscape landscape = landscapes.get(i);
                seconds[i] += viewsheds(landscape, List.of(eye)) / 3;
                seconds[3 + i] += Figures.cpuSeconds(5, () -> Horizon.of(landscape, eye, Progress.NONE)) / 3;
            }
        }
        for (int i = 0; i < seconds.length; i += 3) {
            Figures.print(
                    "%s: the tile %.1f ms, the surround %.1f ms, both %.1f ms: %.2f times their sum",
                    i == 0 ? "viewshed" : "horizon",
                    1e3 * seconds[i],
                    1e3 * seconds[i + 1],
                    1e3 * seconds[i + 2],
                    seconds[i + 2] / (seconds[i] + seconds[i + 1]));
        }
    }

    static void study() {
        GridSurface grid = Data.surface(Data.BIG_TUJUNGA);
        RasterCells cells = RasterCells.of(grid);
        List<RasterObserver> masts = Data.cells(grid, EYES).stream()
                .map(cell -> new RasterObserver(eyeOver(cell, MAST), 2))
                .toList();
        double count = Figures.cpuSeconds(3, () -> VisibilityRaster.count(cells, masts, Progress.NONE));
        Map<String, Runnable> measures = new TreeMap<>(Map.of(
                "nearest", () -> StudyRasters.nearest(cells, masts, Progress.NONE),
                "horizontalAngle", () -> StudyRasters.horizontalAngle(cells, masts, Progress.NONE),
                "verticalAngle", () -> StudyRasters.verticalAngle(cells, masts, Progress.NONE),
                "probability",
                        () -> StudyRasters.probability(
                                cells, masts, i -> true, new HeightError(3, 150, 1), 100, Progress.NONE)));
        Figures.print("count %.2f s", count);
        measures.forEach((name, measure) -> Figures.print("%s %.2f s", name, Figures.cpuSecondsOnce(measure)));
        verticalErrors(grid, masts.get(0).viewpoint());
    }

    /** A sight line from the cell to the mast's top says exactly how much of it is seen. */
    private static void verticalErrors(GridSurface grid, Viewpoint top) {
        RasterCells cells = RasterCells.of(grid);
        float[] angles = StudyRasters.verticalAngle(cells, List.of(new RasterObserver(top, 2)), Progress.NONE);
        double[] errors = IntStream.range(0, angles.length)
                .filter(cell -> angles[cell] > 0 && cell % 7 == 0)
                .mapToDouble(cell -> {
                    Viewpoint eye = eyeOver(new Coordinate(cells.x(cell), cells.y(cell), cells.z(cell)), 2);
                    SightLine line = new SightLine(Landscape.of(grid), eye, grid.pointAt(top.x(), top.y()), MAST);
                    double rise = top.z() - eye.z() - eye.drop() * line.length() * line.length();
                    double foot =
                            line.length() * Math.tan(Math.atan2(rise, line.length()) - Math.toRadians(angles[cell]));
                    return Math.abs(rise - foot - Math.min(MAST, line.clearance()));
                })
                .sorted()
                .toArray();
        Figures.print(
                "the seen part of a mast of %.0f m, at %d cells: at worst %.4f m from the sight line's",
                MAST, errors.length, errors[errors.length - 1]);
    }

    private static double viewsheds(Landscape landscape, List<Viewpoint> eyes) {
        return Figures.cpuSeconds(5, () -> eyes.forEach(eye -> Viewshed.of(landscape, eye, 0, Progress.NONE)))
                / eyes.size();
    }

    private static Viewpoint eyeOver(Coordinate cell, double height) {
        return VisibilityBenchmark.eyeOver(cell).atHeight(cell.getZ() + height);
    }
}
