package org.ridgeline.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructType;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;
import org.ridgeline.formats.vector.CsvWriter;
import org.ridgeline.formats.vector.WktWriter;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.sites.SiteColumns;

/**
 * The columns of a whole result: the fields, and then the geometry as WKB. A share's own may differ, as it may have no id
 * that is text, and no line that stands for several points.
 *
 * @param sources what a share's result calls each
 * @param assumed the whole run's guesses, which every row lists
 * @param shape null if the result has no geometry
 */
record Columns(
        List<String> names,
        List<Class<?>> types,
        List<String> sources,
        String assumed,
        @Nullable Class<? extends Geometry> shape,
        boolean heights,
        String crs)
        implements Serializable {
    static final String GEOMETRY = "geometry";

    /** Those of a share's result, with the fields that name the sites of whole layers. */
    static Columns of(SimpleFeatureType share, Map<String, List<Site>> sites, String assumed) {
        ResultTable whole = ResultTable.flat("whole", Geometry.class, null);
        List<String> sources = new ArrayList<>();
        for (AttributeDescriptor field : ResultTable.attributes(share)) {
            String name = field.getLocalName();
            List<Site> named = sites.get(name + "s");
            if (named != null && !named.isEmpty()) {
                new SiteColumns(named.get(0).layer(), named).declare(whole, name);
                sources.addAll(siteSources(name, named));
            } else if (sites.isEmpty() || !dependsOnShare(name)) {
                whole.field(name, field.getType().getBinding());
                sources.add(name);
            }
        }
        if (!assumed.isEmpty()) {
            whole.field(Assumption.FIELD, String.class);
        }
        List<AttributeDescriptor> fields =
                ResultTable.attributes(whole.of(List.of()).getSchema());
        return new Columns(
                fields.stream().map(AttributeDescriptor::getLocalName).toList(),
                fields.stream()
                        .<Class<?>>map(field -> field.getType().getBinding())
                        .toList(),
                sources,
                assumed,
                ResultTable.hasShapes(share)
                        ? share.getGeometryDescriptor().getType().getBinding().asSubclass(Geometry.class)
                        : null,
                ResultTable.hasHeights(share),
                Crs.toText(Crs.known(share.getCoordinateReferenceSystem())));
    }

    /** In the order of {@link SiteColumns}. */
    private static List<String> siteSources(String idField, List<Site> sites) {
        String prefix = idField.equals("target") ? "t_" : "";
        List<String> sources = new ArrayList<>(List.of(idField));
        if (sites.stream().anyMatch(site -> site.sample() > 0)) {
            sources.add(prefix + "sample");
        }
        PackedLayer.copiesOf(idField + "s", sites.get(0).layer()).forEach(copy -> sources.add(prefix + copy));
        return sources;
    }

    private static boolean dependsOnShare(String name) {
        return name.equals(Assumption.FIELD) || name.matches("(t_)?(sample|" + PackedLayer.COPY + ".*)");
    }

    StructType schema() {
        StructType schema = new StructType();
        for (int i = 0; i < names.size(); i++) {
            schema = schema.add(
                    names.get(i),
                    types.get(i) == Integer.class
                            ? DataTypes.IntegerType
                            : types.get(i) == Double.class ? DataTypes.DoubleType : DataTypes.StringType);
        }
        return shape == null
                ? schema
                : schema.add(
                        GEOMETRY,
                        DataTypes.BinaryType,
                        true,
                        new MetadataBuilder().putString("crs", crs).build());
    }

    /** The rows of a share's result, made as they are read. */
    Iterator<Row> rowsOf(SimpleFeatureCollection share) {
        int[] places = sources.stream().mapToInt(share.getSchema()::indexOf).toArray();
        WKBWriter binary = new WKBWriter(heights ? 3 : 2);
        SimpleFeatureIterator features = share.features();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return features.hasNext();
            }

            @Override
            public Row next() {
                SimpleFeature feature = features.next();
                @Nullable Object[] values = new Object[names.size() + (shape == null ? 0 : 1)];
                for (int i = 0; i < places.length; i++) {
                    Object value = places[i] < 0 ? (Object) 1 : feature.getAttribute(places[i]);
                    values[i] = value != null && types.get(i) == String.class ? value.toString() : value;
                }
                if (!assumed.isEmpty()) {
                    values[places.length] = assumed;
                }
                if (shape != null && feature.getDefaultGeometry() instanceof Geometry geometry) {
                    values[names.size()] = binary.write(geometry);
                }
                return RowFactory.create(values);
            }
        };
    }

    /** An empty table with these columns. */
    ResultTable table() {
        CoordinateReferenceSystem system = Crs.fromText(crs);
        ResultTable table = shape == null
                ? ResultTable.withoutShapes("result", system)
                : heights
                        ? ResultTable.withHeights("result", shape, system)
                        : ResultTable.flat("result", shape, system);
        IntStream.range(0, names.size()).forEach(i -> table.field(names.get(i), types.get(i)));
        return table;
    }

    /** A row as that table takes it. */
    @Nullable
    Object[] tableRow(Row row) {
        return IntStream.rangeClosed(0, names.size())
                .mapToObj(i -> i > 0 ? row.get(i - 1) : shapeOf(row))
                .toArray();
    }

    /** A row as a CSV file has it: with WKT, and with text that no spreadsheet runs. */
    Row csvRow(Row row) {
        Geometry geometry = shapeOf(row);
        Stream<String> wkt = shape == null
                ? Stream.empty()
                : Stream.of(geometry == null || geometry.isEmpty() ? "" : WktWriter.text(geometry, heights));
        return RowFactory.create(Stream.concat(
                        IntStream.range(0, names.size()).mapToObj(i -> CsvWriter.cell(row.get(i))), wkt)
                .toArray());
    }

    StructType csvSchema() {
        return DataTypes.createStructType(
                Stream.concat(names.stream(), shape == null ? Stream.empty() : Stream.of("WKT"))
                        .map(name -> DataTypes.createStructField(name, DataTypes.StringType, true))
                        .toList());
    }

    private @Nullable Geometry shapeOf(Row row) {
        return shape == null ? null : PackedLayer.shapeOf(GEOMETRY, row.get(names.size()));
    }
}
