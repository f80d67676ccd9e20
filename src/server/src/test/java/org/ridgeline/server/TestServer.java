package org.ridgeline.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A server on loopback and its client. Every document that it sends must be valid, and it must meet no bug. */
final class TestServer implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("ridgeline.root"));
    static final Path SAMPLE_DATA = ROOT.resolve("test-data");

    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private final List<Throwable> bugs = new CopyOnWriteArrayList<>();
    private final WebServer server;

    TestServer(Path data) {
        this(new Settings("127.0.0.1", 0, data, 1, 9), warning -> {});
    }

    TestServer(Settings settings, Consumer<String> warn) {
        server = new WebServer(settings, warn, bugs::add);
    }

    HttpResponse<String> post(String body) {
        return send(to("/wps").POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    HttpResponse<String> get(String path) {
        return send(to(path));
    }

    void assertRefused(String message, String request) {
        HttpResponse<String> answer = post(request);
        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains("ExceptionReport", message);
    }

    /** A connection on which a request has been sent as it is. */
    Socket open(String request) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
        socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
        return socket;
    }

    /** The start of the answer's first line. */
    String statusOf(String request) throws IOException {
        try (Socket socket = open(request)) {
            return new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII);
        }
    }

    @Override
    public void close() {
        server.close();
        assertThat(bugs).isEmpty();
    }

    private HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        HttpResponse<String> answer = CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        // A raw output in GML has another subtype, and is no document of the WPS.
        if (answer.headers().allValues("Content-Type").stream()
                .anyMatch(type -> type.matches("text/xml; ?charset.*"))) {
            Schemas.assertValid(answer.body());
        }
        return answer;
    }
}
