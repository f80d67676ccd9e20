package org.ridgeline.server;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.ridgeline.formats.Format;
import org.ridgeline.formats.xml.XmlWriter;

/** The documents of WPS 1.0.0 that tell of a job. */
final class Documents {
    static final String OWS = "http://www.opengis.net/ows/1.1";

    private Documents() {}

    static XmlWriter open(XmlWriter xml, String root, Object... more) {
        return xml.open(
                root,
                Stream.concat(
                                Stream.of(
                                        "xmlns:wps",
                                        "http://www.opengis.net/wps/1.0.0",
                                        "xmlns:ows",
                                        OWS,
                                        "xmlns:xlink",
                                        "http://www.w3.org/1999/xlink",
                                        "xmlns:xs",
                                        "http://www.w3.org/2001/XMLSchema",
                                        "service",
                                        "WPS",
                                        "version",
                                        "1.0.0",
                                        "xml:lang",
                                        "en"),
                                Stream.of(more))
                        .toArray());
    }

    /** The ExecuteResponse for a job as it stands. Outputs are streamed into it from their files. */
    static void status(Job job, boolean dismissed, String endpoint, OutputStream bytes) throws IOException {
        Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
        String query = endpoint + "?service=WPS&version=1.0.0&executionId=" + job.id + "&request=";
        XmlWriter xml = new XmlWriter(out);
        Stream<Object> location =
                job.request.stored() ? Stream.of("statusLocation", query + "GetExecutionStatus") : Stream.empty();
        open(
                xml,
                "wps:ExecuteResponse",
                Stream.concat(Stream.of("serviceInstance", endpoint + "?service=WPS&request=GetCapabilities"), location)
                        .toArray());
        Catalogue.brief(xml.open("wps:Process", "wps:processVersion", "1.0.0"), job.request.process())
                .close()
                .open("wps:Status", "creationTime", job.created);
        Optional<Map<String, Path>> files = state(job, dismissed, xml);
        xml.close();
        if (job.request.lineage().isPresent()) {
            job.request.lineage().get().write(job.request, xml, bytes);
        }
        if (files.isPresent()) {
            outputs(job, files.get(), query, xml, bytes);
        }
        xml.finish();
    }

    /** Writes how a job stands, and returns its outputs if it has succeeded. */
    private static Optional<Map<String, Path>> state(Job job, boolean dismissed, XmlWriter xml) {
        try {
            if (dismissed) {
                throw OwsException.dismissed();
            }
            if (job.outputs.isDone()) {
                Map<String, Path> files = job.await();
                xml.leaf(
                        "wps:ProcessSucceeded",
                        "It is done."
                                + job.warnings().stream()
                                        .map(warning -> "\nWarning: " + warning)
                                        .collect(Collectors.joining()));
                return Optional.of(files);
            }
            if (job.percent() < 0) {
                xml.leaf("wps:ProcessAccepted", "It waits.");
            } else {
                xml.leaf("wps:ProcessStarted", "It runs.", "percentCompleted", job.percent());
            }
        } catch (OwsException failure) {
            failure.writeTo(xml.open("wps:ProcessFailed"));
            xml.close();
        }
        return Optional.empty();
    }

    private static void outputs(Job job, Map<String, Path> files, String query, XmlWriter xml, OutputStream bytes)
            throws IOException {
        xml.open("wps:ProcessOutputs");
        for (Map.Entry<String, Execute.Wanted> output : job.request.outputs().entrySet()) {
            Format format = output.getValue().format();
            xml.open("wps:Output")
                    .leaf("ows:Identifier", output.getKey())
                    .leaf(
                            "ows:Title",
                            job.request.process().output(output.getKey()).label());
            if (output.getValue().asReference()) {
                xml.leaf(
                        "wps:Reference",
                        "",
                        "href",
                        query + "GetExecutionResult&outputId=" + output.getKey(),
                        "mimeType",
                        format.mimeType());
            } else {
                embed(Objects.requireNonNull(files.get(output.getKey())), format, xml.open("wps:Data"), bytes);
                xml.close().close();
            }
            xml.close();
        }
    }

    private static void embed(Path file, Format format, XmlWriter xml, OutputStream bytes) throws IOException {
        if (format == Format.TEXT) {
            xml.open("wps:LiteralData");
        } else {
            xml.open(
                    "wps:ComplexData",
                    "mimeType",
                    format.mimeType(),
                    "encoding",
                    format.isBinary() ? "base64" : "UTF-8");
        }
        if (format == Format.GML || format.isBinary()) {
            xml.flush();
            try (OutputStream shielded = CloseShieldOutputStream.wrap(bytes);
                    OutputStream out = format.isBinary() ? Base64.getEncoder().wrap(shielded) : shielded) {
                Files.copy(file, out);
            }
        } else {
            try (Stream<String> lines = Files.lines(file)) {
                AtomicBoolean begun = new AtomicBoolean();
                lines.forEach(line -> xml.text(begun.getAndSet(true) ? "\n" + line : line));
            }
        }
    }
}
