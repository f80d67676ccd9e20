package org.ridgeline.formats.vector;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.Sidecars;
import org.ridgeline.formats.TextFiles;
import org.ridgeline.process.features.Numbers;
import org.ridgeline.process.space.Crs;

/** Reads GeoJSON one feature at a time: a collection, a feature or a bare geometry, in lon/lat or a legacy {@code crs}. */
public final class GeoJsonReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    private static final Pattern EPSG_CODE = Pattern.compile("(?i)EPSG.*[:/](\\d+)$");

    private final JsonParser json;
    private final LayerBuilder layer = new LayerBuilder();

    private GeoJsonReader(JsonParser json) {
        this.json = json;
    }

    public static SimpleFeatureCollection read(Path file) throws IOException {
        try (JsonParser json = JSON.createParser(TextFiles.open(file))) {
            GeoJsonReader reader = new GeoJsonReader(json);
            Map<?, ?> root = reader.readRoot();
            return reader.layer.build(Sidecars.stem(file), crsOf(root));
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    "It is not valid JSON"
                            + (e.getLocation() == null
                                    ? ""
                                    : " at line " + e.getLocation().getLineNr()) + ": "
                            + e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for |\\d+\\) exceeds).*", "")
                            + ".",
                    e);
        }
    }

    /** Reads the features, and returns the root's other members. More features may follow, one to a line. */
    private Map<?, ?> readRoot() throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw new BadInputException("It is not GeoJSON: it does not begin with an object.");
        }
        Map<String, @Nullable Object> root = new HashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            if (json.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    add(readValue());
                }
            } else {
                root.put(name, readValue());
            }
        }
        if (!"FeatureCollection".equals(root.get("type")) && layer.size() == 0) {
            add(root);
        }
        while (json.nextToken() != null) {
            add(readValue());
        }
        return root;
    }

    private @Nullable Object readValue() throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<@Nullable Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(readValue());
            }
            return items;
        }
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                json.nextToken();
                members.put(name, readValue());
            }
            return members;
        }
        return json.currentToken().isNumeric() ? json.getNumberValue() : json.getValueAsString();
    }

    private void add(@Nullable Object item) {
        Map<?, ?> feature = expect(item, Map.class, "an object");
        Map<Object, @Nullable Object> properties =
                new LinkedHashMap<>(feature.get("properties") instanceof Map<?, ?> given ? given : Map.of());
        if (feature.get("id") != null
                && properties.keySet().stream()
                        .noneMatch(name -> name.toString().equalsIgnoreCase("id"))) {
            properties.put("id", feature.get("id"));
        }
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        properties.forEach((name, value) -> values.put(name.toString(), value));
        Object geometry = "Feature".equals(feature.get("type")) ? feature.get("geometry") : feature;
        layer.add(geometry == null ? null : shape(geometry), values);
    }

    private Geometry shape(@Nullable Object member) {
        Map<?, ?> geometry = expect(member, Map.class, "a geometry");
        Object at = geometry.get("coordinates");
        GeometryFactory factory = Shapes.FACTORY;
        return switch (String.valueOf(geometry.get("type"))) {
            case "Point" -> List.of().equals(at) ? factory.createPoint() : factory.createPoint(position(at));
            case "MultiPoint" -> factory.createMultiPointFromCoords(positions(at));
            case "LineString" -> Rings.line(positions(at));
            case "MultiLineString" ->
                factory.createMultiLineString(
                        items(at).map(line -> Rings.line(positions(line))).toArray(LineString[]::new));
            case "Polygon" -> polygon(at);
            case "MultiPolygon" ->
                factory.createMultiPolygon(items(at).map(this::polygon).toArray(Polygon[]::new));
            case "GeometryCollection" ->
                factory.createGeometryCollection(
                        items(geometry.get("geometries")).map(this::shape).toArray(Geometry[]::new));
            default -> throw malformed("a GeoJSON type, not " + geometry.get("type") + ",");
        };
    }

    private Polygon polygon(@Nullable Object rings) {
        return Rings.polygon(items(rings).map(this::positions).toList());
    }

    private Coordinate[] positions(@Nullable Object array) {
        return items(array).map(this::position).toArray(Coordinate[]::new);
    }

    private Coordinate position(@Nullable Object array) {
        double[] numbers = items(array).mapToDouble(Numbers::parse).toArray();
        if (numbers.length < 2) {
            throw malformed("a position of two or three numbers");
        }
        return new Coordinate(numbers[0], numbers[1], numbers.length > 2 ? numbers[2] : Double.NaN);
    }

    private Stream<?> items(@Nullable Object array) {
        List<?> items = expect(array, List.class, "an array");
        return items.stream();
    }

    private <T> T expect(@Nullable Object value, Class<T> type, String what) {
        if (!type.isInstance(value)) {
            throw malformed(what);
        }
        return type.cast(value);
    }

    private BadInputException malformed(String expected) {
        return new BadInputException(
                "Feature " + (layer.size() + 1) + " is not valid GeoJSON: " + expected + " is expected.");
    }

    private static CoordinateReferenceSystem crsOf(Map<?, ?> root) {
        if (!(root.get("crs") instanceof Map<?, ?> crs && crs.get("properties") instanceof Map<?, ?> properties)) {
            return Crs.lonLat();
        }
        String name = String.valueOf(properties.get(properties.containsKey("code") ? "code" : "name"));
        Matcher code = EPSG_CODE.matcher(name);
        return name.endsWith("CRS84") ? Crs.lonLat() : Crs.parse(code.find() ? code.group(1) : name);
    }
}
