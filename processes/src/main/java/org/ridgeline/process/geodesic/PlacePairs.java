package org.ridgeline.process.geodesic;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.sites.PairColumns;
import org.ridgeline.process.sites.PairInputs;
import org.ridgeline.process.sites.Pairing;

/** The sources and targets of a request, and which go together. */
public record PlacePairs(
        Layer sourceLayer, List<Place> sources, Layer targetLayer, List<Place> targets, Pairing pairs) {
    /** The reader makes the places of a layer. */
    public static PlacePairs of(PairInputs inputs, Function<Layer, List<Place>> reader, Limit limit, Run run) {
        Layer sourceLayer = inputs.sourceLayer();
        Layer targetLayer = inputs.targetLayer();
        List<Place> sources = reader.apply(sourceLayer);
        List<Place> targets = reader.apply(targetLayer);
        Pairing pairs = Pairing.of(inputs.pairing(), "sources", sources.size(), targets.size(), limit);
        run.report("pairs", pairs.count());
        return new PlacePairs(sourceLayer, sources, targetLayer, targets, pairs);
    }

    public List<Place> all() {
        return Stream.concat(sources.stream(), targets.stream()).toList();
    }

    /** A row for each pair: a shape, the fields that name the pair, some numbers, and a status. */
    SimpleFeatureCollection table(ResultTable table, List<String> numbers, IntFunction<@Nullable Object[]> rows) {
        PairColumns names =
                new PairColumns("source", Place.columns(sourceLayer, sources), Place.columns(targetLayer, targets));
        names.declare(table);
        numbers.forEach(name -> table.field(name, Double.class));
        return table.field("status", String.class)
                .of(
                        pairs.count(),
                        pair -> names.insert(
                                sources.get(pairs.first(pair)).site(),
                                targets.get(pairs.second(pair)).site(),
                                rows.apply(pair)));
    }
}
