package org.ridgeline.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.Table;
import org.ridgeline.process.space.Crs;

/** A layer as plain values, which can travel to an executor. Each row has its geometry, its id and its other fields. */
record PackedLayer(String crs, List<String> fields, List<@Nullable Object[]> rows) implements Serializable {
    private static final String ID = "id";

    /** Row numbers become ids here, as they would not survive being cut into groups. */
    static PackedLayer of(SimpleFeatureCollection features) {
        List<String> fields = Table.attributes(features.getSchema()).stream()
                .map(AttributeDescriptor::getLocalName)
                .filter(name -> !name.equals(ID))
                .toList();
        Layer layer = new Layer("", features);
        List<@Nullable Object[]> rows = new ArrayList<>();
        layer.forEach(row -> rows.add(Stream.concat(
                        Stream.of(Shapes.FACTORY.createGeometry(row.geometry()), row.id()),
                        fields.stream()
                                .map(row.feature()::getAttribute)
                                .map(value -> value == null || value instanceof Number ? value : value.toString()))
                .toArray()));
        return new PackedLayer(Crs.toText(layer.crs()), fields, rows);
    }

    /** A Dataset whose {@code geometry} column holds WKB, WKT or JTS geometries. It names no CRS. */
    static SimpleFeatureCollection collect(String input, Dataset<?> features) {
        List<String> fields = new ArrayList<>(List.of(features.columns()));
        if (!fields.remove(Columns.GEOMETRY)) {
            throw new BadInputException("`" + input + "` has no column named " + Columns.GEOMETRY + ".");
        }
        Table table = Table.flat(input, Geometry.class, null);
        fields.forEach(field -> table.field(field, Object.class));
        return table.of(features.toDF().collectAsList().stream()
                .map(row -> Stream.concat(
                                Stream.of(shapeOf(input, row.get(row.fieldIndex(Columns.GEOMETRY)))),
                                fields.stream().map(field -> row.get(row.fieldIndex(field))))
                        .toArray())
                .toList());
    }

    static @Nullable Geometry shapeOf(String input, @Nullable Object value) {
        try {
            return value == null || value instanceof Geometry
                    ? (Geometry) value
                    : value instanceof byte[] binary
                            ? new WKBReader().read(binary)
                            : new WKTReader().read(value.toString());
        } catch (ParseException e) {
            throw new BadInputException("`" + input + "` has a geometry that cannot be read: " + e.getMessage(), e);
        }
    }

    PackedLayer select(int[] chosen) {
        return new PackedLayer(
                crs, fields, Arrays.stream(chosen).mapToObj(rows::get).toList());
    }

    Object id(int row) {
        return Objects.requireNonNull(rows.get(row)[1]);
    }

    SimpleFeatureCollection unpack() {
        Table table = Table.flat("layer", Geometry.class, Crs.fromText(crs)).field(ID, Object.class);
        fields.forEach(field -> table.field(field, Object.class));
        return table.of(rows);
    }
}
