package org.ridgeline.cli;

import static org.ridgeline.process.RidgelineProcessFactory.PROCESSES;

import org.ridgeline.engine.BadInputException;

/** Runs a process's command somewhere. */
@FunctionalInterface
public interface Runner {
    /** The flag that names a Spark master. */
    String SPARK = "spark";

    Runner HERE = (flags, console) -> {
        if (flags.given(SPARK).isPresent()) {
            throw new BadInputException(
                    "`spark` needs the ridgeline launcher, or spark-submit with ridgeline-spark.jar.");
        }
        new FileRun(flags, console).run(PROCESSES.invocation(flags.process().getLocalPart())::run);
    };

    void run(Flags flags, Console console);
}
