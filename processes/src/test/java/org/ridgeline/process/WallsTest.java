package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.process.Call.with;
import static org.ridgeline.process.Samples.dem;
import static org.ridgeline.process.Samples.layer;
import static org.ridgeline.process.Samples.points;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Eyes and targets on walls, and lines that touch them. */
class WallsTest {
    private static final Object[] HOUSE = {
        "obstacles", layer("", "POLYGON ((0 -10, 20 -10, 20 10, 0 10, 0 -10))"), "obstacleHeight", 10
    };

    private static Call call(String process, Object[] blockers, Object... more) {
        Object[] usual = {"dem", dem(Samples::flat, 41), "observers", points(0, 0), "curvature", false};
        return Call.of(process, with(with(usual, blockers), more));
    }

    @Test
    void aWindowDoesNotSeeThroughItsOwnHouse() {
        Object masts = points(100, 3, -100, 3, 0, 100);
        Call out = call("LineOfSight", HOUSE, "observerHeight", 5, "targets", masts, "targetHeight", 60);
        assertThat(out.column("visible")).containsExactly(0, 1, 1);
        assertThat(out.number(0, "block_dist")).isCloseTo(0, within(1e-6));
        Call back = call(
                "LineOfSight",
                HOUSE,
                "observers",
                masts,
                "observerHeight",
                60,
                "targets",
                points(0, 0),
                "targetHeight",
                5);
        assertThat(back.column("visible")).containsExactly(0, 1, 1);
        assertThat(back.number(0, "clearance")).isCloseTo(-5, within(1e-6));
    }

    @Test
    void aLineMayTouchACornerButNotPassBetweenTwoThatMeet() {
        // The cells north and south of the eye are trees, and so is the one to its west.
        Object[] trees = {"canopy", dem((x, y) -> Math.abs(x) + Math.abs(y) == 10 && x <= 0 ? 10 : 0, 41)};
        assertThat(call("LineOfSight", trees, "targets", points(30, 30, 30, -30, -30, 30, -30, -30))
                        .column("visible"))
                .containsExactly(1, 1, 0, 0);
        Call raster = call("VisibilityRaster", trees);
        assertThat(List.of(raster.cell(23, 17), raster.cell(23, 23), raster.cell(17, 17), raster.cell(17, 23)))
                .containsExactly(1.0, 1.0, 0.0, 0.0);
    }

    /** At the equinox the sun is east of the meridian for half the day. */
    @Test
    void aWindowInAWestWallHasTheAfternoonAndHalfTheView() {
        Call point = call("Sunlight", HOUSE, "observerHeight", 0, "from", "2026-03-20");
        assertThat(point.number(0, "hours")).isCloseTo(point.number(0, "daylight") / 2, within(0.01));
        Object flat = dem(Samples::flat, 11);
        Object[] ground = with(HOUSE, "dem", flat, "curvature", false);
        assertThat(Call.of("SunHours", with(ground, "from", "2026-03-20")).cell(5, 5))
                .isCloseTo(point.number(0, "hours"), within(0.06));
        assertThat(Call.of("TotalViewshed", with(ground, "method", "exact")).cell(5, 5))
                .isCloseTo(50 * 100, within(0.01));
        assertThat(Call.of("TotalViewshed", ground).cell(5, 5)).isCloseTo(50 * 100, within(50.0));
    }
}
