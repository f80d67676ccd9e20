package org.ridgeline.process.run;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.InputSpec;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.raster.Assumed;
import org.ridgeline.process.workspace.Prepared;
import org.ridgeline.process.workspace.Workspace;

/** Binds values to a process's inputs, and calls it. Ranges and choices are enforced, and an unknown input is an error. */
public final class Invocation {
    private Invocation() {}

    /** The outputs, in which layers and rasters show what the run has assumed. */
    public static Map<String, Object> run(ProcessSpec process, Map<String, ?> given, Run run) {
        given.keySet().forEach(process::input);
        Map<String, Object> outputs = Workspace.attempt(run, () -> invoke(process.execute(), given, run));
        if (!run.assumed().isEmpty()) {
            outputs.replaceAll((name, output) -> Assumed.mark(output, run.assumed()));
        }
        return outputs;
    }

    /** The same in GeoTools' terms: the declared outputs, with their declared types. */
    public static Map<String, Object> execute(ProcessSpec process, Map<String, ?> given, Run run) {
        Map<String, Object> outputs = forGeoTools(run, () -> run(process, given, run));
        outputs.keySet().retainAll(process.outputs().keySet());
        outputs.replaceAll(
                (name, output) -> process.output(name).kind().type() == String.class ? output.toString() : output);
        return outputs;
    }

    /** Bad input and cancellation end in a {@link ProcessException} with that as its cause. */
    public static <T> T forGeoTools(Run run, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new ProcessException(e.getMessage(), e);
        } catch (CancellationException e) {
            throw new ProcessException(run.process() + " was cancelled.", e);
        }
    }

    /** One group of inputs, from among those of a process. */
    public static <T extends Record> T group(Class<T> type, Map<String, ?> given, Run run) {
        return type.cast(reflectively(() -> construct(type, given, run)));
    }

    /** What is given for an input, converted and checked; else its default. */
    public static @Nullable Object value(InputSpec input, Map<String, ?> given) {
        Object value = given.get(input.name());
        if (value == null) {
            return input.preset().orElse(null);
        }
        if (input.kind().isPrepared()) {
            return value instanceof Prepared
                    ? value
                    : Prepared.inStore(input.kind(), input.checked(value).toString());
        }
        return input.checked(input.kind() == DataKind.CRS && value instanceof String text ? Crs.parse(text) : value);
    }

    @SuppressWarnings("unchecked") // Every execute method returns what Run.finish gives it.
    private static Map<String, Object> invoke(Method execute, Map<String, ?> given, Run run) {
        return (Map<String, Object>) reflectively(() -> execute.invoke(
                execute.getDeclaringClass().getConstructor().newInstance(), arguments(execute, given, run)));
    }

    private static Object construct(Class<?> group, Map<String, ?> given, Run run) throws ReflectiveOperationException {
        Constructor<?> constructor = group.getDeclaredConstructors()[0];
        return constructor.newInstance(arguments(constructor, given, run));
    }

    private static @Nullable Object[] arguments(Executable owner, Map<String, ?> given, Run run)
            throws ReflectiveOperationException {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (java.lang.reflect.Parameter parameter : owner.getParameters()) {
            if (parameter.getType().isRecord()) {
                arguments.add(construct(parameter.getType(), given, run));
            } else {
                InputSpec input = InputSpec.allOf(owner).get(parameter.getName());
                arguments.add(input == null ? run : argument(input, given, run));
            }
        }
        return arguments.toArray();
    }

    private static @Nullable Object argument(InputSpec input, Map<String, ?> given, Run run) {
        Object value = value(input, given);
        if (value == null && input.declared().required()) {
            throw new BadInputException("`" + input.name() + "` is missing.");
        }
        if (value instanceof Number || value instanceof Boolean || value instanceof String) {
            run.used(input.name(), value);
        } else if (value instanceof Prepared<?> prepared) {
            run.used(input.name(), prepared.name());
        }
        return value;
    }

    private interface Reflective {
        Object call() throws ReflectiveOperationException;
    }

    private static Object reflectively(Reflective work) {
        try {
            return work.call();
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
