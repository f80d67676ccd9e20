package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FileUtils;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ridgeline.api.Outputs;
import org.ridgeline.formats.Format;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.Processes;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.InputSpec;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Spelling;
import org.ridgeline.process.features.Wkt;
import org.ridgeline.process.workspace.Prepared;
import org.ridgeline.server.Settings;
import org.ridgeline.server.WebServer;

/**
 * The law of the hosts: a request gives the same outputs and the same warnings in the shell, through WPS and in the Java API.
 * {@code SparkTest} holds Spark to the shell's answers for the same examples.
 */
class HostsAgreeTest {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    /** One is far off the terrain and the roads, and the file's encoding has to be guessed. */
    private static final String DOUBTFUL = "id\tlon\tlat\nGrün\t-84.25\t36.6\nfar\t10\t10\nb\t-84.24\t36.605\n";

    @TempDir
    static Path root;

    private static WebServer server;

    /** The outputs as files, by their names. */
    private record Answer(Map<String, String> outputs, List<String> warnings) {}

    @BeforeAll
    static void serve() throws IOException {
        Path data = root.resolve("test-data");
        FileUtils.copyDirectory(Command.ROOT.resolve("test-data").toFile(), data.toFile());
        Files.writeString(data.resolve("doubtful.tsv"), DOUBTFUL, StandardCharsets.ISO_8859_1);
        server = new WebServer(new Settings("127.0.0.1", 0, data, 1, 9), warning -> {}, bug -> {});
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    static List<String> processes() {
        return Processes.names();
    }

    static Stream<String> processesOfPlaces() {
        return processes().stream()
                .filter(name -> !placesIn(Processes.named(name)).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("processes")
    void onEachExample(String name, @TempDir Path folder) throws Exception {
        ProcessSpec process = Processes.named(name);
        assertAgree(process, inputsOf(process), folder);
    }

    @ParameterizedTest
    @MethodSource("processesOfPlaces")
    void onEachExampleWithDoubtfulPlaces(String name, @TempDir Path folder) throws Exception {
        ProcessSpec process = Processes.named(name);
        Map<String, String> inputs = inputsOf(process);
        inputs.put(placesIn(process).get(0), "test-data/doubtful.tsv");
        assertThat(assertAgree(process, inputs, folder).warnings)
                .anyMatch(warning -> warning.startsWith("doubtful.tsv: "))
                .anyMatch(warning -> warning.contains(" far "));
    }

    /** {@code -Dridgeline.rewrite} gives a new process the sample that publish.py sends to a GeoServer. */
    @ParameterizedTest
    @MethodSource("processes")
    void eachHasASampleRequest(String name) throws IOException {
        Path sample = Command.ROOT.resolve("plugin/geoserver/requests/" + name + ".xml");
        if (!Files.exists(sample) && System.getProperty("ridgeline.rewrite") != null) {
            String form = "<wps:RawDataOutput><ows:Identifier>result</ows:Identifier></wps:RawDataOutput>";
            Files.writeString(sample, WpsExample.request(Processes.named(name), inputsOf(Processes.named(name)), form));
        }
        assertThat(sample).content().contains("ridgeline:" + name);
    }

    private static Answer assertAgree(ProcessSpec process, Map<String, String> inputs, Path folder) throws Exception {
        process.destination().ifPresent(input -> inputs.put(input.name(), "law"));
        // PVGIS takes only one observer.
        List<Output> outputs = process.outputs().values().stream()
                .filter(output -> output.kind() != DataKind.TEXT || !inputs.containsValue("test-data/doubtful.tsv"))
                .filter(output -> !output.name().equals(Run.REPORT))
                .toList();
        Answer shell = inShell(process, inputs, outputs, folder);
        assertThat(shell.outputs).hasSameSizeAs(outputs);
        assertThat(throughWps(process, inputs, outputs)).as("WPS").isEqualTo(shell);
        assertThat(inJava(process, inputs, outputs, folder)).as("Java").isEqualTo(shell);
        return shell;
    }

    private static Answer inShell(ProcessSpec process, Map<String, String> inputs, List<Output> outputs, Path folder)
            throws IOException {
        List<Object> words =
                new ArrayList<>(List.of(Spelling.kebab(process.name()), "--report", folder.resolve("report.json")));
        inputs.forEach((name, text) ->
                words.add(Spelling.flag(name) + "=" + (text.startsWith("test-data/") ? root.resolve(text) : text)));
        outputs.stream()
                .filter(output -> !output.kind().isPrepared())
                .forEach(output -> words.addAll(List.of(Spelling.flag(output.name()), fileOf(output, folder))));
        Command command = Command.succeed(words.toArray());
        Map<String, String> made = new TreeMap<>();
        for (Output output : outputs) {
            made.put(
                    output.name(),
                    contentOf(
                            output,
                            output.kind().isPrepared() ? new byte[0] : Files.readAllBytes(fileOf(output, folder))));
        }
        List<String> warnings = warningsIn(Files.readString(folder.resolve("report.json")));
        assertThat(command.err().lines().map(HostsAgreeTest::withoutFolder))
                .containsExactlyElementsOf(warnings.stream()
                        .map(warning -> "warning: " + Console.withFlags(warning))
                        .toList());
        return new Answer(made, warnings);
    }

    private static Answer throughWps(ProcessSpec process, Map<String, String> inputs, List<Output> outputs)
            throws Exception {
        String form = Stream.concat(outputs.stream(), Stream.of(process.output(Run.REPORT)))
                .map(output ->
                        "<wps:Output asReference='true' mimeType='%s'><ows:Identifier>%s</ows:Identifier></wps:Output>"
                                .formatted(formatOf(output).mimeType(), output.name()))
                .collect(Collectors.joining("", "<wps:ResponseDocument>", "</wps:ResponseDocument>"));
        HttpResponse<String> response = CLIENT.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + "/wps"))
                        .POST(HttpRequest.BodyPublishers.ofString(WpsExample.request(process, inputs, form)))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(response.body()).contains("ProcessSucceeded");
        List<Xml> answers = Xml.parse(response.body()).find("Reference", "LiteralData");
        Map<String, String> made = new TreeMap<>();
        for (int i = 0; i < outputs.size(); i++) {
            String href = answers.get(i).attribute("href");
            made.put(
                    outputs.get(i).name(),
                    contentOf(
                            outputs.get(i),
                            href.isEmpty()
                                    ? answers.get(i).text().getBytes(StandardCharsets.UTF_8)
                                    : CLIENT.send(
                                                    HttpRequest.newBuilder(URI.create(href))
                                                            .build(),
                                                    HttpResponse.BodyHandlers.ofByteArray())
                                            .body()));
        }
        return new Answer(made, warningsIn(answers.get(outputs.size()).text()));
    }

    /** A script reads its own files, and so hears their warnings itself. */
    private static Answer inJava(ProcessSpec process, Map<String, String> inputs, List<Output> outputs, Path folder)
            throws Exception {
        List<String> warnings = new ArrayList<>();
        Object request = Class.forName("org.ridgeline.api." + process.name())
                .getConstructor()
                .newInstance();
        try (InputFiles files = new InputFiles(warning -> warnings.add(withoutFolder(warning)))) {
            for (Map.Entry<String, String> input : inputs.entrySet()) {
                Object value = valueOf(process.input(input.getKey()), input.getValue(), files);
                Method setter = Stream.of(request.getClass().getMethods())
                        .filter(method -> method.getName().equals(input.getKey()) && !method.isBridge())
                        .findFirst()
                        .orElseThrow();
                Object[] choices = setter.getParameterTypes()[0].getEnumConstants();
                setter.invoke(
                        request,
                        choices == null
                                ? value
                                : choices[
                                        process.input(input.getKey()).choices().indexOf(value)]);
            }
            Outputs results = (Outputs) request.getClass().getMethod("run").invoke(request);
            Map<String, String> made = new TreeMap<>();
            for (Output output : outputs) {
                formatOf(output)
                        .write(
                                results.getClass().getMethod(output.name()).invoke(results),
                                fileOf(output, folder),
                                warnings::add);
                made.put(output.name(), contentOf(output, Files.readAllBytes(fileOf(output, folder))));
            }
            warnings.addAll(results.warnings());
            for (Output output : outputs) {
                assertIsAsDeclared(
                        output, results.getClass().getMethod(output.name()).invoke(results), results.report());
            }
            return new Answer(made, warnings.stream().distinct().toList());
        }
    }

    private static void assertIsAsDeclared(Output output, Object value, String report) {
        assertThat(value).isInstanceOf(output.kind().type());
        if (value instanceof SimpleFeatureCollection features) {
            assertThat(Stream.of(output.field(), output.styleField()))
                    .allMatch(
                            field -> field.isEmpty() || features.getSchema().indexOf(field) >= 0,
                            "is a field of " + output.name());
        }
        if (output.unit().length > 1) {
            assertThat(output.unit()).anyMatch(unit -> report.contains("\"unit\" : \"" + unit + "\""));
        }
    }

    private static Object valueOf(InputSpec input, String text, InputFiles files) {
        if (input.kind() == DataKind.VOLUME) {
            Command.succeed("prepare-volume --name law --mesh", root.resolve(text));
            return "law";
        }
        if (text.startsWith("test-data/")) {
            return files.open(input.kind(), new DataFile(root.resolve(text), null), text);
        }
        return input.kind().isLayer()
                ? Wkt.layer(input.name(), "POINT (" + text.replace(',', ' ') + ")")
                : input.checked(text);
    }

    private static Map<String, String> inputsOf(ProcessSpec process) {
        Map<String, String> inputs = process.example();
        inputs.keySet().retainAll(process.inputs().keySet());
        return inputs;
    }

    private static List<String> placesIn(ProcessSpec process) {
        return inputsOf(process).keySet().stream()
                .filter(name -> process.input(name).isPlaces())
                .toList();
    }

    private static Format formatOf(Output output) {
        return output.kind().isLayer() ? Format.CSV : Format.of(output.kind()).get(0);
    }

    private static Path fileOf(Output output, Path folder) {
        return folder.resolve(
                output.name() + "." + formatOf(output).extensions().get(0));
    }

    /** Prepared data is taken from the store, and out of it, so that each host has to put it there. */
    private static String contentOf(Output output, byte[] file) throws IOException {
        if (output.kind().isPrepared()) {
            Path stored = Prepared.inStore(output.kind(), "law").existing();
            String digest = DigestUtils.sha256Hex(Files.readAllBytes(stored));
            Files.delete(stored);
            return digest;
        }
        return output.kind() == DataKind.TEXT
                ? new String(file, StandardCharsets.UTF_8).strip()
                : DigestUtils.sha256Hex(file);
    }

    private static List<String> warningsIn(String report) throws IOException {
        List<String> warnings = new ArrayList<>();
        try (JsonParser json = new JsonFactory()
                .createParser(report.substring(report.indexOf('[', report.lastIndexOf("\"warnings\" :"))))) {
            json.nextToken();
            for (String warning = json.nextTextValue(); warning != null; warning = json.nextTextValue()) {
                warnings.add(withoutFolder(warning));
            }
        }
        return warnings;
    }

    private static String withoutFolder(String text) {
        return text.replace(root.resolve("test-data") + File.separator, "");
    }
}
