package org.ridgeline.process.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.sky.SolarFrame;

class FrameTest {
    /** The degrees are PROJ's. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:2056, 2600000, 1198000, 7.439583333, 46.934413034",
        "EPSG:21781, 600000, 182727, 7.439583333, 46.797011465",
        "EPSG:23700, 650000, 198000, 19.048571778, 47.126402626"
    })
    void dataMayBeCentredOnTheCentralMeridian(String crs, double x, double y, double longitude, double latitude) {
        Frame frame = around(crs, x, y);

        assertThat(frame.isLinear()).isTrue();
        assertThat(frame.toDegrees().orElseThrow().map(x, y).distance(new Coordinate(longitude, latitude)))
                .isLessThan(1e-8);
        assertThat(frame.north(x, y, false)).isCloseTo(0, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"5, 0, -90", "-5, 0, 90", "3, 3, -135", "500, 0, -90"})
    void northIsTowardsThePoleHoweverNearThatIs(double x, double y, double bearing) {
        assertThat(around("EPSG:6931", 0, 0).north(x, y, false)).isCloseTo(bearing, within(0.01));
    }

    @Test
    void aPlaceOffTheMapGivesNoNumber() {
        Frame utm = around("EPSG:32632", 500_000, 5e6);
        Frame degrees = around("EPSG:3857", 0, 6e6);
        Coordinate off = new Coordinate(1e9, 5e6);
        Coordinate lost = new Coordinate(Double.NaN, 0);
        List<ThrowingCallable> uses = List.of(
                () -> new SolarFrame(utm).track(off),
                () -> utm.north(off.x, off.y, false),
                () -> utm.latitude(off.x, off.y),
                () -> degrees.metresBetween(degrees.bounds().centre(), lost),
                () -> degrees.export(Shapes.FACTORY.createPoint(lost)));

        assertThat(uses)
                .allSatisfy(use -> assertThatThrownBy(use)
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining("lies off the map of its CRS"));
    }

    private static Frame around(String crs, double x, double y) {
        Envelope bounds = new Envelope(x - 1000, x + 1000, y - 1000, y + 1000);
        return FrameChoice.of("dem", Crs.parse(crs), bounds, FrameChoice.SCALE_TOLERANCE);
    }
}
