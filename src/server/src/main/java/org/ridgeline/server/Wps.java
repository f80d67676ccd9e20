package org.ridgeline.server;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.Processes;

/** The operations of WPS 1.0.0, and GeoServer's three for jobs: GetExecutionStatus, GetExecutionResult and Dismiss. */
record Wps(Jobs jobs, int maxRequestMegabytes) {
    private static final String VERSION = "1.0.0";

    void answer(String endpoint, Exchange http) throws IOException {
        Map<String, String> query = http.query();
        byte[] source = http.isPost() ? http.body(maxRequestMegabytes) : new byte[0];
        Xml body = http.isPost() ? Xml.parse(new ByteArrayInputStream(source)) : null;
        String operation = body != null ? body.name() : required(query, "request");
        checkProtocol(
                query.getOrDefault("service", ""),
                query.getOrDefault("version", ""),
                Stream.of(query.getOrDefault("acceptversions", "").split(",", 0)));
        if (body != null) {
            checkProtocol(
                    body.attribute("service"),
                    body.attribute("version"),
                    body.child("AcceptVersions").stream()
                            .flatMap(list -> list.children().stream())
                            .map(Xml::text));
        }
        switch (operation.toLowerCase(Locale.ROOT)) {
            case "getcapabilities" -> http.sendXml(200, xml -> Catalogue.capabilities(xml, endpoint));
            case "describeprocess" ->
                describe(
                        body != null
                                ? body.find("Identifier").stream()
                                        .map(Xml::text)
                                        .toList()
                                : List.of(required(query, "identifier").split(",", 0)),
                        http);
            case "execute" -> execute(body != null ? Execute.of(body, source) : Execute.of(http), endpoint, http);
            case "getexecutionstatus" -> sendStatus(jobs.find(required(query, "executionId")), false, endpoint, http);
            case "getexecutionresult" ->
                sendOutput(jobs.find(required(query, "executionId")), required(query, "outputId"), http);
            case "dismiss" -> {
                Job job = jobs.find(required(query, "executionId"));
                jobs.dismiss(job);
                sendStatus(job, true, endpoint, http);
            }
            default ->
                throw new OwsException(
                        400, "OperationNotSupported", "request", "There is no operation named " + operation + ".");
        }
    }

    /** What a request leaves out is taken to be ours. */
    private static void checkProtocol(String service, String version, Stream<String> acceptable) {
        if (!service.isEmpty() && !service.equalsIgnoreCase("WPS")) {
            throw OwsException.invalid("service", "This service is WPS, not " + service + ".");
        }
        if (!version.isEmpty() && !version.equals(VERSION)) {
            throw OwsException.invalid("version", "This is WPS " + VERSION + ", not " + version + ".");
        }
        List<String> versions =
                acceptable.map(String::strip).filter(text -> !text.isEmpty()).toList();
        if (!versions.isEmpty() && !versions.contains(VERSION)) {
            throw new OwsException(
                    400,
                    "VersionNegotiationFailed",
                    "AcceptVersions",
                    "This is WPS " + VERSION + ", not " + String.join(" or ", versions) + ".");
        }
    }

    private static void describe(List<String> identifiers, Exchange http) throws IOException {
        if (identifiers.isEmpty()) {
            throw OwsException.missing("Identifier");
        }
        var names = identifiers.stream().anyMatch("all"::equalsIgnoreCase)
                ? Processes.all()
                : identifiers.stream().map(Catalogue::find).distinct().toList();
        http.sendXml(200, xml -> Catalogue.describe(xml, names));
    }

    private void execute(Execute request, String endpoint, Exchange http) throws IOException {
        Job job = jobs.submit(request);
        boolean isKept = !request.raw()
                && (request.stored() || request.outputs().values().stream().anyMatch(Execute.Wanted::asReference));
        try {
            if (isKept) {
                jobs.keep(job);
            }
            if ((request.raw() || !request.stored()) && !http.staysFor(job.outputs)) {
                jobs.dismiss(job);
                throw OwsException.dismissed();
            }
            if (request.raw()) {
                sendOutput(job, request.outputs().keySet().iterator().next(), http);
            } else {
                sendStatus(job, false, endpoint, http);
            }
        } finally {
            if (!isKept) {
                job.dismiss();
            }
        }
    }

    private static void sendStatus(Job job, boolean dismissed, String endpoint, Exchange http) throws IOException {
        http.send(200, "text/xml; charset=UTF-8", out -> Documents.status(job, dismissed, endpoint, out));
    }

    private static void sendOutput(Job job, String name, Exchange http) throws IOException {
        Execute.Wanted wanted = job.request.outputs().get(name);
        if (wanted == null) {
            throw OwsException.invalid("outputId", "The job has no output named " + name + ".");
        }
        Path file = Objects.requireNonNull(job.await().get(name));
        http.send(200, wanted.format().mimeType(), out -> Files.copy(file, out));
    }

    private static String required(Map<String, String> query, String key) {
        return Optional.ofNullable(query.get(key.toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> OwsException.missing(key));
    }
}
