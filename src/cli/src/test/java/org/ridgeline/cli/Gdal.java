package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** GDAL's Python bindings, as an independent reader and writer. Tests that use them are skipped without them. */
final class Gdal {
    private static final String PYTHON = System.getProperty("ridgeline.python", "/usr/bin/python3");
    private static final String IMPORTS =
            "import sys\nfrom osgeo import gdal, ogr, osr\ngdal.UseExceptions()\nogr.UseExceptions()\n";
    private static final boolean INSTALLED = Files.isExecutable(Path.of(PYTHON))
            && execute(List.of(PYTHON, "-c", IMPORTS)).status() == 0;

    private Gdal() {}

    /** What a script prints. */
    static String run(String script, Object... arguments) {
        assumeTrue(INSTALLED, "GDAL's Python bindings are not installed");
        Command python = execute(Stream.concat(
                        Stream.of(PYTHON, "-X", "utf8", "-c", IMPORTS + script),
                        Arrays.stream(arguments).map(Object::toString))
                .toList());
        assertThat(python.status()).as(python.out()).isZero();
        return python.out().strip();
    }

    /** The same for a script among the tests' resources. */
    static String runResource(String name, Object... arguments) {
        return run(
                "import runpy\nsys.argv.pop(0)\nrunpy.run_path(sys.argv[0], run_name='__main__')",
                Stream.concat(
                                Stream.of(Command.ROOT
                                        .resolve("src/cli/src/test/resources")
                                        .resolve(name)),
                                Arrays.stream(arguments))
                        .toArray());
    }

    private static Command execute(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Command(process.onExit().join().exitValue(), printed, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
