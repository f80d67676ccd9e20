package org.ridgeline.process.definition;

import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.geotools.util.Converters;
import org.ridgeline.engine.BadInputException;

/** One input of a process, as its {@link Input} and its parameter declare it. */
public record InputSpec(String name, DataKind kind, String group, String help, Input declared) {
    /** Annotations are slow to read, so each method's are read once. */
    private static final Map<Executable, Map<String, InputSpec>> READ = new ConcurrentHashMap<>();

    /** Those of a method, or of a group's constructor, in order and by name. */
    public static Map<String, InputSpec> allOf(Executable owner) {
        Map<String, InputSpec> known = READ.get(owner);
        if (known != null) {
            return known;
        }
        Map<String, InputSpec> inputs = new LinkedHashMap<>();
        Annotation[][] marks = owner.getParameterAnnotations();
        for (int i = 0; i < marks.length; i++) {
            java.lang.reflect.Parameter parameter = owner.getParameters()[i];
            Annotation[] own = marks[i];
            for (InputSpec input : parameter.getType().isRecord()
                    ? allOf(parameter.getType().getDeclaredConstructors()[0]).values()
                    : Stream.of(own)
                            .filter(Input.class::isInstance)
                            .map(mark -> of(parameter, (Input) mark, own))
                            .toList()) {
                if (inputs.put(input.name, input) != null) {
                    throw new IllegalStateException("Two inputs are named " + input.name);
                }
            }
        }
        return READ.computeIfAbsent(owner, unread -> Collections.unmodifiableMap(inputs));
    }

    private static InputSpec of(java.lang.reflect.Parameter parameter, Input input, Annotation[] marks) {
        Help help = (Help)
                Stream.of(marks).filter(Help.class::isInstance).findFirst().orElseThrow();
        Group heading = parameter.getDeclaringExecutable().getDeclaringClass().getAnnotation(Group.class);
        return new InputSpec(
                parameter.getName(),
                input.kind() == DataKind.TEXT ? DataKind.of(parameter.getType()) : input.kind(),
                !input.group().isEmpty() ? input.group() : heading == null ? Group.GENERAL : heading.value(),
                help.value(),
                input);
    }

    /** The items of a list with bars between them. */
    static List<String> items(String list) {
        return list.isEmpty() ? List.of() : List.of(list.split("\\|", -1));
    }

    /** Empty if any value will do. */
    public List<String> choices() {
        return items(declared.choices());
    }

    public Optional<Object> preset() {
        String text = declared.preset();
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        switch (kind) {
                            case INTEGER -> (Object) Integer.valueOf(text);
                            case NUMBER -> (Object) Double.valueOf(text);
                            case BOOLEAN -> (Object) Boolean.valueOf(text);
                            default -> text;
                        });
    }

    /** Its help, and whether it is required or what its default is. */
    public String fullHelp() {
        return help
                + (declared.required() ? " Required." : "")
                + preset().map(value ->
                                value instanceof Double number ? Numbers.text(Math.rint(number * 1e6) / 1e6) : value)
                        .map(value -> " Default: " + value + ".")
                        .orElse("");
    }

    public boolean isPlaces() {
        return !declared.onePlace().isEmpty();
    }

    /** A value as the input's own type, if it is within its range and its choices. */
    public Object checked(Object given) {
        Object value = kind.type().isInstance(given) ? given : converted(given);
        if (value instanceof Number number) {
            checkRange(number.doubleValue());
        }
        return choices().isEmpty()
                ? value
                : choices().stream()
                        .filter(value.toString()::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> refusal("one of " + choices(), value));
    }

    private Object converted(Object given) {
        if (kind == DataKind.NUMBER || kind == DataKind.INTEGER) {
            double number = Numbers.parse(given);
            if (kind == DataKind.NUMBER && !Double.isNaN(number)) {
                return number;
            }
            if (number == (int) number) {
                return (int) number;
            }
            throw refusal(kind == DataKind.NUMBER ? "a number" : "a whole number", given);
        }
        Object converted = Converters.convert(given, kind.type());
        if (converted == null) {
            throw refusal(
                    kind == DataKind.BOOLEAN
                            ? "true or false"
                            : "a " + kind.type().getSimpleName(),
                    given instanceof String ? given : "a " + given.getClass().getSimpleName());
        }
        return converted;
    }

    private void checkRange(double value) {
        if (!Double.isFinite(value)) {
            throw refusal("a finite number", value);
        }
        if (value < declared.min()) {
            throw refusal("at least " + Numbers.text(declared.min()), Numbers.text(value));
        }
        if (value > declared.max()) {
            throw refusal("at most " + Numbers.text(declared.max()), Numbers.text(value));
        }
    }

    private BadInputException refusal(String wanted, Object given) {
        return new BadInputException("`" + name + "` must be " + wanted + ", not " + given + ".");
    }
}
