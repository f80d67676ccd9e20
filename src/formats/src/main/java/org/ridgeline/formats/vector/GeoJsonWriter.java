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
import java.util.function.UnaryOperator;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.features.Table;
import org.ridgeline.process.space.Crs;
import org.ridgeline.process.space.Frame;
import org.ridgeline.process.space.Mapping;
import org.ridgeline.process.space.Reprojection;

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

    public static void write(SimpleFeatureCollection features, Path file, Consumer<String> warn) throws IOException {
        UnaryOperator<Geometry> inDegrees = inDegrees(features, warn);
        List<AttributeDescriptor> fields = Table.attributes(features.getSchema());
        try (JsonGenerator json = JSON.createGenerator(Files.newBufferedWriter(file))) {
            GeoJsonWriter writer = new GeoJsonWriter(json, Table.hasHeights(features.getSchema()));
            json.writeRaw("{\"type\":\"FeatureCollection\",\"features\":[\n");
            Features.forEach(
                    features,
                    (shape, values) -> writer.feature(shape == null ? null : inDegrees.apply(shape), fields, values));
            json.writeRaw("\n]}\n");
        }
    }

    /** The way from a collection's shapes to longitude and latitude. */
    static UnaryOperator<Geometry> inDegrees(SimpleFeatureCollection features, Consumer<String> warn) {
        CoordinateReferenceSystem crs = Features.crs(features);
        if (!Table.hasShapes(features.getSchema()) || Crs.isSame(crs, Crs.lonLat())) {
            return shape -> shape;
        }
        if (crs == null || !Crs.isOnEarth(crs)) {
            throw new BadInputException(
                    "GeoJSON is in longitude and latitude, and the data has no CRS to get them from. Give `crs`, or write another format.");
        }
        Envelope bounds = new Envelope();
        Features.forEach(
                features,
                (shape, values) -> bounds.expandToInclude(shape == null ? bounds : shape.getEnvelopeInternal()));
        Mapping toDegrees = bounds.isNull()
                ? Mapping.IDENTITY
                : Reprojection.between(crs, Crs.lonLat(), crs, bounds.centre(), warn);
        double longest =
                crs instanceof GeographicCRS ? Double.POSITIVE_INFINITY : Frame.STRAIGHT_RUN / Crs.metresIn(crs);
        return shape -> inDegrees(shape, toDegrees, longest);
    }

    /** Regions get vertices where their edges would bend. A shape across the antimeridian runs on past 180°. */
    private static Geometry inDegrees(Geometry shape, Mapping toDegrees, double longest) {
        Mapping unbroken =
                toDegrees.then(Mapping.unwrapping(Math.IEEEremainder(toDegrees.map(shape.getCoordinate()).x, 360)));
        return shape instanceof MultiPolygon
                ? Shapes.valid(unbroken.map(Shapes.densify(shape, longest)))
                : unbroken.map(shape);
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
            for (Coordinate[] ring : Features.rings(polygon, true)) {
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
