package org.ridgeline.server;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.ridgeline.formats.xml.XmlWriter;

/** One HTTP request and its answer. */
record Exchange(Request request, Response response) {
    private static final String POLICY = "default-src 'self'; frame-ancestors 'none'; img-src 'self' data:";
    private static final String POLICY_HEADER = "Content-Security-Policy";
    private static final int HANG_UP_CHECK_MILLIS = 100;

    @FunctionalInterface
    interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    String path() {
        return Objects.requireNonNullElse(request.getHttpURI().getDecodedPath(), "/");
    }

    /** With keys in lower case. */
    Map<String, String> query() {
        Map<String, String> query = new HashMap<>();
        try {
            Request.extractQueryParameters(request)
                    .forEach(field -> query.put(field.getName().toLowerCase(Locale.ROOT), field.getValue()));
        } catch (RuntimeException malformed) {
            throw OwsException.invalid("request", "The query is not well encoded.");
        }
        return query;
    }

    /** A value of the query as it was sent; empty if there is none. */
    String encoded(String key) {
        return Arrays.stream(Objects.requireNonNullElse(request.getHttpURI().getQuery(), "")
                        .split("&", 0))
                .filter(pair -> pair.regionMatches(true, 0, key + "=", 0, key.length() + 1))
                .map(pair -> pair.substring(key.length() + 1))
                .findFirst()
                .orElse("");
    }

    boolean isPost() {
        return request.getMethod().equals("POST");
    }

    String origin() {
        return "http://" + request.getHttpURI().getAuthority();
    }

    /** Waits for work to end, well or badly. Returns false as soon as the client has hung up. */
    boolean staysFor(Future<?> work) {
        // Jetty reads nothing from a connection while a request is handled, so it would not see the end.
        EndPoint connection = request.getConnectionMetaData().getConnection().getEndPoint();
        request.addIdleTimeoutListener(timeout -> false);
        while (true) {
            try {
                work.get(HANG_UP_CHECK_MILLIS, TimeUnit.MILLISECONDS);
                return true;
            } catch (ExecutionException failed) {
                return true;
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                return false;
            } catch (TimeoutException stillAtWork) {
                if (hasEnded(connection)) {
                    return false;
                }
            }
        }
    }

    private boolean hasEnded(EndPoint connection) {
        try {
            int read = connection.fill(BufferUtil.allocate(1 << 12));
            if (read > 0) {
                // That was a pipelined request. Closing after this answer tells the client to send it again.
                response.getHeaders().put(HttpHeader.CONNECTION, "close");
            }
            return read < 0;
        } catch (IOException reset) {
            return true;
        }
    }

    byte[] body(int maxMegabytes) throws IOException {
        int limit = maxMegabytes << 20;
        byte[] bytes = request.getLength() > limit
                ? new byte[0]
                : Content.Source.asInputStream(request).readNBytes(limit + 1);
        if (request.getLength() > limit || bytes.length > limit) {
            throw new OwsException(
                    413, "FileSizeExceeded", "", "The request is over " + maxMegabytes + " MB, which is the limit.");
        }
        return bytes;
    }

    void allowImagesFrom(String origin) {
        response.getHeaders().put(POLICY_HEADER, POLICY + " " + origin);
    }

    void send(int status, String mimeType, Body body) throws IOException {
        response.setStatus(status);
        response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, mimeType)
                .put("X-Content-Type-Options", "nosniff")
                .put(
                        POLICY_HEADER,
                        Objects.requireNonNullElse(response.getHeaders().get(POLICY_HEADER), POLICY));
        try (OutputStream out = new BufferedOutputStream(Content.Sink.asOutputStream(response), 1 << 16)) {
            body.writeTo(out);
        }
    }

    void sendXml(int status, Consumer<XmlWriter> document) throws IOException {
        send(status, "text/xml; charset=UTF-8", out -> {
            XmlWriter xml = new XmlWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            document.accept(xml);
            xml.finish();
        });
    }
}
