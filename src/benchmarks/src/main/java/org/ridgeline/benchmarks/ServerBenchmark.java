package org.ridgeline.benchmarks;

import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.visibility.viewshed.Viewshed;
import org.ridgeline.server.Settings;
import org.ridgeline.server.WebServer;

/** The WPS on loopback, in this JVM so that its heap can be seen. */
final class ServerBenchmark {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final int CLIENTS = 8;
    private static final int REQUESTS = 1000;

    private ServerBenchmark() {}

    static void load() {
        List<String> requests = Stream.of(
                        "Viewshed",
                        "Horizon",
                        "HorizonProfile",
                        "LineOfSight",
                        "VisibilityRaster",
                        "GeodesicPath",
                        "Route",
                        "DistanceMatrix",
                        "ServiceArea",
                        "Partition")
                .map(process -> String.join(
                        "\n", Data.read(Data.ROOT.resolve("plugin/geoserver/requests/" + process + ".xml"))))
                .toList();
        try (WebServer server = serve(Data.ROOT.resolve("test-data"))) {
            List<byte[]> alone =
                    requests.stream().map(request -> post(server, request)).toList();
            Figures.useThreads(CLIENTS);
            for (int round = 1; round <= 2; round++) {
                AtomicInteger differing = new AtomicInteger();
                double seconds = Figures.secondsOnce(() -> Parallel.forEach(
                        REQUESTS,
                        Progress.NONE,
                        (i, own) -> differing.addAndGet(
                                Arrays.equals(
                                                post(server, requests.get(i % requests.size())),
                                                alone.get(i % requests.size()))
                                        ? 0
                                        : 1)));
                ManagementFactory.getMemoryMXBean().gc();
                Figures.print(
                        "round %d: %d requests from %d clients in %.0f s, %d answers differ, %.1f MB of heap in use",
                        round,
                        REQUESTS,
                        CLIENTS,
                        seconds,
                        differing.get(),
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
            }
        }
    }

    static void repeatedViewshed() {
        GridSurface grid = Data.surface(Data.BIG_TUJUNGA);
        List<Coordinate> cells = Data.cells(grid, 10);
        double engine = Figures.seconds(
                        9,
                        () -> cells.forEach(
                                cell -> Viewshed.of(grid, VisibilityBenchmark.eyeOver(cell), 0, Progress.NONE)))
                / cells.size();
        try (WebServer server = serve(Data.dem("."))) {
            for (String format : List.of("application/json", "application/zip")) {
                double served = Figures.seconds(15, () -> cells.forEach(cell -> post(server, viewshed(cell, format))))
                        / cells.size();
                Figures.print(
                        "%s: %.1f ms per request, the engine %.1f ms: %.2f times that",
                        format, 1e3 * served, 1e3 * engine, served / engine);
            }
        }
    }

    private static String viewshed(Coordinate eye, String format) {
        String inputs = Map.of(
                        "dem",
                        "bigtujunga",
                        "position",
                        "POINT (" + eye.x + " " + eye.y + ")",
                        "observerHeight",
                        VisibilityBenchmark.EYE)
                .entrySet()
                .stream()
                .map(input -> "<Input><Identifier>" + input.getKey() + "</Identifier><Data><LiteralData>"
                        + input.getValue() + "</LiteralData></Data></Input>")
                .collect(Collectors.joining());
        return "<Execute service='WPS' version='1.0.0'><Identifier>ridgeline:Viewshed</Identifier><DataInputs>" + inputs
                + "</DataInputs><ResponseForm><RawDataOutput mimeType='" + format
                + "'><Identifier>result</Identifier></RawDataOutput></ResponseForm></Execute>";
    }

    private static WebServer serve(Path data) {
        return new WebServer(
                new Settings("127.0.0.1", 0, data, 32, 64), warning -> {}, bug -> Figures.print("%s", bug));
    }

    private static byte[] post(WebServer server, String request) {
        HttpResponse<byte[]> answer = CLIENT.sendAsync(
                        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + "/wps"))
                                .POST(HttpRequest.BodyPublishers.ofString(request))
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .join();
        if (answer.statusCode() != 200) {
            throw new IllegalStateException(new String(answer.body(), StandardCharsets.UTF_8));
        }
        return answer.body();
    }
}
