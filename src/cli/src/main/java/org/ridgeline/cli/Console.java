package org.ridgeline.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the command says. Messages quote inputs by their names in the processes, and here those become flags. */
public record Console(PrintWriter out, PrintWriter err) {
    private static final Pattern INPUT = Pattern.compile("`([a-zA-Z]+)`");

    /** Turns maxError into max-error, and LineOfSight into line-of-sight. */
    public static String kebab(String name) {
        return name.replaceAll("(?<=.)(?=\\p{Upper})", "-").toLowerCase(Locale.ROOT);
    }

    /** Control characters are dropped, as a file's text could otherwise drive the terminal. */
    static String withFlags(String message) {
        return INPUT.matcher(message.replaceAll("\\p{Cc}", " ")).replaceAll(name -> "--" + kebab(name.group(1)));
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
