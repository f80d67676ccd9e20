package org.ridgeline.cli;

import static org.ridgeline.process.RidgelineProcessFactory.PROCESSES;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Invocation;

/** The processes as plain data, for programs that drive the command line. */
final class Descriptions {
    private Descriptions() {}

    static List<Map<String, Object>> all() {

        return PROCESSES.getNames().stream()
                .sorted(Comparator.comparing(Object::toString))
                .map(Descriptions::of)
                .toList();
    }

    private static Map<String, Object> of(Name name) {
        Invocation process = PROCESSES.invocation(name.getLocalPart());
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("name", name.getLocalPart());
        facts.put("command", Console.kebab(name.getLocalPart()));
        facts.put("title", PROCESSES.getTitle(name).toString());
        facts.put("family", process.guide().family().title());
        facts.put("description", PROCESSES.getDescription(name).toString());
        facts.put("example", HelpPages.example(name));
        facts.put(
                "alternatives",
                Stream.of(process.guide().alternatives())
                        .map(names -> List.of(names.split("\\|", -1)))
                        .toList());
        facts.put(
                "inputs",
                process.inputs().values().stream()
                        .map(input -> {
                            Map<String, Object> own = of(input);
                            own.put("label", input.title.toString());
                            own.put("advanced", process.isAdvanced(input));
                            return own;
                        })
                        .toList());
        facts.put(
                "outputs",
                PROCESSES.getResultInfo(name, null).values().stream()
                        .map(Descriptions::of)
                        .toList());
        return facts;
    }

    private static Map<String, Object> of(Parameter<?> parameter) {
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
        Stream.of(Parameter.MIN, Parameter.MAX, Parameter.OPTIONS, Inputs.UNIT, Inputs.GROUP)
                .filter(parameter.metadata::containsKey)
                .forEach(key -> facts.put(key, parameter.metadata.get(key)));
        return facts;
    }
}
