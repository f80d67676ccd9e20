package org.ridgeline.process.definition;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.geotools.api.data.Parameter;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.text.Text;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;

/**
 * Reads a process's inputs from the annotations of its {@code execute} method, and binds values to them.
 *
 * <p>Beyond what GeoTools does: a parameter that is a record stands for its annotated components, so that processes
 * share groups of inputs; ranges and choices are enforced; and an unknown input is an error.
 */
public final class Inputs {
    /** In {@code meta}: the prefix of a text input's choices, which bars separate. */
    public static final String ONE_OF = "oneOf=";

    /** Keys of an input's metadata, beside GeoTools' own. */
    public static final String UNIT = "unit";

    public static final String GROUP = "group";

    /** In {@code meta}, and a key of the metadata: the input is a layer that may have no geometry. */
    public static final String TABLE = "table";

    private static final Map<Executable, List<Slot>> SLOTS = new ConcurrentHashMap<>();

    /** A parameter of a method: an input, a group of them, or the run. */
    private record Slot(Class<?> type, @Nullable Parameter<?> input) {}

    private Inputs() {}

    public static Map<String, Parameter<?>> describe(Executable execute) {
        Map<String, Parameter<?>> inputs = new LinkedHashMap<>();
        for (Slot slot : slotsOf(execute)) {
            if (slot.input != null) {
                add(slot.input, inputs);
            } else if (slot.type.isRecord()) {
                describe(constructorOf(slot.type)).values().forEach(input -> add(input, inputs));
            }
        }
        return inputs;
    }

    private static void add(Parameter<?> input, Map<String, Parameter<?>> inputs) {
        if (inputs.put(input.key, input) != null) {
            throw new IllegalStateException("Two inputs are named " + input.key);
        }
    }

    /** Annotations are slow to read, so each method's are read once. */
    private static List<Slot> slotsOf(Executable execute) {
        return SLOTS.computeIfAbsent(execute, unread -> {
            Class<?>[] types = execute.getParameterTypes();
            Annotation[][] marks = execute.getParameterAnnotations();
            return IntStream.range(0, types.length)
                    .mapToObj(i -> new Slot(
                            types[i],
                            Arrays.stream(marks[i])
                                    .filter(DescribeParameter.class::isInstance)
                                    .findFirst()
                                    .map(mark ->
                                            describe((DescribeParameter) mark, labelIn(marks[i]), execute, types[i]))
                                    .orElse(null)))
                    .toList();
        });
    }

    private static Label labelIn(Annotation[] marks) {
        return (Label)
                Arrays.stream(marks).filter(Label.class::isInstance).findFirst().orElseThrow();
    }

    private static <T> Parameter<T> describe(DescribeParameter input, Label label, Executable owner, Class<T> type) {
        Map<String, Object> metadata = new HashMap<>();
        Group group = owner.getDeclaringClass().getAnnotation(Group.class);
        metadata.put(GROUP, !label.group().isEmpty() ? label.group() : group == null ? Group.GENERAL : group.value());
        if (!label.unit().isEmpty()) {
            metadata.put(UNIT, label.unit());
        }
        if (Double.isFinite(input.minValue())) {
            metadata.put(Parameter.MIN, input.minValue());
        }
        if (Double.isFinite(input.maxValue())) {
            metadata.put(Parameter.MAX, input.maxValue());
        }
        for (String meta : input.meta()) {
            if (meta.equals(TABLE)) {
                metadata.put(TABLE, true);
            }
            if (meta.startsWith(ONE_OF)) {
                metadata.put(
                        Parameter.OPTIONS,
                        List.of(meta.substring(ONE_OF.length()).split("\\|", -1)));
            }
        }
        T preset = input.defaultValue().equals(DescribeParameter.DEFAULT_NULL)
                ? null
                : type.cast(presetOf(input.defaultValue(), type));
        boolean required = input.min() != 0 && preset == null;
        return new Parameter<>(
                input.name(),
                type,
                Text.text(label.value()),
                Text.text(input.description()),
                required,
                required ? 1 : 0,
                1,
                preset,
                metadata);
    }

    /** GeoTools' converters are slow to load, and few runs need them. */
    private static Object presetOf(String text, Class<?> type) {
        if (type == Integer.class) {
            return Integer.valueOf(text);
        }
        return type == Double.class ? Double.valueOf(text) : type == Boolean.class ? Boolean.valueOf(text) : text;
    }

