package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ridgeline.process.Samples.dem;
import static org.ridgeline.process.Samples.layer;
import static org.ridgeline.process.Samples.points;

import java.awt.geom.AffineTransform;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.features.ResultTable;

/** Shadow, Sunlight, SunHours, SkyView and TotalViewshed as processes. */
class SunTest {
    private static final String WINTER = "2026-12-21";

    /** Level ground of about 200 m, round a longitude and latitude. */
    private static GridCoverage2D plainAt(double longitude, double latitude) {
        return dem(
                (x, y) -> 0,
                5,
                new AffineTransform(0.001, 0, 0, -0.001, longitude - 0.002, latitude + 0.002),
                Crs.parse("EPSG:4326"));
    }

    private static Call sunlightAt(double longitude, double latitude, String from, String to, String zone) {
        SimpleFeatureCollection place = ResultTable.flat("place", Point.class, Crs.parse("EPSG:4326"))
                .of(1, i -> ResultTable.row(Shapes.FACTORY.createPoint(new Coordinate(longitude, latitude))));
        return Call.of(
                "Sunlight",
                "dem",
                plainAt(longitude, latitude),
                "observers",
                place,
                "from",
                from,
                "to",
                to,
                "timeZone",
                zone);
    }

    /** NREL gives 06:12:43 and 17:20:19, for the upper limb. The middle takes 85 seconds to follow it. */
    @Test
    void theSunRisesWhenNrelSays() {
        Call day = sunlightAt(-105.1786, 39.742476, "2003-10-17", "2003-10-17", "-07:00");
        assertThat(OffsetDateTime.parse((String) day.column("first_sun").get(0)))
                .isCloseTo(OffsetDateTime.parse("2003-10-17T06:14:08-07:00"), within(10, ChronoUnit.SECONDS));
        // The plain is known to curve away by 0.0015°, which is half a second at each end. Hours are rounded to 0.36 s.
        assertThat(3600 * (day.number(0, "hours") - day.number(0, "daylight"))).isCloseTo(1.1, within(0.36));
    }

    @Test
    void polarDaysHaveNoNightAndPolarNightsNoSun() {
        Call summer = sunlightAt(15.6, 78.2, "2026-06-21", "2026-06-21", "Arctic/Longyearbyen");
        assertThat(summer.rows().get(0).getAttributes().subList(2, 7))
                .containsExactly("2026-06-21", "2026-06-21T00:00:00+02:00", "2026-06-22T00:00:00+02:00", 24.0, 1);
        assertThat(sunlightAt(15.6, 78.2, WINTER, WINTER, "UTC")
                        .rows()
                        .get(0)
                        .getAttributes()
                        .subList(3, 7))
                .containsExactly(null, null, 0.0, 0);
        assertThat(Call.of("SunHours", "dem", plainAt(15.6, 78.2), "from", WINTER)
                        .cell(2, 2))
                .isZero();
        assertThat(Call.of("SunHours", "dem", plainAt(166.7, -77.8), "from", WINTER)
                        .cell(2, 2))
                .isCloseTo(24, within(1e-4));
    }

    @Test
    void theClocksChangeButTheSunDoesNot() {
        Call spring = sunlightAt(-2.93, 43.26, "2026-03-28", "2026-03-29", "Europe/Madrid");
        assertThat((String) spring.column("first_sun").get(0)).matches("2026-03-28T07:0.:..\\+01:00");
        assertThat((String) spring.column("first_sun").get(1)).matches("2026-03-29T0(7:5|8:0).:..\\+02:00");
        assertThat(spring.column("hours"))
                .isEqualTo(sunlightAt(-2.93, 43.26, "2026-03-28", "2026-03-29", "UTC")
                        .column("hours"));
        // In the Antarctic's endless day, the day on which the clocks go forward is an hour short.
        assertThat(sunlightAt(0, -89, "2026-10-03", "2026-10-04", "Australia/Sydney")
                        .column("hours"))
                .containsExactly(24.0, 23.0);
        // A zone from the other side of the Earth cuts the daylight in two.
        assertThat(sunlightAt(-2.93, 43.26, WINTER, WINTER, "+12:00").column("spells"))
                .containsExactly(2);
    }

