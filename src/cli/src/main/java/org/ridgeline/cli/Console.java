package org.ridgeline.cli;

import java.io.PrintWriter;
import java.util.regex.Pattern;
import org.ridgeline.formats.request.Request;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Spelling;

/** What the command says. Messages quote inputs by their names in the processes, and here those become flags. */
public record Console(PrintWriter out, PrintWriter err) {
    private static final Pattern INPUT = Pattern.compile("`([a-zA-Z]+)`");

    /** Control characters are dropped, as a file's text could otherwise drive the terminal. */
    static String withFlags(String message) {
        return INPUT.matcher(message.replaceAll("\\p{Cc}", " "))
                .replaceAll(name -> "--" + Spelling.kebab(name.group(1)));
    }

    /** Runs a request with its progress and its warnings shown. */
    public Request.Answer follow(ProcessSpec process, Request request, Request.Work work) {
        try (TerminalProgress progress = new TerminalProgress(Spelling.kebab(process.name()), this)) {
            return request.run(new Run(process.name(), progress), work);
        }
    }

    /** Says where the outputs have gone. */
    public void sayWritten(Flags flags, Request.Answer answer) {
        answer.files()
                .forEach((file, rows) -> say("Wrote " + file
                        + (rows.isEmpty()
                                ? ""
                                : " (" + rows.getAsInt() + (rows.getAsInt() == 1 ? " feature)" : " features)"))));
        if (flags.process().destination().isPresent() && flags.given(Run.RESULT).isEmpty()) {
            say("Stored as " + answer.result());
        }
    }

    public void say(String line) {
        out.println(line);
    }

    public void warn(String warning) {
        err.println("warning: " + withFlags(warning));
    }

    void fail(String error) {
        err.println("error: " + withFlags(error));
    }
}
