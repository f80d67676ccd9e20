package org.ridgeline.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.process.definition.Limit;

class WebServerTest {
    private static final Path ROOT = Path.of(System.getProperty("ridgeline.root"));
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final String DEM = literal("dem", "jacksboro");
    private static final String EYE = complex("observers", "application/wkt", "POINT (-84.25 36.6)");
    private static final List<Throwable> BUGS = Collections.synchronizedList(new ArrayList<>());

    private static WebServer server;

    @BeforeAll
    static void start() {
        server = new WebServer(new Settings("127.0.0.1", 0, ROOT.resolve("test-data"), 1, 9), warning -> {}, BUGS::add);
    }

    @AfterAll
    static void stop() {
        server.close();
        assertThat(BUGS).isEmpty();
    }

    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("plugin/geoserver/requests"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everySampleRequestIsAnswered(Path sample) throws IOException {
        assertThat(post(Files.readString(sample)))
                .satisfies(answer ->
                        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200));
    }

    @Test
    void everyProcessHasASample() throws IOException {
        assertThat(samples())
                .extracting(Sidecars::stem)
                .containsExactlyInAnyOrderElementsOf(Catalogue.names().stream()
                        .map(name -> name.getLocalPart())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"application/json", "text/xml; subtype=wfs-collection/1.0", "application/zip", "application/wkt"
            })
    void whatGoesOutComesBackIn(String mimeType) {
        String tin = post(request(
                        "Triangulate",
                        DEM + literal("maxPoints", "50"),
                        "<ResponseDocument><Output mimeType='" + mimeType
                                + "'><Identifier>result</Identifier></Output></ResponseDocument>"))
                .body()
                .replaceFirst("(?s).*<wps:ComplexData[^>]*>(.*)</wps:ComplexData>.*", "$1");
        String report = "<RawDataOutput><Identifier>report</Identifier></RawDataOutput>";
        assertThat(post(request("Viewshed", EYE + complex("tin", mimeType, tin) + literal("crs", "EPSG:4326"), report))
                        .body())
                .contains("\"observers\" : 1");
    }

    @Test
    void gmlInTheAxisOrderOfAUrnIsTurned() {
        String point =
                "<FeatureCollection><featureMember><f><id>&lt;b&gt;&amp;</id><g><Point srsName='urn:ogc:def:crs:EPSG::4326'><pos>36.6 -84.25</pos></Point></g></f></featureMember></FeatureCollection>";
        assertThat(post(request("Viewshed", DEM + complex("observers", "", point) + literal("maxDistance", "100"), ""))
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
        List<String> jobs = Stream.generate(() -> post(slow)
                        .body()
                        .replaceFirst("(?s).*statusLocation=\"http://[^/]*([^\"]*)\".*", "$1")
                        .replace("&amp;", "&"))
                .limit(9)
                .toList();
        assertThat(post(slow))
                .satisfies(answer -> assertThat(answer.statusCode() + answer.body())
                        .startsWith("503")
                        .contains("ServerBusy"));
        assertThat(Stream.generate(() -> get(jobs.get(0)).body())
                        .filter(status -> !status.contains("ProcessAccepted"))
                        .findFirst()
                        .orElseThrow())
                .contains("percentCompleted");
        jobs.forEach(job -> assertThat(
                        get(job.replace("GetExecutionStatus", "Dismiss")).body())
                .contains("was dismissed"));
        assertThat(get(jobs.get(0)).statusCode()).isEqualTo(404);
        assertThat(Stream.generate(() -> post(raw("Viewshed", DEM + EYE)).statusCode())
                        .filter(status -> status != 503)
                        .findFirst())
                .contains(200);
    }

    @Test
    void nothingIsFetchedAndNoNameIsAPath() throws IOException {
        try (ServerSocket bait = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String url = "http://127.0.0.1:" + bait.getLocalPort() + "/";
            assertRefused(
                    "fetches no URL",
                    raw(
                            "Viewshed",
                            EYE + "<Input><Identifier>dem</Identifier><Reference href='" + url + "'/></Input>"));
            assertRefused(
                    "DOCTYPE",
                    "<!DOCTYPE e [<!ENTITY x SYSTEM '" + url + "'>]>" + raw("Viewshed", EYE + literal("dem", "&x;")));
            bait.setSoTimeout(1);
            assertThatThrownBy(bait::accept).isInstanceOf(SocketTimeoutException.class);
        }
        assertRefused("no raster layer named", raw("Viewshed", EYE + literal("dem", "../test-data/jacksboro")));
        assertRefused(
                "no prepared layer named",
                raw("Viewshed", EYE + literal("terrain", ROOT.resolve("pom.xml").toString())));
        assertRefused("only letters", raw("PrepareTerrain", DEM + literal("name", "../x")));
        assertRefused(
                "applies no filters",
                raw(
                        "Viewshed",
                        DEM
                                + "<Input><Identifier>observers</Identifier><Reference href='http://geoserver/wfs?typeName=a&amp;cql_filter=id=1'/></Input>"));
        assertThat(get("/relief?layer=..%2Fpom").statusCode()).isEqualTo(400);
    }

    @Test
    void limitsAndOtherSitesAreRefused() throws IOException {
        assertThat(exchange("POST /wps HTTP/1.1\r\nHost: localhost\r\nContent-Length: 2000000\r\n\r\n<"))
                .contains("413");
        assertThat(exchange("GET /layers HTTP/1.1\r\nHost: elsewhere.invalid\r\n\r\n"))
                .contains("403");
        assertThat(exchange("GET /layers HTTP/1.1\r\nHost: localhost\r\nOrigin: http://elsewhere.invalid\r\n\r\n"))
                .contains("403");
        for (Limit limit : List.of(Limit.CELLS, Limit.POINTS, Limit.PAIRS, Limit.SECONDS)) {
            System.setProperty(limit.property(), "0");
            try {
                assertRefused(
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
                requests.stream().map(request -> post(request).body()).toList();
        ExecutorService clients = Executors.newFixedThreadPool(8);
        List<CompletableFuture<String>> together = IntStream.range(0, 48)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> post(requests.get(i % 6)).body(), clients))
                .toList();
        IntStream.range(0, 48)
                .forEach(i ->
                        assertThat(together.get(i).join()).contains("Feature").isEqualTo(alone.get(i % 6)));
        clients.shutdown();
    }

    private static void assertRefused(String message, String request) {
        HttpResponse<String> answer = post(request);
        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains("ExceptionReport", message);
    }

    private static String exchange(String request) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII);
        }
    }

    private static String literal(String name, String value) {
        return "<Input><Identifier>" + name + "</Identifier><Data><LiteralData>" + value
                + "</LiteralData></Data></Input>";
    }

    private static String complex(String name, String mimeType, String value) {
        return "<Input><Identifier>" + name + "</Identifier><Data><ComplexData mimeType='" + mimeType + "'>" + value
                + "</ComplexData></Data></Input>";
    }

    private static String raw(String process, String inputs) {
        return request(
                process,
                inputs,
                "<RawDataOutput mimeType='application/json'><Identifier>result</Identifier></RawDataOutput>");
    }

    private static String request(String process, String inputs, String form) {
        return "<Execute><Identifier>ridgeline:" + process + "</Identifier><DataInputs>" + inputs
                + "</DataInputs><ResponseForm>" + form + "</ResponseForm></Execute>";
    }

    private static HttpResponse<String> post(String body) {
        return send(HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + "/wps"))
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    private static HttpResponse<String> get(String path) {
        return send(HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path)));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }
}
