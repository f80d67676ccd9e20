package org.ridgeline.process.routing;

import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;

/** The inputs that make a layer of lines a network. */
@Group(Group.ROADS)
public record NetworkInputs(
        @Input(label = "Roads", shapes = "line")
        @Help("Lines that join where they share a vertex, or an OpenStreetMap file.")
        @Nullable
        SimpleFeatureCollection network,

        @Input(label = "Tolerance for loose ends", unit = "m", preset = "0.01", min = 0, max = 1000)
        @Help("A line whose end is within this many metres of another line is joined to it.")
        Double tolerance,

        @Input(label = "Where lines join", preset = "vertices", choices = "vertices|crossings")
        @Help("Whether lines also join where they cross.")
        String noding,

        @Input(label = "Field with the level", fieldOf = "network")
        @Help(
                "The field with each line's level: empty or 0 on the ground, and any other number for a bridge or a tunnel. Lines on different levels join only where one of them ends.")
        @Nullable
        String levelField) {}
