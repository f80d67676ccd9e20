package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.vector.GeoPackageWriter;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.raster.RasterBand;

/**
 * Seeded fuzzing of our parsers: a damaged sample is read, or refused in words that name it, in a heap of 64 MB. For a
 * long run, give the copies of each sample, as in {@code -Dridgeline.damages=20000}.
 */
class DamagedFilesTest {
    private static final int COPIES = Integer.getInteger("ridgeline.damages", 100);

    /** Cases take milliseconds. This only keeps one that never ends from stopping the build. */
    private static final int MINUTES_TO_HANG = 1;

    private static final Pattern JAVA_TALK = Pattern.compile(
            "Exception|java\\.|out of bounds|Cannot invoke|cannot be cast|overflow|by zero|For input string|[:.] -?\\d+\\.( |$)");

    @Test
    void eachDamagedSampleIsReadOrClearlyRefused(@TempDir Path folder) throws IOException, InterruptedException {
        Process fuzzer = Command.java(
                        "-Xmx64m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Dridgeline.root=" + Command.ROOT,
                        "-Dridgeline.damages=" + COPIES,
                        "-Dridgeline.store=" + folder.resolve("store"),
                        DamagedFilesTest.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(fuzzer.inputReader(StandardCharsets.UTF_8).lines()).isEmpty();
        assertThat(fuzzer.waitFor()).isZero();
    }

    /** Reads the file, or whatever it is a part of. */
    @FunctionalInterface
    private interface Parser {
        void parse(Path file) throws IOException, SQLException;
    }

    private record Sample(Path original, Parser parser) {}

    /** Prints each kind of failure once, with the first seed that shows it. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        ExecutorService worker = Executors.newSingleThreadExecutor();
        for (Sample sample : samples()) {
            Path file = copyWithSidecars(sample.original, Files.createTempDirectory(Path.of(arguments[0]), ""));
            byte[] whole = Files.readAllBytes(file);
            Map<String, Integer> failures = new TreeMap<>();
            refusalOf(sample.parser, file, worker).ifPresent(fault -> failures.put("undamaged: " + fault, 0));
            int refused = 0;
            for (int seed = 0; seed < COPIES; seed++) {
                // A new file, as the last one may still be mapped.
                Files.delete(file);
                Files.write(file, Damage.of(whole, seed));
                Throwable fault = refusalOf(sample.parser, file, worker).orElse(null);
                refused += fault == null ? 0 : 1;
                if (fault != null && !isClear(fault, file)) {
                    failures.putIfAbsent(kindOf(fault), seed);
                }
                if (fault instanceof TimeoutException) {
                    System.out.println(file.getFileName() + " hangs with seed " + seed);
                    System.exit(1);
                }
            }
            if (refused == 0) {
                failures.put("no damage is noticed", 0);
            }
            failures.forEach((kind, seed) -> System.out.println(file.getFileName() + ", seed " + seed + ": " + kind));
        }
        worker.shutdown();
    }

    private static Optional<Throwable> refusalOf(Parser parser, Path file, ExecutorService worker)
            throws InterruptedException {
        try {
            worker.submit(() -> {
                        parser.parse(file);
                        return file;
                    })
                    .get(MINUTES_TO_HANG, TimeUnit.MINUTES);
            return Optional.empty();
        } catch (ExecutionException e) {
            return Optional.of(e.getCause());
        } catch (TimeoutException e) {
            return Optional.of(e);
        }
    }

    private static boolean isClear(Throwable fault, Path file) {
        return fault instanceof BadInputException
                && fault.getMessage().contains(Sidecars.stem(file))
                && !JAVA_TALK.matcher(fault.getMessage()).find();
    }

    private static String kindOf(Throwable fault) {
        Throwable root = ExceptionUtils.getRootCause(fault);
        return fault.toString().replaceAll("-?\\d+", "#") + " at "
                + Stream.of(root.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("org.ridgeline"))
                        .limit(2)
                        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                        .toList();
    }

    private static List<Sample> samples() {
        Path data = Command.ROOT.resolve("test-data");
        Path own = Command.ROOT.resolve("src/cli/src/test/resources/damage");
        Path kept = own.resolveSibling("formats");
        return Stream.of(
                        samples(own, "lzw.tif zstd.tif masked.tif jpeg.tif", DamagedFilesTest::readRaster),
                        samples(kept, "result-0.1.tif", DamagedFilesTest::readRaster),
                        samples(data, "synthetic_site.tif", DamagedFilesTest::readRaster),
                        samples(
                                data,
                                "synthetic_barriers.shp synthetic_barriers.shx synthetic_barriers.prj synthetic_observers.shp synthetic_observers.dbf",
                                part -> readLayer(Sidecars.of(part, "shp"))),
                        samples(own, "curves.blob", DamagedFilesTest::readInGeoPackage),
                        samples(data, "synthetic_turbines.csv", DamagedFilesTest::readLayer),
                        samples(
                                own,
                                "shapes.csv angles.csv marks.kml walk.gpx junction.osm dense.osm.pbf plain.osm.pbf",
                                DamagedFilesTest::readLayer),
                        samples(
                                own,
                                "text-2.msh binary-4.msh binary.vtk raw.vtu packed.vtu",
                                DamagedFilesTest::readMesh),
                        samples(kept, "block.vtk", DamagedFilesTest::readMesh),
                        samples(own, "pair.node pair.ele", part -> readMesh(Sidecars.of(part, "ele"))),
                        samples(kept, "2-labels.rix", prepared("route --sources 0,0 --targets 100,50 --index")),
                        samples(kept, "1-tin.rter", prepared("viewshed --observers 500000,4000000 --terrain")),
                        samples(kept, "1.rvol", prepared("volume-box --box 0,0,0,9,9,9 --volume")))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Sample> samples(Path folder, String names, Parser parser) {
        return Stream.of(names.split(" ", 0))
                .map(name -> new Sample(folder.resolve(name), parser))
                .toList();
    }

    private static Path copyWithSidecars(Path file, Path folder) throws IOException {
        try (Stream<Path> neighbours = Files.list(file.getParent())) {
            for (Path part : neighbours.toList()) {
                if (Sidecars.stem(part).equals(Sidecars.stem(file))) {
                    Files.copy(part, folder.resolve(part.getFileName()));
                }
            }
        }
        return folder.resolve(file.getFileName());
    }

    /** A sparse file may rightly claim any size, so only its corners are read. */
    private static void readRaster(Path file) {
        try (InputFiles files = new InputFiles(warning -> {})) {
            RasterBand band = new RasterBand(files.raster(new DataFile(file, null)));
            for (Rectangle corner :
                    List.of(new Rectangle(300, 300), new Rectangle(band.columns() - 9, band.rows() - 9, 9, 9))) {
                band.read(band.all().intersection(corner), Progress.NONE, (column, row, values) -> {});
            }
        }
    }

    private static void readLayer(Path file) {
        assertThat(Command.read(file)).doesNotContainNull();
    }

    private static void readInGeoPackage(Path blob) throws IOException, SQLException {
        Path file = Sidecars.of(blob, "gpkg");
        if (!Files.exists(file)) {
            try (GeoPackageWriter writer = new GeoPackageWriter(file)) {
                writer.put(ResultTable.flat("a", Geometry.class, null).of(1, row -> new Object[1]), "a");
                writer.commit();
            }
        }
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file + "?synchronous=OFF");
                PreparedStatement update = database.prepareStatement("UPDATE a SET geom = ?")) {
            update.setBytes(1, Files.readAllBytes(blob));
            update.execute();
        }
        readLayer(file);
    }

    private static void readMesh(Path file) {
        try (InputFiles files = new InputFiles(warning -> {})) {
            assertThat(files.mesh(new DataFile(file, null), new Run("mesh", null))
                            .count())
                    .isPositive();
        }
    }

    /** These have checksums, so a run that ends well must give what the first one did, on the whole file. */
    private static Parser prepared(String request) {
        return file -> {
            Path right = file.resolveSibling("right.csv");
            Path result = Files.exists(right) ? file.resolveSibling("result.csv") : right;
            Command run = Command.run(request, file, "-o", result);
            if (run.status() == 2) {
                throw new BadInputException(run.err());
            }
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(result).hasSameBinaryContentAs(right);
        };
    }
}
