package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ridgeline.process.Processes;
import org.ridgeline.process.definition.Json;

/** What each release offered is still there. The inputs and the typed API take their names from the code, so a renaming would break them. */
class ReleasedSurfaceTest {
    private static List<Path> recordsOfReleases(String name) throws IOException {
        try (Stream<Path> releases = Files.list(Command.shared("released"))) {
            List<Path> files = releases.map(release -> release.resolve(name))
                    .filter(Files::exists)
                    .toList();
            assertThat(files).isNotEmpty();
            return files;
        }
    }

    @Test
    void everyInputKeepsItsFlagItsTypeItsDefaultAndItsChoices() throws IOException {
        Map<String, Object> today = new TreeMap<>();
        for (Map<String, Object> process : Processes.describe()) {
            Map<Object, Object> parameters = new HashMap<>();
            Stream.of("inputs", "outputs")
                    .flatMap(side -> ((List<?>) process.get(side)).stream())
                    .forEach(parameter -> parameters.put(((Map<?, ?>) parameter).get("name"), parameter));
            today.put(process.get("command").toString(), parameters);
        }
        for (Path surface : recordsOfReleases("surface.json")) {
            Set<String> released = factsIn(Files.readString(surface));
            released.removeIf(fact -> fact.endsWith("required = true"));
            released.removeAll(factsIn(Json.write(today)));
            assertThat(released).as("lost since %s", surface).isEmpty();
        }
    }

    @Test
    void theTypedApiKeepsEveryMember() throws IOException {
        for (Path api : recordsOfReleases("api.txt")) {
            Map<String, List<String>> members = Files.readAllLines(api).stream()
                    .map(line -> line.split(": ", 2))
                    .collect(Collectors.groupingBy(
                            line -> line[0], Collectors.mapping(line -> line[1], Collectors.toList())));
            members.forEach((type, released) -> {
                StringWriter listing = new StringWriter();
                ToolProvider.findFirst("javap")
                        .orElseThrow()
                        .run(
                                new PrintWriter(listing),
                                new PrintWriter(listing),
                                "-public",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "org.ridgeline.api." + type);
                assertThat(listing.toString()
                                .replaceAll("public |org\\.ridgeline\\.api\\.", "")
                                .lines()
                                .map(String::strip))
                        .as(type)
                        .containsAll(released);
            });
        }
    }

    /** Each value after its path. The items of a list may come in any order. */
    private static Set<String> factsIn(String json) throws IOException {
        Set<String> facts = new HashSet<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    facts.add(parser.getParsingContext()
                                    .pathAsPointer()
                                    .toString()
                                    .replaceFirst("/\\d+$", "") + " = " + parser.getText());
                }
            }
        }
        return facts;
    }
}
