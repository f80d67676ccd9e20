package org.ridgeline.process.routing;

import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;

/** The inputs that make a layer of lines a network. */
@Group(Group.ROADS)
public record NetworkInputs(
        @Label("Roads")
        @DescribeParameter(
                name = "network",
                min = 0,
                description = "Lines that join where they share a vertex, or an OpenStreetMap file.")
        @Nullable
        SimpleFeatureCollection network,

        @Label(value = "Tolerance for loose ends", unit = "m")
        @DescribeParameter(
                name = "tolerance",
                defaultValue = "0.01",
                minValue = 0,
                maxValue = 1000,
                description = "A loose end joins a line within this many metres.")
        Double tolerance,

        @Label("Where lines join")
        @DescribeParameter(
                name = "noding",
                defaultValue = "vertices",
                meta = Inputs.ONE_OF + "vertices|crossings",
                description = "Whether lines also join where they cross.")
        String noding,

        @Label("Field with the level")
        @DescribeParameter(
                name = "levelField",
                min = 0,
                description =
                        "Lines that differ in this field cross without joining, though one that ends joins the other. Empty is 0, the ground; other numbers are bridges and tunnels.")
        @Nullable
        String levelField) {}
