package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.process.Call.with;
import static org.ridgeline.process.Samples.dem;
import static org.ridgeline.process.Samples.points;

import java.time.OffsetDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** What lies beyond the data: the sea's horizon, its limit, and the warning where nothing is known. */
class FarHorizonTest {
    private static final Object STACK = dem((x, y) -> Math.max(0, 3000 - 40 * Math.hypot(x, y)), 21);
    private static final Object FLAT = dem(Samples::flat, 11);

    /**
     * From 3,000 m the sea's horizon is 1.63° down, and the standard atmosphere bends a ray from there by 0.855°. Daylight
     * begins with the sun 0.375° below level. At the equinox and 34.34° north it climbs 0.206° in a minute, so it is seen 10.2
     * minutes sooner. The refraction is right to 0.1°, or half a minute.
     */
    @Test
    void aSummitOverTheSeaHasTheSunBeforeItIsLevel() {
        Object[] day = {"dem", STACK, "observers", points(0, 0), "observerHeight", 0, "from", "2026-03-20"};
        Call call = Call.of("Sunlight", with(day, "seaLevel", 0));
        assertThat(30 * (call.number(0, "hours") - call.number(0, "daylight"))).isCloseTo(10.2, within(0.5));
        Call unknown = Call.of("Sunlight", day);
        assertThat(unknown.number(0, "hours")).isCloseTo(unknown.number(0, "daylight"), within(1e-3));
        // SunHours keeps to a level horizon, with the refraction of the lowest ground.
        assertThat(Call.of("SunHours", "dem", STACK, "seaLevel", 0, "from", "2026-03-20")
                        .cell(10, 10))
                .isCloseTo(
                        Call.of("Sunlight", with(day, "observers", points(90, 0)))
                                .number(0, "daylight"),
                        within(0.01));

        OffsetDateTime first =
                OffsetDateTime.parse((String) call.column("first_sun").get(0));
        Geometry nearTop = Samples.shape("POINT (0.01 0)");
        for (int seconds : new int[] {-3, 3}) {
            Call shadow = Call.of(
                    "Shadow",
                    "dem",
                    STACK,
                    "seaLevel",
                    0,
                    "time",
                    first.plusSeconds(seconds).toString());
            assertThat(shadow.column("the_geom").stream().anyMatch(patch -> ((Geometry) patch).contains(nearTop)))
                    .isEqualTo(seconds < 0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Viewshed", "Horizon", "HorizonProfile", "Panorama"})
    void theSeaIsNotCutShortAtItsLimit(String process) {
        Object[] coast = {"dem", FLAT, "observers", points(0, 0), "seaLevel", 0};
        Call.assertRefused("beyond 500 km", process, with(coast, "observerHeight", 20_000));
        Call.assertRefused("beyond 500 km", process, with(coast, "curvature", false, "maxDistance", 500_001));
        assertThat(Call.of(process, with(coast, "observerHeight", 20_000, "maxDistance", 2000))
                        .rows())
                .isNotEmpty();
    }

    @Test
    void linesNeedNoFarSeaButATotalViewshedDoes() {
        Object[] high = {"dem", FLAT, "seaLevel", 0, "observerHeight", 20_000};
        Call.assertRefused("beyond 500 km", "TotalViewshed", high);
        assertThat(Call.of("LineOfSight", with(high, "observers", points(0, 0), "targets", points(900, 0)))
                        .column("visible"))
                .containsExactly(1);
    }

    @Test
    void aTotalViewshedWarnsWhereItsRangePassesTheData() {
        Object[] ranged = {"dem", FLAT, "maxDistance", 30};
        assertThat(Call.of("TotalViewshed", ranged).warnings())
                .anyMatch(warning -> warning.contains("past the terrain"));
        assertThat(Call.of("TotalViewshed", with(ranged, "seaLevel", 0)).warnings())
                .isEmpty();
        assertThat(Call.of("TotalViewshed", with(ranged, "farDem", dem(Samples::flat, 21)))
                        .warnings())
                .isEmpty();
        assertThat(Call.of("SkyView", "dem", dem((x, y) -> x > 20 ? Double.NaN : 0, 11))
                        .warnings())
                .anyMatch(warning -> warning.contains("voids"));
    }
}
