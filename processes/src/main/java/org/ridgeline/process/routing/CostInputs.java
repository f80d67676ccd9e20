package org.ridgeline.process.routing;

import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.geodesic.TravelInputs;

/** The inputs that say what a network's lines cost. */
@Group(Group.COSTS)
public record CostInputs(
        @Label("Field with the cost")
        @DescribeParameter(
                name = "costField",
                min = 0,
                description = "The field with each line's cost. A negative one closes that direction.")
        @Nullable
        String costField,

        @Label("Field with the reverse cost")
        @DescribeParameter(
                name = "reverseCostField",
                min = 0,
                description = "The field with the cost against the line's direction.")
        @Nullable
        String reverseCostField,

        @Label("Field with the speed")
        @DescribeParameter(
                name = "speedField",
                min = 0,
                description =
                        "The field with the speed in km/h, or as OpenStreetMap writes it: 30 mph, DE:urban. Costs are then seconds.")
        @Nullable
        String speedField,

        @Label(value = "Default speed", unit = "km/h")
        @DescribeParameter(
                name = "defaultSpeed",
                min = 0,
                minValue = 0.001,
                description =
                        "The km/h of lines with no speed; with `speedField`, 50 if not given, or the `profile`'s.")
        @Nullable
        Double defaultSpeed,

        @Label("Field with the direction")
        @DescribeParameter(
                name = "onewayField",
                min = 0,
                description =
                        "The field that says yes, 1, true, F or FT for along the line only; -1, T or TF for against it.")
        @Nullable
        String onewayField,

        @Label("Cost model")
        @DescribeParameter(
                name = "model",
                min = 0,
                meta = TravelInputs.MODELS,
                description =
                        "The cost by slope on a terrain, or distance for metres. Default: tobler for draped lines with no speeds and on foot, distance for the terrain's own edges.")
        @Nullable
        String model) {
    public static final CostInputs NONE = new CostInputs(null, null, null, null, null, null);

    boolean hasSpeeds() {
        return speedField != null || defaultSpeed != null;
    }
}
