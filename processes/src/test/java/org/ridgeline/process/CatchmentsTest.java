package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.process.RoadPointsTest.costs;
import static org.ridgeline.process.RoadPointsTest.with;
import static org.ridgeline.process.Samples.layer;
import static org.ridgeline.process.Samples.points;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.process.workspace.Store;

/** Service areas, nearest facilities, legs and problems. */
class CatchmentsTest {
    /** A one-way ring of 4 km, a lane off it, and an island. */
    private static final Object[] RING = {
        "network",
        layer(
                "id|oneway",
                "LINESTRING (0 0, 1000 0, 1000 1000, 0 1000, 0 0)|ring|yes",
                "LINESTRING (1000 0, 2000 0)|lane|no",
                "LINESTRING (0 -3000, 2000 -3000)|island|no"),
        "onewayField",
        "oneway"
    };

    @Test
    void aFastRingRoundASlowLaneHasAHole() {
        Call call = Call.of(
                "ServiceArea",
                "network",
                layer(
                        "speed",
                        "LINESTRING (0 0, 4000 0, 4000 4000, 0 4000, 0 0)|100",
                        "LINESTRING (4000 4000, 2000 2000, 1000 2000)|10"),
                "speedField",
                "speed",
                "sources",
                points(0, 0),
                "limits",
                "300");
        assertThat(call.shape(0)
                        .intersection(Samples.shape("LINESTRING (4000 4000, 2000 2000, 1000 2000)"))
                        .getLength())
                .isCloseTo(12 / 0.36 + 0.05, within(0.01));
        assertThat(((Polygon) call.shape(0).getGeometryN(0)).getNumInteriorRing())
                .isEqualTo(1);
        assertThat(call.shape(0).getArea()).isBetween(16_000 * 90.0, 16_000 * 110.0);
    }

    @ParameterizedTest
    @CsvSource({"from, 'LINESTRING (500 0, 800 0)'", "to, 'LINESTRING (200 0, 500 0)'"})
    void anAreaRunsFromItsSourceOrToIt(String direction, String line) {
        List<SimpleFeature> lines = Call.of(
                        "ServiceArea", with(RING, "sources", points(500, 0), "limits", "300", "direction", direction))
                .rows("lines");
        assertThat(lines)
                .singleElement()
                .matches(row -> ((Geometry) row.getDefaultGeometry()).equalsExact(Samples.shape(line), 1e-6));
    }

