package org.ridgeline.server;

import static org.ridgeline.process.RidgelineProcessFactory.PROCESSES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.definition.Run;

/**
 * An Execute request, checked against its process but with its inputs not yet read.
 *
 * @param outputs those that are wanted, in order
 * @param raw whether the one output is itself the answer
 * @param stored whether the answer comes at once, with the place to ask for more
 */
record Execute(Name process, Map<String, Given> inputs, Map<String, Wanted> outputs, boolean raw, boolean stored) {
    /** An input: text, perhaps with markup, or a reference with perhaps a body. */
    record Given(String text, String mimeType, String href, Optional<Xml> markup, boolean isLiteral) {}

    record Wanted(Encoding encoding, boolean asReference) {}

    static Execute of(Xml request) {
        Name process = Catalogue.find(request.child("Identifier")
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
                form.map(found -> isTrue(found.attribute("storeExecuteResponse")))
                        .orElse(false));
    }

    /** From key-value pairs, whose keys are in lower case. */
    static Execute of(Map<String, String> query) {
        Name process = Catalogue.find(
                Optional.ofNullable(query.get("identifier")).orElseThrow(() -> OwsException.missing("Identifier")));
        Map<String, Given> inputs = new LinkedHashMap<>();
        items(query.getOrDefault("datainputs", ""))
                .forEach(item -> add(
                        inputs,
                        item.getOrDefault("", ""),
                        new Given(
                                item.getOrDefault("=", ""),
                                item.getOrDefault("mimetype", ""),
                                item.getOrDefault("xlink:href", item.getOrDefault("href", "")),
                                Optional.empty(),
                                !item.containsKey("mimetype"))));
        Map<String, Wanted> outputs = new LinkedHashMap<>();
        items(query.getOrDefault("rawdataoutput", query.getOrDefault("responsedocument", "")))
                .forEach(item -> want(
                        outputs,
                        process,
                        item.getOrDefault("", ""),
                        item.getOrDefault("mimetype", ""),
                        item.getOrDefault("asreference", "")));
        return new Execute(
                process,
                inputs,
                orUsual(outputs, process),
                query.containsKey("rawdataoutput"),
                isTrue(query.getOrDefault("storeexecuteresponse", "")));
    }

    /** Each {@code name=value@attribute=text}, with its name under "" and its value under "=". */
    private static List<Map<String, String>> items(String list) {
        List<Map<String, String>> items = new ArrayList<>();
        for (String item : list.isEmpty() ? new String[0] : list.split(";(?! ?subtype)", 0)) {
            List<String[]> pairs = Arrays.stream(item.split("@", -1))
                    .map(part -> part.contains("=") ? part.split("=", 2) : new String[] {part, ""})
                    .toList();
            Map<String, String> parts = new HashMap<>(Map.of("", pairs.get(0)[0], "=", pairs.get(0)[1]));
            pairs.stream().skip(1).forEach(pair -> parts.putIfAbsent(pair[0].toLowerCase(Locale.ROOT), pair[1]));
            items.add(parts);
        }
        return items;
    }

    private static void add(Map<String, Given> inputs, String name, Given given) {
        if (inputs.put(name, given) != null) {
            throw OwsException.invalid(name, "`" + name + "` is given twice.");
        }
    }

    private static void want(
            Map<String, Wanted> outputs, Name process, String name, String mimeType, String asReference) {
        Parameter<?> output = PROCESSES.getResultInfo(process, null).get(name);
        if (output == null) {
            throw OwsException.invalid("Output", process.getLocalPart() + " has no output named " + name + ".");
        }
        outputs.put(
                name, new Wanted(Encoding.named(mimeType, output), isTrue(asReference) && output.type != String.class));
    }

    private static Map<String, Wanted> orUsual(Map<String, Wanted> outputs, Name process) {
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
