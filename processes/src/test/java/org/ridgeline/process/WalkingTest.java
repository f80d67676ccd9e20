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
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.process.raster.RasterBand;

/** The study of who can walk where, on level ground and on planes, whose answers have closed forms. */
class WalkingTest {
    private static final Object FLAT = dem(Samples::flat);
    private static final Object CLIFF = dem((x, y) -> x > 0 ? 200 : 100);
    private static final String RIVER = "LINESTRING (55 -900, 55 900)";
    private static final String POND = "POLYGON ((100 -50, 200 -50, 200 50, 100 50, 100 -50))";

    private static Call walk(Object... more) {
        return call("LeastCostPath", more, "sources", points(-200, 0), "targets", points(200, 0), "model", "distance");
    }

    private static Call spread(Object... more) {
        return call("GeodesicDistance", more, "sources", points(0, 0));
    }

    /** The later of two values for an input counts. */
    private static Call call(String process, Object[] more, Object... usual) {
        return Call.of(
                process,
                Stream.of(new Object[] {"dem", FLAT}, usual, more)
                        .flatMap(Stream::of)
                        .toArray());
    }

    @Test
    void naismithsWalkerNeverRuns() {
        Call down = walk("dem", dem((x, y) -> 500 - 0.6 * x), "model", "naismith");
        assertThat(3.6 * down.shape(0).getLength() / down.number(0, "cost")).isBetween(2.0, 6 + 1e-6);
        assertThat(down.number(0, "steepest")).isCloseTo(12, within(0.5));
    }

    @Test
    void steepGroundCanBeForbiddenSaveOnATrail() {
        assertThat(walk("dem", CLIFF, "maxSlope", 20).number(0, "steepest")).isCloseTo(20, within(0.05));
        assertThat(walk("dem", CLIFF, "maxGroundSlope", 45, "targets", points(200, 0, 5, 0))
                        .column("status"))
                .containsExactly("unreachable", "targetTooSteep");
        assertThat(walk("dem", CLIFF, "maxGroundSlope", 45, "trails", layer("friction", "LINESTRING (-20 0, 30 0)|1"))
                        .number(0, "cost"))
                .isCloseTo(390 + Math.hypot(10, 100), within(0.01));
    }

    @Test
    void theWayToASourceIsTheWayFromItBackwards() {
        Object ramp = dem((x, y) -> 100 + 0.05 * x);
        assertThat(spread("dem", ramp, "model", "tobler", "direction", "to").cell(70, 40))
                .isCloseTo(180, withinPercentage(0.1));
        assertThat(spread("dem", ramp, "model", "tobler").cell(70, 40))
                .isCloseTo(180 * Math.exp(0.35), withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"distance, 1", "minetti, 2.5"})
    void zonesAreRingsAndCatchmentsShareThem(String model, double perMetre) {
        Call rings = spread("model", model, "maxDistance", 250 * perMetre, "interval", 100 * perMetre);
        assertThat(rings.rows("zones"))
                .extracting(row -> Call.number(row, "level") / perMetre)
                .containsExactly(100.0, 200.0, 250.0);
        assertThat(Call.number(rings.rows("zones").get(2), "area"))
                .isCloseTo(Math.PI * (250 * 250 - 200 * 200), withinPercentage(0.3));

        List<SimpleFeature> shares = spread(
                        "model",
                        model,
                        "sources",
                        layer("name", "POINT (-103 0)|mill", "POINT (9000 0)|far", "POINT (297 0)|ford"),
                        "keepFields",
                        "name")
                .rows("catchments");
        assertThat(shares)
                .extracting(row -> row.getAttribute("name") + " " + row.getAttribute("status"))
                .containsExactly("mill ok", "far sourceOutside", "ford ok");
        assertThat(Call.number(shares.get(0), "area")).isCloseTo(497 * 800, withinPercentage(0.05));
        assertThat(Call.number(shares.get(2), "area")).isCloseTo(303 * 800, withinPercentage(0.05));
    }

    @Test
    void whatIsTooSmallForTheCellsIsSaidToBeSo() {
        List<SimpleFeature> shares = spread(
                        "sources", layer("", "POINT (1 5)", "POINT (5 5)", "POINT (9 5)", POND, "POINT (150 0)"))
                .rows("catchments");
        assertThat(shares)
                .extracting(row -> row.getAttribute("status"))
                .containsExactly("ok", "belowCellSize", "ok", "ok", "ok");
        assertThat(shares.get(1).getAttribute("area")).isNull();
        assertThat(Call.number(shares.get(4), "area")).as("within the pond").isZero();
        assertThat(spread("sources", points(5, 5), "maxDistance", 3).warnings())
                .anyMatch(warning -> warning.startsWith("`maxDistance` spans less than a cell"));
        assertThat(spread("sources", points(5, 5), "maxDistance", 30).warnings())
                .isEmpty();
    }

