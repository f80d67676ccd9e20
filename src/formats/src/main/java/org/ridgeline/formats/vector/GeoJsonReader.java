package org.ridgeline.formats.vector;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.files.TextFiles;
import org.ridgeline.formats.layer.CrsName;
import org.ridgeline.formats.layer.LayerBuilder;
import org.ridgeline.formats.layer.LayerCrs;
import org.ridgeline.formats.shapes.Rings;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Warnings;

/** Reads GeoJSON one feature at a time: a collection, a feature or a bare geometry, in lon/lat or a legacy {@code crs}. */
public final class GeoJsonReader {
    private static final int MAX_DEPTH = 100;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    /** What a value takes in a feature's tree, and then as a part of its geometry. */
    private static final int VALUE_BYTES = 64;

    private final JsonParser json;
    private final ReadBudget memory;
    private final LayerBuilder layer;
    private final LayerCrs crs = new LayerCrs();
    private long treeBytes;

    private GeoJsonReader(JsonParser json, ReadBudget memory) {
        this.json = json;
        this.memory = memory;
        layer = new LayerBuilder(memory);
    }

    public static SimpleFeatureCollection read(Path file, ReadBudget memory, Warnings warn) throws IOException {
        try (JsonParser json = JSON.createParser(TextFiles.open(file, warn))) {
            GeoJsonReader reader = new GeoJsonReader(json, memory);
            String name = crsOf(reader.readRoot(), "");
            return reader.layer.build(
                    Sidecars.stem(file),
                    reader.crs.settle(name.isEmpty() ? Crs.lonLat() : new CrsName(name).crs(), warn));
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

    /** Reads the features, and returns a collection's other members. More features may follow, one to a line. */
    private Map<?, ?> readRoot() throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw new BadInputException("It is not GeoJSON: it does not begin with an object.");
        }
        Map<String, @Nullable Object> root = new HashMap<>();
        boolean hasFeatures = false;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            if (json.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                hasFeatures = true;
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    addNext();
                }
            } else {
                root.put(name, readValue());
            }
        }
        boolean isCollection = "FeatureCollection".equals(root.get("type")) || layer.size() > 0;
        if (!isCollection) {
            add(root);
        } else if (!hasFeatures && !root.containsKey("features")) {
            throw new BadInputException("It is a FeatureCollection with no array of features.");
        }
        while (json.nextToken() != null) {
            addNext();
        }
        return isCollection ? root : Map.of();
    }

    private void addNext() throws IOException {
        long before = treeBytes;
        Object feature = readValue();
        treeBytes = before;
        add(feature);
    }

    private @Nullable Object readValue() throws IOException {
        treeBytes += VALUE_BYTES + (json.currentToken() == JsonToken.VALUE_STRING ? 2L * json.getTextLength() : 0);
        memory.check((double) treeBytes);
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
        layer.add(geometry == null ? null : shape(geometry, crsOf(feature, "")), values);
    }

    private Geometry shape(@Nullable Object member, String inheritedCrs) {
        Map<?, ?> geometry = expect(member, Map.class, "a geometry");
        String crsName = crsOf(geometry, inheritedCrs);
        if (!"GeometryCollection".equals(geometry.get("type"))) {
            crs.add(layer.size() + 1, crsName);
        }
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
                factory.createGeometryCollection(items(geometry.get("geometries"))
                        .map(part -> shape(part, crsName))
                        .toArray(Geometry[]::new));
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

    /** The CRS that an object names, as the specification of 2008 and its drafts allow, or else the one round it. */
    private static String crsOf(Map<?, ?> object, String inherited) {
        Object crs = object.get("crs");
        if (crs instanceof Map<?, ?> member && member.get("properties") instanceof Map<?, ?> properties) {
            crs = Stream.of("code", "name", "urn", "href")
                    .map(properties::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            if (crs == null) {
                throw new BadInputException("It has a crs with no name, code or href: " + member + ".");
            }
        }
        return crs == null || Map.of().equals(crs) ? inherited : crs.toString();
    }
}
