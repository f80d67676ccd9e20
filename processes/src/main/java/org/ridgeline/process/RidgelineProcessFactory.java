package org.ridgeline.process;

import java.awt.RenderingHints;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessFactory;
import org.geotools.text.Text;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.run.Invocation;

/** Offers the processes to GeoTools, and so to GeoServer, in the namespace {@code ridgeline}. */
public final class RidgelineProcessFactory implements ProcessFactory {
    @Override
    public InternationalString getTitle() {
        return Text.text("Ridgeline");
    }

    @Override
    public Set<Name> getNames() {
        return Processes.names().stream()
                .map(name -> new NameImpl(Processes.NAMESPACE, name))
                .collect(Collectors.toCollection(LinkedHashSet<Name>::new));
    }

    @Override
    public InternationalString getTitle(Name name) {
        return Text.text(specOf(name).declared().title());
    }

    @Override
    public InternationalString getDescription(Name name) {
        return Text.text(specOf(name).declared().description());
    }

    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        Map<String, Parameter<?>> inputs = new LinkedHashMap<>();
        specOf(name).inputs().forEach((key, input) -> {
            Input own = input.declared();
            Map<String, Object> metadata = new HashMap<>(Map.of(
                    "group",
                    input.group(),
                    "unit",
                    own.unit(),
                    Parameter.MIN,
                    own.min(),
                    Parameter.MAX,
                    own.max(),
                    Parameter.OPTIONS,
                    input.choices()));
            metadata.values().removeIf(ProcessSpec::isUnset);
            if (input.kind() == DataKind.TABLE) {
                metadata.put("table", true);
            }
            inputs.put(
                    key,
                    parameter(
                            key,
                            input.kind().type(),
                            own.label(),
                            input.help(),
                            own.required(),
                            input.preset().orElse(null),
                            metadata));
        });
        return inputs;
    }

    @Override
    public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> inputs) {
        boolean required = specOf(name).requiresOutputs();
        Map<String, Parameter<?>> outputs = new LinkedHashMap<>();
        specOf(name)
                .outputs()
                .forEach((key, output) -> outputs.put(
                        key,
                        parameter(key, output.kind().type(), output.label(), output.help(), required, null, Map.of())));
        return outputs;
    }

    private static <T> Parameter<T> parameter(
            String key,
            Class<T> type,
            String label,
            String help,
            boolean required,
            @Nullable Object preset,
            Map<String, Object> metadata) {
        return new Parameter<>(
                key,
                type,
                Text.text(label),
                Text.text(help),
                required,
                required ? 1 : 0,
                1,
                type.cast(preset),
                metadata);
    }

    @Override
    public org.geotools.process.Process create(Name name) {
        ProcessSpec process = specOf(name);
        return (inputs, listener) -> Invocation.execute(process, inputs, new Run(process.name(), listener));
    }

    @Override
    public boolean supportsProgress(Name name) {
        return true;
    }

    @Override
    public String getVersion(Name name) {
        return "1.0.0";
    }

    @Override
    public boolean isAvailable() {
        return true;
    }

    @Override
    public Map<RenderingHints.Key, ?> getImplementationHints() {
        return Map.of();
    }

    private static ProcessSpec specOf(Name name) {
        return Processes.named(name.getLocalPart());
    }
}
