package org.ridgeline.engine.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Making and taking apart JTS geometries. */
public final class Shapes {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Shapes() {}

    /** The non-empty parts of a kind, however deeply the geometry nests them. */
    public static <T extends Geometry> List<T> parts(Geometry geometry, Class<T> kind) {
        List<T> parts = new ArrayList<>();
        geometry.apply((GeometryFilter) part -> {
            if (kind.isInstance(part) && !part.isEmpty()) {
                parts.add(kind.cast(part));
            }
        });
        return parts;
    }

    /** The polygons as they are if valid. Otherwise rounding has made near edges cross, and they are repaired. */
    public static MultiPolygon valid(Geometry polygons) {
        Geometry valid = polygons.isValid() ? polygons : GeometryFixer.fix(polygons);
        return FACTORY.createMultiPolygon(parts(valid, Polygon.class).toArray(Polygon[]::new));
    }
}
