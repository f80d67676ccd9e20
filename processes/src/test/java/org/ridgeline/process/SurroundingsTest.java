package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ridgeline.process.Samples.dem;
import static org.ridgeline.process.Samples.layer;
import static org.ridgeline.process.Samples.points;

import java.awt.geom.AffineTransform;
import java.awt.image.DataBufferDouble;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.crs.Reprojection;
import org.ridgeline.process.raster.Coverages;

/** Sight among obstacles, over the sea and onto far ground, where the answers have closed forms. */
class SurroundingsTest {
    private static final Object FLAT = dem(Samples::flat);
    private static final String BLOCK = "POLYGON ((55 -25, 105 -25, 105 25, 55 25, 55 -25))";

    /** The later of two values for an input counts. */
    private static Call call(String process, Object... more) {
        Object[] usual = {"dem", FLAT, "observers", points(0, 0), "curvature", false};
        return Call.of(process, Stream.of(usual, more).flatMap(Stream::of).toArray());
    }

    /** 61 × 61 cells of 400 m, in the next zone of UTM. */
    private static Object far(DoubleBinaryOperator height) {
        CoordinateReferenceSystem next = Crs.parse("EPSG:32612");
        Mapping back = Reprojection.between(
                next, Samples.UTM, Samples.UTM, new Coordinate(Samples.EAST, Samples.NORTH), note -> {});
        Coordinate middle = Reprojection.between(
                        Samples.UTM, next, Samples.UTM, new Coordinate(Samples.EAST, Samples.NORTH), note -> {})
                .map(Samples.EAST, Samples.NORTH);
        double[] cells = new double[61 * 61];
        Arrays.setAll(cells, cell -> {
            Coordinate at =
                    back.map(middle.x + 400 * (cell % 61 - 30), middle.y - 400 * (Math.floorDiv(cell, 61) - 30));
            return height.applyAsDouble(at.x - Samples.EAST, at.y - Samples.NORTH);
        });
        return Coverages.of(
                "far",
                new DataBufferDouble(cells, cells.length),
                61,
                new AffineTransform(400, 0, 0, -400, middle.x - 12_000, middle.y + 12_000),
                next,
                -9999);
    }

    @Test
    void aBuildingHidesTheSameAsAPolygonACanopyAndASurfaceModel() {
        DoubleBinaryOperator block = (x, y) -> x > 55 && x < 105 && Math.abs(y) < 25 ? 10 : 0;
        double ground = Samples.flat(0, 0);
        // From 20 m up, the roof's outline is thrown twice as far.
        double hidden = Samples.shape("POLYGON ((55 -25, 110 -50, 210 -50, 210 50, 110 50, 55 25, 55 -25))")
                .getArea();
        for (Object[] blocker : List.of(
                new Object[] {"obstacles", layer("h", BLOCK + "|10"), "obstacleHeightField", "h"},
                new Object[] {"canopy", dem(block)},
                new Object[] {"dsm", dem((x, y) -> ground + block.applyAsDouble(x, y))})) {
            Object[] inputs = Stream.concat(Stream.of(blocker), Stream.of("observerHeight", 20))
                    .toArray();
            assertThat(call("Viewshed", inputs).number(0, "area")).isCloseTo(800 * 800 - hidden, within(1e-3));
            Call raster = call("VisibilityRaster", inputs);
            assertThat(List.of(raster.cell(45, 40), raster.cell(48, 40), raster.cell(60, 40), raster.cell(62, 40)))
                    .containsExactly(1.0, 0.0, 0.0, 1.0);
        }
    }

    @Test
    void anEyeOnARoofSeesAndOneInsideHasAStatus() {
        Call call = call(
                "LineOfSight",
                "obstacles",
                layer("", BLOCK),
                "obstacleHeight",
                10,
                "observers",
                layer("up", "POINT (80 0)|12", "POINT (80 0)|2", "POINT (0 0)|2"),
                "observerHeightField",
                "up",
                "targets",
                points(300, 0));
        assertThat(call.column("status")).containsExactly("ok", "observerInObstacle", "ok");
        assertThat(call.column("visible")).containsExactly(1, null, 0);
        assertThat(call.number(2, "block_dist")).isCloseTo(55, within(1e-6));
    }

