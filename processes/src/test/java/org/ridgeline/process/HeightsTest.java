package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ridgeline.process.Samples.dem;
import static org.ridgeline.process.Samples.layer;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.features.ResultTable;

/** Heights in the unit that the data declares, and what is reported where they disagree. */
class HeightsTest {
    private static final double US_FOOT = 1200.0 / 3937;
    private static final String[] CORNERS = {"POINT (0 0)|1", "POINT (100 0)|1", "POINT (100 100)|1", "POINT (0 100)|1"
    };

    @ParameterizedTest
    @CsvSource({"EPSG:32611+6360, 0.30480060960121924", "EPSG:32611+5715, -1", "EPSG:32611+8228, 0.3048"})
    void aVerticalCrsCountsForGridsPointsAndTins(String code, double metresUp) {
        CoordinateReferenceSystem crs = Crs.parse(code);
        Object grid = dem(Samples::flat, 3, new AffineTransform(10, 0, 0, -10, Samples.EAST, Samples.NORTH), crs);
        Object corners = shapes(crs, "MULTIPOINT Z (0 0 100, 9 0 100, 0 9 100)");

        for (Call call : List.of(
                Call.of("Triangulate", "dem", grid),
                Call.of("Triangulate", "points", corners),
                Call.of(
                        "Triangulate",
                        "points",
                        shapes(null, "MULTIPOINT Z (0 0 100, 9 0 100, 0 9 100)"),
                        "crs",
                        code))) {
            assertThat(call.shape(0).getCoordinate().getZ()).isCloseTo(100 * metresUp, within(1e-9));
            assertThat(call.warnings()).isEmpty();
        }
        assertThat(groundOf(shapes(crs, "POLYGON Z ((0 0 100, 9 0 100, 0 9 100, 0 0 100))"))
                        .shape(0)
                        .getCoordinates()[1]
                        .getZ())
                .isCloseTo(100 * metresUp, within(1e-9));
    }

    @Test
    void breaklinesKeepTheirOwnUnit() {
        Call call = Call.of(
                "Triangulate",
                "points",
                shapes(Samples.UTM, "MULTIPOINT Z (0 0 1, 9 0 1, 0 9 1)"),
                "breaklines",
                shapes(Crs.parse("EPSG:32611+8228"), "LINESTRING Z (1 1 10, 3 1 10)"));

        assertThat(heightAt(call, 1, 1)).isCloseTo(3.048, within(1e-9));
    }

    @Test
    void aForeignTinInFeetIsTakenAsFeetAndOursAsMetres() {
        CoordinateReferenceSystem feet = Crs.parse("EPSG:2229");
        Call foreign = groundOf(shapes(feet, "POLYGON Z ((0 0 100, 90 0 130, 0 90 100, 0 0 100))"));
        Object own = Call.of(
                        "Triangulate",
                        "points",
                        shapes(feet, "MULTIPOINT Z (0 0 100, 90 0 130, 0 90 100)"),
                        "zUnit",
                        "usFoot")
                .layer();
        Object members = Call.of("Partition", "tin", own, "parts", 1).outputs().get("members");

        assertThat(foreign.column("assumed")).containsExactly("heightsInFeet");
        for (Call call : List.of(foreign, groundOf(own), groundOf(members))) {
            assertThat(call.shape(0).getCoordinates()[1].getZ()).isCloseTo((100 + 2 / 3.0) * US_FOOT, within(1e-6));
        }
        assertThat(groundOf(own).warnings()).isEmpty();
    }

    /** Only rounding keeps the second spot off its line. */
    @ParameterizedTest
    @CsvSource({"10 50, 90 50, 30, 50", "10 10, 70 30, 30, 16.666666666666668"})
    void aBreaklineComesBeforeASpotOnIt(String from, String to, double x, double y) {
        String[] spots = Stream.concat(Stream.of(CORNERS), Stream.of("POINT (" + x + " " + y + ")|1"))
                .toArray(String[]::new);
        Call call = Call.of(
                "Triangulate",
                "heightField",
                "z",
                "points",
                layer("z", spots),
                "breaklines",
                layer("z", "LINESTRING (" + from + ", " + to + ")|10"));

        assertThat(heightAt(call, x, y)).isEqualTo(10);
        assertThat(call.warnings()).singleElement().asString().contains("In 1 place", "by up to 9 m");
        assertThat(call.column("assumed")).containsOnly("heightsClash");
    }

    @ParameterizedTest
    @ValueSource(strings = {"50 20, 50 80", "50 20, 50 60", "50 20, 50 60, 55 80"})
    void breaklinesThatMeetAtTwoHeightsAreReported(String other) {
        String first = "LINESTRING (10 60, 90 60)|10";
        Call clash = Call.of(
                "Triangulate",
                "heightField",
                "z",
                "points",
                layer("z", CORNERS),
                "breaklines",
                layer("z", first, "LINESTRING (" + other + ")|2"));
        Call level = Call.of(
                "Triangulate",
                "heightField",
                "z",
                "points",
                layer("z", CORNERS),
                "breaklines",
                layer("z", first, "LINESTRING (" + other + ")|10"));

        assertThat(clash.warnings())
                .singleElement()
                .asString()
                .contains("In 1 place", "8 m at (500050.00, 3800060.00)");
        assertThat(level.warnings()).isEmpty();
        assertThat(level.layer().getSchema().indexOf("assumed")).isNegative();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1_737_400, 3_396_190})
    void theHorizonIsThatOfTheBody(double radius) {
        CoordinateReferenceSystem body = Crs.parse(
                "PROJCS[\"Body\",GEOGCS[\"Body\",DATUM[\"Body\",SPHEROID[\"Body\"," + radius
                        + ",0]],PRIMEM[\"Zero\",0],UNIT[\"degree\",0.0174532925199433]],PROJECTION[\"Equirectangular\"],UNIT[\"metre\",1]]");
        Object flat = dem(Samples::flat, 201, new AffineTransform(100, 0, 0, -100, -10_000, 10_000), body);
        Call seen = Call.of("Viewshed", "dem", flat, "position", "POINT (0 0)", "observerHeight", 10, "refraction", 0);

        assertThat(Math.sqrt(seen.number(0, "area") / Math.PI))
                .isCloseTo(Math.sqrt(2 * radius * 10), withinPercentage(1));
        assertThat(Call.of("Viewshed", "dem", flat, "position", "POINT (0 0)").column("assumed"))
                .containsExactly("earthRefraction");
    }

    private static Call groundOf(Object tin) {
        return Call.of(
                "LineOfSight",
                "tin",
                tin,
                "observers",
                shapes(null, "POINT (1 1)"),
                "targets",
                shapes(null, "POINT (2 2)"),
                "observerHeight",
                0);
    }

    private static Object shapes(@Nullable CoordinateReferenceSystem crs, String wkt) {
        return ResultTable.withHeights("layer", Geometry.class, crs).of(1, i -> ResultTable.row(Samples.shape(wkt)));
    }

    private static double heightAt(Call tin, double x, double y) {
        Coordinate place = new Coordinate(Samples.EAST + x, Samples.NORTH + y);
        return tin.rows().stream()
                .flatMap(row -> Stream.of(((Geometry) row.getDefaultGeometry()).getCoordinates()))
                .filter(corner -> corner.distance(place) < 1e-6)
                .findFirst()
                .orElseThrow()
                .getZ();
    }
}
