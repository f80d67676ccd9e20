package org.ridgeline.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Runs peers, and Ridgeline's own command, as other processes. */
final class Programs {
    private static final String PYTHON = "/usr/bin/python3";

    private static final Path LAUNCHER = Data.ROOT.toAbsolutePath().resolve("ridgeline");

    /** Newer ones are much faster, and may lie beside the system's. */
    private static final String GDAL_VIEWSHED = System.getProperty("ridgeline.gdalViewshed", "gdal_viewshed");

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

    /** The mean seconds of GRASS commands on a map named dem. Neither its import nor the start of the session counts. */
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

    /** The command for GDAL's viewshed at its best: on two threads, to a compressed file as Ridgeline's is. */
    static Object[] gdalViewshed(Path dem, Coordinate place, double eye) {
        return new Object[] {
            "env",
            "GDAL_NUM_THREADS=2",
            GDAL_VIEWSHED,
            "-q",
            "-ox",
            place.x,
            "-oy",
            place.y,
            "-oz",
            eye,
            "-co",
            "COMPRESS=DEFLATE",
            dem,
            "gdal.tif"
        };
    }

    static String gdalVersion() {
        return run(GDAL_VIEWSHED, "--version").split(",", 2)[0];
    }

    /** Runs a Ridgeline command from a cold JVM with a limit on its heap, and prints what it took. */
    static void inHeap(String what, int megabytes, Object... arguments) {
        Figures.print("%s runs in -Xmx%dm: %s", what, megabytes, launchWith("-Xmx" + megabytes + "m", arguments));
    }

    /** A program's time and its most resident memory. */
    record Usage(double seconds, double megabytes) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.2f s, %.0f MB resident", seconds, megabytes);
        }
    }

    static Usage usage(Object... command) {
        Path file = Data.scratch("usage.txt");
        run(Stream.concat(Stream.of("/usr/bin/time", "-f", "%e\\n%M", "-o", file), Arrays.stream(command))
                .toArray());
        List<String> lines = Data.read(file);
        return new Usage(Double.parseDouble(lines.get(0)), Double.parseDouble(lines.get(1)) / 1000);
    }

    /** Runs a Ridgeline command with options for Java. */
    static Usage launchWith(String options, Object... arguments) {
        // The launcher may have to build first.
        launch("--version");
        return usage(Stream.concat(Stream.of("env", "RIDGELINE_OPTS=" + options, LAUNCHER), Arrays.stream(arguments))
                .toArray());
    }

    /** Runs the launcher, as a user does, and returns its seconds. */
    static double launch(Object... arguments) {
        return Figures.secondsOnce(
                () -> run(Stream.concat(Stream.of("env", "-u", "RIDGELINE_MODULE", LAUNCHER), Arrays.stream(arguments))
                        .toArray()));
    }
}
