package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ridgeline.process.Samples.dem;
import static org.ridgeline.process.Samples.layer;
import static org.ridgeline.process.Samples.points;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

class SightTest {
    @Test
    void unusableObserversAreNamedAndTheOthersComputed() {
        Call call = Call.of(
                "Viewshed",
                "dem",
                dem((x, y) -> Math.hypot(x - 200, y) < 35 ? Double.NaN : 100),
                "absoluteHeightField",
                "z",
                "observers",
                layer(
                        "id|z",
                        "POINT (0 0)|fine|110",
                        "POINT (9000 0)|far|",
                        "POINT (200 0)|lake|",
                        "POINT (9 9)|mole|90"));
        assertThat(call.column("observer")).containsExactly("fine");
        assertThat(call.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("have no z"),
                        warning -> assertThat(warning).contains("far", "outside"),
                        warning -> assertThat(warning).contains("lake", "void"),
                        warning -> assertThat(warning).contains("mole", "under"));
        Call.assertRefused("Observer 1 at", "Viewshed", "dem", dem(Samples::flat), "observers", points(9000, 0));
    }

    @Test
    void radiiAndSectorsComeFromFields() {
        Call call = Call.of(
                "Viewshed",
                "dem",
                dem(Samples::flat),
                "curvature",
                false,
                "minDistanceField",
                "r1",
                "maxDistanceField",
                "R2",
                "azimuthFromField",
                "a",
                "azimuthToField",
                "b",
                "observers",
                layer("r1|r2|a|b", "POINT (0 0)|100|300|315|45", "POINT (0 0)|0|200|90|270"));
        assertThat(call.number(0, "area")).isCloseTo(Math.PI * (300 * 300 - 100 * 100) / 4, withinPercentage(0.02));
        assertThat(call.shape(0).contains(Samples.shape("POINT (0 200)"))).isTrue();
        assertThat(call.number(1, "area")).isCloseTo(Math.PI * 200 * 200 / 2, withinPercentage(0.02));
        assertThat(call.shape(1).contains(Samples.shape("POINT (0 -100)"))).isTrue();
    }

    @Test
    void aRangeReadsOnlyThePartThatItReaches() {
        Object dem = dem(Samples::hills);
        Call near = Call.of("Viewshed", "dem", dem, "observers", points(5, 5), "maxDistance", 100);
        Geometry whole =
                Call.of("Viewshed", "dem", dem, "observers", points(5, 5)).shape(0);
        assertThat(near.reported("cellsRead")).isLessThan(Samples.SIDE * Samples.SIDE / 8.0);
        assertThat(near.number(0, "area"))
                .isCloseTo(
                        whole.intersection(Samples.shape("POINT (5 5)").buffer(100, 200))
                                .getArea(),
                        withinPercentage(0.05));
    }

    @Test
    void aLoneHillToTheEastIsAtAzimuth90InEveryExport() {
        Object[] inputs = {"dem", dem(Samples::loneHill), "observers", points(0, 0), "curvature", false};
        Call profile = Call.of("HorizonProfile", inputs);
        SimpleFeature top = Collections.max(profile.rows(), Comparator.comparing(row -> Call.number(row, "angle")));
        assertThat(Call.number(top, "azimuth")).isEqualTo(90);
        assertThat(Call.number(top, "angle")).isCloseTo(Math.toDegrees(Math.atan(48.25 / 300)), within(1e-6));

        List<Double> upload = ((String) profile.outputs().get("pvgis"))
                .lines()
                .map(Double::valueOf)
                .toList();
        assertThat(upload).hasSize(360);
        assertThat(upload.indexOf(Collections.max(upload))).isEqualTo(90);

        assertThat(Call.of("Horizon", inputs).rows())
                .filteredOn(
                        row -> ((Geometry) row.getDefaultGeometry()).distance(Samples.shape("POINT (300 0)")) < 1e-6)
                .singleElement()
                .satisfies(
                        row -> assertThat(90.0).isBetween(Call.number(row, "azim_from"), Call.number(row, "azim_to")));
    }

