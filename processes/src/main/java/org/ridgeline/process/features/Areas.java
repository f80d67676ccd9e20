package org.ridgeline.process.features;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Run;

/** Reads a layer of polygons as one region. */
public final class Areas {
    private Areas() {}

    /** The union of a layer's polygons, after a mapping. Invalid ones are repaired, as an assumption. */
    public static MultiPolygon union(Layer layer, Mapping mapping, Run run) {
        List<Geometry> areas = new ArrayList<>();
        SkippedFeatures skipped = new SkippedFeatures("Area");
        layer.forEach(row -> {
            Geometry shape = mapping.map(row.geometry());
            if (shape.isEmpty() || shape.getDimension() != 2 || !Shapes.isFinite(shape)) {
                skipped.add(row.id(), "is not a polygon with coordinates");
                return;
            }
            areas.addAll(repaired(shape, layer, row, run));
        });
        if (areas.isEmpty()) {
            throw skipped.nothingLeft(layer);
        }
        skipped.failIfAny(layer);
        return Shapes.valid(OverlayNGRobust.union(areas));
    }

    /** The polygons of a feature's shape, each made valid. */
    public static List<MultiPolygon> repaired(Geometry shape, Layer layer, Layer.Row row, Run run) {
        List<Polygon> polygons = Shapes.parts(shape, Polygon.class);
        if (!polygons.isEmpty() && !shape.isValid()) {
            run.assume(
                    Assumption.POLYGON_REPAIRED,
                    "Polygon " + row.id() + " of " + layer.name() + " is not valid, and has been repaired.");
        }
        return polygons.stream().map(Shapes::valid).toList();
    }
}
