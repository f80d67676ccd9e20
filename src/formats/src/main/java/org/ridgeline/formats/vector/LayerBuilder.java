package org.ridgeline.formats.vector;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.process.features.Table;

/** Collects the rows of a file, and gives each field the narrowest type that holds its values. */
final class LayerBuilder {
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Class<?>> types = new ArrayList<>();
    private final List<@Nullable Object[]> rows = new ArrayList<>();
    private final List<@Nullable Geometry> shapes = new ArrayList<>();

    /** The number of the field with a name, which is added if new. */
    int column(String name) {
        return columns.computeIfAbsent(name, added -> {
            types.add(Void.class);
            return types.size() - 1;
        });
    }

    /** Adds a field, with a number after its name if that is taken. */
    void addColumn(String name) {
        String unique = name;
        for (int copy = 2; unique.isBlank() || columns.containsKey(unique); copy++) {
            unique = name + "_" + copy;
        }
        column(unique);
    }

    /** Takes over values by field number. Missing ones are null. */
    void add(@Nullable Geometry shape, @Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof Number number) {
                values[i] = narrow(number);
            }
            Object value = values[i];
            if (value != null) {
                types.set(
                        i,
                        widen(
                                types.get(i),
                                value instanceof Integer || value instanceof Double ? value.getClass() : String.class));
            }
        }
        shapes.add(shape);
        rows.add(values);
    }

    void add(@Nullable Geometry shape, Map<String, ?> named) {
        named.keySet().forEach(this::column);
        @Nullable Object[] values = new Object[types.size()];
        named.forEach((name, value) -> values[column(name)] = value);
        add(shape, values);
    }

    int size() {
        return rows.size();
    }

    SimpleFeatureCollection build(String name, @Nullable CoordinateReferenceSystem crs) {
        return build(name, crs, shapes::get);
    }

    /** The layer, with geometries that are fetched by row as they are read. */
    SimpleFeatureCollection build(
            String name, @Nullable CoordinateReferenceSystem crs, IntFunction<@Nullable Geometry> shapeOfRow) {
        Table table = Table.flat(name, Geometry.class, crs);
        columns.forEach((field, i) -> table.field(
                field.equals("the_geom") ? "the_geom_2" : field,
                types.get(i) == Void.class ? String.class : types.get(i)));
        return table.of(rows.size(), index -> {
            @Nullable Object[] row = new Object[types.size() + 1];
            row[0] = shapeOfRow.apply(index);
            @Nullable Object[] values = rows.get(index);
            for (int i = 0; i < values.length; i++) {
                row[i + 1] = values[i] instanceof Integer whole && types.get(i) == Double.class
                        ? (Object) whole.doubleValue()
                        : values[i];
            }
            return row;
        });
    }

    /** Long ids would lose digits as doubles, so they become text. */
    private static Object narrow(Number number) {
        double value = number.doubleValue();
        if (value == (int) value) {
            return (int) value;
        }
        return Math.abs(value) >= 0x1p53 && !(number instanceof Double) ? number.toString() : (Object) value;
    }

    private static Class<?> widen(Class<?> soFar, Class<?> next) {
        if (soFar == Void.class || soFar == next) {
            return next;
        }
        return soFar == String.class || next == String.class ? String.class : Double.class;
    }
}