    @Test
    void anObstacleThatCannotBeUsedFailsTheRun() {
        assertThatThrownBy(() -> call("Viewshed", "obstacles", layer("", BLOCK)))
                .hasMessageContaining("need `obstacleHeight`");
        assertThatThrownBy(() -> call("Viewshed", "obstacles", layer("h", BLOCK + "|-3"), "obstacleHeightField", "h"))
                .hasMessageContaining("below 0");
        assertThatThrownBy(() -> call("Viewshed", "obstacles", points(9, 9), "obstacleHeight", 3))
                .hasMessageContaining("is not a line or a polygon");
    }

    @Test
    void farGroundInAnotherCrsJoinsWithNoWallAndNoGap() {
        double ground = Samples.flat(0, 0);
        Call level = call("Viewshed", "farDem", far((x, y) -> ground), "maxDistance", 5000);
        assertThat(level.shape(0).getNumGeometries()).isOne();
        assertThat(((Polygon) level.shape(0).getGeometryN(0)).getNumInteriorRing())
                .isZero();
        assertThat(level.number(0, "area")).isCloseTo(Math.PI * 25e6, withinPercentage(0.001));
        assertThat(level.warnings()).isEmpty();

        Call sky = call(
                "HorizonProfile",
                "farDem",
                far((x, y) -> ground + 5 + Math.max(0, x - 2000) / 10),
                "step",
                90,
                "maxDistance",
                10_000,
                "north",
                "grid");
        assertThat(sky.number(1, "angle")).isCloseTo(Math.toDegrees(Math.atan((805 - 1.75) / 10_000)), within(1e-3));
        assertThat(sky.warnings()).singleElement().asString().contains("`farDem` is 5");
    }

    @Test
    void theSeasBulgeHidesAndVoidsAreUnknown() {
        Object coasts = dem((x, y) -> Math.abs(x) < 100 ? Double.NaN : 0);
        assertThat(call("LineOfSight", "dem", coasts, "observers", points(-300, 5), "targets", points(300, 5))
                        .number(0, "unknown"))
                .isCloseTo(200, within(1e-6));

        Call offshore = call(
                "LineOfSight",
                "dem",
                coasts,
                "seaLevel",
                0,
                "curvature",
                true,
                "observers",
                points(-57_700, 0),
                "observerHeight",
                100,
                "targets",
                points(300, 0),
                "targetHeight",
                2);
        double drop = 6.0 / 7 / 2 / 6_371_000;
        assertThat(offshore.number(0, "clearance"))
                .isCloseTo(2 - drop * Math.pow(58_000 - Math.sqrt(100 / drop), 2), within(0.01));
        assertThat(offshore.number(0, "unknown")).isZero();
        assertThat(call(
                                "HorizonProfile",
                                "dem",
                                coasts,
                                "seaLevel",
                                0,
                                "curvature",
                                true,
                                "observerHeight",
                                100,
                                "step",
                                360)
                        .number(0, "angle"))
                .isCloseTo(-Math.toDegrees(Math.atan(2 * Math.sqrt(100 * drop))), within(1e-4));
    }

    @Test
    void anEyeWithAnAbsoluteHeightNeedsNoGround() {
        Call call = call(
                "Viewshed",
                "dem",
                dem((x, y) -> x == 0 && y == 0 ? Double.NaN : 0),
                "observers",
                points(0, 0, -2000, 300),
                "absoluteHeight",
                50);
        assertThat(call.column("area"))
                .allSatisfy(area -> assertThat((Double) area).isCloseTo(800 * 800 - 300, within(1e-3)))
                .hasSize(2);
    }

