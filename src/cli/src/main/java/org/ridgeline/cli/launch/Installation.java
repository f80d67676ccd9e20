package org.ridgeline.cli.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The unpacked archive, or the clone, that a launcher has started. */
public record Installation(Path root) {
    public static Optional<Installation> current() {
        return Optional.ofNullable(System.getProperty("ridgeline.home")).map(root -> new Installation(Path.of(root)));
    }

    boolean isClone() {
        return !Files.isDirectory(root.resolve("lib"));
    }

    /** A command for the same Java as this, with some arguments. */
    static List<String> java(Stream<String> arguments) {
        return Stream.concat(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                .toString()),
                        arguments)
                .toList();
    }

    /** Starts a program that ends with this one at the latest. */
    static Process start(ProcessBuilder program) throws IOException {
        Process child = program.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            child.descendants().forEach(ProcessHandle::destroy);
            child.destroy();
        }));
        return child;
    }

    static int await(Process child) {
        return child.onExit().join().exitValue();
    }
}
