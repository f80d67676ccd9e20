package org.ridgeline.formats.vector;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.formats.shapes.Rings;
import org.ridgeline.process.features.ResultTable;

/** Writes GeoJSON (RFC 7946) in longitude and latitude, a feature to a line, with every digit. */
public final class GeoJsonWriter {
    private static final JsonFactory JSON = new JsonFactoryBuilder()
            .rootValueSeparator(",\n")
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final JsonGenerator json;
    private final boolean heights;

    private GeoJsonWriter(JsonGenerator json, boolean heights) {
        this.json = json;
        this.heights = heights;
    }

    public static void write(SimpleFeatureCollection result, Path file, Consumer<String> warn) throws IOException {
        Degrees degrees = Degrees.of(result, warn);
        SimpleFeatureCollection features = degrees.features();
        List<AttributeDescriptor> fields = ResultTable.attributes(features.getSchema());
        try (JsonGenerator json = JSON.createGenerator(Files.newBufferedWriter(file))) {
            GeoJsonWriter writer = new GeoJsonWriter(json, ResultTable.hasHeights(features.getSchema()));
            json.writeRaw("{\"type\":\"FeatureCollection\",\"features\":[\n");
            Features.forEach(
                    features,
                    (shape, values) -> writer.feature(
                            shape == null ? null : degrees.export().apply(shape), fields, values));
            json.writeRaw("\n]}\n");
        }
    }

    private void feature(@Nullable Geometry shape, List<AttributeDescriptor> fields, List<@Nullable Object> values)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        for (int i = 0; i < values.size(); i++) {
            json.writeObjectField(fields.get(i).getLocalName(), values.get(i));
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
        if (shape == null) {
            json.writeNull();
        } else {
            json.writeStartObject();
            json.writeStringField("type", shape.getGeometryType());
            json.writeFieldName("coordinates");
            coordinates(shape);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void coordinates(Geometry shape) throws IOException {
        if (shape instanceof Point) {
            position(shape.getCoordinate());
        } else if (shape instanceof LineString) {
            positions(shape.getCoordinates());
        } else if (shape instanceof Polygon polygon) {
            json.writeStartArray();
            for (Coordinate[] ring : Rings.of(polygon, true)) {
                positions(ring);
            }
            json.writeEndArray();
        } else {
            json.writeStartArray();
            for (int i = 0; i < shape.getNumGeometries(); i++) {
                coordinates(shape.getGeometryN(i));
            }
            json.writeEndArray();
        }
    }

    private void positions(Coordinate[] points) throws IOException {
        json.writeStartArray();
        for (Coordinate point : points) {
            position(point);
        }
        json.writeEndArray();
    }

    private void position(Coordinate point) throws IOException {
        json.writeArray(new double[] {point.x, point.y, point.getZ()}, 0, heights ? 3 : 2);
    }
}
