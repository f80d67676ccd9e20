package org.ridgeline.process.definition;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** The inputs that choose among an enum's constants. Users write FAST_MARCHING as fastMarching. */
public final class Choices {
    private static final Pattern JOINT = Pattern.compile("_(.)");

    private Choices() {}

    public static String nameOf(Enum<?> choice) {
        return JOINT.matcher(choice.name().toLowerCase(Locale.ROOT))
                .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
    }

    /** The constant for a name that {@link Inputs} has checked. */
    public static <E extends Enum<E>> E of(Class<E> type, String name) {
        return Arrays.stream(type.getEnumConstants())
                .filter(choice -> nameOf(choice).equals(name))
                .findFirst()
                .orElseThrow();
    }
}
