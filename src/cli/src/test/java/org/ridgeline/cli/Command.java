package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.definition.Numbers;

/** A run of the command line in this JVM. */
record Command(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("ridgeline.root"));
    static final Path DEM = ROOT.resolve("test-data/jacksboro.tif");
    static final Path TOWERS = ROOT.resolve("test-data/synthetic_observers.shp");
    static final Path ROADS = ROOT.resolve("test-data/synthetic_roads.shp");

    /** Text is split at spaces; any other argument stays whole. */
    static Command run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments)
                .flatMap(part ->
                        part instanceof String text ? Stream.of(text.split(" ", 0)) : Stream.of(part.toString()))
                .toArray(String[]::new);
        int status = Main.run(words, Runner.HERE, new PrintWriter(out, true), new PrintWriter(err, true));
        return new Command(status, out.toString(), err.toString());
    }

    static Command succeed(Object... arguments) {
        Command command = run(arguments);
        assertThat(command.status).as(command.err).isZero();
        return command;
    }

    static void assertRefused(String message, Object... arguments) {
        Command command = run(arguments);
        assertThat(command.status).as(command.err).isEqualTo(2);
        assertThat(command.err).contains(message).doesNotContain("Exception");
    }

    /** Another JVM, with the class path of this one. */
    static ProcessBuilder java(String... arguments) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        ProcessBuilder program = new ProcessBuilder(java.toString(), "-cp", System.getProperty("java.class.path"));
        program.command().addAll(List.of(arguments));
        return program;
    }

    static List<SimpleFeature> read(Path file) {
        try (InputFiles files = new InputFiles(warning -> {})) {
            return DataUtilities.list(files.features(DataFile.parse(file.toString())));
        }
    }

    static double number(SimpleFeature row, String field) {
        return Numbers.parse(row.getAttribute(field));
    }

    /** A file of the real data and reference answers. The test is skipped without them. */
    static Path shared(String name) {
        Path file = Path.of(System.getProperty("ridgeline.shared")).resolve(name);
        assumeTrue(Files.exists(file), "The folder that ridgeline.shared names has no " + name);
        return file;
    }
}