    @Test
    void aTowerMakesAGap() {
        Object tower = layer("", "POLYGON ((-5 -40, 5 -40, 5 -30, -5 -30, -5 -40))");
        Call open = Call.of("Sunlight", "dem", dem(Samples::flat), "observers", points(0, 0), "from", WINTER);
        Call behind = Call.of(
                "Sunlight",
                "dem",
                dem(Samples::flat),
                "observers",
                points(0, 0),
                "from",
                WINTER,
                "obstacles",
                tower,
                "obstacleHeight",
                100);
        assertThat(behind.column("spells")).containsExactly(2);
        assertThat(behind.column("first_sun")).isEqualTo(open.column("first_sun"));
        // At noon here the sun's azimuth moves by 15° cos δ / cos altitude an hour, which is 16.3°.
        assertThat(open.number(0, "hours") - behind.number(0, "hours"))
                .isCloseTo(2 * Math.toDegrees(Math.atan(5.0 / 30)) / 16.25, within(0.01));
        Call south = Call.of(
                "Sunlight", "dem", dem(Samples::flat), "observers", points(0, 0), "from", WINTER, "azimuthFrom", 180);
        assertThat(south.number(0, "hours")).isCloseTo(open.number(0, "hours") / 2, within(0.01));
    }

    @Test
    void anEyeOnANorthWallHasNoWinterSun() {
        Object house = layer("", "POLYGON ((-20 0, -20 -10, 20 -10, 20 0, -20 0))");
        Call wall = Call.of(
                "Sunlight",
                "dem",
                dem(Samples::flat),
                "observers",
                points(3, 0),
                "from",
                WINTER,
                "obstacles",
                house,
                "obstacleHeight",
                9);
        assertThat(wall.column("hours")).containsExactly(0.0);
    }

    @ParameterizedTest
    @CsvSource({"2026-12-21,2026-12-21", "2026-06-01,2026-06-10"})
    void sunHoursAreSunlightSummed(String from, String to) {
        Object house = layer("", "POLYGON ((22 -43, 64 -43, 64 -21, 22 -21, 22 -43))");
        GridCoverage2D hills = dem(Samples::hills);
        Call raster =
                Call.of("SunHours", "dem", hills, "from", from, "to", to, "obstacles", house, "obstacleHeight", 15);
        assertThat(raster.cell(44, 43)).isZero();
        for (int[] cell : new int[][] {{40, 40}, {44, 40}, {10, 70}, {65, 22}, {30, 55}}) {
            Call point = Call.of(
                    "Sunlight",
                    "dem",
                    hills,
                    "observers",
                    points(10.0 * (cell[0] - 40), 10.0 * (40 - cell[1])),
                    "observerHeight",
                    0,
                    "from",
                    from,
                    "to",
                    to,
                    "obstacles",
                    house,
                    "obstacleHeight",
                    15);
            assertThat(raster.cell(cell[0], cell[1]))
                    .isCloseTo(
                            point.rows().stream()
                                    .mapToDouble(row -> Call.number(row, "hours"))
                                    .sum(),
                            withinPercentage(2));
        }
    }

