package org.ridgeline.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Runs peers, and Ridgeline's own command, as other processes. */
final class Programs {
    private static final String PYTHON = "/usr/bin/python3";

    private static final Path LAUNCHER = Data.ROOT.toAbsolutePath().resolve("ridgeline");

    private Programs() {}

    /** What a command prints. It runs in the scratch folder, and must succeed. */
    static String run(Object... command) {
        Path log = Data.scratch("errors.log");
        try {
            Process process = new ProcessBuilder(
                            Arrays.stream(command).map(Object::toString).toList())
                    .directory(Data.scratch(".").toFile())
                    .redirectError(log.toFile())
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException(command[0] + " failed: " + printed + Data.read(log));
            }
            return printed.strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    static String python(String script, Object... arguments) {
        return run(Stream.concat(Stream.of(PYTHON, "-c", script), Arrays.stream(arguments))
                .toArray());
    }

    /** The mean seconds of GRASS commands on a DEM named dem, without the start of the GRASS session. */
    static double grass(Path dem, List<String> setUp, List<String> timed) {
        Path script = Data.write(
                "grass.sh",
                Stream.of(
                                List.of("set -e", "r.in.gdal input=\"$1\" output=dem", "g.region raster=dem"),
                                setUp,
                                List.of("start=$(date +%s%N)"),
                                timed.stream()
                                        .map(command -> command + " >/dev/null")
                                        .toList(),
                                List.of("echo $(($(date +%s%N) - start))"))
                        .flatMap(List::stream));
        List<String> printed = run("grass", "--tmp-location", dem, "--exec", "bash", script, dem)
                .lines()
                .toList();
        return Double.parseDouble(printed.get(printed.size() - 1)) / 1e9 / timed.size();
    }

    /** Runs a Ridgeline command from a cold JVM with a limit on its heap, and prints what it took. */
    static void inHeap(String what, int megabytes, Object... arguments) {
        // The launcher may have to build first.
        launch("--version");
        Path usage = Data.scratch("usage.txt");
        run(Stream.concat(
                        Stream.of(
                                "/usr/bin/time",
                                "-f",
                                "%e s, %M kB resident",
                                "-o",
                                usage,
                                "env",
                                "-u",
                                "RIDGELINE_MODULE",
                                "RIDGELINE_OPTS=-Xmx" + megabytes + "m",
                                LAUNCHER),
                        Arrays.stream(arguments))
                .toArray());
        Figures.print(
                "%s runs in -Xmx%dm: %s", what, megabytes, Data.read(usage).get(0));
    }

    /** Runs the launcher, as a user does, and returns its seconds. */
    static double launch(Object... arguments) {
        return Figures.secondsOnce(
                () -> run(Stream.concat(Stream.of("env", "-u", "RIDGELINE_MODULE", LAUNCHER), Arrays.stream(arguments))
                        .toArray()));
    }
}
