package org.ridgeline.api;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.geotools.api.util.ProgressListener;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.Processes;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.run.Invocation;

/**
 * The inputs of one process.
 *
 * @param <R> the process's own class, so that calls can be chained
 */
public abstract class Request<R extends Request<R>> {
    private final Map<String, Object> inputs = new HashMap<>();

    private @Nullable ProgressListener listener;

    Request() {}

    /** Hears progress and warnings, and can cancel. */
    public R listener(ProgressListener value) {
        listener = value;
        return self();
    }

    R with(String input, Object value) {
        inputs.put(
                input, value instanceof Enum<?> choice ? Choices.nameOf(choice) : Objects.requireNonNull(value, input));
        return self();
    }

    <T> T execute(BiFunction<Map<String, Object>, Run, T> outputs) {
        String process = getClass().getSimpleName();
        Run run = new Run(process, listener);
        return outputs.apply(Invocation.execute(Processes.named(process), inputs, run), run);
    }

    /** Opens a group of its inputs, in place of running it. */
    <G extends Record, T> T open(Class<G> group, BiFunction<G, Run, T> opener) {
        Run run = new Run(getClass().getSimpleName(), listener);
        return Invocation.forGeoTools(run, () -> opener.apply(Invocation.group(group, inputs, run), run));
    }

    @SuppressWarnings("unchecked") // Each subclass names itself.
    private R self() {
        return (R) this;
    }
}
