package org.ridgeline.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.trips.Roads;
import org.ridgeline.engine.routing.trips.Terminal;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.terrain.Dem;
import org.ridgeline.process.terrain.TerrainInputs;

/** The real data that the benchmarks run on, from the folder that {@code ridgeline.shared} names. */
final class Data {
    static final Path ROOT = Path.of(System.getProperty("ridgeline.root", "."));
    static final Path SHARED =
            ROOT.resolve(System.getProperty("ridgeline.shared", "../shared")).normalize();
    static final Path BIG_TUJUNGA = dem("bigtujunga.tif");

    private Data() {}

    static Path dem(String name) {
        return SHARED.resolve("data/dem").resolve(name);
    }

    static GridSurface surface(Path file) {
        try (InputFiles files = new InputFiles(warning -> Figures.print("%s", warning))) {
            Dem dem = new Dem(files.raster(new DataFile(file, null)), TerrainInputs.NONE, new Run("benchmark", null));
            return (GridSurface) dem.surface(null, Double.POSITIVE_INFINITY, Progress.NONE);
        }
    }

    /** A square of a DEM's cells. */
    static GridSurface window(GridSurface grid, int column, int row, int side) {
        double[] heights = new double[side * side];
        Arrays.setAll(heights, cell -> grid.heights().height(column + cell % side, row + cell / side));
        return (GridSurface) GridSurface.of(
                new HeightGrid(side, side, heights, 1), grid.tangentAt(new GridSurface.Position(column, row)));
    }

    /** Cell centres drawn evenly, always the same ones. */
    static List<Coordinate> cells(GridSurface grid, int count) {
        Random random = new Random(1);
        return Stream.generate(() -> {
                    int column = random.nextInt(grid.heights().columns());
                    int row = random.nextInt(grid.heights().rows());
                    return new Coordinate(
                            grid.placement().x(column, row),
                            grid.placement().y(column, row),
                            grid.heights().height(column, row));
                })
                .filter(cell -> !Double.isNaN(cell.getZ()))
                .limit(count)
                .toList();
    }

    /** Places on roads that are drawn evenly. */
    static List<Terminal> places(Roads roads, int count, Random random) {
        return random.ints(count, 0, roads.shapes().edgeCount())
                .mapToObj(edge -> Terminal.at(
                        new EdgePoint(edge, random.nextDouble() * roads.shapes().end(edge))))
                .toList();
    }

    /** A place for a file that a benchmark makes. */
    static Path scratch(String name) {
        try {
            return Files.createDirectories(ROOT.resolve("src/benchmarks/target/scratch"))
                    .resolve(name)
                    .toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path write(String name, Stream<String> lines) {
        try {
            return Files.write(scratch(name), lines.toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> read(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A point as commands take it. */
    static String text(Coordinate point) {
        return point.x + "," + point.y;
    }

    static Path csv(String name, List<Coordinate> points) {
        return write(name, Stream.concat(Stream.of("x,y"), points.stream().map(point -> point.x + "," + point.y)));
    }

    /** A number in a report in the scratch folder. */
    static double reported(String report, String name) {
        return read(scratch(report)).stream()
                .filter(line -> line.contains('"' + name + '"'))
                .mapToDouble(line -> Double.parseDouble(line.replaceAll(".*:|,", "")))
                .findFirst()
                .orElseThrow();
    }
}
