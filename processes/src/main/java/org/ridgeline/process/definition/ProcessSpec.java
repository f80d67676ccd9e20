package org.ridgeline.process.definition;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Output.Picture;

/** All that is known of a process without running it, read from its class. No host knows anything else of it. */
public record ProcessSpec(
        String name, Definition declared, Method execute, Map<String, InputSpec> inputs, Map<String, Output> outputs) {
    /** The outputs are the result, then the report, then any others. */
    public static ProcessSpec of(Class<?> process) {
        Method execute = Stream.of(process.getMethods())
                .filter(method -> method.getName().equals("execute"))
                .findFirst()
                .orElseThrow();
        List<Output> declared = new ArrayList<>(List.of(process.getAnnotationsByType(Output.class)));
        declared.add(1, Report.class.getAnnotation(Output.class));
        Map<String, Output> outputs = new LinkedHashMap<>();
        declared.forEach(output -> outputs.put(output.name(), output));
        return new ProcessSpec(
                nameOf(process),
                process.getAnnotation(Definition.class),
                execute,
                InputSpec.allOf(execute),
                Collections.unmodifiableMap(outputs));
    }

    public static String nameOf(Class<?> process) {
        return process.getSimpleName().replaceFirst("Process$", "");
    }

    public InputSpec input(String wanted) {
        return named("input", wanted, inputs);
    }

    public Output output(String wanted) {
        return named("output", wanted, outputs);
    }

    private <T> T named(String noun, String wanted, Map<String, T> known) {
        T found = known.get(wanted);
        if (found == null) {
            throw new BadInputException(name + " has no " + noun + " named " + wanted + "."
                    + Spelling.didYouMean(wanted, known.keySet()) + " Its " + noun + "s are "
                    + String.join(", ", known.keySet()) + ".");
        }
        return found;
    }

    /** Whether most runs do without an input. */
    public boolean isAdvanced(InputSpec input) {
        return !input.declared().required() && !List.of(declared.basics()).contains(input.name());
    }

    /** GeoTools makes a function of each process that has a required output, and that would take the name of a live one. */
    public boolean requiresOutputs() {
        return !declared.isLive();
    }

    /** Sets of inputs, of which one is given. */
    public List<List<String>> alternatives() {
        return Stream.of(declared.alternatives()).map(InputSpec::items).toList();
    }

    /** For a process that prepares data, the input that says where that goes. */
    public Optional<InputSpec> destination() {
        return inputs.values().stream()
                .filter(input -> input.declared().isDestination())
                .findFirst();
    }

    /** The output that decides what the run's picture is, if it has one. */
    public Optional<Output> pictured() {
        return outputs.values().stream()
                .filter(output -> output.picture() != Picture.NONE)
                .findFirst();
    }

    /** Whether some inputs have a cluster work on a separator's parts. */
    public boolean isSplitByParts(Function<String, @Nullable Object> given) {
        String[] condition = declared.splitByPartsIf().split("=", 2);
        return condition.length == 2 && condition[1].equalsIgnoreCase(String.valueOf(given.apply(condition[0])));
    }

    /** The example's texts, by the names of their inputs and outputs. */
    public Map<String, String> example() {
        Map<String, String> texts = new LinkedHashMap<>();
        Stream.of(declared.example()).map(pair -> pair.split("=", 2)).forEach(pair -> texts.put(pair[0], pair[1]));
        return texts;
    }

    public String exampleCommand() {
        StringJoiner words = new StringJoiner(" ").add("ridgeline").add(Spelling.kebab(name));
        example()
                .forEach((key, text) -> words.add(
                        key.equals(Run.RESULT)
                                ? "-o " + text
                                : Spelling.flag(key) + (text.startsWith("-") ? "=" : " ") + text));
        return words.toString();
    }

    /** The process as plain data, for the QGIS plugin, the map page and other programs. */
    public Map<String, Object> describe() {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("name", name);
        facts.put("command", Spelling.kebab(name));
        facts.put("title", declared.title());
        facts.put("family", declared.family().title());
        facts.put("description", declared.description());
        facts.put("keywords", (declared.family().keywords() + "," + declared.keywords()).replaceFirst(",$", ""));
        facts.put("example", exampleCommand());
        facts.put("alternatives", alternatives());
        facts.put("inputs", inputs.values().stream().map(this::describe).toList());
        facts.put("outputs", outputs.values().stream().map(this::describe).toList());
        return facts;
    }

    private Map<String, Object> describe(InputSpec input) {
        Input own = input.declared();
        Map<String, Object> facts = describe(input.name(), input.kind(), own.label(), input.help(), own.required());
        input.preset().ifPresent(value -> facts.put("default", value));
        facts.put("min", own.min());
        facts.put("max", own.max());
        facts.put("options", input.choices());
        facts.put("unit", own.unit());
        facts.put("group", input.group());
        facts.put("advanced", isAdvanced(input));
        facts.put("shapes", InputSpec.items(own.shapes()));
        facts.put("onePlace", own.onePlace());
        facts.put(
                "fieldOf",
                InputSpec.items(own.fieldOf()).stream()
                        .filter(inputs::containsKey)
                        .findFirst()
                        .orElse(""));
        if (input.isPlaces()) {
            facts.put("namesRows", own.namesRows());
        }
        if (own.isDestination()) {
            facts.put("isDestination", true);
        }
        facts.values().removeIf(ProcessSpec::isUnset);
        return facts;
    }

    /** Whether a part of a declaration has been left at its default, which says nothing. */
    public static boolean isUnset(Object fact) {
        return fact.equals("") || fact.equals(List.of()) || fact instanceof Double bound && bound.isInfinite();
    }

    private Map<String, Object> describe(Output output) {
        Map<String, Object> facts =
                describe(output.name(), output.kind(), output.label(), output.help(), requiresOutputs());
        facts.put("field", output.field());
        facts.put("unit", String.join(" or ", output.unit()));
        facts.put("style", Choices.nameOf(output.style()));
        facts.put("styleField", output.styleField());
        facts.put("colours", output.style().colours());
        facts.put("picture", Choices.nameOf(output.picture()));
        if (output.kind().type() == String.class) {
            facts.put(
                    "extension",
                    output.kind().isPrepared() ? output.kind().stored().extension() : output.extension());
        }
        return facts;
    }

    private static Map<String, Object> describe(
            String name, DataKind kind, String label, String help, boolean required) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("name", name);
        facts.put("flag", Spelling.flag(name));
        facts.put("type", kind.noun());
        facts.put("label", label);
        facts.put("description", help);
        facts.put("required", required);
        if (kind.isPrepared()) {
            facts.put("prepared", Choices.nameOf(kind));
        }
        return facts;
    }
}
