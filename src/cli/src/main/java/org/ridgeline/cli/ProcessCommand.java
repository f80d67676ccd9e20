package org.ridgeline.cli;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.feature.type.Name;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Parallel;
import org.ridgeline.process.store.Store;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The subcommand of one process. */
final class ProcessCommand implements Runnable {
    private static final int MAX_THREADS = 1024;

    private final Name process;
    private final Runner runner;
    private final Console console;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

    ProcessCommand(Name process, Runner runner, Console console) {
        this.process = process;
        this.runner = runner;
        this.console = console;
        ProcessFlags.addTo(spec, process);
    }

    CommandSpec spec() {
        return spec;
    }

    @Override
    public void run() {
        ProcessFlags.whole(spec, ProcessFlags.THREADS, 1, MAX_THREADS)
                .ifPresent(threads -> System.setProperty(Parallel.THREADS, threads.toString()));
        Flags flags = new Flags(process, new HashMap<>());
        List<String> outputs = Stream.concat(
                        flags.outputs().keySet().stream(), Stream.of(ProcessFlags.PLOT, Store.NAME))
                .toList();
        Stream.of(flags.inputs().keySet(), outputs, List.of(ProcessFlags.PLOT_FIELD, Runner.SPARK))
                .flatMap(Collection::stream)
                .forEach(name -> {
                    OptionSpec option = spec.findOption(ProcessFlags.flag(name));
                    if (option != null && !option.originalStringValues().isEmpty()) {
                        flags.texts().put(name, option.originalStringValues());
                    }
                });
        if (outputs.stream().noneMatch(flags.texts()::containsKey)) {
            throw new BadInputException("Say where the result goes, with -o.");
        }
        runner.run(flags, console);
    }
}
