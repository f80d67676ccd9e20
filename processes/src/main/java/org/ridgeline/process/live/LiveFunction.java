package org.ridgeline.process.live;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.filter.capability.FunctionName;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Literal;
import org.geotools.coverage.grid.io.CoverageReadingTransformation;
import org.geotools.coverage.grid.io.CoverageReadingTransformation.ReaderAndParams;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.filter.FunctionImpl;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.InputSpec;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Wkt;
import org.ridgeline.process.run.Invocation;
import org.ridgeline.process.workspace.Cache;
import org.ridgeline.process.workspace.Fingerprint;
import org.ridgeline.process.workspace.Prepared;

/**
 * A process in a style. It takes GeoTools' {@code parameter} functions, and the one with no value gets the layer.
 *
 * <p>GeoTools' own function for a process is given the part of the layer that is under the map, resampled to the map's
 * pixels, so its answer changes with every pan and zoom. This one reads for itself, and never looks at the map.
 */
public final class LiveFunction extends FunctionImpl implements CoverageReadingTransformation {
    private static final String DEM = "dem";

    private final ProcessSpec process;

    public LiveFunction(
            FunctionName signature, ProcessSpec process, List<Expression> arguments, @Nullable Literal fallback) {
        this.process = process;
        functionName = signature;
        setName(signature.getFunctionName().getURI());
        setParameters(arguments);
        setFallbackValue(fallback);
    }

    /** Roads and observers off the map matter too. */
    @Override
    public Query invertQuery(Query query, GridGeometry map) {
        return Query.ALL;
    }

    @Override
    public GridGeometry invertGridGeometry(Query query, GridGeometry map) {
        return map;
    }

    @Override
    public SimpleFeatureCollection evaluate(@Nullable Object layer) {
        try {
            Map<String, Object> inputs = inputsOn(layer);
            if (!(inputs.get(DEM) instanceof ReaderAndParams dem)) {
                return resultOf(inputs);
            }
            try (DemWindow window = DemWindow.read(dem, Reach.of(inputs, dem.getReader()))) {
                inputs.put(DEM, window.cells());
                return resultOf(inputs);
            }
        } catch (BadInputException e) {
            throw new ProcessException(e.getMessage(), e);
        }
    }

    private Map<String, Object> inputsOn(@Nullable Object layer) {
        Map<String, Object> inputs = new TreeMap<>();
        for (Expression argument : getParameters()) {
            if (!(argument.evaluate(layer) instanceof Map<?, ?> named)) {
                throw new BadInputException("The arguments of " + getName() + " must be `parameter` functions.");
            }
            named.forEach((name, value) -> {
                if (value != null) {
                    inputs.put(name.toString(), asInput(name.toString(), value));
                }
            });
        }
        return inputs;
    }

    /** A style has only one layer, so any other is given as WKT. */
    private Object asInput(String name, Object value) {
        InputSpec input = process.input(name);
        if (value instanceof ReaderAndParams && !name.equals(DEM)) {
            throw new BadInputException("This style is on a raster, which cannot be its `" + name + "`.");
        }
        if (input.kind().isPrepared()) {
            return Prepared.inStore(input.kind(), value.toString());
        }
        return input.kind().isLayer() && !(value instanceof SimpleFeatureCollection)
                ? Wkt.layer(name, value.toString())
                : value;
    }

    /** Results are kept under the content of their inputs, which no change of data, time or user's rights can fool. */
    private SimpleFeatureCollection resultOf(Map<String, Object> inputs) {
        SimpleFeatureCollection kept =
                Cache.recall(Fingerprint.of(getName(), inputs), SimpleFeatureCollection.class, () -> {
                    Object result = Invocation.execute(process, inputs, new Run(process.name(), null))
                            .get(Run.RESULT);
                    return copyOf((SimpleFeatureCollection) Objects.requireNonNull(result));
                });
        // A renderer may change what it is given.
        return copyOf(kept);
    }

    private static SimpleFeatureCollection copyOf(SimpleFeatureCollection features) {
        return new ListFeatureCollection(
                features.getSchema(),
                DataUtilities.list(features).stream()
                        .map(SimpleFeatureBuilder::deep)
                        .toList());
    }
}
