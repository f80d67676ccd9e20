package org.ridgeline.cli.launch;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.engine.BadInputException;

/** Runs a command again in a Java that has Spark on its class path. */
public final class SparkLaunch {
    private static final String JAR = "ridgeline-spark.jar";
    private static final Pattern CORE_JAR = Pattern.compile("spark-core_(2\\.\\d+).*");

    private final Installation home;
    private final PrintWriter err;

    /** It has the description of Spark's jars, and its options for Java. */
    private final Path runtime;

    public SparkLaunch(Installation home, PrintWriter err) {
        this.home = home;
        this.err = err;
        runtime = home.root().resolve(home.isClone() ? "src/spark/runtime" : "spark");
    }

    /** Returns the command's exit status. */
    public int run(String[] arguments) {
        try {
            Path spark = sparkHome();
            String path = Stream.of(
                            spark.resolve("jars") + File.separator + "*",
                            jar().toString(),
                            System.getenv("HADOOP_CONF_DIR"))
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(File.pathSeparator));
            Stream<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                    .filter(option -> !option.matches("-XX:SharedArchiveFile.*|-Dridgeline.classArchive.*"));
            ProcessBuilder command = new ProcessBuilder(Installation.java(Stream.of(
                            options,
                            Stream.of("@" + runtime.resolve("java.options"), "-cp", path, "org.ridgeline.spark.Main"),
                            Stream.of(arguments))
                    .flatMap(part -> part)));
            // Workers that Spark starts on this machine ask for these.
            command.environment().put("SPARK_HOME", spark.toString());
            command.environment().put("SPARK_SCALA_VERSION", scalaVersion(spark));
            return Installation.await(Installation.start(command.inheritIO()));
        } catch (IOException e) {
            throw new BadInputException("Spark cannot be started: " + e.getMessage(), e);
        }
    }

    /** The user's own Spark matches the cluster's. Without one, it is fetched once. */
    private Path sparkHome() throws IOException {
        Path cache = Optional.ofNullable(System.getenv("XDG_CACHE_HOME"))
                .map(Path::of)
                .orElse(Path.of(
                        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")), ".cache"));
        Path spark = Optional.ofNullable(System.getenv("SPARK_HOME"))
                .map(Path::of)
                .orElse(cache.resolve("ridgeline/spark-3.5"));
        if (!Files.isDirectory(spark)) {
            err.println("Fetching Spark into " + spark + "...");
            Path partial = Path.of(spark + "." + ProcessHandle.current().pid());
            maven(runtime, "-Dspark.home=" + partial);
            Files.move(partial, spark);
        }
        return spark;
    }

    private Path jar() throws IOException {
        if (!home.isClone()) {
            return runtime.resolve(JAR);
        }
        Path jar = home.root().resolve("src/spark/target/launcher").resolve(JAR);
        Path built = jar.resolveSibling("built");
        if (built.toFile().lastModified()
                < home.root()
                        .resolve("src/distribution/target/launcher/built")
                        .toFile()
                        .lastModified()) {
            err.println("Building Ridgeline for Spark...");
            maven(home.root(), "-Dlauncher", "--projects", "src/spark", "--also-make");
            Files.writeString(built, "");
        }
        return jar;
    }

    private static void maven(Path project, String... options) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(File.separatorChar == '\\' ? "mvn.cmd" : "mvn", "--batch-mode", "--quiet", "package"));
        command.addAll(List.of(options));
        Process maven;
        try {
            maven = Installation.start(
                    new ProcessBuilder(command).directory(project.toFile()).redirectErrorStream(true));
        } catch (IOException e) {
            throw new BadInputException(
                    "`spark` needs SPARK_HOME, or Maven (mvn) to fetch Spark; and in a clone, Maven.", e);
        }
        String said = new String(maven.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (Installation.await(maven) != 0) {
            throw new IOException("Maven failed. " + said);
        }
    }

    private static String scalaVersion(Path spark) throws IOException {
        try (Stream<Path> jars = Files.list(spark.resolve("jars"))) {
            return jars.map(jar -> CORE_JAR.matcher(jar.getFileName().toString()))
                    .filter(Matcher::matches)
                    .map(name -> name.group(1))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(spark + " holds no Spark. Correct SPARK_HOME."));
        }
    }
}
