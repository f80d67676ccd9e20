package org.ridgeline.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.run.Invocation;
import org.ridgeline.process.sites.KeepInputs;
import org.ridgeline.process.sites.Pairing;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.visibility.Scene;
import org.ridgeline.process.visibility.SightInputs;

/**
 * A request, cut into shares.
 *
 * @param sites of each layer that names rows of the result, by its input
 * @param reach the part of the frame that the shares may see
 */
record SharePlan(List<Share> shares, Map<String, List<Site>> sites, Envelope reach) {
    static final String OBSERVERS = "observers";
    static final String SOURCES = "sources";
    static final String TARGETS = "targets";
    private static final String KEEP_FIELDS = "keepFields";

    /** Enough for the cores to end together, and few enough that opening the terrain does not count. */
    private static final int SHARES_PER_CORE = 16;

    /** These measures of some observers cannot be merged with those of others. */
    private static final Set<String> UNDIVIDED = Set.of("horizontalangle", "probability");

    private static final int MOST_OBSERVERS = 2_000;
    private static final double SMALL_TERRAIN_CELLS = 4e6;
    private static final double MOST_SIGHT_LINES = 2e5;
    private static final double MOST_COSTS = 2e8;

    /** Takes the layers that it cuts out of the inputs. */
    static SharePlan ofObservers(
            Map<String, Object> inputs, boolean pairsWithTargets, TerrainSource terrain, int cores, Run run) {
        Frame frame = terrain.frame();
        SightInputs sight = Invocation.group(SightInputs.class, inputs, run);
        Map<String, List<Site>> sites = sitesOf(
                inputs,
                pairsWithTargets ? List.of(OBSERVERS, TARGETS) : List.of(OBSERVERS),
                layer -> Site.read(layer, frame, sight.spacing(), run));
        List<Site> eyes = Objects.requireNonNull(sites.get(OBSERVERS));
        List<Site> aims = sites.getOrDefault(TARGETS, List.of());
        boolean byRow = "rows".equalsIgnoreCase(String.valueOf(inputs.get("pairing")));
        if (byRow) {
            Pairing.of("rows", OBSERVERS, eyes.size(), aims.size(), Limit.POINTS);
            if (Stream.concat(eyes.stream(), aims.stream()).anyMatch(site -> site.sample() > 0)) {
                throw new BadInputException("On Spark, `pairing` rows needs one point in each feature.");
            }
        }
        Function<Site, Envelope> reachOf = Scene.reaches(eyes.get(0).layer(), sight, frame, run);
        Envelope reach = new Envelope();
        eyes.forEach(site -> reach.expandToInclude(reachOf.apply(site)));
        CellLayout cells = terrain.layout(null, null);
        double most = Math.min(MOST_OBSERVERS, MOST_SIGHT_LINES / (byRow ? 1 : aims.size()));
        List<int[]> groups = FeatureGroups.of(
                eyes,
                reachOf,
                largest(eyes, most, cores),
                SMALL_TERRAIN_CELLS * frame.metricBounds().getArea() / cells.columns() / cells.rows());
        if (UNDIVIDED.contains(String.valueOf(inputs.get("measure")).toLowerCase(Locale.ROOT))) {
            groups = List.of(
                    groups.stream().flatMapToInt(Arrays::stream).sorted().toArray());
        }
        return new SharePlan(
                cut(inputs, byRow ? List.of(OBSERVERS, TARGETS) : List.of(OBSERVERS), groups), sites, reach);
    }

    /** Takes the sources out of the inputs. */
    static SharePlan ofSources(Map<String, Object> inputs, Frame frame, int cores, Run run) {
        Map<String, List<Site>> sites =
                sitesOf(inputs, List.of(SOURCES, TARGETS), layer -> Site.readPointsAndAreas(layer, frame, run));
        List<Site> sources = Objects.requireNonNull(sites.get(SOURCES));
        double most = MOST_COSTS / sites.getOrDefault(TARGETS, List.of()).size();
        // Each share prepares all the targets again, so they are few.
        List<int[]> groups =
                FeatureGroups.of(sources, site -> new Envelope(), largest(sources, most, Math.max(1, cores / 4)), 0);
        return new SharePlan(cut(inputs, List.of(SOURCES), groups), sites, new Envelope());
    }

    /** A share with no features. Running it checks the inputs, and shows the result's form. */
    Share emptyShare() {
        return Share.of(new int[0], shares.get(0).layers());
    }

    JavaRDD<byte[]> spread(JavaSparkContext spark) {
        return spark.parallelize(shares.stream().map(SerializedValue::wrap).toList(), shares.size());
    }

    private static Map<String, List<Site>> sitesOf(
            Map<String, Object> inputs, List<String> names, Function<Layer, List<Site>> read) {
        KeepInputs keep = new KeepInputs(Objects.toString(inputs.get(KEEP_FIELDS), null));
        SimpleFeatureCollection[] layers = names.stream()
                .map(inputs::get)
                .filter(SimpleFeatureCollection.class::isInstance)
                .toArray(SimpleFeatureCollection[]::new);
        Map<String, List<Site>> sites = new HashMap<>();
        for (String name : names) {
            if (inputs.get(name) instanceof SimpleFeatureCollection features) {
                List<Site> found = read.apply(keep.layer(name, features, layers));
                if (found.isEmpty()) {
                    throw new BadInputException("`" + name + "` has no features.");
                }
                sites.put(name, found);
            } else if (name.equals(names.get(0))) {
                throw new BadInputException("`" + name + "` is missing.");
            }
        }
        if (keep.keepFields() != null) {
            keepCopies(inputs, sites);
        }
        return sites;
    }

    /** Has the shares keep copies of the kept fields in their place. */
    private static void keepCopies(Map<String, Object> inputs, Map<String, List<Site>> sites) {
        List<String> all = new ArrayList<>();
        sites.forEach((name, own) -> {
            Layer layer = own.get(0).layer();
            List<String> copies = PackedLayer.copiesOf(name, layer);
            inputs.compute(
                    name,
                    (same, features) -> PackedLayer.of((SimpleFeatureCollection) features, layer.kept(), copies)
                            .unpack());
            all.addAll(copies);
        });
        inputs.put(KEEP_FIELDS, String.join(",", all));
    }

    /** The most features in a share that is to have at most so many points. */
    private static int largest(List<Site> sites, double mostPoints, int cores) {
        double points = Math.min(mostPoints, (double) sites.size() / SHARES_PER_CORE / cores);
        return (int) Math.ceil(points * sites.get(sites.size() - 1).row().number() / sites.size());
    }

    private static List<Share> cut(Map<String, Object> inputs, List<String> names, List<int[]> groups) {
        Map<String, PackedLayer> whole = new HashMap<>();
        names.forEach(name ->
                whole.put(name, PackedLayer.of((SimpleFeatureCollection) Objects.requireNonNull(inputs.remove(name)))));
        return groups.stream().map(rows -> Share.of(rows, whole)).toList();
    }
}
