package org.ridgeline.process.terrain;

import java.util.Arrays;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.process.features.Table;
import org.ridgeline.process.space.Frame;

/** A TIN as features. */
public final class Facets {
    private final Triangles source;
    private final Triangles metric;
    private final double[] north;

    private Facets(Triangles source, Frame frame) {
        this.source = source;
        metric = frame.toMetres().map(source);
        north = new double[source.vertexCount()];
        Arrays.setAll(north, v -> frame.north(metric.x()[v], metric.y()[v], false));
    }

    /** Triangles in the source's coordinates, with slope and aspect. A level one has no aspect. */
    public static SimpleFeatureCollection of(Triangles source, Frame frame) {
        return Table.withHeights("tin", Polygon.class, frame.crs())
                .field("slope", Double.class)
                .field("aspect", Double.class)
                .of(source.count(), new Facets(source, frame)::row);
    }

    private @Nullable Object[] row(int triangle) {
        Coordinate gradient = metric.gradient(triangle);
        double slope = Math.toDegrees(Math.atan(Math.hypot(gradient.x, gradient.y)));
        double aspect =
                (Math.toDegrees(Math.atan2(-gradient.x, -gradient.y)) - north[source.corners()[3 * triangle]] + 720)
                        % 360;
        return Table.row(
                source.polygon(triangle),
                Double.isNaN(slope) ? null : slope,
                slope > 0 && !Double.isNaN(aspect) ? aspect : null);
    }
}