    @Test
    void splitRingsGiveEachRoadToOneSourceAndLimit() {
        Call call = Call.of(
                "ServiceArea",
                with(
                        RING,
                        "sources",
                        points(1200, 0, 1800, 0, 0, 9e4),
                        "limits",
                        "100,350",
                        "overlap",
                        "split",
                        "rings",
                        true));
        assertThat(call.column("above")).containsExactly(0.0, 100.0, 0.0, 100.0, 0.0, 100.0);
        assertThat(call.column("status")).endsWith("ok", "sourceTooFar", "sourceTooFar");
        Geometry lane = Samples.shape("LINESTRING (1000 0, 2000 0)");
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(row -> call.shape(row).intersection(lane).getLength())
                        .toArray())
                .containsExactly(new double[] {200, 300, 200, 300}, within(0.2));
        assertThat(call.rows("lines").stream()
                        .mapToDouble(row -> Call.number(row, "length"))
                        .sum())
                .isCloseTo(1150, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"DistanceMatrix, 1", "DistanceMatrix, 2", "DistanceMatrix, 9", "Route, 2"})
    void nearestKeepsTheCheapestOfTheWholeMatrix(String process, int count) {
        for (String direction : List.of("from", "to")) {
            Object[] request = with(
                    RING,
                    "sources",
                    points(100, 5, 900, 990, 1700, 9),
                    "targets",
                    points(50, 0, 1000, 500, 1900, 0, 5, -3000),
                    "direction",
                    direction);
            double[] all = costs(Call.of("DistanceMatrix", request));
            Call nearest = Call.of(process, with(request, "nearest", count));
            int each = Math.min(count, 3);
            assertThat(all[0]).isCloseTo(direction.equals("to") ? 50 : 3950, within(1e-9));
            assertThat(costs(nearest))
                    .containsExactly(
                            IntStream.range(0, 3)
                                    .boxed()
                                    .flatMapToDouble(source -> Arrays.stream(all, 4 * source, 4 * source + 4)
                                            .sorted()
                                            .limit(each))
                                    .toArray(),
                            within(1e-9));
            for (int row = 0; row < 3 * each; row++) {
                assertThat(nearest.number(row, "rank")).isEqualTo(row % each + 1);
                assertThat(all[row / each * 4 + (int) nearest.number(row, "target") - 1])
                        .isCloseTo(nearest.number(row, "cost"), within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"DistanceMatrix", "Route"})
    void aSourceThatReachesNoTargetKeepsOneRow(String process) {
        Call call = Call.of(
                process, with(RING, "sources", points(0, -3000, 0, 9e4, 1, 0), "targets", points(9, 0), "nearest", 2));
        assertThat(call.column("status")).containsExactly("unreachable", "sourceTooFar", "ok");
        assertThat(call.column("target")).containsExactly(null, null, 1);
    }

    @Test
    void aPolygonIsAllTheRoadsInItOrElseTheNearestToItsRim() {
        Object sites = layer(
                "id",
                "POLYGON ((900 -100, 1300 -100, 1300 100, 900 100, 900 -100))|campus",
                "POLYGON ((1500 20, 1600 300, 1400 300, 1500 20))|house");
        Object places = points(1000, 50, 2000, 0, 500, 0);
        for (String process : List.of("Route", "DistanceMatrix")) {
            assertThat(costs(Call.of(process, with(RING, "sources", sites, "targets", places))))
                    .containsExactly(new double[] {0, 700, 3400, 550, 500, 4000}, within(1e-6));
            assertThat(costs(Call.of(process, with(RING, "sources", places, "targets", sites))))
                    .containsExactly(new double[] {0, 4450, 700, 500, 400, 1000}, within(1e-6));
        }
        Call area = Call.of("ServiceArea", with(RING, "sources", sites, "limits", "50"));
        assertThat(area.column("snap")).containsExactly(0.0, 20.0);
        assertThat(area.rows("lines").stream()
                        .mapToDouble(row -> Call.number(row, "length"))
                        .sum())
                .isCloseTo(500 + 100 + 100, within(1e-6));
    }

    @Test
    void aRouteHasLegsAndNamesTheOneThatFails() {
        Object[] trip = with(RING, "sources", points(0, 0), "targets", points(2000, 0));
        Call made = Call.of("Route", with(trip, "via", layer("id", "POINT (1000 500)|shop")));
        assertThat(made.rows("legs"))
                .extracting(row -> row.getAttribute("leg") + " " + row.getAttribute("to") + " "
                        + Math.round(Call.number(row, "cost")))
                .containsExactly("1 shop 1500", "2 1 4500");
        assertThat(made.shape(0).getLength()).isCloseTo(6000, within(1e-6));
        Call failed = Call.of("Route", with(trip, "via", layer("id", "POINT (1000 500)|shop", "POINT (9 -3000)|farm")));
        assertThat(failed.column("failed_leg")).containsExactly("shop to farm");
        assertThat(failed.rows("legs"))
                .extracting(row -> row.getAttribute("status"))
                .containsExactly("ok", "unreachable", "unreachable");
        assertThat(failed.warnings()).singleElement().asString().contains("leg 2, from shop to farm");
    }

    @Test
    void problemsShowWhereANetworkIsBroken(@TempDir Path folder) {
        System.setProperty(Store.FOLDER, folder.toString());
        Call call = Call.of(
                "PrepareRouting",
                "network",
                layer(
                        "id|oneway",
                        "LINESTRING (0 0, 500 0, 500 500, 0 500, 0 0)|ring|",
                        "LINESTRING (500 0, 600 0)|in|yes",
                        "LINESTRING (600 0, 700 0, 700 90, 600 0)|yard|",
                        "LINESTRING (250 503, 250 700)|short|"),
                "onewayField",
                "oneway");
        assertThat(call.rows("problems"))
                .extracting(row -> row.getAttribute("problem") + " " + row.getAttribute("id") + " "
                        + Math.round(Call.number(row, "length")) + " " + row.getAttribute("gap"))
                .containsExactly(
                        "island short 197 null",
                        "oneWayTrap in 425 null",
                        "danglingEnd short 197 3.0",
                        "danglingEnd short 197 null");
        assertThat(call.rows("problems").get(1).getDefaultGeometry()).isEqualTo(Samples.shape("POINT (500 0)"));
    }
}
