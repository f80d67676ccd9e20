package org.ridgeline.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;

/**
 * A layer as plain values, which can travel to an executor. Each row has its geometry, its id and its other fields.
 *
 * @param notes what its reader guessed, and where its CRS comes from
 */
record PackedLayer(
        String crs,
        Map<String, String> notes,
        Class<?> idType,
        List<String> fields,
        List<Class<?>> types,
        List<@Nullable Object[]> rows)
        implements Serializable {
    /** Begins the name of a kept field's copy. */
    static final String COPY = "ridgeline_kept_";

    private static final String ID = "id";

    /** Row numbers become ids here, as they would not survive being cut into groups. */
    static PackedLayer of(SimpleFeatureCollection features) {
        return of(features, List.of(), List.of());
    }

    /**
     * The names under which a layer's kept fields travel. Their own would not do: {@code id} is replaced, and which names
     * clash with a result's differs from share to share.
     */
    static List<String> copiesOf(String input, Layer layer) {
        return IntStream.range(0, layer.kept().size())
                .mapToObj(i -> COPY + input + i)
                .toList();
    }

    /** The same with copies of some fields, under other names. */
    static PackedLayer of(SimpleFeatureCollection features, List<Layer.Field> copied, List<String> copies) {
        Layer layer = new Layer("", features);
        List<Layer.Field> fields = Stream.concat(
                        layer.fields().stream().filter(field -> !field.name().equals(ID)),
                        IntStream.range(0, copied.size())
                                .mapToObj(i -> new Layer.Field(
                                        copies.get(i), copied.get(i).index())))
                .toList();
        Map<String, String> notes = new HashMap<>();
        features.getSchema().getUserData().forEach((key, note) -> {
            if (key.equals(Assumption.FIELD) || key.equals(Layer.CRS_ORIGIN)) {
                notes.put(key.toString(), note.toString());
            }
        });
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
                notes,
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
                notes,
                idType,
                fields,
                types,
                Arrays.stream(chosen).mapToObj(rows::get).toList());
    }

    Object id(int row) {
        return Objects.requireNonNull(rows.get(row)[1]);
    }

    SimpleFeatureCollection unpackAsPart() {
        SimpleFeatureCollection features = unpack();
        features.getSchema().getUserData().put(Layer.PART, true);
        return features;
    }

    SimpleFeatureCollection unpack() {
        ResultTable table =
                ResultTable.flat("layer", Geometry.class, Crs.fromText(crs)).field(ID, idType);
        IntStream.range(0, fields.size()).forEach(i -> table.field(fields.get(i), types.get(i)));
        SimpleFeatureCollection features = table.of(rows);
        features.getSchema().getUserData().putAll(notes);
        return features;
    }
}
