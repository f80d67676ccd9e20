package org.ridgeline.formats.vector;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Puntal;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.xml.XmlWriter;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.features.ResultTable;

/** Writes GPX 1.1 for a satnav or a phone: points as waypoints, lines as tracks, and their fields as a description. */
public final class GpxWriter {
    /** The fields that tell a result's rows apart, and so make up a name. */
    private static final Set<String> NAMING =
            Set.of("id", "site", "observer", "source", "sample", "target", "t_sample", "leg", "limit");

    private final XmlWriter xml;
    private final List<AttributeDescriptor> fields;
    private final boolean heights;
    private int rows;
    private int shapeless;

    private GpxWriter(XmlWriter xml, SimpleFeatureType type) {
        this.xml = xml;
        fields = ResultTable.attributes(type);
        heights = ResultTable.hasHeights(type);
    }

    public static void write(SimpleFeatureCollection result, Path file, Consumer<String> warn) throws IOException {
        Class<?> type = Features.shapeType(result);
        if (!ResultTable.hasShapes(result.getSchema())
                || !Puntal.class.isAssignableFrom(type) && !Lineal.class.isAssignableFrom(type)) {
            throw new BadInputException(
                    "GPX holds only points and lines, and this result is not made of those. Write another format.");
        }
        Degrees degrees = Degrees.of(result, warn);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
            XmlWriter xml = new XmlWriter(out)
                    .open("gpx", "xmlns", "http://www.topografix.com/GPX/1/1", "version", "1.1", "creator", "Ridgeline")
                    .text("\n");
            GpxWriter writer = new GpxWriter(xml, degrees.features().getSchema());
            Features.forEach(
                    degrees.features(),
                    (shape, values) ->
                            writer.row(shape == null ? null : degrees.export().apply(shape), values));
            xml.finish();
            if (writer.shapeless > 0) {
                warn.accept(file.getFileName() + " lacks " + writer.shapeless + " of the " + writer.rows
                        + " rows, as they have no geometry. Another format would show their status.");
            }
        }
    }

    private void row(@Nullable Geometry shape, List<@Nullable Object> values) {
        rows++;
        if (shape == null) {
            shapeless++;
        } else if (shape instanceof Puntal) {
            for (Coordinate point : shape.getCoordinates()) {
                open("wpt", point);
                describe(values);
                xml.close().text("\n");
            }
        } else {
            xml.open("trk");
            describe(values);
            Shapes.lines(shape).forEach(this::segment);
            xml.close().text("\n");
        }
    }

    private void segment(LineString line) {
        xml.open("trkseg").text("\n");
        for (Coordinate point : line.getCoordinates()) {
            open("trkpt", point);
            xml.close().text("\n");
        }
        xml.close();
    }

    /** GPX has a longitude of -180, and none of 180. */
    private void open(String element, Coordinate point) {
        double longitude = Math.min(point.x, Math.nextDown(180.0));
        xml.open(element, "lat", Numbers.text(point.y), "lon", Numbers.text(longitude));
        if (heights && Double.isFinite(point.getZ())) {
            xml.leaf("ele", Numbers.text(point.getZ()));
        }
    }

    private void describe(List<@Nullable Object> values) {
        StringJoiner name = new StringJoiner(", ").setEmptyValue(Integer.toString(rows));
        StringJoiner rest = new StringJoiner(", ");
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            String field = fields.get(i).getLocalName();
            if (value != null) {
                (NAMING.contains(field) ? name : rest)
                        .add(field + " " + (value instanceof Double number ? Numbers.text(number) : value));
            }
        }
        xml.leaf("name", name).leaf("desc", rest);
    }
}
