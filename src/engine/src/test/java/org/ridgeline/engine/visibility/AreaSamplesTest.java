package org.ridgeline.engine.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.visibility.raster.AreaSamples;
import org.ridgeline.engine.visibility.raster.ObserverSiting;
import org.ridgeline.engine.visibility.raster.RasterCells;
import org.ridgeline.engine.visibility.raster.RasterObserver;

class AreaSamplesTest {
    private static final double CELL = 10;
    private static final Placement PLACEMENT = new Placement.Affine(0, 0, CELL, 0, 0, -CELL);

    /** Discs, rings and lanes from a thousandth of a cell to many, some along the cells' sides and some past the rim. */
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void polygonsWeighTheirTrueAreaHoweverSmall(int seed) {
        Random random = Terrains.random(seed);
        Geometry area = OverlayNGRobust.union(Stream.generate(() -> anyShape(random))
                .limit(1 + random.nextInt(6))
                .toList());
        RasterCells cells =
                RasterCells.of((GridSurface) GridSurface.of(new HeightGrid(16, 12, (column, row) -> 0), PLACEMENT));
        double expected =
                CELL * CELL * area.intersection(box(-0.5, 15.5, -0.5, 11.5)).getArea();
        assertThat(sample(cells, area).total()).isCloseTo(expected, within(1e-9 * expected));
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void aSmallPolygonIsJudgedWhereItLies(int seed) {
        Random random = Terrains.random(seed);
        GridSurface grid = (GridSurface)
                GridSurface.of(new HeightGrid(12, 12, random.doubles(144, 0, 4).toArray(), 1), PLACEMENT);
        Coordinate foot = new Terrains.Sample(grid, grid.triangles()).innerPoint(random);
        Viewpoint eye = new Viewpoint(foot.x, foot.y, foot.z + 5, 80, 0);
        SightLineOracle oracle = new SightLineOracle(grid.triangles(), eye);
        List<Geometry> houses = new ArrayList<>();
        double all = 0;
        double seen = 0;
        for (int square = 0; square < 121; square += 3) {
            double column = square % 11 + 0.15 + 0.2 * random.nextDouble();
            double row = Math.floorDiv(square, 11) + 0.65 + 0.2 * random.nextDouble();
            double half = 0.001 + 0.1 * random.nextDouble();
            houses.add(box(column - half, column + half, row - half, row + half));
            double east = CELL * column - eye.x();
            double north = -CELL * row - eye.y();
            double distance = Math.hypot(east, north);
            double steepest = oracle.steepest(east / distance, north / distance, distance - 1e-6);
            all += half * half;
            seen += distance <= eye.range() && steepest * distance <= oracle.riseAt(east, north) + 1 ? half * half : 0;
        }
        List<ObserverSiting.Choice> chosen = ObserverSiting.choose(
                sample(RasterCells.of(grid), Shapes.FACTORY.buildGeometry(houses)),
                List.of(new RasterObserver(eye, 1)),
                1,
                1,
                Progress.NONE);
        assertThat(chosen.stream().mapToDouble(ObserverSiting.Choice::gain).sum())
                .isCloseTo(seen / all, within(1e-9));
    }

    private static AreaSamples sample(RasterCells cells, Geometry area) {
        return AreaSamples.of(cells, area, at -> new Coordinate(CELL * at.x, -CELL * at.y));
    }

    private static Geometry anyShape(Random random) {
        Coordinate at = new Coordinate(random.nextInt(32) / 2.0, random.nextInt(24) / 2.0);
        Coordinate other = new Coordinate(16 * random.nextDouble(), 12 * random.nextDouble());
        double size = Math.pow(10, 4 * random.nextDouble() - 3);
        Geometry disc = Shapes.FACTORY.createPoint(other).buffer(size);
        return switch (random.nextInt(4)) {
            case 0 -> disc;
            case 1 -> disc.difference(Shapes.FACTORY.createPoint(other).buffer(0.9 * size));
            case 2 ->
                Shapes.FACTORY.createLineString(new Coordinate[] {at, other}).buffer(size / 10);
            default -> box(at.x, at.x + Math.ceil(2 * size) / 2, at.y, at.y + size);
        };
    }

    private static Geometry box(double west, double east, double north, double south) {
        return Shapes.FACTORY.toGeometry(new Envelope(west, east, north, south));
    }
}
