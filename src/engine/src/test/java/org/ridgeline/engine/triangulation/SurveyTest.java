package org.ridgeline.engine.triangulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Meshes;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Predicates;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.Tin;

class SurveyTest {
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void everyCircumcircleIsEmptyAndTheHullIsCovered(int seed) {
        Random random = Terrains.random(seed);
        Coordinate[] points = points(random);
        double squeeze = random.nextBoolean() ? 1 : 0.6;

        Survey.Result result = surveyOf(points).triangulate(squeeze, 1, Progress.NONE);

        Triangles tin = result.triangles();
        int distinct = (int) Arrays.stream(points).distinct().count();
        assertThat(tin.vertexCount()).isEqualTo(distinct);
        assertThat(result.merged()).isEqualTo(points.length - distinct);
        assertThat(Meshes.allCounterClockwise(tin)).isTrue();
        assertThat(Meshes.area(tin)).isCloseTo(hull(points).getArea(), within(1e-6));
        double[] x = tin.x();
        double[] y = tin.y();
        for (int h = 0; h < tin.corners().length; h += 3) {
            int a = tin.corners()[h];
            int b = tin.corners()[h + 1];
            int c = tin.corners()[h + 2];
            assertThat(IntStream.range(0, x.length)
                            .filter(v -> v != a && v != b && v != c)
                            .noneMatch(v -> Predicates.inCircle(
                                    x[a], y[a], x[b], y[b], x[c], y[c], x[v], y[v], squeeze * squeeze)))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void linesBecomeEdgesEvenWhereTheyCrossOrOverlap(int seed) {
        Random random = Terrains.random(seed);
        Coordinate[] points = points(random);
        Survey survey = surveyOf(points);
        List<LineSegment> lines = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            LineSegment line =
                    new LineSegment(points[random.nextInt(points.length)], points[random.nextInt(points.length)]);
            lines.add(line);
            survey.addLine(
                    i % 3 > 0 ? new Coordinate[] {line.p0, line.p1} : new Coordinate[] {flat(line.p0), flat(line.p1)});
        }

        Triangles tin = survey.triangulate(1, 1, Progress.NONE).triangles();

        assertOnThePlane(tin);
        assertThat(Meshes.area(tin)).isCloseTo(hull(points).getArea(), within(1e-3));
        for (LineSegment line : lines) {
            Coordinate probe = line.pointAlong(random.nextDouble());
            assertThat(IntStream.range(0, tin.corners().length)
                            .anyMatch(h -> edge(tin, h).distance(probe) < 1e-5))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void theBoundaryCutsTheHull(int seed) {
        Random random = Terrains.random(seed);
        Coordinate[] points = points(random);
        Geometry centre = hull(points).getCentroid();
        Geometry boundary = seed % 5 == 0
                ? hull(points)
                : centre.buffer(20 + 60 * random.nextDouble(), 2).difference(centre.buffer(0.5, 1));
        Survey survey = surveyOf(points);
        for (LinearRing ring : Shapes.parts(boundary.getBoundary(), LinearRing.class)) {
            survey.addBoundaryRing(ring.getCoordinates());
        }

        Triangles tin = survey.triangulate(1, 1, Progress.NONE).triangles();

        assertOnThePlane(tin);
        assertThat(Meshes.area(tin))
                .isCloseTo(
                        OverlayNGRobust.overlay(hull(points), boundary, OverlayNG.INTERSECTION)
                                .getArea(),
                        within(1e-3));
    }

    @Test
    void theFirstHeightOfADuplicateStays() {
        Survey survey = surveyOf(new Coordinate(0, 0, 1), new Coordinate(1, 0, 2), new Coordinate(0, 1, 3));
        survey.addPoint(-0.0, 0, 7);
        survey.addPoint(1, 0, 2);

        Survey.Result result = survey.triangulate(1, 1, Progress.NONE);

        assertThat(result.triangles().z()).containsExactlyInAnyOrder(1, 2, 3);
        assertThat(result.merged()).isEqualTo(2);
        assertThat(result.conflicting()).isEqualTo(1);
    }

    @Test
    void pointsOnOneLineAreRefused() {
        Survey survey =
                surveyOf(IntStream.range(0, 30).mapToObj(i -> onPlane(i, 2 * i)).toArray(Coordinate[]::new));

        assertThatThrownBy(() -> survey.triangulate(1, 1, Progress.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("lie on one line");
    }

    /** Scattered, on a lattice, on a circle, or on a few lines; exactly so, or up to the rounding of map coordinates. */
    private static Coordinate[] points(Random random) {
        int kind = random.nextInt(4);
        double origin = random.nextBoolean() ? 0 : 4_000_000.1;
        double turn = random.nextBoolean() ? 0 : 0.3;
        Coordinate[] points = new Coordinate[20 + random.nextInt(60)];
        for (int i = 0; i < points.length; i++) {
            double angle = random.nextInt(40) * Math.PI / 20;
            double along = 100 * random.nextDouble();
            Coordinate local =
                    switch (kind) {
                        case 0 -> new Coordinate(along, 100 * random.nextDouble());
                        case 1 -> new Coordinate(10 * random.nextInt(8), 10 * random.nextInt(8));
                        case 2 -> new Coordinate(50 * Math.cos(angle), 50 * Math.sin(angle));
                        default -> new Coordinate(along, along / 3 + 10 * (i % 3));
                    };
            points[i] = onPlane(
                    origin + local.x * Math.cos(turn) - local.y * Math.sin(turn),
                    origin + local.x * Math.sin(turn) + local.y * Math.cos(turn));
        }
        return points;
    }

    private static Coordinate onPlane(double x, double y) {
        return new Coordinate(x, y, (x - y) / 4);
    }

    private static void assertOnThePlane(Triangles tin) {
        assertThat(Meshes.allCounterClockwise(tin)).isTrue();
        assertThat(Tin.of(tin).triangleCount()).isEqualTo(tin.count());
        for (int v = 0; v < tin.vertexCount(); v++) {
            assertThat(tin.z()[v]).isCloseTo(onPlane(tin.x()[v], tin.y()[v]).z, within(1e-5));
        }
    }

    private static Survey surveyOf(Coordinate... points) {
        Survey survey = new Survey();
        Arrays.stream(points).forEach(point -> survey.addPoint(point.x, point.y, point.z));
        return survey;
    }

    private static Geometry hull(Coordinate[] points) {
        return Shapes.FACTORY.createMultiPointFromCoords(points).convexHull();
    }

    private static Coordinate flat(Coordinate point) {
        return new Coordinate(point.x, point.y);
    }

    private static LineSegment edge(Triangles tin, int h) {
        int from = tin.corners()[h];
        int to = tin.corners()[HalfEdges.next(h)];
        return new LineSegment(tin.x()[from], tin.y()[from], tin.x()[to], tin.y()[to]);
    }
}
