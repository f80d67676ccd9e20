package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.process.Samples.layer;
import static org.ridgeline.process.Samples.points;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where points join the roads, what closures do to them, and roads on several levels. */
class RoadPointsTest {
    /** Two banks of a river, 150 m apart. */
    private static final String SOUTH = "LINESTRING (0 0, 2500 0, 5000 0)|south";

    private static final String NORTH = "LINESTRING (0 150, 2500 150, 5000 150)|north";
    private static final SimpleFeatureCollection BANKS =
            layer("id", SOUTH, NORTH, "LINESTRING (2500 0, 2500 150)|bridge", "LINESTRING (2500 0, 2500 -3000)|on");

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aClosureNeverLowersACostAndAllProcessesAgree(int seed) {
        Random random = new Random(seed);
        Supplier<String> corner = () -> 100 * random.nextInt(6) + " " + 100 * random.nextInt(6);
        Supplier<String> place = () -> 500 * random.nextDouble() + " " + 500 * random.nextDouble();
        List<String> lines = Stream.generate(() -> "LINESTRING (" + corner.get() + ", " + corner.get() + ", "
                        + corner.get() + ")|" + random.nextInt(2) + "|" + random.nextInt(5) / 4)
                .limit(14)
                .toList();
        Object[] request = {
            "network",
            layer("oneway|level", lines.toArray(String[]::new)),
            "onewayField",
            "oneway",
            "levelField",
            "level",
            "sources",
            points(random.doubles(6, 0, 500).toArray()),
            "method",
            seed % 2 == 0 ? "cch" : "astar"
        };
        Object targets = points(random.doubles(16, 0, 500).toArray());
        Object closures = layer(
                "",
                "POINT (" + lines.get(0).replaceAll(".*\\((.*?),.*", "$1") + ")",
                "LINESTRING (250 -1, " + place.get() + ", 250 501)",
                "POLYGON ((-1 -1, " + place.get() + ", -1 501, -1 -1))");
        Call open = Call.of("DistanceMatrix", with(request, "targets", targets, "details", true));
        Call closed = Call.of("DistanceMatrix", with(request, "targets", targets, "changes", closures));
        Call routes = Call.of("Route", with(request, "targets", targets, "changes", closures));
        Call areas = Call.of("ServiceArea", with(request, "limits", "300", "changes", closures));
        assertThat(closed.column("moved")).isEqualTo(open.column("moved")).isEqualTo(routes.column("moved"));
        assertThat(costs(routes)).containsExactly(costs(closed), within(1e-9));
        for (int pair = 0; pair < 24; pair++) {
            assertThat(costs(closed)[pair]).isGreaterThanOrEqualTo(costs(open)[pair] - 1e-9);
            if (Double.isFinite(costs(open)[pair])) {
                assertThat(open.number(pair, "length")).isCloseTo(costs(open)[pair], within(1e-9));
                assertThat(areas.number(pair / 8, "snap")).isEqualTo(open.number(pair, "snap_from"));
            }
            if (costs(closed)[pair] <= 300) {
                assertThat(areas.shape(pair / 8).covers(routes.shape(pair))).isTrue();
            }
        }
    }

