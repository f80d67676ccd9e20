package org.ridgeline.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ridgeline.server.Requests.DEM;
import static org.ridgeline.server.Requests.EYE;
import static org.ridgeline.server.Requests.REPORT;
import static org.ridgeline.server.Requests.complex;
import static org.ridgeline.server.Requests.literal;
import static org.ridgeline.server.Requests.raw;
import static org.ridgeline.server.Requests.request;
import static org.ridgeline.server.TestServer.ROOT;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.engine.Parallel;
import org.ridgeline.process.definition.Limit;

class WebServerTest {
    private static TestServer server;

    @BeforeAll
    static void start() {
        server = new TestServer(TestServer.SAMPLE_DATA);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("plugin/geoserver/requests"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everySampleRequestIsAnswered(Path sample) throws IOException {
        assertThat(server.post(Files.readString(sample)))
                .satisfies(answer ->
                        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200));
    }

    /** GeoServer 3 has no WCS 1, and a query that binds the prefix works only in a workspace with that very URI. */
    @ParameterizedTest
    @MethodSource("samples")
    void everySampleIsValidAndSuitsAnyGeoServer(Path sample) throws IOException {
        String request = Files.readString(sample);
        Schemas.assertValid(request);
        assertThat(request).doesNotContain("opengis.net/wcs/1", "xmlns:ridgeline", "gml:Polygon");
    }

    @Test
    void anOpenStreetMapFileIsALayerAndATableNeedsNoPlaces() {
        String trips = literal("network", "synthetic_town")
                + literal("profile", "car")
                + literal("sources", "synthetic_stations")
                + literal("targets", "synthetic_stations");
        assertThat(server.post(raw("DistanceMatrix", trips)).body())
                .contains("North")
                .doesNotContain("unreachable");
        assertThat(server.post(raw("DistanceMatrix", trips + complex("changes", "text/csv", "id\n1\n2\n3")))
                        .body())
                .contains("unreachable");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"application/json", "text/xml; subtype=wfs-collection/1.0", "application/zip", "application/wkt"
            })
    void whatGoesOutComesBackIn(String mimeType) {
        String tin = server.post(request(
                        "Triangulate",
                        DEM + literal("maxPoints", "50"),
                        "<ResponseDocument><Output mimeType='" + mimeType
                                + "'><Identifier>result</Identifier></Output></ResponseDocument>"))
                .body()
                .replaceFirst("(?s).*<wps:ComplexData[^>]*>(.*)</wps:ComplexData>.*", "$1");
        assertThat(server.post(request(
                                "Viewshed", EYE + complex("tin", mimeType, tin) + literal("crs", "EPSG:4326"), REPORT))
                        .body())
                .contains("\"observers\" : 1");
    }

    @Test
    void gmlInTheAxisOrderOfAUrnIsTurned() {
        String point =
                "<FeatureCollection><featureMember><f><id>&lt;b&gt;&amp;</id><g><Point srsName='urn:ogc:def:crs:EPSG::4326'><pos>36.6 -84.25</pos></Point></g></f></featureMember></FeatureCollection>";
        assertThat(server.post(request(
                                "Viewshed", DEM + complex("observers", "", point) + literal("maxDistance", "100"), ""))
                        .body())
                .contains("ProcessSucceeded", "<ridgeline:observer>&lt;b&gt;&amp;</ridgeline:observer>");
    }

    @Test
    void aJobReportsProgressAndTheQueueHasALimit() {
        String slow = request(
                "VisibilityRaster",
                DEM
                        + complex("observers", "application/wkt", "LINESTRING (-84.4 36.5, -84.1 36.7)")
                        + literal("spacing", "0.1"),
                "<ResponseDocument storeExecuteResponse='true' status='true'/>");
        List<String> jobs = Stream.generate(() -> server.post(slow)
                        .body()
                        .replaceFirst("(?s).*statusLocation=\"http://[^/]*([^\"]*)\".*", "$1")
                        .replace("&amp;", "&"))
                .limit(9)
                .toList();
        assertThat(server.post(slow))
                .satisfies(answer -> assertThat(answer.statusCode() + answer.body())
                        .startsWith("503")
                        .contains("ServerBusy"));
        assertThat(Stream.generate(() -> server.get(jobs.get(0)).body())
                        .filter(status -> !status.contains("ProcessAccepted"))
                        .findFirst()
                        .orElseThrow())
                .contains("percentCompleted");
        jobs.forEach(job -> assertThat(
                        server.get(job.replace("GetExecutionStatus", "Dismiss")).body())
                .contains("was dismissed"));
        assertThat(server.get(jobs.get(0)).statusCode()).isEqualTo(404);
        assertThat(Stream.generate(() -> server.post(raw("Viewshed", DEM + EYE)).statusCode())
                        .filter(status -> status != 503)
                        .findFirst())
                .contains(200);
    }

