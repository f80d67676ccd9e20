package org.ridgeline.process.routing.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.routing.trips.Labels;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.sites.PairColumns;

/**
 * A request's sources and targets, on the roads.
 *
 * @param forwards whether trips run from the sources
 */
public record TripEnds(List<SnappedPoint> sources, List<SnappedPoint> targets, boolean forwards, PairColumns names) {
    /** A pair's source, and its target if it has one. */
    List<SnappedPoint> of(TripPairs pairs, int pair) {
        SnappedPoint source = sources.get(pairs.source(pair));
        return pairs.target(pair) == Labels.NOBODY ? List.of(source) : List.of(source, targets.get(pairs.target(pair)));
    }

    /** Adds the fields that name a pair. */
    ResultTable declare(ResultTable table, TripPairs pairs) {
        return pairs.isRanked() ? names.declare(table).field("rank", Integer.class) : names.declare(table);
    }

    /** A pair's row, from its geometry and the values that follow its names. */
    @Nullable
    Object[] row(TripPairs pairs, int pair, @Nullable Geometry shape, List<@Nullable Object> values) {
        List<SnappedPoint> points = of(pairs, pair);
        List<@Nullable Object> row = new ArrayList<>();
        row.add(shape);
        if (pairs.isRanked()) {
            row.add(points.size() == 1 ? null : pairs.rank(pair));
        }
        row.addAll(values);
        return names.insert(
                points.get(0).site(), points.size() == 1 ? null : points.get(1).site(), row.toArray());
    }
}
