package org.ridgeline.cli;

import static org.ridgeline.process.RidgelineProcessFactory.PROCESSES;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;

/** What a process's command was given: the texts of its flags, by the names of its inputs and outputs. */
public record Flags(Name process, Map<String, List<String>> texts) {

    public Optional<String> given(String name) {
        return texts.getOrDefault(name, List.of()).stream().findFirst();
    }

    public Map<String, Parameter<?>> inputs() {
        return PROCESSES.getParameterInfo(process);
    }

    public Map<String, Parameter<?>> outputs() {
        return PROCESSES.getResultInfo(process, null);
    }
}
