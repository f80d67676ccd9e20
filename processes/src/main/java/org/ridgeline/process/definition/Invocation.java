package org.ridgeline.process.definition;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.geotools.api.data.Parameter;
import org.geotools.api.util.ProgressListener;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;

/** Runs an annotated process. Bad input and cancellation end in a {@link ProcessException} with that as its cause. */
public final class Invocation implements org.geotools.process.Process {
    private final String name;
    private final Object process;
    private final Method execute;
    private final ValueTypes types;

    public Invocation(String name, Object process, Method execute, ValueTypes types) {
        this.name = name;
        this.process = process;
        this.execute = execute;
        this.types = types;
    }

    public Map<String, Parameter<?>> inputs() {
        return Inputs.describe(execute);
    }

    public Guide guide() {
        return process.getClass().getAnnotation(Guide.class);
    }

    /** Whether most runs do without an input. */
    public boolean isAdvanced(Parameter<?> input) {
        return !input.required && !List.of(guide().basics()).contains(input.key);
    }

    public Parameter<?> input(String key) {
        return Inputs.named(key, inputs());
    }

    @Override
    public Map<String, Object> execute(Map<String, Object> inputs, @Nullable ProgressListener listener) {
        return run(inputs, new Run(name, listener));
    }

    public Map<String, Object> run(Map<String, Object> inputs, Run run) {
        try {
            Map<String, Object> parsed = new HashMap<>(inputs);
            parsed.replaceAll(
                    (key, value) -> value instanceof String text ? types.parse(input(key).type, text) : value);
            Map<String, Object> outputs = invoke(parsed, run);
            if (!run.assumed().isEmpty()) {
                outputs.replaceAll((key, output) -> types.mark(output, run.assumed()));
            }
            return outputs;
        } catch (BadInputException e) {
            throw new ProcessException(e.getMessage(), e);
        } catch (CancellationException e) {
            throw new ProcessException(name + " was cancelled.", e);
        }
    }

    @SuppressWarnings("unchecked") // Every execute method returns what Run.finish gives it.
    private Map<String, Object> invoke(Map<String, Object> inputs, Run run) {
        try {
            return (Map<String, Object>) execute.invoke(process, Inputs.bind(execute, inputs, run));
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
