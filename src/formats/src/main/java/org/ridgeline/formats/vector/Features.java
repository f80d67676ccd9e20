package org.ridgeline.formats.vector;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.crs.model.Axes;
import org.ridgeline.process.features.ResultTable;

/** What all writers need of a feature collection. */
final class Features {
    private static final Mapping SWAP = Mapping.affine(new AffineTransform(0, 1, 1, 0, 0, 0));

    private Features() {}

    @FunctionalInterface
    interface Visitor<E extends Exception> {
        /** The geometry is null where there is none, or an empty one. */
        void visit(@Nullable Geometry shape, List<@Nullable Object> values) throws E;
    }

    static <E extends Exception> void forEach(SimpleFeatureCollection features, Visitor<E> visitor) throws E {
        forEach(features, ResultTable.attributes(features.getSchema()), visitor);
    }

    /** The same with only some of the fields. */
    static <E extends Exception> void forEach(
            SimpleFeatureCollection features, List<AttributeDescriptor> chosen, Visitor<E> visitor) throws E {
        int[] fields = chosen.stream()
                .mapToInt(field -> features.getSchema().indexOf(field.getName()))
                .toArray();
        // A terrain that a host has prepared may have northing first, which no file has.
        CoordinateReferenceSystem crs = crs(features);
        boolean swaps = crs != null && Crs.definition(crs).axes() == Axes.NORTH_EAST;
        try (SimpleFeatureIterator rows = features.features()) {
            while (rows.hasNext()) {
                SimpleFeature feature = rows.next();
                List<@Nullable Object> values = new ArrayList<>(fields.length);
                for (int field : fields) {
                    values.add(
                            feature.getAttribute(field) instanceof Double number && !Double.isFinite(number)
                                    ? null
                                    : feature.getAttribute(field));
                }
                visitor.visit(
                        feature.getDefaultGeometry() instanceof Geometry shape && !shape.isEmpty()
                                ? swaps ? SWAP.map(shape) : shape
                                : null,
                        values);
            }
        }
    }

    static Class<?> shapeType(SimpleFeatureCollection features) {
        return features.getSchema().getGeometryDescriptor().getType().getBinding();
    }

    static @Nullable CoordinateReferenceSystem crs(SimpleFeatureCollection features) {
        return Crs.known(features.getSchema().getCoordinateReferenceSystem());
    }
}
