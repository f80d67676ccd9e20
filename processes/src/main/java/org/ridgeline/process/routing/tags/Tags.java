package org.ridgeline.process.routing.tags;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Numbers;

/** One feature's tags. Values are compared in lower case, and one that lists several has each of them. */
public final class Tags {
    static final Set<String> USUAL_KEYS = Set.of(
            "highway",
            "junction",
            "route",
            "bridge",
            "tunnel",
            "duration",
            "maxspeed",
            "maxspeed:forward",
            "maxspeed:backward");

    /** OpenStreetMap lists values with semicolons, and OSMnx as Python does. */
    private static final Pattern LISTING = Pattern.compile("[;,\\[\\]' ]+");

    private static final String CONDITIONAL = ":conditional";
    private static final Set<String> NO = Set.of("", "no", "n", "f", "false", "0", "none", "building_passage");
    private static final Set<String> NO_FIXED_LIMIT =
            Set.of("", "0", "signals", "variable", "unknown", "default", "implicit");
    private static final Set<String> MOTORWAYS = Set.of("motorway", "motorway_link");
    private static final Set<String> ROUNDABOUTS = Set.of("roundabout", "circular");
    private static final Pattern DURATION = Pattern.compile("(?:(\\d{1,3}):)?(\\d{1,4})(?::(\\d\\d))?");

    private final Map<String, String> values;

    Tags(Map<String, String> values) {
        this.values = values;
    }

    /** Empty where there is none. */
    public String get(String key) {
        return values.getOrDefault(key, "").strip().toLowerCase(Locale.ROOT);
    }

    boolean has(String key) {
        return values.containsKey(key) && !values.getOrDefault(key, "").isBlank();
    }

    boolean has(String key, Set<String> wanted) {
        if (!has(key)) {
            return false;
        }
        String value = get(key);
        boolean isList = value.indexOf(';') >= 0 || value.indexOf(',') >= 0 || value.startsWith("[");
        return isList ? LISTING.splitAsStream(value).anyMatch(wanted::contains) : wanted.contains(value);
    }

    /** The keys that have other values under some conditions. */
    Stream<String> conditionalKeys() {
        return values.keySet().stream()
                .filter(key -> key.endsWith(CONDITIONAL))
                .map(key -> key.substring(0, key.length() - CONDITIONAL.length()));
    }

    /** A bridge, a tunnel or a ferry. */
    public boolean isOffGround() {
        return !NO.contains(get("bridge")) || !NO.contains(get("tunnel")) || isFerry();
    }

    public boolean isMotorway() {
        return has("highway", MOTORWAYS);
    }

    /** Whether it is one way, along its line, unless something says otherwise. */
    public boolean impliesOneWay() {
        return has("junction", ROUNDABOUTS) || get("highway").equals("motorway");
    }

    /** The speed limit in one direction, as it is written; null if it has none that is fixed. */
    public @Nullable String limit(boolean forwards) {
        String own = forwards ? "maxspeed:forward" : "maxspeed:backward";
        String key = has(own) ? own : "maxspeed";
        return NO_FIXED_LIMIT.contains(get(key)) ? null : values.get(key);
    }

    /** The seconds that a ferry takes, written as mm, hh:mm or hh:mm:ss; else NaN. */
    double crossingTime() {
        Matcher time = isFerry() ? DURATION.matcher(get("duration")) : null;
        return time == null || !time.matches()
                ? Double.NaN
                : IntStream.rangeClosed(1, 3)
                        .mapToDouble(part -> Numbers.parse(Objects.requireNonNullElse(time.group(part), "0")))
                        .reduce(0, (sum, part) -> 60 * sum + part);
    }

    private boolean isFerry() {
        return get("route").equals("ferry");
    }
}
