package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.BadInputException;

/** A process run as a script runs it, through {@code Processors}. */
record Call(Map<String, Object> outputs, List<String> warnings) {
    /** The inputs are names and values in turn. */
    static Call of(String process, Object... inputs) {
        DefaultProgressListener listener = new DefaultProgressListener();
        Map<String, Object> outputs = execute(process, listener, inputs);
        return new Call(
                outputs,
                listener.getWarnings().stream()
                        .map(DefaultProgressListener.Warning::getWarning)
                        .toList());
    }

    static Map<String, Object> execute(String process, ProgressListener listener, Object... inputs) {
        Map<String, Object> named = new HashMap<>();
        for (int i = 0; i < inputs.length; i += 2) {
            named.put((String) inputs[i], inputs[i + 1]);
        }
        return Processors.createProcess(new NameImpl("ridgeline", process)).execute(named, listener);
    }

    /** Some inputs, and then more. The later of two values for an input counts. */
    static Object[] with(Object[] inputs, Object... more) {
        return Stream.of(inputs, more).flatMap(Stream::of).toArray();
    }

    static void assertRefused(String message, String process, Object... inputs) {
        assertThatThrownBy(() -> of(process, inputs))
                .isInstanceOf(ProcessException.class)
                .hasCauseInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    SimpleFeatureCollection layer() {
        return (SimpleFeatureCollection) outputs.get("result");
    }

    List<SimpleFeature> rows() {
        return rows("result");
    }

    List<SimpleFeature> rows(String output) {
        return DataUtilities.list((SimpleFeatureCollection) outputs.get(output));
    }

    List<Object> column(String field) {
        return rows().stream().map(row -> row.getAttribute(field)).toList();
    }

    double number(int row, String field) {
        return number(rows().get(row), field);
    }

    static double number(SimpleFeature row, String field) {
        return ((Number) row.getAttribute(field)).doubleValue();
    }

    Geometry shape(int row) {
        return (Geometry) rows().get(row).getDefaultGeometry();
    }

    double cell(int column, int row) {
        return ((GridCoverage2D) outputs.get("result"))
                .getRenderedImage()
                .getData()
                .getSampleDouble(column, row, 0);
    }

    double reported(String fact) {
        Matcher found =
                Pattern.compile("\"" + fact + "\"\\s*:\\s*([-+.\\dE]+)").matcher((String) outputs.get("report"));
        assertThat(found.find()).as(fact).isTrue();
        return Double.parseDouble(found.group(1));
    }
}