    @Test
    void aHorizonSaysWhereTheDataEnds() {
        Call call = call("HorizonProfile", "dem", dem(Samples::loneHill), "step", 90, "north", "grid");
        assertThat(call.column("on_rim")).containsExactly(1, 0, 1, 1);
        assertThat(call("Viewshed", "maxDistance", 35_000).warnings())
                .singleElement()
                .asString()
                .contains("reaches past the terrain");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ignoreWithin", "minDistance"})
    void groundThatIsIgnoredMayLieOverTheEye(String input) {
        Call call = call(
                "HorizonProfile",
                "dem",
                dem((x, y) -> x == 50 ? 120 : x == 180 ? 130 : 100),
                "absoluteHeight",
                97,
                input,
                100,
                "step",
                90,
                "north",
                "grid");
        assertThat(call.number(1, "angle")).isCloseTo(Math.toDegrees(Math.atan(33.0 / 180)), within(1e-6));
    }

    @Test
    void solarProgramsGetTheEastAsNegative() {
        Map<String, Object> outputs = call(
                        "HorizonProfile", "dem", dem(Samples::loneHill), "observers", points(0, 0, 0, 10))
                .outputs();
        for (String format : List.of("pvsyst", "meteonorm")) {
            assertThat(outputs.get(format).toString())
                    .containsPattern("(?s)observer 1\n-180 0.0\n.*\n-90 9\\.\\d+\n.*\n90 0.0\n.*observer 2\n");
        }
    }

    @Test
    void aStudyMeasuresWhatIsSeenOfMastsBehindAWall() {
        Object[] study = {
            "observers",
            layer("farm", "POINT (0 0)|a", "POINT (0 100)|b"),
            "observerHeight",
            100,
            "targetHeight",
            2,
            "obstacles",
            layer("", "LINESTRING (155 -900, 155 900)"),
            "obstacleHeight",
            12,
            "groupField",
            "farm"
        };
        Function<String, Call> measured = measure -> call(
                "VisibilityRaster",
                Stream.concat(Stream.of(study), Stream.of("measure", measure)).toArray());
        assertThat(measured.apply("nearest").cell(60, 40)).isCloseTo(200, within(1e-4));
        assertThat(measured.apply("horizontalAngle").cell(60, 40))
                .isCloseTo(Math.toDegrees(Math.atan(0.5)), within(1e-4));
        assertThat(measured.apply("verticalAngle").cell(60, 40))
                .isCloseTo(Math.toDegrees(Math.atan(98.0 / 200) - Math.atan(10.0 / 45)), within(1e-3));
        assertThat(measured.apply("verticalAngle").cell(56, 40)).isZero();
        assertThat(measured.apply("count").rows("zones")).singleElement().satisfies(zone -> {
            assertThat(zone.getAttribute("groups")).isEqualTo("a,b");
            assertThat(Call.number(zone, "area")).isEqualTo(810.0 * (810 - 20));
        });
    }

    @Test
    void theChanceOfSeeingOverACrestFollowsTheNormalDistribution() {
        Object[] inputs = {
            "dem",
            dem((x, y) -> x == 100 ? 109 : 100),
            "observerHeight",
            10,
            "targetHeight",
            10,
            "measure",
            "probability",
            "rmse",
            1,
            "correlation",
            15,
            "runs",
            400,
            "maxDistance",
            201
        };
        // The line clears the crest by 1 m, and the errors of its two ends count half each.
        assertThat(call("VisibilityRaster", inputs).cell(60, 40))
                .isCloseTo(0.793, within(0.06))
                .isEqualTo(call("VisibilityRaster", inputs).cell(60, 40));
    }

    @Test
    void aPanoramaHasEachRidgeAndHidesATargetAsFarAsTheyDo() {
        Call call = call(
                "Panorama",
                "dem",
                dem((x, y) -> x == 100 ? 107 : x == 300 ? 130 : 100),
                "observerHeight",
                2,
                "azimuthFrom",
                80,
                "azimuthTo",
                100,
                "north",
                "grid",
                "targets",
                layer("name", "POINT (200 0)|Mast"),
                "targetHeight",
                40);
        assertThat(call.rows())
                .extracting(row -> Math.round(((Geometry) row.getDefaultGeometry()).getCoordinate().x - Samples.EAST))
                .containsExactlyInAnyOrder(100L, 300L);
        Geometry shown = call.rows("view").stream()
                .filter(row -> row.getAttribute("kind").equals("target"))
                .map(row -> (Geometry) row.getDefaultGeometry())
                .findFirst()
                .orElseThrow();
        assertThat(shown.getEnvelopeInternal().getMinY()).isCloseTo(Math.toDegrees(Math.atan(0.05)), within(1e-6));
        assertThat(shown.getEnvelopeInternal().getMaxY()).isCloseTo(Math.toDegrees(Math.atan(0.19)), within(1e-6));
    }
}
