package org.ridgeline.process.routing.tags;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.features.Layer;

/**
 * What tags mean to one kind of traveller: a column of the table {@code profiles.csv}, or of the user's own. A row has a
 * rule, a key and some of its values, and an answer. For each rule, the first row that fits the tags and has an answer
 * holds. A value of * fits any, and a row with no key fits all.
 */
public final class Profile {
    private static final String NUMBER = "a number";

    /** No road has a higher limit, in km/h, so such a tag is a slip. */
    private static final double HIGHEST_LIMIT = 300;

    private final String name;
    private final Map<Rule, List<Row>> rows = new EnumMap<>(Rule.class);

    private enum Rule {
        /** Whether this kind of road is open. A line that no row fits is no road. */
        CLASS("yes", "no"),
        /** Opens or closes a road or a barrier whatever its kind, or leaves it to that. */
        ACCESS("yes", "no", "class"),
        /** Whether this kind of barrier can be passed. Default: yes. */
        BARRIER("yes", "no"),
        ONEWAY("along", "against", "both", "closed"),
        /** In km/h. */
        SPEED(NUMBER),
        /** The share of a speed limit that is driven, in place of the speed. Default: limits are ignored. */
        MAXSPEED(NUMBER),
        /** The most km/h. All rows that fit hold. */
        CAP(NUMBER),
        /** Whether to obey a turn restriction. The row's key is the tag that says which. */
        RESTRICTION("yes", "no"),
        /** In seconds. */
        UTURN(NUMBER);

        private final String answers;

        Rule(String... answers) {
            this.answers = String.join(", ", answers);
        }

        boolean takes(String answer) {
            double number = Numbers.parse(answer);
            return answers.equals(NUMBER)
                    ? Double.isFinite(number) && (number > 0 || number == 0 && this == UTURN)
                    : List.of(answers.split(", ", 0)).contains(answer);
        }
    }

    private record Row(String key, Set<String> values, String answer) {
        boolean fits(Tags tags) {
            return key.isEmpty() || (values.contains("*") ? tags.has(key) : tags.has(key, values));
        }
    }

    private Profile(String name, List<Map<String, String>> table) {
        this.name = name;
        for (int number = 0; number < table.size(); number++) {
            add(table.get(number), "Row " + (number + 1) + " of `profileTable`");
        }
    }

    public static Profile usual(String name) {
        return new Profile(name, Tables.read("profiles.csv"));
    }

    public static Profile of(String name, Layer table) {
        List<Layer.Field> fields =
                Stream.of("rule", "key", "value", name).map(table::field).toList();
        List<Map<String, String>> cells = new ArrayList<>();
        table.forEach(row -> cells.add(fields.stream()
                .collect(Collectors.toMap(
                        field -> field.name().toLowerCase(Locale.ROOT),
                        field -> Objects.toString(field.of(row), "").strip()))));
        return new Profile(name, cells);
    }

    public String name() {
        return name;
    }

    public boolean admits(Tags way) {
        String kind = answer(Rule.CLASS, way, "");
        String access = answer(Rule.ACCESS, way, "class");
        return !kind.isEmpty() && (access.equals("class") ? kind : access).equals("yes");
    }

    public boolean passes(Tags barrier) {
        String access = answer(Rule.ACCESS, barrier, "class");
        return (access.equals("class") ? answer(Rule.BARRIER, barrier, "yes") : access).equals("yes");
    }

    public boolean allows(Tags way, boolean forwards) {
        String direction = answer(Rule.ONEWAY, way, "both");
        return direction.equals("both") || direction.equals(forwards ? "along" : "against");
    }

    public boolean heedsLimits() {
        return rows.containsKey(Rule.MAXSPEED);
    }

    /** The km/h on a way with a length in metres, and a limit that is NaN if it has none. */
    public double speed(Tags way, double limit, double length) {
        if (way.crossingTime() > 0) {
            return 3.6 * length / way.crossingTime();
        }
        double cap = of(Rule.CAP).stream()
                .filter(row -> row.fits(way))
                .mapToDouble(row -> Numbers.parse(row.answer))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double byLimit = limit <= HIGHEST_LIMIT || Double.isInfinite(limit)
                ? Math.min(cap, limit * Numbers.parse(answer(Rule.MAXSPEED, way, "")))
                : Double.NaN;
        double speed = Double.isFinite(byLimit) ? byLimit : Math.min(cap, Numbers.parse(answer(Rule.SPEED, way, "")));
        if (Double.isNaN(speed)) {
            throw new BadInputException("`profileTable` opens highway=" + way.get("highway") + " to " + name
                    + ", but has no speed for it.");
        }
        return speed;
    }

    /** Whether a way has other access or directions at some times, which the profile does not follow. */
    public boolean changesWithTime(Tags way) {
        return way.conditionalKeys()
                .anyMatch(key -> Stream.concat(of(Rule.ACCESS).stream(), of(Rule.ONEWAY).stream())
                        .anyMatch(row -> row.key.equals(key)));
    }

    /** The key of the tag that says what a turn restriction is for this traveller; empty if it is none. */
    public String restrictionKey(Tags relation) {
        return of(Rule.RESTRICTION).stream()
                .filter(row -> row.fits(relation))
                .findFirst()
                .filter(row -> row.answer.equals("yes"))
                .map(Row::key)
                .orElse("");
    }

    public double uTurnSeconds() {
        return Numbers.parse(answer(Rule.UTURN, new Tags(Map.of()), "0"));
    }

    Stream<String> keys() {
        return rows.values().stream().flatMap(List::stream).map(Row::key).filter(key -> !key.isEmpty());
    }

    private String answer(Rule rule, Tags tags, String otherwise) {
        for (Row row : of(rule)) {
            if (row.fits(tags)) {
                return row.answer;
            }
        }
        return otherwise;
    }

    private List<Row> of(Rule rule) {
        return rows.getOrDefault(rule, List.of());
    }

    private void add(Map<String, String> cells, String place) {
        String answer = cells.getOrDefault(name, "").toLowerCase(Locale.ROOT);
        if (answer.isEmpty()) {
            return;
        }
        List<String> names = Arrays.stream(Rule.values()).map(Choices::nameOf).toList();
        String named = cells.getOrDefault("rule", "").toLowerCase(Locale.ROOT);
        if (!names.contains(named)) {
            throw new BadInputException(
                    place + " has the rule \"" + named + "\". The rules are " + String.join(", ", names) + ".");
        }
        Rule rule = Choices.of(Rule.class, named);
        if (!rule.takes(answer)) {
            throw new BadInputException(place + " has \"" + answer + "\" for " + name + ". The rule " + named
                    + " takes " + rule.answers + (rule.answers.equals(NUMBER) ? " above 0." : "."));
        }
        String key = cells.getOrDefault("key", "");
        String values = cells.getOrDefault("value", "").toLowerCase(Locale.ROOT);
        if (key.isEmpty() != values.isEmpty()) {
            throw new BadInputException(place + " needs both a key and a value, which may be *, or neither.");
        }
        rows.computeIfAbsent(rule, added -> new ArrayList<>())
                .add(new Row(key, Set.copyOf(List.of(values.split("\\s*\\|\\s*", 0))), answer));
    }
}
