package org.ridgeline.server;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ridgeline.formats.Format;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;

/**
 * An Execute request, checked against its process but with its inputs not yet read.
 *
 * @param outputs those that are wanted, in order
 * @param raw whether the one output is itself the answer
 * @param stored whether the answer comes at once, with the place to ask for more
 * @param lineage present if the answer is to repeat the request
 */
record Execute(
        ProcessSpec process,
        Map<String, Given> inputs,
        Map<String, Wanted> outputs,
        boolean raw,
        boolean stored,
        Optional<Lineage> lineage) {
    /** An input: text, perhaps with markup, or a reference with perhaps a body. */
    record Given(String text, String mimeType, String uom, String href, Optional<Xml> markup, boolean isLiteral) {}

    record Wanted(Format format, boolean asReference) {}

    /** From a document, and the bytes that it was parsed from. */
    static Execute of(Xml request, byte[] source) throws IOException {
        ProcessSpec process = Catalogue.find(request.child("Identifier")
                .orElseThrow(() -> OwsException.missing("Identifier"))
                .text());
        Map<String, Given> inputs = new LinkedHashMap<>();
        for (Xml input : request.child("DataInputs").map(Xml::children).orElse(List.of())) {
            Xml value = input.child("Reference")
                    .or(() -> input.child("Data")
                            .flatMap(data -> data.children().stream().findFirst()))
                    .orElseThrow(() -> OwsException.missing(identifier(input)));
            add(
                    inputs,
                    identifier(input),
                    new Given(
                            value.text(),
                            value.attribute("mimeType"),
                            value.attribute("uom"),
                            value.attribute("href"),
                            value.child("Body").orElse(value).children().stream()
                                    .findFirst(),
                            value.name().equals("LiteralData")));
        }
        Optional<Xml> form = request.child("ResponseForm")
                .flatMap(found -> found.children().stream().findFirst());
        boolean raw = form.map(found -> found.name().equals("RawDataOutput")).orElse(false);
        Map<String, Wanted> outputs = new LinkedHashMap<>();
        form.stream()
                .flatMap(found -> raw ? Stream.of(found) : found.find("Output").stream())
                .forEach(output -> want(
                        outputs,
                        process,
                        identifier(output),
                        output.attribute("mimeType"),
                        output.attribute("asReference")));
        return new Execute(
                process,
                inputs,
                orUsual(outputs, process),
                raw,
                form.filter(found -> isTrue(found.attribute("storeExecuteResponse")))
                        .isPresent(),
                form.filter(found -> isTrue(found.attribute("lineage"))).isPresent()
                        ? Optional.of(Lineage.of(source))
                        : Optional.empty());
    }

    /** From the key-value pairs of a query. */
    static Execute of(Exchange http) {
        Map<String, String> query = http.query();
        ProcessSpec process = Catalogue.find(
                Optional.ofNullable(query.get("identifier")).orElseThrow(() -> OwsException.missing("Identifier")));
        Map<String, Given> inputs = new LinkedHashMap<>();
        for (KeyValueItem item : KeyValueItem.inputs(http.encoded("DataInputs"))) {
            add(
                    inputs,
                    item.name(),
                    new Given(
                            item.value(),
                            item.attribute("mimetype"),
                            item.attribute("uom"),
                            item.attributes().getOrDefault("xlink:href", item.attribute("href")),
                            Optional.empty(),
                            !item.attributes().containsKey("mimetype")));
        }
        boolean raw = query.containsKey("rawdataoutput");
        Map<String, Wanted> outputs = new LinkedHashMap<>();
        for (KeyValueItem item : KeyValueItem.outputs(http.encoded(raw ? "RawDataOutput" : "ResponseDocument"))) {
            want(outputs, process, item.name(), item.attribute("mimetype"), item.attribute("asreference"));
        }
        return new Execute(
                process,
                inputs,
                orUsual(outputs, process),
                raw,
                isTrue(query.getOrDefault("storeexecuteresponse", "")),
                isTrue(query.getOrDefault("lineage", "")) ? Optional.of(Lineage.WITHOUT_MARKUP) : Optional.empty());
    }

    private static void add(Map<String, Given> inputs, String name, Given given) {
        if (inputs.put(name, given) != null) {
            throw OwsException.invalid(name, "`" + name + "` is given twice.");
        }
    }

    private static void want(
            Map<String, Wanted> outputs, ProcessSpec process, String name, String mimeType, String asReference) {
        Output output = process.outputs().get(name);
        if (output == null) {
            throw OwsException.invalid("Output", process.name() + " has no output named " + name + ".");
        }
        Format format = Catalogue.formatNamed(mimeType, name, output.kind());
        outputs.put(name, new Wanted(format, isTrue(asReference) && format != Format.TEXT));
    }

    private static Map<String, Wanted> orUsual(Map<String, Wanted> outputs, ProcessSpec process) {
        if (outputs.isEmpty()) {
            Stream.of(Run.RESULT, Run.REPORT).forEach(name -> want(outputs, process, name, "", ""));
        }
        return outputs;
    }

    private static String identifier(Xml element) {
        return element.child("Identifier")
                .orElseThrow(() -> OwsException.missing("Identifier"))
                .text();
    }

    private static boolean isTrue(String text) {
        return text.equalsIgnoreCase("true") || text.equals("1");
    }
}
