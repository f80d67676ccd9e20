package org.ridgeline.cli;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Parallel;
import org.ridgeline.process.definition.InputSpec;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The subcommand of one process. */
final class ProcessCommand implements Runnable {
    private static final int MAX_THREADS = 1024;

    private final ProcessSpec process;
    private final Runner runner;
    private final Console console;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

    ProcessCommand(ProcessSpec process, Runner runner, Console console) {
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
        Stream.of(process.inputs().keySet().stream(), flags.outputs(), Stream.of(ProcessFlags.PLOT_FIELD, Runner.SPARK))
                .flatMap(names -> names)
                .forEach(name -> {
                    OptionSpec option = spec.findOption(Spelling.flag(name));
                    if (option != null && !option.originalStringValues().isEmpty()) {
                        refuseMistypedFlags(option);
                        flags.texts().put(name, option.originalStringValues());
                    }
                });
        if (Stream.concat(flags.outputs(), process.destination().map(InputSpec::name).stream())
                .noneMatch(flags.texts()::containsKey)) {
            throw new BadInputException("Say where the result goes, with -o.");
        }
        runner.run(flags, console);
    }

    /** A flag that takes any number of files also takes a mistyped flag after them, with that one's value. */
    private void refuseMistypedFlags(OptionSpec option) {
        for (String text : option.isMultiValue() ? option.originalStringValues() : List.<String>of()) {
            if (text.matches("(?s)--?\\p{Alpha}.*") && !new File(text).exists()) {
                throw new CommandLine.UnmatchedArgumentException(spec.commandLine(), List.of(text));
            }
        }
    }
}
