package org.ridgeline.process.routing;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;

/** Reads what a feature's attributes say about its cost and direction, and counts where defaults had to do. */
final class EdgeCosts {
    private static final double USUAL_SPEED = 50;
    private static final Pattern SPEED = Pattern.compile("(?i)([\\d.,]+)\\s*(mph|knots|km/?h|kph)?");
    private static final Set<String> ALONG = Set.of("yes", "y", "1", "true", "f", "ft", "forward");
    private static final Set<String> AGAINST = Set.of("-1", "t", "tf", "reverse", "backward");
    private static final Set<String> BOTH = Set.of("", "no", "n", "0", "false", "b", "both");
    private static final int EXAMPLES = 3;

    private final Layer.@Nullable Field cost;
    private final Layer.@Nullable Field reverseCost;
    private final Layer.@Nullable Field speed;
    private final Layer.@Nullable Field oneway;
    private final double defaultSpeed;
    private final BitSet withDefaultSpeed = new BitSet();
    private final BitSet withUnknownDirection = new BitSet();
    private final BitSet withoutCost = new BitSet();
    private final Set<String> unreadSpeeds = new LinkedHashSet<>();
    private final Set<String> unreadDirections = new LinkedHashSet<>();
    private final SkippedFeatures closed = new SkippedFeatures("Line", "it is closed");

    EdgeCosts(Layer layer, CostInputs inputs) {
        if (inputs.reverseCostField() != null && inputs.costField() == null) {
            throw new BadInputException("`reverseCostField` goes with `costField`.");
        }
        cost = layer.fieldIfNamed(inputs.costField());
        reverseCost = layer.fieldIfNamed(inputs.reverseCostField());
        speed = layer.fieldIfNamed(inputs.speedField());
        oneway = layer.fieldIfNamed(inputs.onewayField());
        defaultSpeed = inputs.hasSpeeds() ? Objects.requireNonNullElse(inputs.defaultSpeed(), USUAL_SPEED) : Double.NaN;
    }

    /**
     * The cost of an edge of a feature in one direction; infinite if that is closed.
     *
     * @param measure the edge's length, or its cost by a model
     * @param whole the length of all the feature's edges
     */
    double cost(Layer.Row row, boolean forwards, double measure, double whole) {
        if (!allows(row, forwards)) {
            return Double.POSITIVE_INFINITY;
        }
        if (cost == null) {
            return Double.isNaN(defaultSpeed) ? measure : measure * 3.6 / speedOf(row);
        }
        Layer.Field field = !forwards && reverseCost != null && reverseCost.of(row) != null ? reverseCost : cost;
        double value = field.number(row);
        if (Double.isNaN(value) && !withoutCost.get(row.number())) {
            withoutCost.set(row.number());
            closed.add(row.id(), "has no number in " + field.name());
        }
        return value >= 0 ? value * (whole > 0 ? measure / whole : 1) : Double.POSITIVE_INFINITY;
    }

    void report(Run run) {
        run.report("defaultSpeeds", withDefaultSpeed.cardinality());
        run.report("defaultDirections", withUnknownDirection.cardinality());
        run.report("linesWithoutCost", withoutCost.cardinality());
        closed.assume(Assumption.ROADS_LEFT_OUT, run);
        if (!unreadSpeeds.isEmpty()) {
            run.assume(
                    Assumption.DEFAULT_SPEED,
                    "Some speeds cannot be read, such as " + String.join(", ", unreadSpeeds) + ". Those lines get "
                            + Numbers.text(defaultSpeed) + " km/h.");
        }
        if (!unreadDirections.isEmpty()) {
            run.assume(
                    Assumption.TWO_WAY,
                    "Some values of `onewayField` are unknown, such as " + String.join(", ", unreadDirections)
                            + ". Those lines are open both ways.");
        }
    }

    private boolean allows(Layer.Row row, boolean forwards) {
        Object value = oneway == null ? null : oneway.of(row);
        double number = Numbers.parse(value);
        String text = Double.isFinite(number)
                ? Numbers.text(number)
                : Objects.toString(value, "").strip().toLowerCase(Locale.ROOT);
        if (!ALONG.contains(text) && !AGAINST.contains(text) && !BOTH.contains(text)) {
            withUnknownDirection.set(row.number());
            note(unreadDirections, text);
        }
        return !(forwards ? AGAINST : ALONG).contains(text);
    }

    private double speedOf(Layer.Row row) {
        Object value = speed == null ? null : speed.of(row);
        Matcher written = SPEED.matcher(Objects.toString(value, "").strip());
        if (written.matches() && Numbers.parse(written.group(1)) > 0) {
            String unit = Objects.toString(written.group(2), "").toLowerCase(Locale.ROOT);
            return Numbers.parse(written.group(1)) * (unit.equals("mph") ? 1.609344 : unit.equals("knots") ? 1.852 : 1);
        }
        withDefaultSpeed.set(row.number());
        if (value != null) {
            note(unreadSpeeds, value.toString());
        }
        return defaultSpeed;
    }

    private static void note(Set<String> examples, String text) {
        if (examples.size() < EXAMPLES) {
            examples.add(text);
        }
    }
}
