package org.ridgeline.process.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefractionTest {
    private static final double EARTH = 6_371_000;
    private static final double TROPOPAUSE = 11_000;

    /** The rays go down to the sea's horizon. */
    @ParameterizedTest
    @ValueSource(doubles = {10, 300, 1000, 3000, 5000, 8800})
    void belowLevelIsThatOfARayTracedThroughTheStandardAtmosphere(double height) {
        for (int tenth = 0; tenth <= 10; tenth++) {
            double dip = tenth / 10.0 * 1.75 / 60 * Math.sqrt(height);
            double traced = bending(height, -dip);
            assertThat(new Refraction(height).at(-dip - traced))
                    .as("%f° down", dip)
                    .isCloseTo(traced, within(0.1));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-430, 0, 3000, 30_000})
    void theSunNeitherJumpsNorTurnsBack(double height) {
        Refraction air = new Refraction(height);
        for (int step = -8000; step < 2000; step++) {
            double rise = 0.001 + air.at((step + 1) / 1000.0) - air.at(step / 1000.0);
            assertThat(rise).as("at %d", step).isStrictlyBetween(0.0, 0.0011);
        }
    }

    /** Follows a ray out of the air in steps of 20 m, and sums the degrees by which it turns. */
    private static double bending(double start, double altitude) {
        double step = 20;
        double angle = Math.toRadians(altitude);
        double turned = 0;
        for (double height = start; height < 80_000; height += step * Math.sin(angle)) {
            double turn = step * Math.cos(angle) * (refractivity(height - 0.5) - refractivity(height + 0.5));
            turned += turn;
            angle += step * Math.cos(angle) / (EARTH + height) - turn;
        }
        return Math.toDegrees(turned);
    }

    private static double refractivity(double height) {
        double below = Math.min(height, TROPOPAUSE);
        return 2.77e-4 * Math.pow(1 - below / 44_331, 4.256) * Math.exp((below - height) / 6342);
    }
}
