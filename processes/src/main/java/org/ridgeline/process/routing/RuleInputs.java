package org.ridgeline.process.routing;

import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.routing.tags.OsmFields;
import org.ridgeline.process.routing.tags.Profile;

/** The inputs that say who travels, and which turns they may make. */
@Group(Group.ROADS)
public record RuleInputs(
        @Label("Who travels")
        @DescribeParameter(
                name = "profile",
                min = 0,
                meta = Inputs.ONE_OF + "car|bicycle|foot",
                description =
                        "Takes access, speeds, one-way rules and turn restrictions from OpenStreetMap's tags. Costs are then seconds. Default: car for an OpenStreetMap file.")
        @Nullable
        String profile,

        @Label("Table of profiles")
        @DescribeParameter(
                name = "profileTable",
                min = 0,
                meta = Inputs.TABLE,
                description =
                        "Your own rules for `profile`: a table of rule, key, value and a column for each profile.")
        @Nullable
        SimpleFeatureCollection profileTable,

        @Label("Turn restrictions and costs")
        @DescribeParameter(
                name = "turns",
                min = 0,
                meta = Inputs.TABLE,
                description =
                        "A table of from and to, which are roads' ids, and cost. No cost, or a negative one, bans the turn.")
        @Nullable
        SimpleFeatureCollection turns,

        @Label("Cost of a U-turn")
        @DescribeParameter(
                name = "uTurnCost",
                min = 0,
                minValue = 0,
                description =
                        "The cost of turning back at a junction to get round a turn rule. Default: 20 seconds for the `profile` car, else 0.")
        @Nullable
        Double uTurnCost) {
    public static final RuleInputs NONE = new RuleInputs(null, null, null, null);

    /** The profile for a network, if it has one. */
    @Nullable
    Profile open(Layer network, Run run) {
        String name = profile == null && OsmFields.areIn(network) ? "car" : profile;
        if (name == null) {
            if (profileTable != null) {
                throw new BadInputException("`profileTable` goes with `profile`.");
            }
            return null;
        }
        if (profile == null) {
            run.warn("`network` is from OpenStreetMap and no `profile` is given, so it is for cars.");
        }
        run.report("profile", name);
        return profileTable == null ? Profile.usual(name) : Profile.of(name, new Layer("profileTable", profileTable));
    }
}
