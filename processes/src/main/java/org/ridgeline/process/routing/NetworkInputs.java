package org.ridgeline.process.routing;

import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Input;

/** The inputs that make a layer of lines a network. */
@Group(Group.ROADS)
public record NetworkInputs(
        @Input(
                label = "Roads",
                shapes = "line",
                help = "Lines that join where they share a vertex, or an OpenStreetMap file.")
        @Nullable
        SimpleFeatureCollection network,

        @Input(
                label = "Tolerance for loose ends",
                unit = "m",
                preset = "0.01",
                min = 0,
                max = 1000,
                help = "A loose end joins a line within this many metres.")
        Double tolerance,

        @Input(
                label = "Where lines join",
                preset = "vertices",
                choices = "vertices|crossings",
                help = "Whether lines also join where they cross.")
        String noding,

        @Input(
                label = "Field with the level",
                fieldOf = "network",
                help =
                        "Lines that differ in this field cross without joining, though one that ends joins the other. Empty is 0, the ground; other numbers are bridges and tunnels.")
        @Nullable
        String levelField) {}
