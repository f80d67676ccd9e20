package org.ridgeline.api;

import java.lang.ref.Reference;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.geotools.api.util.ProgressListener;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.RidgelineProcessFactory;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Run;

/**
 * The inputs of one process.
 *
 * @param <R> the process's own class, so that calls can be chained
 */
public abstract class Request<R extends Request<R>> {
    private final Map<String, Object> inputs = new HashMap<>();

    /** Open data lives only as long as something holds it. */
    private final Map<String, Object> held = new HashMap<>();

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

    R withOpen(String input, String name, Object owner) {
        held.put(input, owner);
        return with(input, name);
    }

    <T> T execute(BiFunction<Map<String, Object>, Run, T> outputs) {
        String process = getClass().getSimpleName();
        Run run = new Run(process, listener);
        try {
            return outputs.apply(
                    RidgelineProcessFactory.PROCESSES.invocation(process).run(inputs, run), run);
        } finally {
            Reference.reachabilityFence(held);
        }
    }

    /** Opens a group of its inputs, in place of running it. */
    <G extends Record, T> T open(Class<G> group, BiFunction<G, Run, T> opener) {
        Run run = new Run(getClass().getSimpleName(), listener);
        try {
            return opener.apply(Inputs.group(group, inputs, run), run);
        } catch (BadInputException | CancellationException e) {
            throw new ProcessException(Objects.requireNonNullElse(e.getMessage(), "It was cancelled."), e);
        }
    }

    @SuppressWarnings("unchecked") // Each subclass names itself.
    private R self() {
        return (R) this;
    }
}
