package org.ridgeline.process.routing.query;

import java.util.ArrayList;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.routing.PreparedRoads;

/** The result of a matrix. Its rows are made as they are read. */
public final class MatrixRows {
    private MatrixRows() {}

    public static SimpleFeatureCollection of(
            PreparedRoads roads, TripEnds ends, TripPairs.Measured pairs, boolean withDetails) {
        ResultTable table = ends.declare(
                        ResultTable.withoutShapes(
                                "distance_matrix", roads.frame().crs()),
                        pairs)
                .field("cost", Double.class)
                .field("status", String.class);
        if (withDetails) {
            table.field("length", Double.class).field("snap_from", Double.class).field("snap_to", Double.class);
        }
        return table.field("moved", Double.class).of(pairs.count(), pair -> {
            List<SnappedPoint> points = ends.of(pairs, pair);
            double cost = pairs.cost(pair);
            boolean isMade = Double.isFinite(cost);
            List<@Nullable Object> values = new ArrayList<>();
            values.add(isMade ? cost : null);
            values.add(SnappedPoint.statusOf(points, cost));
            if (withDetails) {
                values.add(isMade ? pairs.length(pair) : null);
                values.add(isMade ? points.get(0).snap().distance() : null);
                values.add(isMade ? points.get(1).snap().distance() : null);
            }
            values.add(SnappedPoint.moved(points));
            return ends.row(pairs, pair, null, values);
        });
    }
}
