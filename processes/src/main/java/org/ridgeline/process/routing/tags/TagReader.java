package org.ridgeline.process.routing.tags;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.features.Layer;

/**
 * Finds a layer's tags: in fields with their names, as exports spell and shorten those; in ogr2ogr's {@code other_tags};
 * and in Geofabrik's {@code fclass}.
 */
public final class TagReader {
    private static final int SHORT_NAME = 10;

    private final Map<String, Layer.Field> fields = new HashMap<>();
    private final Layer.@Nullable Field packed;
    private final Layer.@Nullable Field fclass;
    private final BitSet cut = new BitSet();

    /** Fields are looked for by the keys that a profile reads, if there is one. */
    public TagReader(Layer layer, @Nullable Profile profile) {
        Stream.concat(Tags.USUAL_KEYS.stream(), profile == null ? Stream.empty() : profile.keys())
                .forEach(key -> spellings(key)
                        .flatMap(name -> layer.find(name).stream())
                        .findFirst()
                        .ifPresent(field -> fields.put(key, field)));
        packed = layer.find(OsmFields.TAGS).or(() -> layer.find("all_tags")).orElse(null);
        fclass = layer.find("fclass").orElse(null);
    }

    /** Whether the layer can say what kind of road a line is. */
    public boolean hasClasses() {
        return packed != null || fclass != null || fields.containsKey("highway");
    }

    /** How many rows so far have tags that break off. */
    public int cutCount() {
        return cut.cardinality();
    }

    public Tags read(Layer.Row row) {
        Map<String, String> tags = new HashMap<>();
        if (packed != null && packed.of(row) instanceof String text && !Hstore.read(text.strip(), tags)) {
            cut.set(row.number());
        }
        if (fclass != null && fclass.of(row) instanceof String name) {
            tags.put("highway", name.startsWith("track_grade") ? "track" : name.equals("unknown") ? "road" : name);
        }
        fields.forEach((key, field) -> {
            Object value = field.of(row);
            if (value != null) {
                tags.put(
                        key,
                        value instanceof Double number && Double.isFinite(number)
                                ? Numbers.text(number)
                                : value.toString());
            }
        });
        return new Tags(tags);
    }

    /** A shortened name must keep some of what follows a colon, or it would be another key's. */
    private static Stream<String> spellings(String key) {
        String plain = key.replace(':', '_');
        boolean canBeShort = key.length() > SHORT_NAME && key.lastIndexOf(':') < SHORT_NAME - 1;
        return Stream.of(key, plain)
                .flatMap(name -> canBeShort ? Stream.of(name, name.substring(0, SHORT_NAME)) : Stream.of(name));
    }
}
