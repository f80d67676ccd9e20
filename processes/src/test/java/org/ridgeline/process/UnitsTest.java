package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ridgeline.process.Samples.SIDE;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.Frame;

/** One terrain gives one answer, whatever its units. */
class UnitsTest {
    private static final double US_FOOT = 1200.0 / 3937;

    /** Each CRS with the place of the middle cell and the steps that make cells of 10 m on the ground. */
    static Stream<Arguments> placements() {
        Geodesic earth = Geodesic.WGS84;
        double lonStep = earth.Direct(60, 10, 90, 10).lon2 - 10;
        double latStep = earth.Direct(60, 10, 0, 10).lat2 - 60;
        double radius = 6_378_137;
        return Stream.of(
                Arguments.of("EPSG:4326", 10, 60, lonStep, latStep, 1),
                Arguments.of("EPSG:4326", 180, 60, lonStep, latStep, 1),
                Arguments.of(
                        "EPSG:3857",
                        0,
                        radius * Math.log(Math.tan(Math.toRadians(75))),
                        radius * Math.toRadians(lonStep),
                        2 * radius * Math.toRadians(latStep),
                        1),
                Arguments.of("EPSG:2229", 2_000_000 / US_FOOT, 560_000 / US_FOOT, 10 / US_FOOT, 10 / US_FOOT, US_FOOT));
    }

    @ParameterizedTest
    @MethodSource("placements")
    void viewshedsAndHorizonsMatchThoseInMetres(
            String code, double x, double y, double stepX, double stepY, double zUnit) {
        CoordinateReferenceSystem crs = Crs.parse(code);
        Object dem = Samples.dem(
                (east, north) -> Samples.hills(east, north) / zUnit,
                SIDE,
                new AffineTransform(stepX, 0, 0, -stepY, x - 40 * stepX, y + 40 * stepY),
                crs);
        Object eye = ResultTable.flat("eye", Point.class, crs)
                .of(1, i -> ResultTable.row(Shapes.FACTORY.createPoint(new Coordinate(x, y))));
        Object[] other = {"dem", dem, "observers", eye, "observerHeight", 20};
        Object[] metric = {"dem", Samples.dem(Samples::hills), "observers", Samples.points(0, 0), "observerHeight", 20};

        Call seen = Call.of("Viewshed", other);
        assertThat(seen.number(0, "area"))
                .isCloseTo(Call.of("Viewshed", metric).number(0, "area"), withinPercentage(0.02));
        assertThat(seen.shape(0).isValid()).isTrue();
        assertThat(seen.layer().getSchema().getCoordinateReferenceSystem()).isEqualTo(crs);

        List<SimpleFeature> expected = Call.of("HorizonProfile", metric).rows();
        List<SimpleFeature> actual = Call.of("HorizonProfile", other).rows();
        for (int azimuth = 0; azimuth < 360; azimuth++) {
            assertThat(Call.number(actual.get(azimuth), "angle"))
                    .isCloseTo(Call.number(expected.get(azimuth), "angle"), within(0.005));
        }
    }

    @Test
    void theMiddleOfAFrameMapsBackLikeAnyOtherPlace() {
        Frame frame = Frame.of("data", Crs.lonLat(), null, new Envelope(9, 11, 59, 61), 100, new Run("test", null));
        for (int metres = -12; metres <= 12; metres++) {
            Coordinate point = new Coordinate(metres, 0.4 * metres);
            assertThat(frame.toSource().then(frame.toMetres()).map(point).distance(point))
                    .isLessThan(1e-6);
        }
    }

    @Test
    void observersInAnotherCrsAreReprojected() {
        Object eye = ResultTable.flat("eye", Point.class, Crs.lonLat())
                .of(1, i -> ResultTable.row(Shapes.FACTORY.createPoint(new Coordinate(-117, 34.341_304))));
        Geometry seen = Call.of("Viewshed", "dem", Samples.dem(Samples::flat), "observers", eye, "maxDistance", 50)
                .shape(0);
        assertThat(seen.getCentroid().distance(Samples.shape("POINT (0 0)"))).isLessThan(1);
    }
}
