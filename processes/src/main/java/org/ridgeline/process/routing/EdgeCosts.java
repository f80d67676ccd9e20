package org.ridgeline.process.routing;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.routing.tags.Profile;
import org.ridgeline.process.routing.tags.Speeds;
import org.ridgeline.process.routing.tags.Tags;

/** Reads what a feature's attributes say about its cost and direction, and counts where defaults had to do. */
final class EdgeCosts {
    private static final double USUAL_SPEED = 50;

    /** The km/h on a road that has no limit. */
    private static final double UNLIMITED_SPEED = 130;

    private static final Set<String> ALONG = Set.of("yes", "y", "1", "true", "f", "ft", "forward");
    private static final Set<String> AGAINST = Set.of("-1", "t", "tf", "reverse", "backward");
    private static final Set<String> BOTH = Set.of("no", "n", "0", "false", "b", "both");
    private static final int EXAMPLES = 3;

    private final Layer.@Nullable Field cost;
    private final Layer.@Nullable Field reverseCost;
    private final Layer.@Nullable Field speed;
    private final Layer.@Nullable Field oneway;
    private final @Nullable Double defaultSpeed;
    private final RoadTags tags;
    private final boolean isBySpeed;
    private final BitSet withDefaultSpeed = new BitSet();
    private final BitSet withUnknownDirection = new BitSet();
    private final BitSet impliedOneWay = new BitSet();
    private final BitSet withoutCost = new BitSet();
    private final Set<String> unreadSpeeds = new LinkedHashSet<>();
    private final Set<String> unreadDirections = new LinkedHashSet<>();
    private final SkippedFeatures closed = new SkippedFeatures("Line", "it is closed");

    /** Fields that the user names come before the tags. */
    EdgeCosts(Layer layer, CostInputs inputs, RoadTags tags, boolean hasModel) {
        this.tags = tags;
        if (inputs.reverseCostField() != null && inputs.costField() == null) {
            throw new BadInputException("`reverseCostField` goes with `costField`.");
        }
        cost = layer.fieldIfNamed(inputs.costField());
        reverseCost = layer.fieldIfNamed(inputs.reverseCostField());
        speed = layer.fieldIfNamed(inputs.speedField());
        oneway = layer.fieldIfNamed(inputs.onewayField());
        defaultSpeed = inputs.defaultSpeed();
        isBySpeed = inputs.hasSpeeds() || tags.profile() != null && cost == null && !hasModel;
    }

    boolean isBySpeed() {
        return isBySpeed;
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
            return isBySpeed ? measure * 3.6 / speedOf(row, forwards, whole) : measure;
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
                            + (defaultSpeed == null && tags.profile() != null
                                    ? "the speed of their class."
                                    : Numbers.text(Objects.requireNonNullElse(defaultSpeed, USUAL_SPEED)) + " km/h."));
        }
        if (!impliedOneWay.isEmpty()) {
            run.assume(
                    Assumption.TWO_WAY,
                    "Roundabouts or motorways with an empty `onewayField` are open both ways: "
                            + impliedOneWay.cardinality() + " of them. Give `profile` for OpenStreetMap's rules.");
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
        Profile profile = tags.profile();
        if (value == null || value.toString().isBlank()) {
            if (profile == null && oneway != null && tags.of(row).impliesOneWay()) {
                if (!tags.allowsProfile()) {
                    return forwards;
                }
                impliedOneWay.set(row.number());
            }
            return profile == null || profile.allows(tags.of(row), forwards);
        }
        double number = Numbers.parse(value);
        String text = Double.isFinite(number)
                ? Numbers.text(number)
                : value.toString().strip().toLowerCase(Locale.ROOT);
        if (!ALONG.contains(text) && !AGAINST.contains(text) && !BOTH.contains(text)) {
            withUnknownDirection.set(row.number());
            note(unreadDirections, text);
        }
        return !(forwards ? AGAINST : ALONG).contains(text);
    }

    private double speedOf(Layer.Row row, boolean forwards, double length) {
        double given = speed == null ? Double.NaN : read(speed.of(row));
        if (given > 0) {
            return Double.isInfinite(given) ? UNLIMITED_SPEED : given;
        }
        Profile profile = tags.profile();
        if (profile == null || defaultSpeed != null) {
            withDefaultSpeed.set(row.number());
            return Objects.requireNonNullElse(defaultSpeed, USUAL_SPEED);
        }
        Tags own = tags.of(row);
        return profile.speed(own, profile.heedsLimits() ? read(own.limit(forwards)) : Double.NaN, length);
    }

    private double read(@Nullable Object written) {
        double read = written == null ? Double.NaN : Speeds.parse(written);
        if (written != null && Double.isNaN(read)) {
            note(unreadSpeeds, written.toString());
        }
        return read;
    }

    private static void note(Set<String> examples, String text) {
        if (examples.size() < EXAMPLES) {
            examples.add(text);
        }
    }
}
