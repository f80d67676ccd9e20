package org.ridgeline.server.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.crs.Reprojection;
import org.ridgeline.process.features.Layer;

/** Something for each feature of a layer, found by where it lies in the world of a {@link Window}. Threads share it. */
final class WorldShapes<T> {
    private final STRtree index = new STRtree();
    private final Envelope bounds = new Envelope();

    /** The maker gets each row with its shape in the world, and gives null for one that is not wanted. */
    WorldShapes(Layer layer, BiFunction<Layer.Row, Geometry, @Nullable T> maker) {
        Mapping toWorld = toDegrees(layer).then(Window.FROM_DEGREES);
        layer.forEach(row -> {
            Geometry shape = toWorld.map(row.geometry());
            T item = !shape.isEmpty() && Shapes.isFinite(shape) ? maker.apply(row, shape) : null;
            if (item != null) {
                index.insert(shape.getEnvelopeInternal(), item);
                bounds.expandToInclude(shape.getEnvelopeInternal());
            }
        });
        index.build();
    }

    private static Mapping toDegrees(Layer layer) {
        Envelope own = new Envelope();
        layer.forEach(row -> own.expandToInclude(row.geometry().getEnvelopeInternal()));
        CoordinateReferenceSystem crs = layer.crs();
        if (own.isNull() || crs == null && new Envelope(-180, 360, -90, 90).covers(own)) {
            return Mapping.IDENTITY;
        }
        if (crs == null || !Crs.isOnEarth(crs)) {
            throw new BadInputException("This layer names no CRS, so it has no place on the map.");
        }
        return Window.unbroken(Reprojection.between(crs, Crs.lonLat(), crs, own.centre(), warning -> {}), own);
    }

    /** The longer side of its bounds. */
    double size() {
        return Math.max(bounds.getWidth(), bounds.getHeight());
    }

    Envelope degrees() {
        return bounds.isNull()
                ? bounds
                : new Envelope(
                        Window.TO_DEGREES.map(bounds.getMinX(), bounds.getMinY()),
                        Window.TO_DEGREES.map(bounds.getMaxX(), bounds.getMaxY()));
    }

    @SuppressWarnings("unchecked") // JTS's index has no type parameter.
    List<T> within(Envelope box) {
        List<T> found = new ArrayList<>();
        index.query(box, item -> found.add((T) item));
        return found;
    }
}
