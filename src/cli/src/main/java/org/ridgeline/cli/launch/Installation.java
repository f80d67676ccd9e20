package org.ridgeline.cli.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The unpacked archive, or the clone, that a launcher has started. */
record Installation(Path root) {
    static final boolean ON_WINDOWS = File.separatorChar == '\\';

    /** For every Java that runs Ridgeline. */
    static final List<String> OPTIONS = options();

    private static List<String> options() {
        // Java's remarks, as on huge pages, would go to standard output. SQLite's driver loads a native library.
        // Reading annotations would have Java write a class for each of their methods.
        List<String> options = new ArrayList<>(List.of(
                "-XX:MaxRAMPercentage=75",
                "-Dsun.reflect.inflationThreshold=1000",
                "-XX:-UsePerfData",
                "-Xlog:disable",
                "--enable-native-access=ALL-UNNAMED"));
        // With its usual inlining, the optimising compiler spends seconds on one sweep, and the result is no faster.
        options.addAll(List.of("-XX:FreqInlineSize=120", "-XX:InlineSmallCode=1000"));
        // Higher thresholds keep it off the code that only starts GeoTools, and free for the hot loops.
        options.addAll(List.of(
                "-XX:Tier4InvocationThreshold=50000",
                "-XX:Tier4MinInvocationThreshold=6000",
                "-XX:Tier4CompileThreshold=150000",
                "-XX:Tier4BackEdgeThreshold=200000"));
        if (System.getProperty("os.name").equals("Linux")) {
            options.add("-XX:+UseTransparentHugePages");
        }
        if (Runtime.version().feature() >= 23) {
            options.add("--sun-misc-unsafe-memory-access=allow");
        }
        return List.copyOf(options);
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    boolean isClone() {
        return !Files.isDirectory(root.resolve("lib"));
    }

    /** Where a clone's launcher builds. */
    Path built() {
        return root.resolve("src/distribution/target/launcher");
    }

    static Path cache() {
        String chosen = System.getenv(ON_WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        return chosen != null && !chosen.isEmpty()
                ? Path.of(chosen, "ridgeline")
                : Path.of(
                        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")),
                        ".cache",
                        "ridgeline");
    }

    /** Runs a program, which ends with this one at the latest. What it says goes to a file. */
    static boolean succeeds(List<String> command, Path folder, Path log) throws IOException {
        Process child = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
        return child.onExit().join().exitValue() == 0;
    }
}
