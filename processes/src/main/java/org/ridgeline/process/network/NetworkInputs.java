package org.ridgeline.process.network;

import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.binding.Inputs;

/** The inputs that make a layer of lines a network. */
public record NetworkInputs(
        @DescribeParameter(name = "network", min = 0, description = "Lines that join where they share a vertex.")
        @Nullable
        SimpleFeatureCollection network,

        @DescribeParameter(
                name = "tolerance",
                defaultValue = "0.01",
                minValue = 0,
                maxValue = 1000,
                description = "A loose end joins a line within this many metres.")
        Double tolerance,

        @DescribeParameter(
                name = "noding",
                defaultValue = "vertices",
                meta = Inputs.ONE_OF + "vertices|crossings",
                description = "Whether lines also join where they cross.")
        String noding,

        @DescribeParameter(
                name = "levelField",
                min = 0,
                description = "Lines that differ in this field cross without joining. Empty is 0.")
        @Nullable
        String levelField) {}
