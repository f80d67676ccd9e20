package org.ridgeline.formats.layer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;

/** Collects the rows of a file, and gives each field the narrowest type that holds its values. */
public final class LayerBuilder {
    /** As many as a spreadsheet has. */
    public static final int MAX_FIELDS = 16_384;

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, Integer> copies = new HashMap<>();
    private final List<Class<?>> types = new ArrayList<>();
    private final PackedRows rows;

    public LayerBuilder(ReadBudget memory) {
        rows = new PackedRows(memory);
    }

    /** Adds a field, with a number after its name if that is taken. */
    public void addColumn(String name) {
        String unique = name;
        while (unique.isBlank() || columns.containsKey(unique)) {
            unique = name + "_" + (1 + copies.merge(name, 1, Integer::sum));
        }
        column(unique);
    }

    /** Takes over values by field number. Missing ones are null. */
    public void add(@Nullable Geometry shape, @Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            Object given = values[i];
            if (given != null) {
                Object value = given instanceof Number number ? narrow(number) : given.toString();
                types.set(i, widen(types.get(i), value.getClass()));
                values[i] = value;
            }
        }
        rows.add(shape, values);
    }

    public void add(@Nullable Geometry shape, Map<String, ?> named) {
        named.keySet().forEach(this::column);
        @Nullable Object[] values = new Object[types.size()];
        named.forEach((name, value) -> values[column(name)] = value);
        add(shape, values);
    }

    public int size() {
        return rows.size();
    }

    public SimpleFeatureCollection build(String name, @Nullable CoordinateReferenceSystem crs) {
        return table(name, crs).of(rows.size(), this::row);
    }

    /** The same for a format in which all values are text, also those that are meant as numbers. */
    public SimpleFeatureCollection buildUntyped(String name, @Nullable CoordinateReferenceSystem crs) {
        SimpleFeatureCollection features = build(name, crs);
        features.getSchema().getUserData().put(Layer.UNTYPED, true);
        return features;
    }

    /** The layer, with geometries that are fetched by row as they are read. */
    public SimpleFeatureCollection build(
            String name, @Nullable CoordinateReferenceSystem crs, IntFunction<@Nullable Geometry> shapeOfRow) {
        return table(name, crs).of(rows.size(), index -> {
            @Nullable Object[] row = row(index);
            row[0] = shapeOfRow.apply(index);
            return row;
        });
    }

    private ResultTable table(String name, @Nullable CoordinateReferenceSystem crs) {
        ResultTable table = ResultTable.flat(name, Geometry.class, crs);
        columns.forEach((field, i) -> table.field(
                field.equals("the_geom") ? "the_geom_2" : field,
                types.get(i) == Void.class ? String.class : types.get(i)));
        return table;
    }

    private @Nullable Object[] row(int index) {
        @Nullable Object[] row = rows.get(index, types.size());
        for (int i = 1; i < row.length; i++) {
            if (row[i] instanceof Integer whole && types.get(i - 1) == Double.class) {
                row[i] = whole.doubleValue();
            }
        }
        return row;
    }

    /** The number of the field with a name, which is added if new. */
    private int column(String name) {
        return columns.computeIfAbsent(name, added -> {
            if (types.size() == MAX_FIELDS) {
                throw new BadInputException("It has more than 16,384 fields, which is the limit.");
            }
            types.add(Void.class);
            return types.size() - 1;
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
