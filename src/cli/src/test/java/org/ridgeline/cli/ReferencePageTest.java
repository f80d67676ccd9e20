package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ridgeline.process.Processes;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Numbers;

/** The reference page is made from the annotations. {@code -Dridgeline.rewrite} brings it up to date. */
class ReferencePageTest {
    private static final int SHARED_BY = 3;

    @Test
    void isCurrent() throws IOException {
        Path page = Command.ROOT.resolve("docs/processes.md");
        if (System.getProperty("ridgeline.rewrite") != null) {
            Files.writeString(page, page());
        }
        assertThat(page).hasContent(page());
    }

    private static String page() {
        List<Map<String, Object>> processes = Processes.describe().stream()
                .sorted(Comparator.comparing(process ->
                        Stream.of(Family.values()).map(Family::title).toList().indexOf(process.get("family"))))
                .toList();
        processes.forEach(process ->
                list(process, "inputs").forEach(input -> input.keySet().removeAll(List.of("advanced", "fieldOf"))));
        Map<Map<?, ?>, Long> uses = processes.stream()
                .flatMap(process -> list(process, "inputs").stream())
                .collect(Collectors.groupingBy(input -> input, LinkedHashMap::new, Collectors.counting()));
        Predicate<Map<?, ?>> isShared = input -> uses.get(input) >= SHARED_BY
                && input.get("required").equals(false)
                && uses.keySet().stream()
                        .noneMatch(other -> !other.equals(input)
                                && uses.get(other) >= SHARED_BY
                                && other.get("name").equals(input.get("name")));
        StringBuilder page = new StringBuilder("""
                # Processes

                Made from the processes' own descriptions. In WPS and scripts a process is `ridgeline:Name`. The command line spells
                processes and inputs in kebab-case, writes `result` with `-o`, and any other output with a flag of its name. Every
                process also has the output `report`: sizes, values used, warnings and times, as JSON. Required inputs are bold.
                """);
        for (Map<String, Object> process : processes) {
            page.append("\n## %s\n\n%s: %s\n\n```\n%s\n```\n\n"
                    .formatted(
                            process.get("name"),
                            process.get("family"),
                            process.get("description"),
                            process.get("example")));
            page.append(table(list(process, "inputs").stream().filter(isShared.negate())));
            list(process, "outputs").stream()
                    .filter(output -> !output.get("name").equals("report"))
                    .forEach(output -> page.append("| → `%s` | %s | | %s |\n"
                            .formatted(
                                    output.get("name"),
                                    output.get("type")
                                            + (output.get("unit").equals("")
                                                    ? ""
                                                    : ", "
                                                            + (output.get("field")
                                                                            .equals("")
                                                                    ? ""
                                                                    : "`" + output.get("field") + "` in ")
                                                            + output.get("unit")),
                                    output.get("description"))));
            String shared = list(process, "inputs").stream()
                    .filter(isShared)
                    .map(input -> "`" + input.get("name") + "`")
                    .collect(Collectors.joining(", "));
            page.append(shared.isEmpty() ? "" : "\n[Shared inputs](#shared-inputs): " + shared + ".\n");
        }
        return page + "\n## Shared inputs\n\n" + table(uses.keySet().stream().filter(isShared));
    }

    private static String table(Stream<Map<?, ?>> inputs) {
        return "| name | type | default | meaning |\n| --- | --- | --- | --- |\n"
                + inputs.map(input -> "| %s | %s | %s | %s |\n"
                                .formatted(
                                        input.get("required").equals(true)
                                                ? "**`" + input.get("name") + "`**"
                                                : "`" + input.get("name") + "`",
                                        input.get("options") instanceof List<?> options
                                                ? options.stream()
                                                        .map(option -> "`" + option + "`")
                                                        .collect(Collectors.joining(", "))
                                                : input.get("type")
                                                        + (input.containsKey("unit") ? ", " + input.get("unit") : ""),
                                        input.get("default") instanceof Double number
                                                ? Numbers.text(Math.rint(1e6 * number) / 1e6)
                                                : Objects.toString(input.get("default"), ""),
                                        input.get("description")))
                        .collect(Collectors.joining());
    }

    private static List<Map<?, ?>> list(Map<String, Object> process, String key) {
        return ((List<?>) process.get(key))
                .stream().<Map<?, ?>>map(item -> (Map<?, ?>) item).toList();
    }
}
