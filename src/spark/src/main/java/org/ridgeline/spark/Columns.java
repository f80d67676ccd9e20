package org.ridgeline.spark;

import java.io.Serializable;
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
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.sites.SiteColumns;

/**
 * The columns of a whole result: the fields, and then the geometry as WKB. A share's own may differ, as it may have no id
 * that is text, and no line that stands for several points.
 *
 * @param shape null if the result has no geometry
 */
record Columns(
        List<String> names,
        List<Class<?>> types,
        @Nullable Class<? extends Geometry> shape,
        boolean heights,
        String crs)
        implements Serializable {
    static final String GEOMETRY = "geometry";

    /** Those of a share's result, with the fields that name the sites of whole layers. */
    static Columns of(SimpleFeatureType share, Map<String, List<Site>> sites) {
        ResultTable whole = ResultTable.flat("whole", Geometry.class, null);
        for (AttributeDescriptor field : ResultTable.attributes(share)) {
            String name = field.getLocalName();
            List<Site> named = sites.get(name + "s");
            if (named != null && !named.isEmpty()) {
                new SiteColumns(named.get(0).layer(), named).declare(whole, name);
            } else if (sites.isEmpty() || !isSample(name)) {
                whole.field(name, field.getType().getBinding());
            }
        }
        List<AttributeDescriptor> fields =
                ResultTable.attributes(whole.of(List.of()).getSchema());
        return new Columns(
                fields.stream().map(AttributeDescriptor::getLocalName).toList(),
                fields.stream()
                        .<Class<?>>map(field -> field.getType().getBinding())
                        .toList(),
                ResultTable.hasShapes(share)
                        ? share.getGeometryDescriptor().getType().getBinding().asSubclass(Geometry.class)
                        : null,
                ResultTable.hasHeights(share),
                Crs.toText(Crs.known(share.getCoordinateReferenceSystem())));
    }

    private static boolean isSample(String name) {
        return name.equals("sample") || name.equals("t_sample");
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
        int[] sources = names.stream().mapToInt(share.getSchema()::indexOf).toArray();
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
                @Nullable Object[] values = new Object[sources.length + (shape == null ? 0 : 1)];
                for (int i = 0; i < sources.length; i++) {
                    Object value = sources[i] < 0 ? (Object) 1 : feature.getAttribute(sources[i]);
                    values[i] = value != null && types.get(i) == String.class ? value.toString() : value;
                }
                if (shape != null && feature.getDefaultGeometry() instanceof Geometry geometry) {
                    values[sources.length] = binary.write(geometry);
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
