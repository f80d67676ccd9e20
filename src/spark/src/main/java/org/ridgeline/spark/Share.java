package org.ridgeline.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/**
 * One task's part of a request.
 *
 * @param rows where its features stand in the whole layer, from 0
 * @param layers those features, under the name of their input; with {@code pairing} rows, their targets too
 */
record Share(int[] rows, Map<String, PackedLayer> layers) implements Serializable {
    static Share of(int[] rows, Map<String, PackedLayer> whole) {
        Map<String, PackedLayer> layers = new HashMap<>();
        whole.forEach((input, layer) -> layers.put(input, layer.select(rows)));
        return new Share(rows, layers);
    }
}
