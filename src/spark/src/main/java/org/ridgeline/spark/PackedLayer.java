package org.ridgeline.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;

/** A layer as plain values, which can travel to an executor. Each row has its geometry, its id and its other fields. */
record PackedLayer(
        String crs, Class<?> idType, List<String> fields, List<Class<?>> types, List<@Nullable Object[]> rows)
        implements Serializable {
    private static final String ID = "id";

    /** Row numbers become ids here, as they would not survive being cut into groups. */
    static PackedLayer of(SimpleFeatureCollection features) {
        Layer layer = new Layer("", features);
        List<Layer.Field> fields = layer.fields().stream()
                .filter(field -> !field.name().equals(ID))
                .toList();
        List<Class<?>> types =
                fields.stream().<Class<?>>map(layer::typeInResults).toList();
        List<@Nullable Object[]> rows = new ArrayList<>();
        layer.forEach(row -> rows.add(Stream.concat(
                        Stream.of(Shapes.FACTORY.createGeometry(row.geometry()), row.id()),
                        IntStream.range(0, fields.size())
                                .mapToObj(i -> fields.get(i).as(types.get(i), row)))
                .toArray()));
        return new PackedLayer(
                Crs.toText(layer.crs()),
                Layer.typeOfIds(rows.stream().map(row -> row[1])),
                fields.stream().map(Layer.Field::name).toList(),
                types,
                rows);
    }

    /** A Dataset whose {@code geometry} column holds WKB, WKT or JTS geometries. It names no CRS. */
    static SimpleFeatureCollection collect(String input, Dataset<?> features) {
        List<String> fields = new ArrayList<>(List.of(features.columns()));
        if (!fields.remove(Columns.GEOMETRY)) {
            throw new BadInputException("`" + input + "` has no column named " + Columns.GEOMETRY + ".");
        }
        ResultTable table = ResultTable.flat(input, Geometry.class, null);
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
                crs,
                idType,
                fields,
                types,
                Arrays.stream(chosen).mapToObj(rows::get).toList());
    }

    Object id(int row) {
        return Objects.requireNonNull(rows.get(row)[1]);
    }

    SimpleFeatureCollection unpack() {
        ResultTable table =
                ResultTable.flat("layer", Geometry.class, Crs.fromText(crs)).field(ID, idType);
        IntStream.range(0, fields.size()).forEach(i -> table.field(fields.get(i), types.get(i)));
        return table.of(rows);
    }
}
