package org.ridgeline.process.network;

import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.paths.TravelInputs;

/** The inputs that say what a network's lines cost. */
public record CostInputs(
        @DescribeParameter(
                name = "costField",
                min = 0,
                description = "The field with each line's cost. A negative one closes that direction.")
        @Nullable
        String costField,

        @DescribeParameter(
                name = "reverseCostField",
                min = 0,
                description = "The field with the cost against the line's direction.")
        @Nullable
        String reverseCostField,

        @DescribeParameter(
                name = "speedField",
                min = 0,
                description = "The field with the speed in km/h, or as \"30 mph\". Costs are then seconds.")
        @Nullable
        String speedField,

        @DescribeParameter(
                name = "defaultSpeed",
                min = 0,
                minValue = 0.001,
                description = "The km/h of lines with no speed; with `speedField`, 50 if not given.")
        @Nullable
        Double defaultSpeed,

        @DescribeParameter(
                name = "onewayField",
                min = 0,
                description =
                        "The field that says yes, 1, true, F or FT for along the line only; -1, T or TF for against it.")
        @Nullable
        String onewayField,

        @DescribeParameter(
                name = "model",
                min = 0,
                meta = TravelInputs.MODELS,
                description =
                        "With a terrain, the cost by slope. Default: tobler for draped lines, distance for the terrain's own edges.")
        @Nullable
        String model) {
    boolean hasSpeeds() {
        return speedField != null || defaultSpeed != null;
    }
}
