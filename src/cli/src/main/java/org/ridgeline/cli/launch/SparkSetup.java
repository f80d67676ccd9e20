package org.ridgeline.cli.launch;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds Spark and Ridgeline's jar for it, and fetches or builds what is missing. */
final class SparkSetup {
    private static final String JAR = "ridgeline-spark.jar";

    private final Installation home;

    /** It has the description of Spark's jars, and its options for Java. */
    private final Path runtime;

    private final Path spark;

    /** The user's own Spark matches the cluster's. Without one, it is fetched once. */
    SparkSetup(Installation home) throws IOException {
        this.home = home;
        runtime = home.root().resolve(home.isClone() ? "src/spark/runtime" : "spark");
        spark = Optional.ofNullable(System.getenv("SPARK_HOME"))
                .map(Path::of)
                .orElse(Installation.cache().resolve("spark-3.5"));
        if (!Files.isDirectory(spark)) {
            System.err.println("Fetching Spark into " + spark + "...");
            Path partial = Path.of(spark + "." + ProcessHandle.current().pid()).toAbsolutePath();
            maven(runtime, "-Dspark.home=" + partial);
            Files.move(partial, spark);
        }
    }

    /** The start of a command that sets what the workers of a cluster on this machine ask for. */
    List<String> environment() {
        String[] jars =
                Objects.requireNonNullElse(spark.resolve("jars").toFile().list(), new String[0]);
        return List.of(
                "env",
                "SPARK_HOME=" + spark,
                "SPARK_SCALA_VERSION="
                        + (Stream.of(jars).anyMatch(jar -> jar.startsWith("spark-core_2.13")) ? "2.13" : "2.12"));
    }

    List<String> options() {
        return List.of("@" + runtime.resolve("java.options"));
    }

    String classPath() throws IOException {
        return Stream.of(
                        spark.resolve("jars") + File.separator + "*",
                        jar().toString(),
                        System.getenv("HADOOP_CONF_DIR"))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private Path jar() throws IOException {
        if (!home.isClone()) {
            return runtime.resolve(JAR);
        }
        Path jar = home.root().resolve("src/spark/target/launcher").resolve(JAR);
        Path built = jar.resolveSibling("built");
        if (built.toFile().lastModified()
                < home.built().resolve("built").toFile().lastModified()) {
            System.err.println("Building Ridgeline for Spark...");
            maven(home.root(), "-Dlauncher", "--projects", "src/spark", "--also-make");
            Files.writeString(built, "");
        }
        return jar;
    }

    private static void maven(Path project, String... options) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Installation.ON_WINDOWS ? "mvn.cmd" : "mvn", "--batch-mode", "--quiet", "package"));
        command.addAll(List.of(options));
        Path log = Files.createTempFile("ridgeline-", ".log");
        try {
            if (!Installation.succeeds(command, project, log)) {
                throw new IOException(Files.readString(log, StandardCharsets.ISO_8859_1));
            }
        } catch (IOException e) {
            throw new IOException(
                    "--spark needs Maven (mvn), to fetch Spark if there is no SPARK_HOME, and to build in a clone. "
                            + e.getMessage(),
                    e);
        } finally {
            Files.delete(log);
        }
    }
}
