package org.ridgeline.process.sites;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.features.Layer;

/** The input that copies the points' own attributes into the result. */
public record KeepInputs(
        @Input(label = "Fields to keep")
        @Help(
                "Fields of the points to copy into the result, with commas, or * for all. The fields of targets get the prefix t_.")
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
            } else if (layer.find(name).isPresent() || others.length == 0) {
                kept.add(layer.field(name));
            } else {
                requireInAny(
                        name,
                        Stream.concat(Stream.of(features), Stream.of(others))
                                .map(points -> new Layer(input, points))
                                .toList());
            }
        }
        return layer.keeping(List.copyOf(kept));
    }

    /** Which of the layers was meant to have it cannot be known, so none is blamed. */
    private static void requireInAny(String name, List<Layer> layers) {
        if (layers.stream().allMatch(layer -> layer.find(name).isEmpty())) {
            String fields = layers.stream()
                    .flatMap(layer -> layer.fields().stream())
                    .map(Layer.Field::name)
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new BadInputException(
                    "`keepFields` names " + name + ", and neither layer of points has such a field. "
                            + (fields.isEmpty() ? "They have none." : "Their fields are " + fields + "."));
        }
    }
}