    /** The large jobs would take hours. The time limit only ends the test if the small one is left waiting. */
    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aSmallRequestIsAnsweredWhileLargeOnesHoldAllWorkers() {
        String endless = request(
                "VisibilityRaster",
                DEM
                        + complex("observers", "application/wkt", "LINESTRING (-84.4 36.5, -84.1 36.7)")
                        + literal("spacing", "0.5"),
                "<ResponseDocument storeExecuteResponse='true' status='true'/>");
        try (TestServer own =
                new TestServer(new Settings("127.0.0.1", 0, TestServer.SAMPLE_DATA, 1, 1000), warning -> {})) {
            String small = raw("Viewshed", DEM + EYE + literal("maxDistance", "300"));
            String alone = own.post(small).body();
            IntStream.range(0, Parallel.threads() + 2)
                    .forEach(job -> assertThat(own.post(endless).statusCode()).isEqualTo(200));
            assertThat(own.post(small).body()).contains("Feature").isEqualTo(alone);
        }
    }

    @Test
    void nothingIsFetchedAndNoNameIsAPath() throws IOException {
        try (ServerSocket bait = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String url = "http://127.0.0.1:" + bait.getLocalPort() + "/";
            server.assertRefused(
                    "fetches no URL",
                    raw(
                            "Viewshed",
                            EYE + "<Input><Identifier>dem</Identifier><Reference href='" + url + "'/></Input>"));
            server.assertRefused(
                    "DOCTYPE",
                    "<!DOCTYPE e [<!ENTITY x SYSTEM '" + url + "'>]>" + raw("Viewshed", EYE + literal("dem", "&x;")));
            bait.setSoTimeout(1);
            assertThatThrownBy(bait::accept).isInstanceOf(SocketTimeoutException.class);
        }
        server.assertRefused("no raster layer named", raw("Viewshed", EYE + literal("dem", "../test-data/jacksboro")));
        server.assertRefused(
                "no prepared layer named",
                raw("Viewshed", EYE + literal("terrain", ROOT.resolve("pom.xml").toString())));
        server.assertRefused("only letters", raw("PrepareTerrain", DEM + literal("name", "../x")));
        server.assertRefused(
                "applies no filters",
                raw(
                        "Viewshed",
                        DEM
                                + "<Input><Identifier>observers</Identifier><Reference href='http://geoserver/wfs?typeName=a&amp;cql_filter=id=1'/></Input>"));
        assertThat(server.get("/relief?layer=..%2Fpom").statusCode()).isEqualTo(400);
    }

    @Test
    void limitsAndOtherSitesAreRefused() throws IOException {
        assertThat(server.statusOf("POST /wps HTTP/1.1\r\nHost: localhost\r\nContent-Length: 2000000\r\n\r\n<"))
                .contains("413");
        assertThat(server.statusOf("GET /layers HTTP/1.1\r\nHost: elsewhere.invalid\r\n\r\n"))
                .contains("403");
        assertThat(server.statusOf(
                        "GET /layers HTTP/1.1\r\nHost: localhost\r\nOrigin: http://elsewhere.invalid\r\n\r\n"))
                .contains("403");
        for (Limit limit : List.of(Limit.CELLS, Limit.POINTS, Limit.PAIRS, Limit.SECONDS)) {
            System.setProperty(limit.property(), "0");
            try {
                server.assertRefused(
                        limit.property(),
                        raw(
                                "LineOfSight",
                                DEM + EYE + literal("targets", "synthetic_observers") + literal("maxDistance", "900")));
            } finally {
                System.clearProperty(limit.property());
            }
        }
    }

    @Test
    void manyClientsGetTheAnswersOfOne() {
        List<String> requests = IntStream.range(0, 6)
                .mapToObj(i -> i % 2 == 0
                        ? raw("Viewshed", DEM + EYE + literal("observerHeight", "1" + i))
                        : raw(
                                "Route",
                                literal("network", "synthetic_roads")
                                        + literal("sources", "synthetic_observers")
                                        + complex("targets", "", "POINT (-84.2" + i + " 36.6)")))
                .toList();
        List<String> alone =
                requests.stream().map(request -> server.post(request).body()).toList();
        ExecutorService clients = Executors.newFixedThreadPool(8);
        List<CompletableFuture<String>> together = IntStream.range(0, 48)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> server.post(requests.get(i % 6)).body(), clients))
                .toList();
        IntStream.range(0, 48)
                .forEach(i ->
                        assertThat(together.get(i).join()).contains("Feature").isEqualTo(alone.get(i % 6)));
        clients.shutdown();
    }
}
