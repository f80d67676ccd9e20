package org.ridgeline.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ridgeline.formats.xml.Xml;

/** The operations of WPS 1.0.0, and GeoServer's three for jobs: GetExecutionStatus, GetExecutionResult and Dismiss. */
record Wps(Jobs jobs, int maxRequestMegabytes) {
    void answer(Exchange http) throws IOException {
        Map<String, String> query = http.query();
        Xml body = http.isPost() ? http.body(maxRequestMegabytes) : null;
        String operation = body != null ? body.name() : required(query, "request");
        String endpoint = http.origin() + "/wps";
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
            case "execute" -> execute(body != null ? Execute.of(body) : Execute.of(query), endpoint, http);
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

    private static void describe(List<String> identifiers, Exchange http) throws IOException {
        var names = identifiers.stream().anyMatch("all"::equalsIgnoreCase)
                ? Catalogue.names()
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
            if (request.raw()) {
                sendOutput(job, request.outputs().keySet().iterator().next(), http);
                return;
            }
            if (!request.stored()) {
                job.outputs.exceptionally(failure -> Map.of()).join();
            }
            sendStatus(job, false, endpoint, http);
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
        http.send(200, wanted.encoding().mimeType(), out -> Files.copy(file, out));
    }

    private static String required(Map<String, String> query, String key) {
        return Optional.ofNullable(query.get(key.toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> OwsException.missing(key));
    }
}
