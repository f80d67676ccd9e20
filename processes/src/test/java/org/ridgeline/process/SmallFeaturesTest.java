package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.process.Call.with;
import static org.ridgeline.process.Samples.dem;
import static org.ridgeline.process.Samples.layer;
import static org.ridgeline.process.Samples.points;

import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is smaller than a cell of 10 m, and holds no centre, still counts. */
class SmallFeaturesTest {
    private static final Object FLAT = dem(Samples::flat, 41);

    private static String square(int west, int south, int side) {
        return String.format(
                Locale.ROOT,
                "POLYGON ((%1$d %2$d, %3$d %2$d, %3$d %4$d, %1$d %4$d, %1$d %2$d))",
                west,
                south,
                west + side,
                south + side);
    }

    private static Call site(Object area, Object... more) {
        Object[] usual = {"dem", FLAT, "area", area, "count", 1, "maxDistance", 120};
        return Call.of("SiteObservers", with(usual, more));
    }

    /** Ten houses lie between the centres in the west, and one on a centre in the east. */
    @Test
    void theSiteThatSeesMostHousesIsChosen() {
        Object houses = layer(
                "",
                Stream.concat(
                                IntStream.range(0, 10).mapToObj(i -> square(-156, 10 * i - 46, 2)),
                                Stream.of(square(149, -1, 2)))
                        .toArray(String[]::new));
        Call call = site(houses, "candidates", points(140, 0, -140, 0));
        assertThat(call.shape(0).getCoordinate().x).isEqualTo(Samples.EAST - 140);
        assertThat(call.number(0, "covered")).isCloseTo(10 / 11.0, within(1e-9));
        assertThat(call.reported("area")).isCloseTo(44, within(1e-6));
        for (String by : new String[] {"peaks", "views"}) {
            assertThat(site(houses, "candidatesBy", by).number(0, "covered")).isCloseTo(10 / 11.0, within(1e-9));
        }
    }

    @Test
    void areaWithNoGroundShowsInTheResult() {
        Call call = site(layer("", square(2, 2, 2), square(302, 2, 2)), "candidates", points(0, 0));
        assertThat(call.column("assumed")).containsExactly("featuresLeftOut");
        assertThat(call.warnings()).anyMatch(warning -> warning.startsWith("50% of `area`"));
    }

    @Test
    void aRangeThatMayHoldNoCentreGetsAWarning() {
        assertThat(Call.of("VisibilityRaster", "dem", FLAT, "observers", points(5, 5), "maxDistance", 3)
                        .warnings())
                .anyMatch(warning -> warning.contains("shorter than a cell"));
    }

    /** A post of 2 m by 2 m and 10 m tall, 4 m south of a centre. */
    @ParameterizedTest
    @ValueSource(strings = {"fast", "exact"})
    void aPostHidesAndShades(String method) {
        Object[] usual = {"dem", dem(Samples::flat, 11), "curvature", false};
        Object[] post = {"obstacles", layer("", square(-1, -6, 2)), "obstacleHeight", 10};
        Object[] inputs = with(usual, post);
        // Its shadow reaches the rim, 50 m away, and is half as wide as it is far.
        double hidden = (2 + 25) / 2.0 * 46;
        assertThat(Call.of("TotalViewshed", with(inputs, "method", method)).cell(5, 5))
                .isCloseTo(100 * 100 - hidden, within(method.equals("fast") ? 100 : 1e-2));
        assertThat(Call.of("Shadow", with(inputs, "sunAzimuth", 180, "sunAltitude", 45))
                        .reported("area"))
                .isCloseTo(2 * 12, within(0.1));
        assertThat(Call.of("SkyView", with(inputs, "directions", 360)).cell(5, 5))
                .isCloseTo(1 - Math.atan(0.25) / Math.PI * Math.sin(Math.atan(2.5)), within(0.002));
    }
}
