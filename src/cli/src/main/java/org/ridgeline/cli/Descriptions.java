package org.ridgeline.cli;

import static org.ridgeline.process.RidgelineProcessFactory.PROCESSES;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;

/** The processes as plain data, for programs that drive the command line. */
final class Descriptions {
    private Descriptions() {}

    static List<Map<String, Object>> all() {

        return PROCESSES.getNames().stream()
                .sorted(Comparator.comparing(Object::toString))
                .<Map<String, Object>>map(name -> new TreeMap<>(Map.of(
                        "name",
                        name.getLocalPart(),
                        "command",
                        Console.kebab(name.getLocalPart()),
                        "title",
                        PROCESSES.getTitle(name).toString(),
                        "description",
                        PROCESSES.getDescription(name).toString(),
                        "inputs",
                        PROCESSES.getParameterInfo(name).values().stream()
                                .map(Descriptions::of)
                                .toList(),
                        "outputs",
                        PROCESSES.getResultInfo(name, null).values().stream()
                                .map(Descriptions::of)
                                .toList())))
                .toList();
    }

    static Map<String, Object> of(Parameter<?> parameter) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("name", parameter.key);
        facts.put("flag", ProcessFlags.flag(parameter.key));
        facts.put(
                "type",
                Map.<Class<?>, String>of(
                                GridCoverage2D.class,
                                "raster",
                                SimpleFeatureCollection.class,
                                "layer",
                                CoordinateReferenceSystem.class,
                                "crs",
                                Boolean.class,
                                "boolean",
                                Double.class,
                                "number",
                                Integer.class,
                                "integer")
                        .getOrDefault(parameter.type, "text"));
        facts.put("description", parameter.description.toString());
        facts.put("required", parameter.required);
        Optional.ofNullable(parameter.sample).ifPresent(value -> facts.put("default", value));
        Stream.of(Parameter.MIN, Parameter.MAX, Parameter.OPTIONS)
                .filter(parameter.metadata::containsKey)
                .forEach(key -> facts.put(key, parameter.metadata.get(key)));
        return facts;
    }
}
