package org.ridgeline.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.server.map.Basemap;

/** The page's routes. What a browser makes of them is tested in clients/test_map_page.py. */
class MapPageTest {
    private static final TestServer SERVER = new TestServer(TestServer.SAMPLE_DATA);
    private static final String TILE = "&z=12&x=1089&y=1599";
    private static final String VIEW = "&box=-84.3,36.55,-84.2,36.65&pixels=300";

    @AfterAll
    static void stop() {
        SERVER.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/ | text/html",
                "/map.js | text/javascript",
                "/tools/route.js | text/javascript",
                "/lit-html.js | text/javascript",
                "/leaflet.css | text/css",
                "/layers | application/json",
                "/bounds?layer=jacksboro | application/json",
                "/shapes?layer=synthetic_roads | application/json",
                "/relief?layer=jacksboro | image/png",
                "/terrain/tile?layer=jacksboro&z=0&x=0&y=0 | image/png",
                "/canopy/tile?layer=jacksboro&density=2" + TILE + " | image/png",
                "/vector/tile?layer=synthetic_barriers" + TILE + " | image/png",
                "/vector/tile?layer=synthetic_town&style=car&z=16&x=17429&y=25598 | image/png",
                "/obstacles/grid?layer=synthetic_barriers&height=9" + VIEW + " | application/octet-stream"
            })
    void aRouteAnswers(String path, String type) {
        HttpResponse<String> answer = SERVER.get(path);

        assertThat(answer.statusCode()).isEqualTo(200);
        assertThat(answer.headers().firstValue("Content-Type").orElseThrow()).startsWith(type);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/types.d.ts | 404 | no such page",
                "/tools/none.js | 404 | no such page",
                "/terrain?layer=synthetic_roads | 400 | no raster layer named",
                "/terrain/tile?layer=jacksboro&z=40&x=0&y=0 | 400 | from 0 to 22",
                "/terrain/values?layer=jacksboro&at=1,2,3 | 400 | pairs of numbers",
                "/terrain/grid?layer=jacksboro&box=1,1,1,1&pixels=9 | 400 | west,south,east,north",
                "/terrain/grid?layer=jacksboro&box=1,1,2,2&pixels=99999 | 400 | from 1 to 2048",
                "/terrain/degrees?layer=jacksboro&at=700000,4000000 | 400 | no place in",
                "/terrain/sun?layer=jacksboro&at=-84.2,36.6&date=2026-06-21&zone=Europe/Madird | 400 | Europe/Madrid",
                "/vector?layer=synthetic_town&style=boat | 400 | one of plain, roads, car",
                "/obstacles/grid?layer=synthetic_barriers&field=tall" + VIEW + " | 400 | has no field tall",
                "/result?job=none&output=result | 404 | no such job"
            })
    void badInputIsNamed(String path, int status, String message) {
        HttpResponse<String> answer = SERVER.get(path);

        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.body()).contains(message);
    }

    @Test
    void aClickFindsOnlyRoadsThatTheProfileMayUse(@TempDir Path data) throws IOException {
        Files.writeString(data.resolve("ways.csv"), """
                highway,name,WKT
                footway,Alley,"LINESTRING (8 50.0001, 8.01 50.0001)"
                residential,High Street,"LINESTRING (8 50.0004, 8.01 50.0004)"
                """);
        try (TestServer server = new TestServer(data)) {
            String click = "/vector/nearest?layer=ways&at=8.005,50&within=";

            assertThat(server.get(click + "99&style=foot").body()).containsPattern("50\\.000(0999|1)");
            assertThat(server.get(click + "99&style=car").body()).containsPattern("50\\.000(3999|4)");
            assertThat(server.get(click + "30&style=car").body()).isEqualToIgnoringWhitespace("[]");
            assertThat(server.get("/vector/names?layer=ways&box=7.99,49.99,8.02,50.01&pixels=600")
                            .body())
                    .as("names that would overlap")
                    .contains("High Street")
                    .doesNotContain("Alley");
        }
    }

    @Test
    void aDamagedRasterIsNamedWithoutItsFolder(@TempDir Path data) throws IOException {
        Files.writeString(data.resolve("cut.tif"), "II*");
        try (TestServer server = new TestServer(data)) {
            assertThat(server.get("/terrain?layer=cut").body())
                    .contains("cut.tif")
                    .doesNotContain(data.toString());
        }
    }

    @Test
    void thePageMayLoadFromNowhereButTheBasemap() {
        Basemap tiles = new Basemap("https://{s}.tiles.example.org:8443/a/{z}/{x}/{-y}.png?key=1", "");

        try (TestServer server =
                new TestServer(new Settings("127.0.0.1", 0, null, 1, 1, null, Optional.of(tiles)), warning -> {})) {
            assertThat(policyOf(SERVER)).isEqualTo("default-src 'self'; frame-ancestors 'none'; img-src 'self' data:");
            assertThat(policyOf(server)).isEqualTo(policyOf(SERVER) + " https://*.tiles.example.org:8443");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tiles.example.org/{z}/{x}/{y}.png",
                "https://tiles.example.org/{z}/{x}.png",
                "https://tiles.example.org/{z}/{x}/{y}.png?key={key}",
                "https://a b/{z}/{x}/{y}"
            })
    void aBasemapNeedsATemplate(String template) {
        assertThatThrownBy(() -> new Basemap(template, "")).hasMessageContaining("`basemap` must be like");
    }

    private static String policyOf(TestServer server) {
        return server.get("/").headers().firstValue("Content-Security-Policy").orElseThrow();
    }
}
