package org.ridgeline.server;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.formats.xml.XmlWriter;

/** One HTTP request and its answer. */
record Exchange(Request request, Response response) {
    private static final String POLICY = "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'";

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

    boolean isPost() {
        return request.getMethod().equals("POST");
    }

    String origin() {
        return "http://" + request.getHttpURI().getAuthority();
    }

    /** A page from elsewhere must not drive a server on this machine, neither directly nor under a name that it rebinds. */
    void checkCaller(boolean loopbackOnly) {
        String caller = request.getHeaders().get(HttpHeader.ORIGIN);
        boolean foreignPage =
                caller != null && !caller.replaceFirst("^https:", "http:").equals(origin())
                        || "cross-site".equals(request.getHeaders().get("Sec-Fetch-Site")) && !path().equals("/");
        if (foreignPage
                || loopbackOnly
                        && !String.valueOf(request.getHttpURI().getHost())
                                .matches("(?i)localhost|127(\\.\\d+){3}|\\[::1]")) {
            throw new OwsException(
                    403,
                    "NoApplicableCode",
                    "",
                    "This server answers only its own pages, and only under its own address.");
        }
    }

    Xml body(int maxMegabytes) throws IOException {
        int limit = maxMegabytes << 20;
        byte[] bytes = request.getLength() > limit
                ? new byte[0]
                : Content.Source.asInputStream(request).readNBytes(limit + 1);
        if (request.getLength() > limit || bytes.length > limit) {
            throw new OwsException(
                    413, "FileSizeExceeded", "", "The request is over " + maxMegabytes + " MB, which is the limit.");
        }
        return Xml.parse(new ByteArrayInputStream(bytes));
    }

    void send(int status, String mimeType, Body body) throws IOException {
        response.setStatus(status);
        response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, mimeType)
                .put("X-Content-Type-Options", "nosniff")
                .put("Content-Security-Policy", POLICY);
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
