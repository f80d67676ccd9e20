package org.ridgeline.engine.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.blocker.Canopy;
import org.ridgeline.engine.visibility.blocker.Obstacles;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.engine.visibility.line.SightLine;
import org.ridgeline.engine.visibility.line.SteepestGround;
import org.ridgeline.engine.visibility.raster.RasterCells;
import org.ridgeline.engine.visibility.raster.RasterObserver;
import org.ridgeline.engine.visibility.raster.VisibilityRaster;
import org.ridgeline.engine.visibility.viewshed.Viewshed;

/** Sight among obstacles, under a canopy, and over coarser grounds round a fine one. */
class LandscapeTest {
    /** The oracle looks a micrometre to either side of each edge. Nearer calls than this are not judged. */
    private static final double TOO_CLOSE = 2e-3;

    private record Case(
            Landscape landscape,
            List<Geometry> shapes,
            Viewpoint eye,
            double lift,
            LandscapeOracle oracle,
            Envelope bounds) {
        static Case of(int seed) {
            Random random = Terrains.random(seed);
            HeightGrid heights = Terrains.heights(random, 14);
            GridSurface grid = (GridSurface) GridSurface.of(heights, Terrains.placement(random, heights));
            List<GridSurface> around = new ArrayList<>();
            for (int levels = Math.max(0, random.nextInt(4) - 1); around.size() < levels; ) {
                around.add(surround(
                        around.isEmpty() ? grid : around.get(0),
                        grid.triangles().z()[0],
                        random));
            }
            Terrains.Sample ground = new Terrains.Sample(grid, grid.triangles());
            Envelope bounds = (around.isEmpty() ? grid : around.get(around.size() - 1))
                    .rim()
                    .getEnvelopeInternal();
            List<Geometry> shapes = new ArrayList<>();
            DoubleList tops = new DoubleList();
            for (int count = random.nextInt(7); count > 0; count--) {
                shapes.add(obstacle(ground, bounds, random));
                tops.add(1 + random.nextInt(12));
            }
            SightBlockers blockers = shapes.isEmpty() ? SightBlockers.NONE : new Obstacles(shapes, tops.toArray());
            blockers = seed % 3 == 0 ? blockers.and(canopy(ground.anyPoint(random), random, shapes, tops)) : blockers;
            Landscape landscape = new Landscape(
                    around.isEmpty() && seed % 4 == 1 ? Tin.of(grid.triangles()) : grid, around, blockers);

            Coordinate foot =
                    switch (random.nextInt(4)) {
                        case 0 -> anywhere(bounds, 0.3, random);
                        case 1 -> shapes.isEmpty() ? ground.anyPoint(random) : onOutline(shapes.get(0), random);
                        default -> ground.anyPoint(random);
                    };
            // An eye on the seam may be inside the step there, and ground in the bay of a bent rim is not in order for
            // it.
            foot = around.isEmpty() || grid.rim().getBoundary().distance(Shapes.FACTORY.createPoint(foot)) > 2
                    ? foot
                    : grid.rim().getCentroid().getCoordinate();
            double top = landscape.topAt(foot.x, foot.y);
            double z = (Double.isNaN(top) ? grid.triangles().z()[0] : top)
                    + new double[] {0.5, 2, 15, 60}[random.nextInt(4)];
            Viewpoint eye = new Viewpoint(
                    foot.x,
                    foot.y,
                    z,
                    random.nextInt(4) == 0 ? 70 : Double.POSITIVE_INFINITY,
                    random.nextBoolean() ? 0 : 1e-5);

            return new Case(
                    landscape,
                    shapes,
                    eye,
                    new double[] {0, 0, 1.7, 6.5}[random.nextInt(4)],
                    new LandscapeOracle(landscape, shapes, tops.toArray(), eye),
                    bounds);
        }

        /** Some places in range at which the answer is clear. */
        Stream<Coordinate> places(Random random) {
            Envelope finest = landscape.surface().triangles().bounds();
            return IntStream.range(0, 40)
                    .mapToObj(i -> anywhere(i % 2 == 0 ? finest : bounds, 0, random))
                    .filter(place -> distance(place) < eye.range() - 0.02
                            && Math.abs(oracle.clearance(place, lift)) > TOO_CLOSE);
        }

        boolean isOnOutline() {
            return shapes.stream()
                    .flatMap(shape -> Shapes.lines(shape).stream())
                    .anyMatch(
                            line -> line.distance(Shapes.FACTORY.createPoint(new Coordinate(eye.x(), eye.y()))) < 1e-6);
        }

        /** Of the ground or the roof at a place. */
        double slopeTo(Coordinate place) {
            return (landscape.topAt(place.x, place.y) - eye.z()) / distance(place) - eye.drop() * distance(place);
        }

        double distance(Coordinate place) {
            return Math.hypot(place.x - eye.x(), place.y - eye.y());
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void polygonsAndSightLinesAgreeWithTheOracle(int seed) {
        Case view = Case.of(seed);
        MultiPolygon seen = Viewshed.of(view.landscape, view.eye, view.lift, Progress.NONE);
        assertThat(seen.isValid()).isTrue();
        view.places(Terrains.random(-seed)).forEach(place -> {
            boolean isVisible = view.oracle.clearance(place, view.lift) > 0;
            assertThat(SimplePointInAreaLocator.isContained(place, seen))
                    .as("polygon at %s", place)
                    .isEqualTo(isVisible);
            SightLine line =
                    new SightLine(view.landscape, view.eye, view.landscape.pointAt(place.x, place.y), view.lift);
            assertThat(line.clearance() >= 0).as("line to %s", place).isEqualTo(isVisible);
        });
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void rastersAgreeWithTheOracle(int seed) {
        Case view = Case.of(seed);
        Envelope box = view.landscape.surface().triangles().bounds();
        RasterCells cells = RasterCells.of(
                view.landscape,
                9,
                9,
                () -> new Placement.Affine(
                        box.getMinX() + 0.37, box.getMaxY() - 0.21, box.getWidth() / 9, 0, 0, -box.getHeight() / 9));
        int[] counts = VisibilityRaster.count(cells, List.of(new RasterObserver(view.eye, view.lift)), Progress.NONE);
        for (int cell = seed % 3; cell < counts.length; cell += 3) {
            Coordinate place = new Coordinate(cells.x(cell), cells.y(cell));
            // A vertex is often in line with a corner, so it is judged only where all round it agrees.
            double[] around = IntStream.range(0, 4)
                    .mapToDouble(i -> view.oracle.clearance(
                            new Coordinate(
                                    place.x + 1e-5 * Math.cos(1 + 1.6 * i), place.y + 1e-5 * Math.sin(1 + 1.6 * i)),
                            view.lift))
                    .sorted()
                    .toArray();
            boolean isOnSeam = view.landscape.grounds().stream()
                    .anyMatch(ground -> ground.hole != SightBlockers.NONE
                            && ground.hole.coverAt(place.x + 1e-5, place.y + 2e-5)
                                            * ground.hole.coverAt(place.x - 1e-5, place.y - 2e-5)
                                    == 0);
            // The way to a corner of a fence may be too narrow for those four places.
            boolean isOnCorner = view.shapes.stream()
                    .flatMap(shape -> Stream.of(shape.getCoordinates()))
                    .anyMatch(corner -> corner.distance(place) < 1e-4);
            if (!isOnSeam
                    && !isOnCorner
                    && view.distance(place) < view.eye.range() - 0.02
                    && view.distance(place) > 0.01
                    && (around[0] > TOO_CLOSE || around[3] < -TOO_CLOSE)
                    && !Double.isNaN(around[3])) {
                assertThat(counts[cell]).as("cell at %s", place).isEqualTo(around[0] > 0 ? 1 : 0);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void horizonsAgreeWithTheOracle(int seed) {
        Case view = Case.of(seed);
        Viewpoint eye = view.eye.lookingEverywhere(Double.POSITIVE_INFINITY);
        Horizon horizon = Horizon.of(view.landscape, eye, Progress.NONE);

        for (double azimuth = 3.21; azimuth < 360 && !view.isOnOutline(); azimuth += 29.3) {
            double steepest = view.oracle.steepest(new Coordinate(
                    eye.x() + 1e4 * Math.sin(Math.toRadians(azimuth)),
                    eye.y() + 1e4 * Math.cos(Math.toRadians(azimuth))));
            assertThat(horizon.toward(azimuth, 0).map(Horizon.Sight::angle).orElse(-90.0))
                    .as("at %f°", azimuth)
                    .isCloseTo(Math.toDegrees(Math.atan(steepest)), within(1e-3));
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void anObstacleNeverShowsMore(int seed) {
        Case view = Case.of(seed);
        Landscape open = new Landscape(view.landscape.surface(), view.landscape.around(), SightBlockers.NONE);
        assertThat(Shapes.difference(
                                Viewshed.of(view.landscape, view.eye, view.lift, Progress.NONE),
                                Viewshed.of(open, view.eye, view.lift, Progress.NONE))
                        .getArea())
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void skippingLowGroundFindsTheSteepestThatTheOracleDoes(int seed) {
        Case view = Case.of(seed);
        double least = new double[] {-3, -0.2, 0}[seed % 3];
        view.places(Terrains.random(-seed))
                .filter(place -> !view.isOnOutline())
                .limit(8)
                .forEach(place -> assertThat(Math.atan(SteepestGround.toward(
                                view.landscape, view.eye, place.x, place.y, Math.max(least, view.slopeTo(place)))))
                        .as("to %s", place)
                        .isCloseTo(
                                Math.atan(Math.max(Math.max(least, view.slopeTo(place)), view.oracle.steepest(place))),
                                within(2e-5)));
    }

    @Test
    void aWallsShadowHasStraightEdgesWhateverTheCells() {
        Surface flat = GridSurface.of(
                new HeightGrid(12, 12, new double[144], 1), new Placement.Affine(-470, 510, 90, 0, 0, -90));
        SightBlockers wall = new Obstacles(
                List.of(Shapes.FACTORY.createLineString(
                        new Coordinate[] {new Coordinate(50, -20), new Coordinate(50, 30)})),
                new double[] {7.5});
        MultiPolygon seen = Viewshed.of(
                new Landscape(flat, List.of(), wall),
                new Viewpoint(0, 0, 10, Double.POSITIVE_INFINITY, 0),
                0,
                Progress.NONE);
        LinearRing shadow = ((Polygon) seen.getGeometryN(0)).getInteriorRingN(0);
        assertThat(shadow.getNumPoints()).isEqualTo(5);
        assertThat(Area.ofRing(shadow.getCoordinates())).isCloseTo((50 + 200) / 2.0 * 150, within(1e-4));
    }

    /** A coarser, turned grid round another, with some voids. */
    private static GridSurface surround(GridSurface inner, double level, Random random) {
        Envelope box = inner.rim().getEnvelopeInternal();
        int side = 6 + random.nextInt(5);
        double step = 2.2 * box.getDiameter() / (side - 1);
        double turn = random.nextBoolean() ? 0 : random.nextDouble() * 6;
        double cos = step * Math.cos(turn);
        double sin = step * Math.sin(turn);
        double voids = random.nextBoolean() ? 0 : 0.1;
        double[] heights = random.doubles((long) side * side)
                .map(chance -> chance < voids ? Double.NaN : level + 25 * (random.nextDouble() - 0.6))
                .toArray();
        double half = (side - 1) / 2.0;
        return (GridSurface) GridSurface.of(
                new HeightGrid(side, side, heights, 1),
                new Placement.Affine(
                        box.centre().x - half * (cos + sin), box.centre().y - half * (sin - cos), cos, sin, sin, -cos));
    }

    /** A wall, a block with a yard, or a polygon on vertices and edges of the ground, where it touches others. */
    private static Geometry obstacle(Terrains.Sample ground, Envelope bounds, Random random) {
        Coordinate[] corners = Stream.generate(
                        () -> random.nextInt(6) == 0 ? anywhere(bounds, 0, random) : ground.anyPoint(random))
                .limit(3)
                .toArray(Coordinate[]::new);
        Geometry point = Shapes.FACTORY.createPoint(corners[0]);
        return switch (random.nextInt(4)) {
            case 0 -> Shapes.FACTORY.createLineString(corners);
            case 1 -> point.buffer(20).getEnvelope().difference(point.buffer(10).getEnvelope());
            case 2 -> point.buffer(5 + random.nextInt(10), 2);
            default -> Shapes.FACTORY.createMultiPointFromCoords(corners).convexHull();
        };
    }

    /** Adds its cells to the shapes, for the oracle. */
    private static SightBlockers canopy(Coordinate corner, Random random, List<Geometry> shapes, DoubleList tops) {
        double size = new double[] {2.5, 5, 7.3}[random.nextInt(3)];
        float[] cells = new float[5 * 4];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = 4 * random.nextInt(3);
            double x = corner.x + size * (cell % 5);
            double y = corner.y - size * Math.floorDiv(cell, 5);
            if (cells[cell] > 0) {
                shapes.add(Shapes.FACTORY.toGeometry(new Envelope(x, x + size, y - size, y)));
                tops.add(cells[cell]);
            }
        }
        return new Canopy(cells, (GridSurface) GridSurface.of(
                new HeightGrid(6, 5, (column, row) -> 0), new Placement.Affine(corner.x, corner.y, size, 0, 0, -size)));
    }

    private static Coordinate onOutline(Geometry shape, Random random) {
        Coordinate[] points = shape.getCoordinates();
        return points.length < 2 ? points[0] : Shapes.between(points[0], points[1], random.nextInt(2) * 0.5);
    }

    private static Coordinate anywhere(Envelope box, double beyond, Random random) {
        return new Coordinate(
                box.getMinX() + box.getWidth() * ((1 + 2 * beyond) * random.nextDouble() - beyond),
                box.getMinY() + box.getHeight() * ((1 + 2 * beyond) * random.nextDouble() - beyond));
    }
}