    @Test
    void shadeBeginsAtTheLastSun() {
        GridCoverage2D hills = dem(Samples::hills);
        OffsetDateTime last = OffsetDateTime.parse((String)
                Call.of("Sunlight", "dem", hills, "observers", points(13, 27), "observerHeight", 0, "from", WINTER)
                        .column("last_sun")
                        .get(0));
        Geometry point = Samples.shape("POINT (13 27)");
        for (int seconds : new int[] {-15, 15}) {
            List<Object> shade = Call.of(
                            "Shadow",
                            "dem",
                            hills,
                            "time",
                            last.plusSeconds(seconds).toString())
                    .column("the_geom");
            assertThat(shade.stream().anyMatch(patch -> ((Geometry) patch).contains(point)))
                    .isEqualTo(seconds > 0);
        }
        Call night = Call.of("Shadow", "dem", hills, "time", "2026-12-21T00:00-08:00");
        assertThat(night.rows()).hasSize(1);
        // Each side is within a micrometre.
        assertThat(night.number(0, "area")).isCloseTo(800.0 * 800, within(4 * 800e-6));
        assertThat(night.warnings()).anyMatch(warning -> warning.contains("not above the horizon"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"canopy", "dsm", "farDem"})
    void everySurroundingDarkensEveryMeasure(String input) {
        double base = input.equals("canopy") ? 0 : 100;
        double south = input.equals("farDem") ? -150 : -40;
        GridCoverage2D more = dem((x, y) -> base + (y < south && y > south - 30 ? 250 : 0), 41);
        GridCoverage2D plain = dem(Samples::flat, 21);
        assertThat(Call.of("SkyView", "dem", plain, input, more).cell(10, 10)).isBetween(0.5, 0.9);
        assertThat(Call.of("SunHours", "dem", plain, input, more, "from", WINTER)
                        .cell(10, 10))
                .isLessThan(3);
        assertThat(Call.of("Shadow", "dem", plain, input, more, "sunAzimuth", 180, "sunAltitude", 20)
                        .reported("area"))
                .isGreaterThan(20_000);
        assertThat(Call.of("TotalViewshed", "dem", dem(Samples::flat, 11), input, more, "maxDistance", 300)
                        .cell(5, 5))
                .isNotCloseTo(100.0 * 100, withinPercentage(3));
    }

    @Test
    void voidsStayVoidAndATinHasCells() {
        GridCoverage2D holed = dem((x, y) -> Math.hypot(x, y) < 25 ? Double.NaN : 100, 21);
        for (String process : List.of("SkyView", "TotalViewshed")) {
            assertThat(Call.of(process, "dem", holed).cell(10, 10)).isEqualTo(-9999);
        }
        Object tin = Call.of("Triangulate", "dem", dem((x, y) -> x, 5)).layer();
        assertThat(Call.of("SkyView", "tin", tin, "cellSize", 8).cell(2, 2)).isCloseTo(0.75, within(0.001));
        assertThat(Call.of("TotalViewshed", "tin", tin, "cellSize", 8).cell(2, 2))
                .isCloseTo(1600, within(0.1));
    }

    @Test
    void theFirstSiteChosenByViewsHasNearlyTheLargest() {
        Object dem = dem(Samples::hills, 41);
        Call total = Call.of("TotalViewshed", "dem", dem);
        double largest = IntStream.range(0, 41 * 41)
                .mapToDouble(cell -> total.cell(cell % 41, cell / 41))
                .max()
                .orElseThrow();
        Call site = Call.of("SiteObservers", "dem", dem, "count", 1, "candidatesBy", "views");
        assertThat(site.number(0, "covered") * 400 * 400).isCloseTo(largest, withinPercentage(4));
        Call.assertRefused(
                "does not go with",
                "SiteObservers",
                "dem",
                dem,
                "count",
                1,
                "candidatesBy",
                "views",
                "candidates",
                points(0, 0));
    }

    @Test
    void badInputIsNamed() {
        Object dem = dem(Samples::flat, 5);
        Call.assertRefused("`from` must be a date", "SunHours", "dem", dem, "from", "21/12/2026");
        Call.assertRefused("is before `from`", "SunHours", "dem", dem, "from", WINTER, "to", "2026-01-01");
        Call.assertRefused("the limit is 3,660", "SunHours", "dem", dem, "from", WINTER, "to", "2046-01-01");
        Call.assertRefused("Did you mean Europe/Madrid", "SunHours", "dem", dem, "from", WINTER, "timeZone", "Madrid");
        Call.assertRefused("with its offset", "Shadow", "dem", dem, "time", "2026-12-21T09:30");
        Call.assertRefused("Give either `time`", "Shadow", "dem", dem, "sunAzimuth", 180);
        Call.assertRefused(
                "no place on the Earth",
                "SunHours",
                "dem",
                dem(Samples::flat, 5, new AffineTransform(10, 0, 0, -10, 5000, 0), null),
                "from",
                WINTER);
        System.setProperty(Limit.BILLION_STEPS.property(), "0");
        try {
            Call.assertRefused("maxBillionSteps", "SkyView", "dem", dem);
            Call.assertRefused("maxBillionSteps", "TotalViewshed", "dem", dem);
        } finally {
            System.clearProperty(Limit.BILLION_STEPS.property());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"SkyView", "TotalViewshed"})
    void cancellingStopsTheWork(String process) {
        DefaultProgressListener listener = new DefaultProgressListener() {
            @Override
            public void progress(float percent) {
                super.progress(percent);
                setCanceled(percent > 6);
            }
        };
        assertThatThrownBy(() -> Call.execute(process, listener, "dem", dem(Samples::hills)))
                .hasCauseInstanceOf(CancellationException.class);
        assertThat(listener.getProgress()).isLessThan(90);
    }
}
