package org.ridgeline.cli.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;

/**
 * Prints, a word to a line, how a launcher is to start Java for a command; on Windows, only Java's arguments. Of the command,
 * only {@code --spark} counts, so a launcher may keep the answer for as long as Java and the jars stay the same.
 */
public final class Launch {
    private Launch() {}

    /** The arguments are Ridgeline's folder, and then those of the command. */
    public static void main(String[] arguments) {
        Installation home =
                new Installation(Path.of(arguments[0]).toAbsolutePath().normalize());
        List<String> command = List.of(arguments).subList(1, arguments.length);
        try {
            for (String argument : words(
                    home,
                    command,
                    Objects.requireNonNullElse(System.getenv("RIDGELINE_OPTS"), "")
                            .strip())) {
                // On Windows they pass through a file of arguments, which has its own quoting.
                System.out.println(
                        Installation.ON_WINDOWS
                                ? '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
                                : argument);
            }
        } catch (IOException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(2);
        }
    }

    private static List<String> words(Installation home, List<String> command, String usersOptions) throws IOException {
        List<String> java = new ArrayList<>(Installation.OPTIONS);
        if (!(usersOptions.contains("+Use") && usersOptions.contains("GC"))) {
            java.add("-XX:+UseParallelGC");
        }
        // Fresh heap costs more in page faults than it saves in collections, so the young generation stays small and is
        // reused.
        if (!usersOptions.contains("-Xmx") && !usersOptions.contains("-Xmn")) {
            java.add("-XX:MaxNewSize=96m");
        }
        boolean onSpark = false;
        for (String word : command) {
            onSpark |= word.equals("--spark") || word.startsWith("--spark=");
        }
        List<String> program = new ArrayList<>(List.of(Installation.java()));
        if (onSpark) {
            SparkSetup spark = new SparkSetup(home);
            program.addAll(0, spark.environment());
            java.addAll(spark.options());
            java.addAll(List.of("-cp", spark.classPath()));
        } else {

            java.addAll(ClassArchive.optionsFor(home));
            java.addAll(List.of("-cp", System.getProperty("java.class.path")));
        }
        for (StringTokenizer words = new StringTokenizer(usersOptions); words.hasMoreTokens(); ) {
            java.add(words.nextToken());
        }
        java.add(onSpark ? "org.ridgeline.spark.Main" : "org.ridgeline.cli.Main");
        java.addAll(0, Installation.ON_WINDOWS ? List.of() : program);
        return java;
    }
}
