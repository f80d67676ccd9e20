package org.ridgeline.process.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Spelling;

/**
 * Builds a feature collection over rows that are already computed. Features are made as they are read, so a TIN of
 * millions of triangles stays in its arrays.
 */
public final class ResultTable {
    private static final String NAMESPACE = "urn:ridgeline";
    private static final String NO_SHAPES = "ridgeline.noShapes";
    private static final String ALIAS = "ridgeline.alias";
    private static final String GEOMETRY = "the_geom";

    /** Names that formats, or later steps, have their own use for. */
    private static final List<String> RESERVED = List.of(GEOMETRY, "geom", "geometry", "fid", "wkt", Assumption.FIELD);

    private final SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
    private final List<Column> columns = new ArrayList<>();

    private enum Kind {
        OWN,
        ALIAS,
        USERS
    }

    private record Column(String name, Class<?> binding, Kind kind) {}

    private ResultTable(
            String name, Class<? extends Geometry> shape, @Nullable CoordinateReferenceSystem crs, int dimension) {
        type.setName(name);
        type.setNamespaceURI(NAMESPACE);
        type.setCRS(crs);
        type.userData(dimension == 0 ? NO_SHAPES : Hints.COORDINATE_DIMENSION, dimension)
                .add(GEOMETRY, shape);
    }

    public static ResultTable flat(
            String name, Class<? extends Geometry> shape, @Nullable CoordinateReferenceSystem crs) {
        return new ResultTable(name, shape, crs, 2);
    }

    public static ResultTable withHeights(
            String name, Class<? extends Geometry> shape, @Nullable CoordinateReferenceSystem crs) {
        return new ResultTable(name, shape, crs, 3);
    }

    /** A table whose geometry is always null. It keeps the column, as some formats need one. */
    public static ResultTable withoutShapes(String name, @Nullable CoordinateReferenceSystem crs) {
        return new ResultTable(name, Point.class, crs, 0);
    }

    public static boolean hasShapes(SimpleFeatureType type) {
        return !type.getGeometryDescriptor().getUserData().containsKey(NO_SHAPES);
    }

    public static boolean hasHeights(SimpleFeatureType type) {
        return Objects.equals(3, type.getGeometryDescriptor().getUserData().get(Hints.COORDINATE_DIMENSION));
    }

    /** The fields beside the geometry. */
    public static List<AttributeDescriptor> attributes(SimpleFeatureType type) {
        return type.getAttributeDescriptors().stream()
                .filter(field -> !(field instanceof GeometryDescriptor))
                .toList();
    }

    /** A view of a layer with a last field that lists some names in every row, after those that it has there already. */
    public static SimpleFeatureCollection listing(SimpleFeatureCollection features, String field, String names) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.init(features.getSchema());
        if (features.getSchema().indexOf(field) < 0) {
            builder.add(field, String.class);
        }
        SimpleFeatureType type = builder.buildFeatureType();
        int place = type.indexOf(field);
        return new MappedFeatures(features, type, values -> {
            Object[] row = Arrays.copyOf(values, type.getAttributeCount());
            row[place] = row[place] == null
                    ? names
                    : row[place].toString().contains(names) ? row[place] : row[place] + "," + names;
            return row;
        });
    }

    public ResultTable field(String name, Class<?> binding) {
        columns.add(new Column(name, binding, Kind.OWN));
        return this;
    }

    /** A field that the user's data has named. Where the result has that name already, it gets a number. */
    public ResultTable usersField(String name, Class<?> binding) {
        columns.add(new Column(name, binding, Kind.USERS));
        return this;
    }

    /** A field that repeats another under a longer name, and that a format with short names may leave out. */
    public ResultTable alias(String name, Class<?> binding) {
        columns.add(new Column(name, binding, Kind.ALIAS));
        return this;
    }

    public static boolean isAlias(AttributeDescriptor field) {
        return field.getUserData().containsKey(ALIAS);
    }

    /** A row: its geometry, then its fields. */
    public static @Nullable Object[] row(@Nullable Object... values) {
        return values;
    }

    public SimpleFeatureCollection of(List<@Nullable Object[]> rows) {
        return of(rows.size(), rows::get);
    }

    public SimpleFeatureCollection of(int size, IntFunction<@Nullable Object[]> rows) {
        return of(() -> size, rows);
    }

    /** The same for rows that are computed only if they are read. */
    public SimpleFeatureCollection of(IntSupplier size, IntFunction<@Nullable Object[]> rows) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(RESERVED);
        columns.stream().filter(column -> column.kind != Kind.USERS).forEach(column -> taken.add(column.name));
        for (Column column : columns) {
            String name = column.kind == Kind.USERS ? Spelling.takeFree(column.name, taken) : column.name;
            (column.kind == Kind.ALIAS ? type.userData(ALIAS, true) : type).add(name, column.binding);
        }
        return new Rows(type.buildFeatureType(), size, rows);
    }

    private static final class Rows extends BaseSimpleFeatureCollection {
        private final IntSupplier size;
        private final IntFunction<@Nullable Object[]> rows;

        Rows(SimpleFeatureType type, IntSupplier size, IntFunction<@Nullable Object[]> rows) {
            super(type);
            this.size = size;
            this.rows = rows;
        }

        @Override
        public int size() {
            return size.getAsInt();
        }

        @Override
        public SimpleFeatureIterator features() {
            return new SimpleFeatureIterator() {
                private int next;

                @Override
                public boolean hasNext() {
                    return next < size();
                }

                @Override
                public SimpleFeature next() {
                    if (!hasNext()) {
                        throw new NoSuchElementException();
                    }
                    return feature(next++);
                }

                @Override
                public void close() {}
            };
        }

        private SimpleFeature feature(int index) {
            Object[] values = rows.apply(index).clone();
            for (int i = 1; i < values.length; i++) {
                if (values[i] != null && getSchema().getType(i).getBinding() == String.class) {
                    values[i] = values[i].toString();
                }
            }
            return new SimpleFeatureImpl(
                    values, getSchema(), new FeatureIdImpl(getSchema().getTypeName() + "." + (index + 1)), false);
        }
    }
}
