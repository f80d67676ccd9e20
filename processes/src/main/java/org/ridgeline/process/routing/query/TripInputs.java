package org.ridgeline.process.routing.query;

import java.util.List;
import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.routing.trips.Snapper;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.sites.PairColumns;

/** The inputs that say which way trips between sources and targets run, and which of them are wanted. */
public record TripInputs(
        @Label("Nearest targets only")
        @DescribeParameter(
                name = "nearest",
                min = 0,
                minValue = 1,
                description = "Only each source's so many cheapest targets, with their rank.")
        @Nullable
        Integer nearest,

        @Label("Direction of travel")
        @DescribeParameter(
                name = "direction",
                defaultValue = "from",
                meta = DIRECTIONS,
                description = "Whether trips run from the sources, or from the targets to them.")
        String direction) {
    public static final String DIRECTIONS = Inputs.ONE_OF + "from|to";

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