    @Test
    void aSightLineGivesItsObstructionAndFresnelClearance() {
        Call call = Call.of(
                "LineOfSight",
                "dem",
                dem(Samples::loneHill),
                "curvature",
                false,
                "observers",
                points(0, 0),
                "observerHeight",
                10,
                "targetHeight",
                10,
                "frequency",
                2400,
                "targets",
                points(400, 0, -400, 0, 9000, 0));
        assertThat(call.column("visible")).containsExactly(0, 1, null);
        assertThat(call.column("status")).containsExactly("ok", "ok", "targetOutside");
        assertThat(call.number(0, "block_dist")).isCloseTo(260, within(1e-6));
        double radius = Math.sqrt(299_792_458 / 2.4e9 * 100);
        assertThat(call.number(1, "fresnel")).isCloseTo(10 / radius, within(1e-6));
    }

    @Test
    void polygonsRasterAndSightLinesAgree() {
        Object dem = dem(Samples::hills);
        Object eye = points(13, -27);
        Random random = new Random(1);
        int[] cells = random.ints(600, 1, Samples.SIDE - 1).toArray();
        double[] targets = IntStream.range(0, 600)
                .mapToDouble(i -> (i % 2 == 0 ? 10 : -10) * (cells[i] - 40.0))
                .toArray();
        Geometry seen = Call.of("Viewshed", "dem", dem, "observers", eye, "observerHeight", 25)
                .shape(0);
        Call count = Call.of("VisibilityRaster", "dem", dem, "observers", eye, "observerHeight", 25);
        Call needed = Call.of(
                "VisibilityRaster", "dem", dem, "observers", eye, "observerHeight", 25, "measure", "heightNeeded");
        Call lines =
                Call.of("LineOfSight", "dem", dem, "observers", eye, "observerHeight", 25, "targets", points(targets));
        List<SimpleFeature> rows = lines.rows();
        assertThat(lines.column("visible")).contains(0, 1);
        for (int i = 0; i < rows.size(); i++) {
            double visible = Call.number(rows.get(i), "visible");
            assertThat(count.cell(cells[2 * i], cells[2 * i + 1])).isEqualTo(visible);
            assertThat(needed.cell(cells[2 * i], cells[2 * i + 1]))
                    .isCloseTo(Math.max(0, -Call.number(rows.get(i), "clearance")), within(1e-3));
            assertThat(seen.isWithinDistance(((LineString) rows.get(i).getDefaultGeometry()).getEndPoint(), 1e-5))
                    .isEqualTo(visible == 1);
        }
    }

    @Test
    void hiddenOutOfRangeAndVoidStayDistinct() {
        Call call = Call.of(
                "VisibilityRaster",
                "dem",
                dem((x, y) -> x == -100 && y == 0 ? Double.NaN : Samples.loneHill(x, y)),
                "observers",
                points(0, 0, 0, 10),
                "maxDistance",
                390);
        assertThat(List.of(call.cell(50, 40), call.cell(77, 40), call.cell(0, 0), call.cell(30, 40)))
                .containsExactly(2.0, 0.0, -1.0, -9999.0);
    }

    @Test
    void sitingStopsAtTheCountOrTheCoverage() {
        Object dem = dem(Samples::hills);
        Call three = Call.of("SiteObservers", "dem", dem, "count", 3);
        assertThat(three.column("rank")).containsExactly(1, 2, 3);
        assertThat(three.number(2, "covered"))
                .isCloseTo(three.number(0, "gain") + three.number(1, "gain") + three.number(2, "gain"), within(1e-12));
        assertThat(Call.of("SiteObservers", "dem", dem, "coverage", three.number(0, "covered") + 1e-3)
                        .rows())
                .hasSize(2);
    }
}
