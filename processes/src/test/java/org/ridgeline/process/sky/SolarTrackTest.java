package org.ridgeline.process.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Random;
import net.e175.klaus.solarpositioning.DeltaT;
import net.e175.klaus.solarpositioning.SPA;
import net.e175.klaus.solarpositioning.SolarPosition;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.visibility.sky.Sun;

class SolarTrackTest {
    /** The example in Reda and Andreas, NREL/TP-560-34302. */
    @Test
    void givesNrelsPublishedPosition() {
        Sun sun = new SolarTrack(new Coordinate(-105.1786, 39.742476, 1830.14), 0)
                .at((double) ZonedDateTime.parse("2003-10-17T12:30:30-07:00").toEpochSecond());
        assertThat(sun.bearing() + 360).isCloseTo(194.340241, within(0.001));
        assertThat(90 - sun.altitude()).isCloseTo(50.111622, within(0.001));
    }

    @Test
    void followsTheAlgorithmAtAnyTimeAndPlace() {
        Random random = new Random(1);
        for (int sample = 0; sample < 2000; sample++) {
            double latitude = sample < 20 ? 90 * (1 - sample % 3) : 180 * random.nextDouble() - 90;
            double longitude = 360 * random.nextDouble() - 180;
            ZonedDateTime time = Instant.ofEpochSecond(random.nextInt()).atZone(ZoneOffset.UTC);
            SolarPosition expected = SPA.calculateSolarPosition(
                    time, latitude, longitude, 0, DeltaT.estimate(time.toLocalDate()), 1013.25, 10);
            Sun sun = new SolarTrack(new Coordinate(longitude, latitude, 0), 0).at((double) time.toEpochSecond());
            double aside = Math.IEEEremainder(sun.bearing() - expected.azimuth(), 360)
                    * Math.sin(Math.toRadians(expected.zenithAngle()));
            assertThat(aside).isCloseTo(0, within(0.001));
            if (expected.zenithAngle() < 90) {
                assertThat(90 - sun.altitude()).isCloseTo(expected.zenithAngle(), within(0.001));
            }
        }
    }
}
