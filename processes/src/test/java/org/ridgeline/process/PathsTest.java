package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ridgeline.process.Samples.dem;
import static org.ridgeline.process.Samples.layer;
import static org.ridgeline.process.Samples.points;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PathsTest {
    private static final String POND = "POLYGON ((100 -50, 200 -50, 200 50, 100 50, 100 -50))";

    @Test
    void pairsWithNoPathKeepTheirRows() {
        Call call = Call.of(
                "GeodesicPath",
                "dem",
                dem((x, y) -> x == -300 ? Double.NaN : 100),
                "barriers",
                layer("", POND),
                "sources",
                points(0, 0),
                "targets",
                points(300, 0, 150, 0, -350, 0, -300, 0, 9000, 0));
        assertThat(call.column("status"))
                .containsExactly("ok", "targetInBarrier", "unreachable", "targetOnVoid", "targetOutside");
        assertThat(call.number(0, "length")).isCloseTo(100 + 2 * Math.hypot(100, 50), within(1e-6));
        assertThat(call.column("length").subList(1, 5)).containsOnlyNulls();
    }

    @Test
    void rowsPairUpWithinALimit() {
        Call call = Call.of(
                "GeodesicPath",
                "dem",
                dem(Samples::flat),
                "sources",
                points(0, 0, 10, 10),
                "targets",
                points(30, 40, 300, 10),
                "pairing",
                "rows",
                "maxDistance",
                100);
        assertThat(call.column("status")).containsExactly("ok", "outOfRange");
        assertThat(call.number(0, "length")).isCloseTo(50, within(1e-6));
        Call.assertRefused(
                "as many targets as sources",
                "GeodesicPath",
                "dem",
                dem(Samples::flat),
                "sources",
                points(0, 0),
                "targets",
                points(1, 1, 2, 2),
                "pairing",
                "rows");
    }

    @Test
    void distancesGoRoundBarriersAndStopAtTheLimit() {
        Call call = Call.of(
                "GeodesicDistance",
                "dem",
                dem(Samples::flat),
                "sources",
                points(0, 0),
                "barriers",
                layer("", POND),
                "maxDistance",
                350,
                "interval",
                90);
        assertThat(call.cell(70, 40)).isCloseTo(100 + 2 * Math.hypot(100, 50), within(1e-6));
        assertThat(List.of(call.cell(55, 40), call.cell(0, 0))).containsOnly(-9999.0);
        assertThat(call.rows("isolines"))
                .extracting(row -> row.getAttribute("level"))
                .containsOnly(90.0, 180.0, 270.0);
    }

    @Test
    void walkingTimeDiffersUphillAndDown() {
        Object ramp = dem((x, y) -> 100 + 0.05 * x);
        Call times = Call.of(
                "GeodesicDistance", "dem", ramp, "sources", points(0, 0), "model", "tobler", "steinerPoints", 9);
        Call paths = Call.of("LeastCostPath", "dem", ramp, "sources", points(0, 0), "targets", points(300, 0, -300, 0));
        assertThat(paths.number(0, "cost")).isCloseTo(180 * Math.exp(0.35), withinPercentage(0.01));
        assertThat(paths.number(1, "cost")).isCloseTo(180, withinPercentage(0.01));
        assertThat(paths.number(1, "descent")).isCloseTo(15, within(1e-6));
        assertThat(times.cell(70, 40)).isBetween(paths.number(0, "cost"), 1.01 * paths.number(0, "cost"));
    }

    @Test
    void aSlopeLimitMakesSwitchbacks() {
        Call call = Call.of(
                "LeastCostPath",
                "dem",
                dem((x, y) -> 500 + 0.5 * x),
                "sources",
                points(0, 0),
                "targets",
                points(200, 0),
                "model",
                "distance",
                "maxSlope",
                10);
        assertThat(call.number(0, "length")).isCloseTo(100 / Math.sin(Math.toRadians(10)), withinPercentage(0.5));
    }

    @Test
    void frictionComesFromAreasOrARaster() {
        Object[] crossing = {
            "dem", dem(Samples::flat), "sources", points(0, 0), "targets", points(300, 0), "model", "distance"
        };
        assertThat(cost(crossing, "frictionAreas", layer("friction", POND + "|1.1")))
                .isCloseTo(310, withinPercentage(0.01));
        assertThat(cost(crossing, "frictionAreas", layer("friction", POND + "|9")))
                .isCloseTo(100 + 2 * Math.hypot(100, 50), withinPercentage(0.1));
        assertThat(cost(crossing, "friction", dem((x, y) -> x > 100 && x <= 200 ? 2 : 1)))
                .isCloseTo(400, withinPercentage(0.01));
        assertThatThrownBy(() -> cost(crossing, "friction", dem((x, y) -> 0))).hasMessageContaining("must be above 0");
    }

    @Test
    void aPathKeepsOutOfSight() {
        Call call = Call.of(
                "LeastCostPath",
                "dem",
                dem(Samples::flat),
                "sources",
                points(-200, 0),
                "targets",
                points(200, 0),
                "model",
                "distance",
                "hideFrom",
                points(0, 0),
                "maxDistance",
                100);
        assertThat(call.number(0, "cost")).isCloseTo(2 * Math.sqrt(30_000) + 100 * Math.PI / 3, withinPercentage(0.2));
        assertThat(call.shape(0).distance(Samples.shape("POINT (0 0)"))).isGreaterThan(99.9);
    }

    private static double cost(Object[] inputs, Object... more) {
        return Call.of(
                        "LeastCostPath",
                        Stream.concat(Stream.of(inputs), Stream.of(more)).toArray())
                .number(0, "cost");
    }
}