    @Test
    void aHouseStaysOnItsBankOfTheRiver() {
        Object[] trip = {"sources", points(0, 0), "targets", points(500, 155)};
        Object bridge = layer("", "POINT (2500 75)");
        assertThat(costs(Call.of("DistanceMatrix", with(trip, "network", BANKS))))
                .containsExactly(4650);
        assertThat(Call.of("DistanceMatrix", with(trip, "network", BANKS, "changes", bridge))
                        .column("status"))
                .containsExactly("unreachable");
        assertThat(Call.of("Route", with(trip, "network", layer("id", SOUTH, "LINESTRING (0 150, 1200 150)|north")))
                        .column("status"))
                .containsExactly("unreachable");
        assertThat(Call.of(
                                "ServiceArea",
                                "network",
                                BANKS,
                                "sources",
                                points(500, 155),
                                "limits",
                                "400",
                                "changes",
                                bridge)
                        .rows("lines"))
                .extracting(row -> row.getAttribute("id"))
                .containsExactly("north");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "POINT (4000 3); 4000",
                "LINESTRING (4000 -50, 4000 50); 4000",
                "LINESTRING (3500 0, 4500 0); 4500",
                "POLYGON ((3500 -9, 4500 -9, 4500 9, 3500 9, 3500 -9)); 4500"
            })
    void aClosureCutsARoadWhereItLies(String works, double end) {
        Object[] valley = {
            "network", layer("", "LINESTRING (0 0, 1000 0)", "LINESTRING (1000 0, 9000 0)"), "changes", layer("", works)
        };
        assertThat(costs(Call.of(
                        "DistanceMatrix",
                        with(valley, "sources", points(0, 0, 8000, 0), "targets", points(3000, 10, 5500, 10)))))
                .containsExactly(
                        new double[] {3000, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 2500}, within(1e-6));
        Call area = Call.of("ServiceArea", with(valley, "sources", points(5500, 10), "limits", "2000"));
        assertThat(area.rows("lines")).hasSize(1);
        assertThat(Call.number(area.rows("lines").get(0), "length")).isCloseTo(7500 - end, within(1e-6));
    }

    @Test
    void aOneWayDeadEndCanBeATargetButNoSource() {
        Call call = Call.of(
                "DistanceMatrix",
                "network",
                layer("ow", "LINESTRING (0 0, 1000 0)|no", "LINESTRING (500 0, 500 150)|yes"),
                "onewayField",
                "ow",
                "sources",
                points(500, 120, 0, 0),
                "targets",
                points(0, 0, 500, 120));
        assertThat(costs(call)).containsExactly(new double[] {500, 120, 0, 620}, within(1e-9));
        assertThat(call.column("moved")).containsExactly(120.0, 120.0, 0.0, 0.0);
        assertThat(call.warnings()).singleElement().asString().contains("1 by 120 m");
    }

    @ParameterizedTest
    @CsvSource({
        "level, -1",
        "tunnel, T",
        "bridge, viaduct",
        "highway, motorway",
        "fclass, motorway_link",
        "other_tags, '\"tunnel\"=>\"yes\"'"
    })
    void pointsKeepOffWhatIsNoStreetUnlessTheyAreOnIt(String field, String value) {
        Object[] request = {
            "network",
            layer(field + "|none", "LINESTRING (0 0, 1000 0)||", "LINESTRING (1000 0, 1000 30, 0 30)|" + value + "|"),
            "levelField",
            field.equals("level") ? "level" : "none",
            "sources",
            points(0, 0),
            "targets",
            points(500, 20, 500, 30)
        };
        assertThat(costs(Call.of("DistanceMatrix", request))).containsExactly(500, 1530);
        assertThat(costs(Call.of("DistanceMatrix", with(request, "snapTo", "any"))))
                .containsExactly(1530, 1530);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vertices", "crossings"})
    void anOverpassJoinsAtItsEndsAlone(String noding) {
        String round = "LINESTRING (500 500, 1000 500, 1000 0)|0";
        for (SimpleFeatureCollection roads : List.of(
                layer("layer", "LINESTRING (0 0, 500 0, 1000 0)|", "LINESTRING (500 -500, 500 0, 500 500)|1", round),
                layer(
                        "layer",
                        "LINESTRING (0 0, 500 0)|0",
                        "LINESTRING (500 0, 1000 0)|0",
                        "LINESTRING (500 -500, 500 0)|1",
                        "LINESTRING (500 0, 500 500)|1.0",
                        round))) {
            assertThat(costs(Call.of(
                            "DistanceMatrix",
                            "network",
                            roads,
                            "levelField",
                            "layer",
                            "noding",
                            noding,
                            "sources",
                            points(0, 0),
                            "targets",
                            points(500, -500))))
                    .containsExactly(3000);
        }
    }

    @Test
    void aBridgeInPiecesRunsEvenlyFromRimToRim() {
        Call call = Call.of(
                "Route",
                "network",
                layer(
                        "bridge",
                        "LINESTRING (-300 0, -200 0)|",
                        "LINESTRING (-200 0, -50 0)|yes",
                        "LINESTRING (100 0, -50 0)|yes",
                        "LINESTRING (100 0, 200 0)|yes"),
                "dem",
                Samples.dem((x, y) -> Math.abs(x) < 200 ? 0 : 100 + x / 20),
                "sources",
                points(-200, 0),
                "targets",
                points(200, 0));
        assertThat(call.number(0, "cost")).isCloseTo(240 * Math.exp(3.5 * 0.1), within(1e-6));
        assertThat(call.shape(0).getCoordinates()[1].getZ()).isCloseTo(97.5, within(1e-9));
    }

    static double[] costs(Call call) {
        return call.column("cost").stream()
                .mapToDouble(cost -> cost == null ? Double.POSITIVE_INFINITY : (Double) cost)
                .toArray();
    }

    static Object[] with(Object[] inputs, Object... more) {
        return Stream.concat(Stream.of(inputs), Stream.of(more)).toArray();
    }
}