    public static boolean takesTable(Parameter<?> input) {
        return input.metadata.containsKey(TABLE);
    }

    /** One group of inputs, from among those of a process. */
    public static <T extends Record> T group(Class<T> type, Map<String, Object> given, Run run) {
        Constructor<?> group = constructorOf(type);
        Map<String, Object> own = new HashMap<>(given);
        own.keySet().retainAll(describe(group).keySet());
        try {
            return type.cast(group.newInstance(bind(group, own, run)));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    /** The arguments for a call of {@code execute}. */
    static Object[] bind(Executable execute, Map<String, Object> given, Run run) throws ReflectiveOperationException {
        Map<String, Parameter<?>> inputs = describe(execute);
        given.keySet().forEach(name -> named(name, inputs));
        Map<String, Object> values = new HashMap<>();
        for (Parameter<?> input : inputs.values()) {
            Object value = value(input, given);
            if (value == null && input.required) {
                throw new BadInputException("`" + input.key + "` is missing.");
            }
            if (value instanceof Number || value instanceof Boolean || value instanceof String) {
                run.used(input.key, value);
            }
            values.put(input.key, value);
        }
        return arguments(execute, values, run);
    }

    static Parameter<?> named(String name, Map<String, Parameter<?>> inputs) {
        Parameter<?> input = inputs.get(name);
        if (input == null) {
            throw new BadInputException(
                    "There is no input named " + name + "." + Spelling.didYouMean(name, inputs.keySet())
                            + " The inputs are " + String.join(", ", inputs.keySet()) + ".");
        }
        return input;
    }

    /** What is given for an input, converted and checked; else its default. */
    public static @Nullable Object value(Parameter<?> input, Map<String, Object> given) {
        return given.get(input.key) != null ? check(input, given.get(input.key)) : input.sample;
    }

    private static Object[] arguments(Executable execute, Map<String, Object> values, Run run)
            throws ReflectiveOperationException {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Slot slot : slotsOf(execute)) {
            if (slot.type.isRecord()) {
                Constructor<?> group = constructorOf(slot.type);
                arguments.add(group.newInstance(arguments(group, values, run)));
            } else {
                arguments.add(slot.input == null ? run : values.get(slot.input.key));
            }
        }
        return arguments.toArray();
    }

    private static Constructor<?> constructorOf(Class<?> group) {
        return group.getDeclaredConstructors()[0];
    }

    private static Object check(Parameter<?> input, Object given) {
        Object value = convert(input, given);
        if (value instanceof Number number) {
            checkRange(input, number.doubleValue());
        }
        if (input.metadata.get(Parameter.OPTIONS) instanceof List<?> options) {
            return options.stream()
                    .filter(option -> option.toString().equalsIgnoreCase(value.toString()))
                    .findFirst()
                    .orElseThrow(() -> refusal(input, "one of " + options, value));
        }
        return value;
    }

    private static Object convert(Parameter<?> input, Object given) {
        if (input.type.isInstance(given)) {
            return given;
        }

        if (input.type == Double.class || input.type == Integer.class) {
            double number = Numbers.parse(given);
            if (input.type == Double.class && !Double.isNaN(number)) {
                return number;
            }
            if (number == (int) number) {
                return (int) number;
            }
            throw refusal(input, input.type == Double.class ? "a number" : "a whole number", given);
        }
        Object converted = Converters.convert(given, input.type);
        if (converted == null) {
            throw refusal(
                    input,
                    input.type == Boolean.class ? "true or false" : "a " + input.type.getSimpleName(),
                    given instanceof String ? given : "a " + given.getClass().getSimpleName());
        }
        return converted;
    }

    private static void checkRange(Parameter<?> input, double value) {
        if (!Double.isFinite(value)) {
            throw refusal(input, "a finite number", value);
        }
        if (input.metadata.get(Parameter.MIN) instanceof Double least && value < least) {
            throw refusal(input, "at least " + Numbers.text(least), Numbers.text(value));
        }
        if (input.metadata.get(Parameter.MAX) instanceof Double most && value > most) {
            throw refusal(input, "at most " + Numbers.text(most), Numbers.text(value));
        }
    }

    private static BadInputException refusal(Parameter<?> input, String wanted, Object given) {
        return new BadInputException("`" + input.key + "` must be " + wanted + ", not " + given + ".");
    }
}
