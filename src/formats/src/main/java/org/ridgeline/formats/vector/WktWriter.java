package org.ridgeline.formats.vector;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.features.ResultTable;

/** Well-known text. JTS rounds it to 16 decimals and joins the Z to the type; this keeps every digit, in the standard's form. */
public final class WktWriter {
    private WktWriter() {}

    /** The shapes alone, as one collection in WKT. */
    public static void write(SimpleFeatureCollection features, Path file) throws IOException {
        StringJoiner shapes =
                new StringJoiner(", ", "GEOMETRYCOLLECTION (", ")").setEmptyValue("GEOMETRYCOLLECTION EMPTY");
        Features.forEach(features, (shape, values) -> {
            if (shape != null) {
                shapes.add(text(shape, ResultTable.hasHeights(features.getSchema())));
            }
        });
        Files.writeString(file, shapes.toString());
    }

    public static String text(Geometry shape, boolean heights) {
        return shape.getGeometryType().toUpperCase(Locale.ROOT) + (heights ? " Z " : " ") + body(shape, heights);
    }

    private static String body(Geometry shape, boolean heights) {
        Stream<String> items;
        if (shape instanceof GeometryCollection) {
            items = IntStream.range(0, shape.getNumGeometries()).mapToObj(i -> body(shape.getGeometryN(i), heights));
        } else if (shape instanceof Polygon) {
            items = Shapes.lines(shape).stream().map(ring -> body(ring, heights));
        } else {
            items = Arrays.stream(shape.getCoordinates())
                    .map(point -> Numbers.text(point.x) + " " + Numbers.text(point.y)
                            + (heights ? " " + Numbers.text(point.getZ()) : ""));
        }
        return items.collect(Collectors.joining(", ", "(", ")"));
    }
}
