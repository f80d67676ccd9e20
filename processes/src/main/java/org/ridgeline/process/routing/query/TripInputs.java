package org.ridgeline.process.routing.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.routing.trips.Snapper;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.sites.PairColumns;

/** The inputs that say which way trips between sources and targets run, and which of them are wanted. */
public record TripInputs(
        @Input(label = "Nearest targets only", min = 1)
        @Help("Keep only this many of the cheapest targets for each source, and rank them.")
        @Nullable
        Integer nearest,

        @Input(label = "Direction of travel", preset = "from", choices = DIRECTIONS)
        @Help("Whether trips run from the sources, or from the targets to them.")
        String direction) {
    public static final String DIRECTIONS = "from|to";

    public TripEnds snap(RequestInputs request, Layer sources, Layer targets, PreparedRoads roads, Run run) {
        boolean forwards = direction.equals("from");
        List<SnappedPoint> from =
                request.snap(sources, "Source", forwards ? Snapper.Role.LEAVE : Snapper.Role.ARRIVE, roads, run);
        List<SnappedPoint> to =
                request.snap(targets, "Target", forwards ? Snapper.Role.ARRIVE : Snapper.Role.LEAVE, roads, run);
        return new TripEnds(
                from,
                to,
                forwards,
                new PairColumns("source", SnappedPoint.columns(sources, from), SnappedPoint.columns(targets, to)));
    }
}
