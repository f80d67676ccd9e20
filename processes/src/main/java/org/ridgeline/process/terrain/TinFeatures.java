package org.ridgeline.process.terrain;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.Frame;

/** A TIN as features. */
public final class TinFeatures {
    private final Triangles source;
    private final Triangles metric;
    private final double[] north;

    private TinFeatures(Triangles source, Frame frame) {
        this.source = source;
        metric = frame.toMetres().map(source);
        north = new double[source.vertexCount()];
        Arrays.setAll(north, v -> frame.north(metric.x()[v], metric.y()[v], false));
    }

    /** Triangles in the source's coordinates, with slope and aspect. A level one has no aspect. */
    public static SimpleFeatureCollection of(Triangles source, Frame frame) {
        return ResultTable.withHeights("tin", Polygon.class, frame.crs())
                .field("slope", Double.class)
                .field("aspect", Double.class)
                .of(source.count(), new TinFeatures(source, frame)::row);
    }

    /**
     * Whether a TIN's own slopes show that its heights are metres, as those of our TINs are in any CRS. A TIN from elsewhere
     * has no such fields, or other slopes.
     */
    static boolean areInMetres(Layer tin, Frame frame) {
        Optional<Layer.Field> slope = tin.find("slope");
        if (slope.isEmpty() || tin.find("aspect").isEmpty()) {
            // Those of Partition have only these.
            return tin.find("part").isPresent() && tin.find("id").isPresent();
        }
        AtomicInteger lead = new AtomicInteger();
        tin.forEach(row -> {
            Coordinate[] ring = frame.toMetres().map(row.geometry()).getCoordinates();
            if (ring.length == 4 && slope.get().number(row) != 0) {
                Coordinate gradient = new Triangles(
                                new double[] {ring[0].x, ring[1].x, ring[2].x},
                                new double[] {ring[0].y, ring[1].y, ring[2].y},
                                new double[] {ring[0].getZ(), ring[1].getZ(), ring[2].getZ()},
                                new int[] {0, 1, 2})
                        .gradient(0);
                double ratio = Math.tan(Math.toRadians(slope.get().number(row))) / Math.hypot(gradient.x, gradient.y);
                // Files round coordinates, which spoils the slopes of slivers, so the triangles vote.
                lead.addAndGet(Math.abs(ratio - 1) < 0.1 ? 1 : -1);
            }
        });
        return lead.get() >= 0;
    }

    private @Nullable Object[] row(int triangle) {
        Coordinate gradient = metric.gradient(triangle);
        double slope = Math.toDegrees(Math.atan(Math.hypot(gradient.x, gradient.y)));
        double aspect =
                (Math.toDegrees(Math.atan2(-gradient.x, -gradient.y)) - north[source.corners()[3 * triangle]] + 720)
                        % 360;
        return ResultTable.row(
                source.polygon(triangle),
                Double.isNaN(slope) ? null : slope,
                slope > 0 && !Double.isNaN(aspect) ? aspect : null);
    }
}
