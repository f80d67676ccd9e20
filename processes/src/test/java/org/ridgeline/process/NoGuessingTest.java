package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ridgeline.process.Samples.dem;
import static org.ridgeline.process.Samples.layer;
import static org.ridgeline.process.Samples.points;

import java.awt.geom.AffineTransform;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Point;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.features.Wkt;

/** A fallback that can change the answer is an error, or shows in the result. */
class NoGuessingTest {
    private static final Object FLAT = dem(Samples::flat);
    private static final String SQUARE = "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0))";

    @Test
    void aFeatureThatDecidesTheOthersAnswerCannotBeLeftOut() {
        Call.assertRefused(
                "Barrier 2 is not a line or a polygon",
                "GeodesicPath",
                "dem",
                FLAT,
                "sources",
                points(-50, 0),
                "targets",
                points(50, 0),
                "barriers",
                layer("", SQUARE, "POINT (1 1)"));
        Call.assertRefused(
                "Friction area 2 has friction bog",
                "LeastCostPath",
                "dem",
                FLAT,
                "sources",
                points(-50, 0),
                "targets",
                points(50, 0),
                "frictionAreas",
                layer("friction", SQUARE + "|2", SQUARE + "|bog"));
        Call.assertRefused(
                "Change 1 meets no line",
                "Route",
                "network",
                layer("", "LINESTRING (0 0, 100 0)"),
                "sources",
                points(0, 0),
                "targets",
                points(50, 0),
                "changes",
                layer("", "POINT (50 500)"));
        Call.assertRefused(
                "Breakline 1 is not a line",
                "Triangulate",
                "heightField",
                "z",
                "points",
                layer("z", "MULTIPOINT (0 0, 9 0, 0 9)|1"),
                "breaklines",
                layer("", "POINT (1 1)"));
        Call.assertRefused(
                "Area 2 is not a polygon",
                "SiteObservers",
                "dem",
                FLAT,
                "count",
                1,
                "area",
                layer("", SQUARE, "POINT (1 1)"));
    }

    @Test
    void everyRunThatLacksADatumShiftShowsIt() {
        String unknown =
                Crs.toText(Samples.UTM).replaceAll(",AUTHORITY\\[[^]]*]", "").replace("WGS", "Mine");
        Object eye = ResultTable.flat("eye", Point.class, Crs.parse(unknown))
                .of(1, i -> ResultTable.row(Samples.shape("POINT (0 0)")));
        Object roads = layer("", "LINESTRING (0 0, 100 0)");

        for (int request = 0; request < 2; request++) {
            assertThat(Call.of("Route", "network", roads, "sources", eye, "targets", points(50, 0))
                            .column("assumed"))
                    .containsExactly("noDatumShift");
        }
        assertThat(((GridCoverage2D) Call.of("VisibilityRaster", "dem", FLAT, "observers", eye)
                                .outputs()
                                .get("result"))
                        .getProperty("assumed"))
                .isEqualTo("noDatumShift");
        assertThat(Call.of("Route", "network", roads, "sources", points(0, 0), "targets", points(50, 0))
                        .layer()
                        .getSchema()
                        .indexOf("assumed"))
                .isNegative();
    }

    @Test
    void whatPreparingAssumedShowsInEveryLaterResult() {
        Call.of("PrepareTerrain", "dem", dem((x, y) -> x > 300 ? 32_767 : 100), "name", "undeclared");

        assertThat(Call.of("Viewshed", "terrain", "undeclared", "observers", points(0, 0))
                        .column("assumed"))
                .containsExactly("undeclaredNodata");
    }

    @Test
    void outsideTheTerrainSaysInWhichCrsAndWhereTheTerrainIs() {
        Call.assertRefused(
                "is outside the terrain, which spans (499600.00, 3799600.00) to (500400.00, 3800400.00) in WGS 84 / UTM zone 11N (EPSG:32611). "
                        + "It is taken to be in the same CRS, as `position` names none",
                "Viewshed",
                "dem",
                FLAT,
                "position",
                "POINT (-117 34)");
        Call.assertRefused(
                "It is taken to be in NAD83 (EPSG:4269), as `position` says",
                "Viewshed",
                "dem",
                FLAT,
                "position",
                "SRID=4269;POINT (-110 34)");
    }

    @Test
    void layersThatTheAntimeridianCutsAreJoined() {
        Object road = Wkt.layer("road", "SRID=4326;MULTILINESTRING ((179.99 0, 180 0), (-180 0, -179.99 0))");
        Object spots = Wkt.layer(
                "spots", "SRID=4326;MULTIPOINT Z (179.98 -0.01 0, -179.98 -0.01 0, -179.98 0.01 0, 179.98 0.01 0)");
        Object west = Wkt.layer("west", "SRID=4326;POINT (179.99 0)");
        Object east = Wkt.layer("east", "SRID=4326;POINT (-179.99 0)");
        double metres = 6_378_137 * Math.toRadians(0.02);

        assertThat(Call.of("Route", "network", road, "sources", west, "targets", east)
                        .number(0, "length"))
                .isCloseTo(metres, within(0.01));
        assertThat(Call.of(
                                "GeodesicPath",
                                "tin",
                                Call.of("Triangulate", "points", spots).layer(),
                                "sources",
                                west,
                                "targets",
                                east)
                        .number(0, "length"))
                .isCloseTo(metres, within(0.01));
    }

    @Test
    void areasAndFrictionMayLieOnEitherSideOfIt() {
        Object ground = dem(Samples::flat, 21, new AffineTransform(0.001, 0, 0, -0.001, 179.99, 0.01), Crs.lonLat());
        Object doubled = dem((x, y) -> 2, 41, new AffineTransform(0.001, 0, 0, -0.001, -180.02, 0.02), Crs.lonLat());
        Object east = Wkt.layer("area", "SRID=4326;POLYGON ((-179.999 0, -179.995 0, -179.995 0.005, -179.999 0))");
        Call path = Call.of(
                "LeastCostPath",
                "dem",
                ground,
                "friction",
                doubled,
                "model",
                "distance",
                "sources",
                Wkt.layer("west", "POINT (179.995 0)"),
                "targets",
                Wkt.layer("east", "POINT (-179.995 0)"));

        assertThat(path.number(0, "cost")).isCloseTo(2 * 6_378_137 * Math.toRadians(0.01), withinPercentage(0.1));
        assertThat(Call.of("SiteObservers", "dem", ground, "count", 1, "area", east)
                        .shape(0)
                        .getCoordinate()
                        .x)
                .isBetween(180.0, 180.01);
    }
}
