package org.ridgeline.engine.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CollectionsTest {
    private final Random random = new Random(1);

    @Test
    void theHeapAlwaysOffersTheLeastKey() {
        IndexedHeap heap = new IndexedHeap();
        Map<Integer, Double> keys = new HashMap<>();
        for (int step = 0; step < 20_000; step++) {
            int id = random.nextInt(300);
            int action = random.nextInt(6);
            if (action == 0) {
                heap.remove(id);
                keys.remove(id);
            } else if (action == 1 && !keys.isEmpty()) {
                double least = Collections.min(keys.values());
                assertThat(heap.minKey()).isEqualTo(least);
                assertThat(keys.remove(heap.pop())).isEqualTo(least);
            } else {
                keys.put(id, (double) random.nextInt(500));
                heap.put(id, keys.get(id));
            }
            assertThat(heap.isEmpty()).isEqualTo(keys.isEmpty());
        }
    }

    @Test
    void theMapAgreesWithHashMap() {
        LongIntMap map = new LongIntMap(0);
        Map<Long, Integer> expected = new HashMap<>();
        for (int step = 0; step < 20_000; step++) {
            long key = (long) random.nextInt(-50, 50) << random.nextInt(56);
            assertThat(map.get(key)).isEqualTo(expected.getOrDefault(key, LongIntMap.ABSENT));
            assertThat(map.put(key, step)).isEqualTo(expected.getOrDefault(key, LongIntMap.ABSENT));
            expected.put(key, step);
        }
    }
}
