package org.ridgeline.api;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.ridgeline.process.RidgelineProcessFactory;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.routing.CostInputs;
import org.ridgeline.process.routing.NetworkInputs;
import org.ridgeline.process.routing.RuleInputs;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.visibility.SightInputs;

/** Writes the typed API's classes from the processes' definitions. */
final class ApiSources {
    private static final String NOTICE =
            "// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite\n";

    /** A class for the inputs that several processes share. Each has those of its parent too. */
    private record Base(String name, String parent, String summary, List<Class<?>> groups) {
        Map<String, Parameter<?>> inputs() {
            Map<String, Parameter<?>> inputs = new LinkedHashMap<>();
            groups.forEach(group -> inputs.putAll(Inputs.describe(group.getDeclaredConstructors()[0])));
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

    private static final Map<String, String> OPEN_TYPES = Map.of("terrain", "Terrain", "index", "RoadIndex");

    private final Set<String> imports = new TreeSet<>();

    private ApiSources() {}

    /** By the names of the classes. */
    static Map<String, String> all() {
        Map<String, String> sources = new TreeMap<>();
        BASES.forEach(base -> sources.put(base.name, new ApiSources().base(base)));
        RidgelineProcessFactory.PROCESSES
                .getNames()
                .forEach(name -> sources.put(name.getLocalPart(), new ApiSources().process(name)));
        return sources;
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

    private String process(Name process) {
        String name = process.getLocalPart();
        Map<String, Parameter<?>> own =
                new LinkedHashMap<>(RidgelineProcessFactory.PROCESSES.getParameterInfo(process));
        List<Base> bases = BASES.stream()
                .filter(base -> base.inputs().values().stream().allMatch(input -> input.equals(own.get(input.key))))
                .toList();
        bases.forEach(base -> own.keySet().removeAll(base.inputs().keySet()));
        String getters = RidgelineProcessFactory.PROCESSES.getResultInfo(process, null).values().stream()
                .filter(output -> !output.key.equals(Run.REPORT))
                .map(output -> "\n%spublic %s %s() {\nreturn get(\"%3$s\", %2$s.class);\n}\n"
                        .formatted(comment(output.description), typeName(output.type), output.key))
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
                        comment(RidgelineProcessFactory.PROCESSES.getDescription(process)),
                        name,
                        bases.isEmpty() ? "Request" : bases.get(0).name,
                        setters(own.values(), name),
                        typeName(Map.class),
                        typeName(Run.class),
                        getters));
    }

    private String setters(Collection<Parameter<?>> inputs, String self) {
        StringBuilder text = new StringBuilder();
        for (Parameter<?> input : inputs) {
            String type = typeName(input.type);
            if (input.metadata.get(Parameter.OPTIONS) instanceof List<?> options) {
                type = input.key.substring(0, 1).toUpperCase(Locale.ROOT) + input.key.substring(1);
                text.append("\n%spublic enum %s {\n%s\n}\n"
                        .formatted(
                                comment("The values of `" + input.key + "`."),
                                type,
                                options.stream()
                                        .map(option -> option.toString()
                                                .replaceAll("\\p{Upper}", "_$0")
                                                .toUpperCase(Locale.ROOT))
                                        .collect(Collectors.joining(",\n"))));
            }
            String preset = input.sample instanceof Double number
                    ? Numbers.text(Math.rint(1e6 * number) / 1e6)
                    : String.valueOf(input.sample);
            text.append("\n%spublic %s %s(%s value) {\nreturn with(\"%3$s\", value);\n}\n"
                    .formatted(
                            comment(input.description
                                    + (input.required
                                            ? " Required."
                                            : input.sample == null ? "" : " Default: " + preset + ".")),
                            self,
                            input.key,
                            type));
            if (OPEN_TYPES.containsKey(input.key)) {
                text.append(
                        "\n/** One that is open already. */\npublic %s %s(%s value) {\nreturn withOpen(\"%2$s\", value.name, value);\n}\n"
                                .formatted(self, input.key, OPEN_TYPES.get(input.key)));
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
                + imports.stream().map(name -> "import " + name + ";\n").collect(Collectors.joining()) + "\n" + body;
    }
}
