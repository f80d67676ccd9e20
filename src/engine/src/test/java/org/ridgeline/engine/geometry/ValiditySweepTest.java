package org.ridgeline.engine.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.engine.Terrains;

class ValiditySweepTest {
    /** On a coarse lattice, rings touch, overlap, nest and run along each other in every way. */
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void provesWhatJtsFindsValidUnlessAVertexIsInsideAnEdge(int seed) {
        Random random = Terrains.random(seed);
        for (int i = 0; i < 300; i++) {
            int side = 3 + random.nextInt(6);
            Polygon[] parts = new Polygon[1 + random.nextInt(2)];
            Arrays.setAll(parts, part -> polygon(random, side));
            assertAgrees(Shapes.FACTORY.createMultiPolygon(parts));
        }
    }

    /** Unions have many rings that touch at corners. One moved vertex, or one moved hole, may spoil them. */
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void findsOneFaultAmongManyRings(int seed) {
        Random random = Terrains.random(seed);
        List<Geometry> squares = new ArrayList<>();
        for (int cell = 0; cell < 81; cell++) {
            if (cell == 0 || random.nextDouble() < 0.65) {
                int x = cell % 9;
                int y = cell / 9;
                squares.add(Shapes.FACTORY.toGeometry(new Envelope(x, x + 1, y, y + 1)));
            }
        }
        MultiPolygon union = Shapes.valid(OverlayNGRobust.union(squares));
        assertThat(ValiditySweep.proves(union)).isTrue();

        for (int i = 0; i < 10; i++) {
            MultiPolygon spoilt = (MultiPolygon) union.copy();
            List<LineString> rings = Shapes.lines(spoilt);
            Coordinate[] ring = rings.get(random.nextInt(rings.size())).getCoordinates();
            List<Coordinate> moved = i % 2 == 0 ? List.of(ring) : List.of(ring[1 + random.nextInt(ring.length - 2)]);
            double east = (random.nextInt(9) - 4) / 2.0;
            double north = (random.nextInt(9) - 4) / 2.0;
            moved.forEach(point -> point.setCoordinate(new Coordinate(point.x + east, point.y + north)));
            spoilt.geometryChanged();
            assertAgrees(spoilt);
        }
    }

    private static void assertAgrees(MultiPolygon polygons) {
        assertThat(ValiditySweep.proves(polygons))
                .as("%s", polygons)
                .isEqualTo(polygons.isValid() && !hasNeedlessContact(polygons));
    }

    private static boolean hasNeedlessContact(MultiPolygon polygons) {
        Coordinate[] all = polygons.getCoordinates();
        for (LineString ring : Shapes.lines(polygons)) {
            for (int i = 1; i < ring.getNumPoints(); i++) {
                Coordinate from = ring.getCoordinateN(i - 1);
                Coordinate to = ring.getCoordinateN(i);
                if (from.equals2D(to)
                        || Arrays.stream(all)
                                .anyMatch(point -> !point.equals2D(from)
                                        && !point.equals2D(to)
                                        && PointLocation.isOnSegment(point, from, to))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Polygon polygon(Random random, int side) {
        LinearRing[] holes = new LinearRing[random.nextInt(3)];
        Arrays.setAll(holes, hole -> ring(random, side));
        LinearRing frame = ((Polygon) Shapes.FACTORY.toGeometry(new Envelope(0, side - 1, -1, side))).getExteriorRing();
        return Shapes.FACTORY.createPolygon(random.nextBoolean() ? frame : ring(random, side), holes);
    }

    private static LinearRing ring(Random random, int side) {
        Coordinate[] points = new Coordinate[random.nextInt(4) > 0 ? 4 : 5 + random.nextInt(3)];
        Arrays.setAll(points, i -> new Coordinate(random.nextInt(side), random.nextInt(side)));
        points[points.length - 1] = points[0].copy();
        return Shapes.FACTORY.createLinearRing(points);
    }
}
