package org.ridgeline.process.routing;

import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.routing.tags.OsmFields;
import org.ridgeline.process.routing.tags.Profile;

/** The inputs that say who travels, and which turns they may make. */
@Group(Group.ROADS)
public record RuleInputs(
        @Input(label = "Who travels", choices = "car|bicycle|foot")
        @Help(
                "Takes access, speeds, one-way rules and turn restrictions from OpenStreetMap's tags. Costs are then seconds. Default: car for an OpenStreetMap file.")
        @Nullable
        String profile,

        @Input(label = "Table of profiles", kind = DataKind.TABLE)
        @Help("Your own rules for `profile`: a table of rule, key, value and a column for each profile.")
        @Nullable
        SimpleFeatureCollection profileTable,

        @Input(label = "Turn restrictions and costs", kind = DataKind.TABLE)
        @Help(
                "A table of turns, with the roads' ids in the columns from and to, and a column cost. An empty or negative cost bans the turn.")
        @Nullable
        SimpleFeatureCollection turns,

        @Input(label = "Cost of a U-turn", min = 0)
        @Help(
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
