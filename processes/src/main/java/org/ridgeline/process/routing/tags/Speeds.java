package org.ridgeline.process.routing.tags;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Numbers;

/** Speeds as OpenStreetMap's {@code maxspeed}, and the exports of it, write them. */
public final class Speeds {
    private static final double WALKING_PACE = 5;
    private static final double MILE = 1.609344;
    private static final double NAUTICAL_MILE = 1.852;
    private static final String UNIT = "\\s*(mph|knots|kn|km/?h|kph|kmph)?";
    private static final Pattern NUMBER = Pattern.compile("([\\d.,]+)(?:\\s*[-–]\\s*[\\d.,]+)?" + UNIT);
    private static final Pattern ZONE = Pattern.compile("([a-z]{2}(?:-[a-z]{2,3})?):(?:zone:?)?(\\d+)" + UNIT);
    private static final Pattern LISTING = Pattern.compile("[;|\\[\\]'\"]|,\\s");

    /** The kinds of road whose limits are those of another kind, or the same everywhere. */
    private static final Map<String, String> SAME_AS = Map.of(
            "nsl_restricted",
            "urban",
            "nsl_single",
            "rural",
            "nsl_dual",
            "trunk",
            "expressway",
            "trunk",
            "motorroad",
            "trunk");

    private static final Map<String, String> EVERYWHERE =
            Map.of("living_street", "walk", "walk", "walk", "bicycle_road", "30", "cyclestreet", "30");

    /** The legal limits that a code such as DE:urban stands for, by country. */
    private static final Map<String, Map<String, String>> LIMITS =
            Tables.read("limits.csv").stream().collect(Collectors.toMap(row -> row.get("country"), row -> row));

    private Speeds() {}

    /** In km/h; of a list or a range, the lowest. It is infinite for {@code none}, and NaN if it is no speed. */
    public static double parse(Object written) {
        if (written instanceof Number number) {
            return number.doubleValue() > 0 && Double.isFinite(number.doubleValue())
                    ? number.doubleValue()
                    : Double.NaN;
        }
        return LISTING.splitAsStream(written.toString().toLowerCase(Locale.ROOT))
                .mapToDouble(part -> parseOne(part.strip()))
                .filter(speed -> speed > 0)
                .min()
                .orElse(Double.NaN);
    }

    private static double parseOne(String text) {
        Matcher number = NUMBER.matcher(text);
        if (number.matches()) {
            return Numbers.parse(number.group(1)) * unit(number.group(2));
        }
        Matcher zone = ZONE.matcher(text);
        if (zone.matches()) {
            return Numbers.parse(zone.group(2)) * (zone.group(1).matches("gb|uk|us") ? MILE : unit(zone.group(3)));
        }
        int colon = text.indexOf(':');
        if (colon > 0) {
            String kind = text.substring(colon + 1);
            Map<String, String> limits = LIMITS.getOrDefault(text.substring(0, colon), Map.of());
            return parseOne(limits.getOrDefault(SAME_AS.getOrDefault(kind, kind), EVERYWHERE.getOrDefault(kind, "")));
        }
        return text.equals("none") ? Double.POSITIVE_INFINITY : text.equals("walk") ? WALKING_PACE : Double.NaN;
    }

    private static double unit(@Nullable String name) {
        return name == null ? 1 : name.equals("mph") ? MILE : name.startsWith("kn") ? NAUTICAL_MILE : 1;
    }
}
