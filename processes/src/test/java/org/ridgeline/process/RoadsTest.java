package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.process.Samples.layer;
import static org.ridgeline.process.Samples.points;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.workspace.Store;

class RoadsTest {
    /** A square of 100 m whose south side runs east only, a fragment beside it, and an island far off. */
    private static final SimpleFeatureCollection TOWN = layer(
            "id|oneway|speed|toll|back",
            "LINESTRING (0 0, 100 0)|south|yes|36|1|-1",
            "LINESTRING (100 0, 100 100, 0 100)|round||30 mph|20|",
            "LINESTRING (0 0, 0 100)|west|B||4|5",
            "LINESTRING (40 -30, 60 -30)|fragment|no|5|1|1",
            "LINESTRING (1000 0, 1100 0)|island|0|5|1|1");

    @BeforeAll
    static void useOwnStore(@TempDir Path folder) {
        System.setProperty(Store.FOLDER, folder.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"dijkstra", "bidirectional", "astar", "gridBounds", "arcFlags", "separator", "cch", "labels"})
    void routesAndMatricesFromAnIndexObeyDirectionsInMidEdge(String method) {
        Object index = Call.of("PrepareRouting", "network", TOWN, "onewayField", "oneway", "method", method)
                .outputs()
                .get("result");
        Object[] request = {
            "index", index, "sources", points(70, 3), "targets", points(90, 0, 20, 0, 50, -25, 1050, 0, 9e4, 0)
        };
        Call routes = Call.of("Route", request);
        assertThat(routes.column("status")).containsExactly("ok", "ok", "ok", "unreachable", "targetTooFar");
        assertThat(routes.shape(1).toText())
                .isEqualTo(Samples.shape("LINESTRING (70 0, 100 0, 100 100, 0 100, 0 0, 20 0)")
                        .toText());
        assertThat(List.of(routes.number(0, "snap_from"), routes.number(2, "snap_to")))
                .containsExactly(3.0, 25.0);
        for (Call call : List.of(routes, Call.of("DistanceMatrix", request))) {
            assertThat(IntStream.range(0, 3)
                            .mapToDouble(row -> call.number(row, "cost"))
                            .toArray())
                    .containsExactly(new double[] {20, 350, 380}, within(1e-9));
            assertThat(call.column("cost").subList(3, 5)).containsOnlyNulls();
        }
    }

    @Test
    void costsComeFromSpeedsOrFields() {
        Call timed = route(100, 0, 0, 0, "speedField", "speed", "defaultSpeed", 18, "onewayField", "oneway");
        assertThat(timed.number(0, "cost")).isCloseTo(200 / (30 * 0.44704) + 20, within(1e-9));
        assertThat(timed.reported("defaultSpeeds")).isEqualTo(1);
        assertThat(timed.reported("islands")).isEqualTo(3);
        assertThat(route(100, 50, 0, 0, "costField", "toll", "reverseCostField", "back")
                        .number(0, "cost"))
                .isCloseTo(15 + 5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "yes, 100, 300",
        "1, 100, 300",
        "TRUE, 100, 300",
        "F, 100, 300",
        "FT, 100, 300",
        "-1, 300, 100",
        "T, 300, 100",
        "TF, 300, 100",
        "B, 100, 100",
        "sometimes, 100, 100"
    })
    void onewayTakesTheUsualSpellings(String spelling, double east, double west) {
        Call call = Call.of(
                "Route",
                "network",
                layer("w", "LINESTRING (0 0, 100 0)|" + spelling, "LINESTRING (0 0, 0 100, 100 100, 100 0)|"),
                "onewayField",
                "w",
                "sources",
                points(0, 0, 100, 0),
                "targets",
                points(100, 0, 0, 0),
                "pairing",
                "rows");
        assertThat(call.column("cost")).containsExactly(east, west);
    }

    @ParameterizedTest
    @CsvSource({"'', roundabout, 60", "no, roundabout, 20", "'', '', 20"})
    void aRoundaboutIsOneWayUnlessItsFieldSaysOtherwise(String oneway, String junction, double cost) {
        SimpleFeatureCollection ring =
                layer("w|junction", "LINESTRING (0 0, 20 0, 20 20, 0 20, 0 0)|" + oneway + "|" + junction);
        Call call = Call.of(
                "Route", "network", ring, "onewayField", "w", "sources", points(0, 0), "targets", points(0, 20));
        assertThat(call.column("cost")).containsExactly(cost);
    }

