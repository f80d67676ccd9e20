package org.ridgeline.process.live;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.locationtech.jts.geom.Geometry;

/** Keeps results for a map's other tiles. Tiles that ask at once wait for one computation. */
final class RecentResults {
    /** About 100 MB. */
    private static final int USUAL_VERTICES = 2_000_000;

    /** What a feature, or a result with none, weighs beside its vertices. */
    private static final int OVERHEAD_IN_VERTICES = 50;

    private final Cache<String, Result> recent;

    private record Result(SimpleFeatureType type, List<SimpleFeature> features) {
        int weight() {
            return OVERHEAD_IN_VERTICES * (features.size() + 1)
                    + features.stream()
                            .mapToInt(row ->
                                    row.getDefaultGeometry() instanceof Geometry shape ? shape.getNumPoints() : 0)
                            .sum();
        }

        /** A renderer may change what it is given. */
        SimpleFeatureCollection copy() {
            return new ListFeatureCollection(
                    type, features.stream().map(SimpleFeatureBuilder::deep).toList());
        }
    }

    RecentResults() {
        this(USUAL_VERTICES);
    }

    RecentResults(int mostVertices) {
        // At any other level of concurrency, a result could take only a share of the room.
        recent = CacheBuilder.newBuilder()
                .concurrencyLevel(1)
                .maximumWeight(mostVertices)
                .weigher((String key, Result result) -> result.weight())
                .softValues()
                .build();
    }

    SimpleFeatureCollection recall(String key, Supplier<SimpleFeatureCollection> work) {
        try {
            return recent.get(key, () -> {
                        SimpleFeatureCollection done = work.get();
                        return new Result(done.getSchema(), DataUtilities.list(done));
                    })
                    .copy();
        } catch (ExecutionException | UncheckedExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw new IllegalStateException(e);
        }
    }
}
