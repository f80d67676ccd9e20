package org.ridgeline.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.process.Processes;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.InputSpec;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.routing.CostInputs;
import org.ridgeline.process.routing.NetworkInputs;
import org.ridgeline.process.routing.RuleInputs;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.visibility.SightInputs;

/** Writes the typed API's classes from the processes' definitions. The build runs it, and leaves it out of the jar. */
public final class ApiSources {
    private static final String NOTICE = "// Written by the build, from the definitions of the processes.\n";

    /** A class for the inputs that several processes share. Each has those of its parent too. */
    private record Base(String name, String parent, String summary, List<Class<?>> groups) {
        Map<String, InputSpec> inputs() {
            Map<String, InputSpec> inputs = new LinkedHashMap<>();
            groups.forEach(group -> inputs.putAll(InputSpec.allOf(group.getDeclaredConstructors()[0])));
            return inputs;
        }
    }

    private static final List<Base> BASES = List.of(
            new Base("SightRequest", "TerrainRequest", "how observers see", List.of(SightInputs.class)),
            new Base(
                    "RoadRequest",
                    "TerrainRequest",
                    "the roads and their costs",
                    List.of(NetworkInputs.class, CostInputs.class, RuleInputs.class)),
            new Base("TerrainRequest", "Request", "the terrain", List.of(TerrainInputs.class)));

    private static final Map<DataKind, String> OPEN_TYPES =
            Map.of(DataKind.TERRAIN, "Terrain", DataKind.INDEX, "RoadIndex");

    private final Set<String> imports = new TreeSet<>();

    private ApiSources() {}

    /** Takes the folder of the package. A file that is current keeps its time, so that it is not compiled again. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Map<String, String> sources = new TreeMap<>();
        BASES.forEach(base -> sources.put(base.name, new ApiSources().base(base)));
        Processes.all().forEach(process -> sources.put(process.name(), new ApiSources().process(process)));
        try (Stream<Path> older = Files.list(folder)) {
            for (Path file : older.toList()) {
                if (!sources.remove(String.valueOf(file.getFileName()).replace(".java", ""), Files.readString(file))) {
                    Files.delete(file);
                }
            }
        }
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue());
        }
    }

    private String base(Base base) {
        return file("""
                /** The inputs that give %s. */
                public abstract class %s<R extends %2$s<R>> extends %s<R> {
                %2$s() {}
                %s}
                """.formatted(
                base.summary, base.name, base.parent, setters(base.inputs().values(), "R")));
    }

    private String process(ProcessSpec process) {
        String name = process.name();
        Map<String, InputSpec> own = new LinkedHashMap<>(process.inputs());
        List<Base> bases = BASES.stream()
                .filter(base -> base.inputs().values().stream().allMatch(input -> input.equals(own.get(input.name()))))
                .toList();
        bases.forEach(base -> own.keySet().removeAll(base.inputs().keySet()));
        String getters = process.outputs().values().stream()
                .filter(output -> !output.name().equals(Run.REPORT))
                .map(output -> "\n%spublic %s %s() {\nreturn get(\"%3$s\", %2$s.class);\n}\n"
                        .formatted(
                                comment(output.help()), typeName(output.kind().type()), output.name()))
                .collect(Collectors.joining());
        return file("""
                %spublic final class %s extends %s<%2$s> {%s
                /** Runs it with the inputs so far. */
                public Result run() {
                return execute(Result::new);
                }

                /** The outputs of a run. */
                public static final class Result extends Outputs {
                private Result(%s<String, Object> values, %s run) {
                super(values, run);
                }
                %s}
                }
                """.formatted(
                        comment(process.declared().description()),
                        name,
                        bases.isEmpty() ? "Request" : bases.get(0).name,
                        setters(own.values(), name),
                        typeName(Map.class),
                        typeName(Run.class),
                        getters));
    }

    private String setters(Collection<InputSpec> inputs, String self) {
        StringBuilder text = new StringBuilder();
        for (InputSpec input : inputs) {
            String type = typeName(input.kind().type());
            if (!input.choices().isEmpty()) {
                type = input.name().substring(0, 1).toUpperCase(Locale.ROOT)
                        + input.name().substring(1);
                text.append("\n%spublic enum %s {\n%s\n}\n"
                        .formatted(
                                comment("The values of `" + input.name() + "`."),
                                type,
                                input.choices().stream()
                                        .map(option -> option.replaceAll("\\p{Upper}", "_$0")
                                                .toUpperCase(Locale.ROOT))
                                        .collect(Collectors.joining(",\n"))));
            }

            text.append("\n%spublic %s %s(%s value) {\nreturn with(\"%3$s\", value);\n}\n"
                    .formatted(comment(input.fullHelp()), self, input.name(), type));
            if (OPEN_TYPES.containsKey(input.kind()) && !input.declared().isDestination()) {
                text.append(
                        "\n/** One that is open already. */\npublic %s %s(%s value) {\nreturn with(\"%2$s\", value.data);\n}\n"
                                .formatted(self, input.name(), OPEN_TYPES.get(input.kind())));
            }
        }
        return text.toString();
    }

    private String typeName(Class<?> type) {
        if (!type.getPackageName().equals("java.lang")) {
            imports.add(type.getName());
        }
        return Map.<Class<?>, String>of(Double.class, "double", Integer.class, "int", Boolean.class, "boolean")
                .getOrDefault(type, type.getSimpleName());
    }

    private static String comment(CharSequence text) {
        return "/** " + text.toString().replaceAll("`(\\w+)`", "{@code $1}") + " */\n";
    }

    private String file(String body) {
        return NOTICE + "package org.ridgeline.api;\n\n"
                + imports.stream().map(name -> "import " + name + ";\n").collect(Collectors.joining()) + "\n"
                + indented(body);
    }

    /** Users read these sources in their editors. */
    private static String indented(String code) {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        for (String line : code.lines().map(String::strip).toList()) {
            depth -= line.startsWith("}") ? 1 : 0;
            text.append(line.isEmpty() ? "" : "    ".repeat(depth)).append(line).append('\n');
            depth += line.endsWith("{") ? 1 : 0;
        }
        return text.toString();
    }
}