    @Test
    void aRoundaboutThatAProfileWouldMakeOneWaySaysSo() {
        SimpleFeatureCollection ring =
                layer("w|junction|highway", "LINESTRING (0 0, 20 0, 20 20, 0 20, 0 0)||roundabout|primary");
        Call call = Call.of(
                "Route", "network", ring, "onewayField", "w", "sources", points(0, 0), "targets", points(0, 20));
        assertThat(call.column("cost")).containsExactly(20.0);
        assertThat(call.column("assumed")).containsExactly("twoWay");
    }

    @Test
    void theOrderingIsForMethodsWithAHierarchy() {
        assertThat(route(0, 0, 100, 0, "method", "cch", "ordering", "thorough").number(0, "cost"))
                .isEqualTo(100);
        assertThatThrownBy(() -> route(0, 0, 100, 0, "ordering", "thorough").outputs())
                .hasMessageContaining("cch or labels");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "POINT (50 2)||||; 300",
                "LINESTRING (50 -9, 50 9)||||; 300",
                "POLYGON ((40 -9, 60 -9, 60 9, 40 9, 40 -9))||||3; 140",
                "LINESTRING (0 0, 100 0)||7||; 7",
                "LINESTRING (100 0, 0 0)||-1|9|; 9",
                "LINESTRING (0 0, 50 0)||10||; 60",
                "POINT EMPTY|south|||2; 200"
            })
    void changesHoldForOneRequest(String change, double cost) {
        assertThat(route(0, 0, 100, 0, "method", "cch", "changes", layer("id|cost|rev_cost|factor", change))
                        .number(0, "cost"))
                .isCloseTo(cost, within(1e-9));
        assertThat(route(0, 0, 100, 0, "method", "cch").number(0, "cost")).isEqualTo(100);
    }

    @Test
    void aRoutePassesItsViaPoints() {
        assertThat(route(0, 0, 100, 0, "via", points(0, 60)).number(0, "length"))
                .isCloseTo(220, within(1e-9));
    }

    @Test
    void drapedRoadsFollowTheSlopeWithinAnEdge() {
        Call call = Call.of(
                "Route",
                "network",
                layer("", "LINESTRING (-200 0, 200 0)"),
                "dem",
                Samples.dem((x, y) -> 100 - 0.1 * Math.abs(x)),
                "sources",
                points(-200, 0, 0, 0),
                "targets",
                points(0, 0, 200, 0),
                "pairing",
                "rows");
        assertThat(call.number(0, "cost")).isCloseTo(120 * Math.exp(3.5 * 0.15), within(1e-6));
        assertThat(call.number(1, "cost")).isCloseTo(120 * Math.exp(3.5 * 0.05), within(1e-6));
    }

    @Test
    void aTerrainsEdgesServeAsTheNetwork() {
        Object[] request = {
            "dem",
            Samples.dem(Samples::hills, 21),
            "sources",
            points(-90, -80),
            "targets",
            points(70, 100),
            "method",
            "dijkstra"
        };
        assertThat(Call.of("Route", request).number(0, "cost"))
                .isCloseTo(Call.of("GeodesicPath", request).number(0, "length"), within(1e-9));
    }

    @Test
    void serviceAreasAreCutAtTheirLimitsAndNested() {
        Call call = Call.of(
                "ServiceArea", "network", TOWN, "onewayField", "oneway", "sources", points(50, 0), "limits", "120, 30");
        assertThat(call.column("limit")).containsExactly(30.0, 120.0);
        assertThat(call.rows("lines"))
                .extracting(row -> Math.rint(Call.number(row, "length")))
                .containsExactly(30.0, 50.0, 70.0);
        assertThat(call.rows("lines")).allMatch(row -> call.shape(1).covers((Geometry) row.getDefaultGeometry()));
        assertThat(call.shape(0).difference(call.shape(1)).getArea()).isLessThan(1e-6);
    }

    @Test
    void aNameIsNeverAPathAndTheStoreHasACap() {
        Call.assertRefused("is not a name", "PrepareRouting", "network", TOWN, "name", "../town");
        Call.assertRefused(
                "is not a name", "Route", "index", "/etc/hosts", "sources", points(0, 0), "targets", points(0, 0));
        Call.assertRefused(
                "no route index named town",
                "Route",
                "index",
                "town",
                "sources",
                points(0, 0),
                "targets",
                points(0, 0));
        System.setProperty(Limit.STORE_MEGABYTES.property(), "0");
        try {
            Call.assertRefused("The store is full", "PrepareRouting", "network", TOWN, "name", "town");
        } finally {
            System.clearProperty(Limit.STORE_MEGABYTES.property());
        }
    }

    private static Call route(double fromX, double fromY, double toX, double toY, Object... more) {
        return Call.of(
                "Route",
                Stream.concat(
                                Stream.of(
                                        "network", TOWN, "sources", points(fromX, fromY), "targets", points(toX, toY)),
                                Stream.of(more))
                        .toArray());
    }
}
