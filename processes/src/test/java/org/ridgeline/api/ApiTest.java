package org.ridgeline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.ridgeline.process.Samples;

class ApiTest {

    @Test
    void anOpenTerrainAnswersAsItsDemDoesThroughProcessors() {
        GridCoverage2D dem = Samples.dem(Samples::hills);
        Terrain hills = Terrain.of(dem);
        for (double range : new double[] {150, 5000, 150}) {
            Object expected = Processors.createProcess(new NameImpl("ridgeline", "Viewshed"))
                    .execute(
                            Map.of(
                                    "dem",
                                    dem,
                                    "observers",
                                    Samples.points(3, 4),
                                    "maxDistance",
                                    range,
                                    "north",
                                    "grid",
                                    "azimuthTo",
                                    90),
                            null)
                    .get("result");
            Viewshed.Result seen = new Viewshed()
                    .terrain(hills)
                    .observers(Samples.points(3, 4, 9000, 0))
                    .maxDistance(range)
                    .north(SightRequest.North.GRID)
                    .azimuthTo(90)
                    .run();
            System.gc();

            assertThat(DataUtilities.first(seen.result()).getAttributes())
                    .isEqualTo(DataUtilities.first((SimpleFeatureCollection) expected)
                            .getAttributes());
            assertThat(seen.warnings()).first().asString().startsWith("Observer 2");
        }
    }

    @Test
    void anOpenTinIsReadOnce() {
        SimpleFeatureCollection triangles = new Triangulate()
                .dem(Samples.dem(Samples::hills))
                .maxError(1)
                .run()
                .result();
        List<SimpleFeature> rows = DataUtilities.list(triangles);
        ListFeatureCollection emptied = new ListFeatureCollection(triangles.getSchema(), rows);
        Terrain tin = Terrain.of(new PrepareTerrain().tin(emptied));
        emptied.clear();
        GeodesicPath path = new GeodesicPath().sources(Samples.points(-100, 0)).targets(Samples.points(100, 50));
        Object expected = DataUtilities.first(new GeodesicPath()
                        .tin(triangles)
                        .sources(Samples.points(-100, 0))
                        .targets(Samples.points(100, 50))
                        .run()
                        .result())
                .getAttribute("length");

        assertThat(DataUtilities.first(path.terrain(tin).run().result()).getAttribute("length"))
                .isEqualTo(expected);
    }

    @Test
    void aRoadIndexServesRequestsOfEveryKind() {
        RoadIndex roads = RoadIndex.of(new PrepareRouting()
                .network(Samples.layer("", "LINESTRING (0 0, 100 0, 100 100)"))
                .defaultSpeed(36));

        assertThat(DataUtilities.first(new Route()
                                .index(roads)
                                .sources(Samples.points(0, 0))
                                .targets(Samples.points(100, 50))
                                .run()
                                .result())
                        .getAttribute("cost"))
                .isEqualTo(15.0);
        assertThat(DataUtilities.first(new ServiceArea()
                                .index(roads)
                                .sources(Samples.points(0, 0))
                                .limits("5")
                                .run()
                                .lines())
                        .getAttribute("length"))
                .isEqualTo(50.0);
    }

    @Test
    void badInputIsAProcessException() {
        assertThatThrownBy(() -> Terrain.of(new PrepareTerrain()))
                .isInstanceOf(ProcessException.class)
                .hasMessageContaining("Give the terrain");
        assertThatThrownBy(() -> new Viewshed().observerHeight(-1).run())
                .isInstanceOf(ProcessException.class)
                .hasMessageContaining("at least 0");
    }
}