    @Test
    void onLevelGroundACorridorIsAnEllipse() {
        Call call = call(
                "Corridor",
                new Object[0],
                "sources",
                points(-200, 0),
                "targets",
                points(200, 0, -200, 0, 9000, 0),
                "slack",
                0.1);
        assertThat(call.column("status")).containsExactly("ok", "ok", "targetOutside");
        assertThat(call.number(0, "area"))
                .isCloseTo(Math.PI * 220 * Math.sqrt(220 * 220 - 200 * 200), withinPercentage(0.5));
        assertThat(call.number(1, "area")).isZero();
        assertThat(new RasterBand((GridCoverage2D) call.outputs().get("excess")).readAll()[25 * Samples.SIDE + 40])
                .isCloseTo(0.25f, within(0.002f));
    }

    @Test
    void aCorridorCountsUphillAndDownAsThePathThroughEachCellDoes() {
        Object ramp = dem((x, y) -> 100 + 0.2 * y);
        Call corridor = call(
                "Corridor", new Object[] {"dem", ramp}, "sources", points(-200, -100), "targets", points(200, 100));
        Call legs = walk(
                "dem",
                ramp,
                "model",
                "tobler",
                "sources",
                points(-200, -100, -200, -100, -100, 200),
                "targets",
                points(200, 100, -100, 200, 200, 100),
                "pairing",
                "rows");
        assertThat((double) new RasterBand((GridCoverage2D) corridor.outputs().get("excess"))
                        .readAll()[20 * Samples.SIDE + 30])
                .isCloseTo(
                        (legs.number(1, "cost") + legs.number(2, "cost")) / legs.number(0, "cost") - 1, within(0.01));
    }

    @Test
    void crossingsAddAndTrailsTakeThePlaceOfFriction() {
        assertThat(walk("crossings", layer("cost", RIVER + "|60", POND + "|5")).number(0, "cost"))
                .isCloseTo(465, withinPercentage(0.1));
        assertThat(spread("crossings", layer("toll", RIVER + "|60"), "crossingField", "toll")
                        .cell(70, 40))
                .isCloseTo(360, withinPercentage(0.1));
        assertThat(walk("friction", dem((x, y) -> 3), "trails", layer("friction", "LINESTRING (-900 0, 900 0)|0.5"))
                        .number(0, "cost"))
                .isCloseTo(200, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            crossings; cost;     LINESTRING (0 0, 9 9)|-1;            Crossing 1 has cost -1
            crossings; cost;     POINT (0 0)|1;                       Crossing 1 is not a line
            crossings; width;    LINESTRING (0 0, 9 9)|1;             cost
            trails;    friction; LINESTRING (0 0, 9 9)|0;             Trail 1 has friction 0
            trails;    friction; POLYGON ((0 0, 9 9, 0 9, 0 0))|0.5;  Trail 1 is not a line
            """)
    void anUnusableLineFailsTheRun(String input, String field, String row, String message) {
        assertThatThrownBy(() -> walk(input, layer(field, row))).hasMessageContaining(message);
    }

    @Test
    void polygonsAreReachedAtTheirNearestPoint() {
        Call paths = walk(
                "sources",
                layer("", POND),
                "targets",
                layer("", "POINT (-200 0)", "POINT (150 0)", "POLYGON ((-50 250, 0 250, 0 300, -50 250))"));
        assertThat(paths.number(0, "cost")).isCloseTo(300, withinPercentage(0.05));
        assertThat(paths.number(1, "cost")).isZero();
        assertThat(paths.number(2, "cost")).isCloseTo(Math.hypot(100, 200), withinPercentage(0.05));

        Call distances = spread("sources", layer("", POND), "maxDistance", 20);
        assertThat(List.of(distances.cell(55, 40), distances.cell(61, 40))).containsExactly(0.0, 10.0);
        assertThat(Call.number(distances.rows("catchments").get(0), "area"))
                .isCloseTo(100 * 100 + 400 * 20 + Math.PI * 400, withinPercentage(0.7));
    }

    @Test
    void aFrictionRasterAloneIsLevelGround() {
        Object cover = dem((x, y) -> x == 300 ? Double.NaN : x > 0 ? 2 : 1);
        assertThat(Call.of(
                                "LeastCostPath",
                                "friction",
                                cover,
                                "model",
                                "distance",
                                "sources",
                                points(-200, 0),
                                "targets",
                                points(200, 0))
                        .number(0, "cost"))
                .isCloseTo(595, withinPercentage(0.01));
        Call raster = Call.of("GeodesicDistance", "friction", cover, "sources", points(-200, 0));
        assertThat(raster.cell(60, 40)).isCloseTo(595, withinPercentage(0.01));
        assertThat(raster.cell(75, 40)).isEqualTo(-9999);
        Call.assertRefused(
                "is where `friction` has no value", "GeodesicDistance", "friction", cover, "sources", points(300, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LeastCostPath", "GeodesicPath"})
    void aPathFromAPointToItselfIsAValidRow(String process) {
        Call call = call(process, new Object[0], "sources", points(3, 4), "targets", points(3, 4));
        assertThat(call.column("status")).containsExactly("ok");
        assertThat(call.number(0, "length")).isZero();
        assertThat(call.shape(0).isValid()).isTrue();
    }
}
