package org.ridgeline.process.sites;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.features.Layer;

/** The input that copies the points' own attributes into the result. */
public record KeepInputs(
        @Input(
                label = "Fields to keep",
                help =
                        "Fields of the points to copy into the result, with commas, or * for all. A target's get t_ before them.")
        @Nullable
        String keepFields) {

    /** A layer that knows which of its fields are kept. Each name must be a field of it, or of one of the others. */
    public Layer layer(String input, SimpleFeatureCollection features, SimpleFeatureCollection... others) {
        Layer layer = new Layer(input, features);
        if (keepFields == null || keepFields.isBlank()) {
            return layer;
        }
        Set<Layer.Field> kept = new LinkedHashSet<>();
        for (String name : keepFields.strip().split("\\s*,\\s*", 0)) {
            if (name.equals("*")) {
                kept.addAll(layer.fields());
            } else if (layer.find(name).isPresent()
                    || Stream.of(others)
                            .allMatch(
                                    other -> new Layer(input, other).find(name).isEmpty())) {
                kept.add(layer.field(name));
            }
        }
        return layer.keeping(List.copyOf(kept));
    }
}
