package org.ridgeline.engine.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.routing.area.AreaOutlines;
import org.ridgeline.engine.routing.area.ReachedPart;
import org.ridgeline.engine.routing.area.ReachedRoads;
import org.ridgeline.engine.routing.network.EdgeFinder;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.routing.trips.Roads;
import org.ridgeline.engine.routing.trips.Terminal;

class AreaOutlinesTest {
    /** These networks are full of roads that cross with no junction, and of some that lie on each other. */
    @ParameterizedTest
    @MethodSource(RandomRoads.SEEDS)
    void polygonsHoldTheirOwnRoadsAndShareOutTheGround(int seed) {
        Random random = Terrains.random(seed);
        RandomRoads network = RandomRoads.of(random);
        Roads roads = network.prepare(RoutingMethod.DIJKSTRA);
        List<Terminal> sources = Stream.generate(() -> network.anyTerminal(random, roads))
                .limit(2)
                .toList();
        double limit = 1 + 50 * random.nextDouble();
        double gap = 8 + 20 * random.nextDouble();
        List<ReachedPart> reached = new ReachedRoads(roads, new double[] {limit / 2, limit}, true).of(sources);
        EdgeFinder finder = new EdgeFinder(roads.shapes());
        List<MultiPolygon> rings = AreaOutlines.of(
                reached, new AreaOutlines.Layout(2, 2, true), roads.shapes(), finder, gap, Progress.NONE);
        List<MultiPolygon> discs = AreaOutlines.of(
                reached, new AreaOutlines.Layout(2, 2, false), roads.shapes(), finder, gap, Progress.NONE);
        Geometry all = OverlayNGRobust.union(List.<Geometry>copyOf(rings));
        assertThat(rings.stream().mapToDouble(Geometry::getArea).sum()).isCloseTo(all.getArea(), within(1e-5));
        for (int owner = 0; owner < 2; owner++) {
            assertThat(discs.get(2 * owner + 1).getArea())
                    .isCloseTo(
                            rings.get(2 * owner).getArea()
                                    + rings.get(2 * owner + 1).getArea(),
                            within(1e-5));
        }
        PreparedGeometry inside = PreparedGeometryFactory.prepare(all);
        Geometry lines = Shapes.FACTORY.buildGeometry(
                reached.stream().map(own -> lineOf(own.part(), roads)).toList());
        assertThat(Shapes.parts(lines, LineString.class))
                .allMatch(line -> inside.covers(line.getLength() > 0 ? line : line.getStartPoint()));
        assertThat(all.getCoordinates())
                .filteredOn(corner -> random.nextInt(10) == 0)
                .allMatch(corner -> lines.distance(Shapes.FACTORY.createPoint(corner)) < 0.6 * gap);
        for (int edge = 0; edge < roads.shapes().edgeCount(); edge++) {
            Point place =
                    lineOf(new EdgePart(edge, random.nextDouble(), 1), roads).getStartPoint();
            if (!reached.isEmpty() && lines.distance(place) > 2 * Tolerances.BEYOND_REACH) {
                assertThat(inside.intersects(place)).isFalse();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"100, 0", "90, 1"})
    void groundIsSpannedBetweenRoadsUpToAGapApart(double gap, int holes) {
        Graph block = new Graph(
                new double[] {0, 1000, 1000, 0}, new double[] {0, 0, 100, 100}, new int[] {0, 1, 1, 2, 2, 3, 3, 0});
        Roads roads = RandomRoads.of(block, new double[8], List.of(), 0).prepare(RoutingMethod.DIJKSTRA);
        List<ReachedPart> reached =
                new ReachedRoads(roads, new double[] {1}, true).of(List.of(Terminal.at(new EdgePoint(0, 0.5))));
        MultiPolygon area = AreaOutlines.of(
                        reached,
                        new AreaOutlines.Layout(1, 1, false),
                        roads.shapes(),
                        new EdgeFinder(roads.shapes()),
                        gap,
                        Progress.NONE)
                .get(0);
        assertThat(area.getNumGeometries()).isEqualTo(1);
        assertThat(Math.signum(((Polygon) area.getGeometryN(0)).getNumInteriorRing()))
                .isEqualTo(holes);
    }

    private static LineString lineOf(EdgePart part, Roads roads) {
        return Shapes.FACTORY.createLineString(roads.shapes().vertices(part).toArray(Coordinate[]::new));
    }
}
