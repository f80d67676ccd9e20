package org.ridgeline.process.routing;

import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.geodesic.TravelInputs;

/** The inputs that say what a network's lines cost. */
@Group(Group.COSTS)
public record CostInputs(
        @Input(label = "Field with the cost", fieldOf = "network")
        @Help("The field with each line's cost. A negative one closes that direction.")
        @Nullable
        String costField,

        @Input(label = "Field with the reverse cost", fieldOf = "network")
        @Help("The field with the cost against the line's direction.")
        @Nullable
        String reverseCostField,

        @Input(label = "Field with the speed", fieldOf = "network")
        @Help(
                "The field with the speed in km/h, or as OpenStreetMap writes it: 30 mph, DE:urban. Costs are then seconds.")
        @Nullable
        String speedField,

        @Input(label = "Default speed", unit = "km/h", min = 0.001)
        @Help("The speed in km/h of lines that have none. Default: the `profile`'s, or 50 with `speedField`.")
        @Nullable
        Double defaultSpeed,

        @Input(label = "Field with the direction", fieldOf = "network")
        @Help("The field that says yes, 1, true, F or FT for along the line only; -1, T or TF for against it.")
        @Nullable
        String onewayField,

        @Input(label = "Cost model", choices = TravelInputs.MODELS)
        @Help(
                "The cost by slope on a terrain, or distance for metres. Default: tobler for draped lines with no speeds and on foot, distance for the terrain's own edges.")
        @Nullable
        String model) {
    public static final CostInputs NONE = new CostInputs(null, null, null, null, null, null);

    boolean hasSpeeds() {
        return speedField != null || defaultSpeed != null;
    }
}
