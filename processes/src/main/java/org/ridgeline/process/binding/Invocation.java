package org.ridgeline.process.binding;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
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
    private final BiFunction<Object, String, Object> marker;

    /** The marker shows in an output what the run has assumed. */
    public Invocation(String name, Object process, Method execute, BiFunction<Object, String, Object> marker) {
        this.name = name;
        this.process = process;
        this.execute = execute;
        this.marker = marker;
    }

    public Map<String, Parameter<?>> inputs() {
        return Inputs.describe(execute);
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
            Map<String, Object> outputs = invoke(inputs, run);
            if (!run.assumed().isEmpty()) {
                outputs.replaceAll((key, output) -> marker.apply(output, run.assumed()));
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
