package org.ridgeline.cli.launch;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;

/**
 * Makes the archive of loaded classes from which later runs start. A few commands on the sample data show which classes
 * those are; a library that none of them loads is read from its jar. Runs give the same results without it.
 */
final class ClassArchive {
    private static final String DEM = "--dem test-data/jacksboro.tif ";
    private static final String SITE = "--dem test-data/synthetic_site.tif --observers 749100,4053200 ";
    private static final String TOWERS = "test-data/synthetic_observers.shp ";

    /** Each list runs in order, beside the other. An output is named by its extension. */
    private static final List<List<String>> REHEARSALS = List.of(
            List.of(
                    "viewshed " + DEM + "--observers " + TOWERS + "--crs EPSG:2274 -o .shp --plot .png",
                    "geodesic-distance " + DEM + "--sources " + TOWERS + "--max-distance 500 -o .tif --isolines .gpkg",
                    "viewshed " + SITE + "-o .shp"),
            List.of(
                    "route --network test-data/synthetic_roads.shp --sources " + TOWERS + "--targets " + TOWERS
                            + "-o .csv",
                    "horizon " + DEM + "--observers .csv --spacing 1e6 --max-distance 500 -o .geojson",
                    "visibility-raster " + SITE + "-o .tiff"));

    private final Installation home;
    private final Path archive;
    private final Path scratch;

    private ClassArchive(Installation home, Path archive) throws IOException {
        this.home = home;
        this.archive = archive;
        scratch = Files.createTempDirectory("ridgeline-classes-");
    }

    /** The options that start from it. It is made first, unless that has been tried for this Java and these jars. */
    static List<String> optionsFor(Installation home) {
        String name = "classes-"
                + Integer.toHexString(Objects.hash(home.root().toString(), System.getProperty("java.home"))) + ".jsa";
        Path archive = (home.isClone() ? home.built() : Installation.cache()).resolve(name);
        Path stamp = archive.resolveSibling(name + ".for");
        try {
            String fit = fit();
            if (!Files.exists(stamp) || !Files.readString(stamp).equals(fit)) {
                Files.createDirectories(archive.getParent());
                Files.writeString(stamp, fit);
                new ClassArchive(home, archive).make(stamp);
            }
        } catch (IOException | UncheckedIOException noRoom) {
            // A read-only home costs only time.
        }
        // Java 17 crashes on the oldest classes of JAI unless the archive is relocated, which makes it writable.
        return Files.exists(archive)
                ? List.of(
                        "-XX:SharedArchiveFile=" + archive,
                        "-XX:+UnlockDiagnosticVMOptions",
                        "-XX:ArchiveRelocationMode=1")
                : List.of();
    }

    private static String fit() {
        StringBuilder fit = new StringBuilder(System.getProperty("java.vm.version"));
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            fit.append('\n').append(jar).append(' ').append(new File(jar).lastModified());
        }
        return fit.toString();
    }

    private void make(Path stamp) throws IOException {
        // A run that is stopped leaves the work to the next.
        Thread abandon =
                new Thread(() -> Stream.of(stamp, scratch).map(Path::toFile).forEach(FileUtils::deleteQuietly));
        Runtime.getRuntime().addShutdownHook(abandon);
        try {
            Set<String> classes = new LinkedHashSet<>();
            Parallel.map(
                            REHEARSALS,
                            Progress.NONE,
                            (commands, progress) -> commands.stream()
                                    .flatMap(command -> classesOf(command).stream())
                                    .toList())
                    .forEach(classes::addAll);
            Path made = scratch.resolve("classes.jsa");
            if (runJava(Stream.of(
                    "-Xshare:dump",
                    "-XX:SharedClassListFile=" + Files.write(scratch.resolve("all"), classes),
                    "-XX:SharedArchiveFile=" + made))) {
                // Other runs may be reading the old one, so the new one takes its place at once.
                Path beside = Files.move(
                        made, Path.of(archive + "." + ProcessHandle.current().pid()));
                Files.move(beside, archive, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            FileUtils.deleteQuietly(scratch.toFile());
            Runtime.getRuntime().removeShutdownHook(abandon);
        }
    }

    private List<String> classesOf(String command) {
        List<String> words = Stream.of(command.split(" ", 0))
                .map(word -> word.startsWith(".")
                        ? scratch.resolve(word.substring(1) + word).toString()
                        : word)
                .toList();
        Path list = scratch.resolve(words.get(0));
        try {
            runJava(Stream.concat(
                    Stream.of("-XX:TieredStopAtLevel=1", "-XX:DumpLoadedClassList=" + list, "org.ridgeline.cli.Main"),
                    words.stream()));
            // Each list numbers its classes, and the numbers of two would clash.
            return Files.readAllLines(list).stream()
                    .filter(line -> !line.contains(" source: "))
                    .map(line -> line.replaceFirst(" id: .*", ""))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean runJava(Stream<String> arguments) throws IOException {
        List<String> command = Stream.of(
                        Stream.of(Installation.java()),
                        Installation.OPTIONS.stream(),
                        Stream.of("-XX:+UseParallelGC", "-cp", System.getProperty("java.class.path")),
                        arguments)
                .flatMap(part -> part)
                .toList();
        return Installation.succeeds(command, home.root(), scratch.resolve("log"));
    }
}
