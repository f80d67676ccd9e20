package org.ridgeline.cli;

import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.run.Invocation;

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
        console.sayWritten(flags, console.follow(flags.process(), flags.request(), Invocation::run));
    };

    void run(Flags flags, Console console);
}
