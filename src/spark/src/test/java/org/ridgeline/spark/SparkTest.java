package org.ridgeline.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.AffineTransform;
import java.awt.image.DataBufferFloat;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.cli.Runner;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.raster.GeoTiffWriter;
import org.ridgeline.process.Processes;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Definition.Split;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.raster.Coverages;
import org.ridgeline.spark.storage.PartsFolder;

/** Results on two executor JVMs, on loopback, against those of one machine. */
@Tag("slow")
class SparkTest {
    private static final Path ROOT = Path.of(System.getProperty("ridgeline.root"));
    private static final String DEM = ROOT.resolve("test-data/jacksboro.tif").toString();
    private static final String TOWERS =
            ROOT.resolve("test-data/synthetic_observers.shp").toString();
    private static final String ROADS =
            ROOT.resolve("test-data/synthetic_roads.shp").toString();

    @TempDir
    static Path folder;

    private static SparkSession session;
    private static Path places;

    @BeforeAll
    static void start() throws IOException {
        session = SparkSession.builder()
                .master("local-cluster[2,1,1024]")
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .config("spark.default.parallelism", 1)
                .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .config("spark.ui.enabled", false)
                .getOrCreate();
        Random random = new Random(1);
        // One id is text, one feature is a line, one is empty and one is far off, so that shares differ in their form.
        places = Files.writeString(
                folder.resolve("places.csv"),
                "id,WKT\n=cmd,\"LINESTRING (-84.3 36.6, -84.297 36.6)\"\n7,POINT (10 10)\n8,\n"
                        + IntStream.range(0, 20)
                                .mapToObj(i -> (100 - i) + ",POINT (" + (-84.4 + 0.3 * random.nextDouble()) + " "
                                        + (36.46 + 0.25 * random.nextDouble()) + ")\n")
                                .collect(Collectors.joining()));
    }

    /** Fields with the names of a result's own, a missing id, and a CRS that has to be guessed. */
    @BeforeAll
    static void writeClashingLayer() throws IOException {
        String feature = "<featureMember><f><sample>%s</sample><status>%s</status>%s<g>%s</g></f></featureMember>";
        Files.writeString(
                folder.resolve("clashing.gml"),
                "<FeatureCollection>"
                        + feature.formatted(
                                "a", "1.5", "<id>7</id>", "<Point srsName='EPSG:4326'><pos>-84.25 36.6</pos></Point>")
                        + feature.formatted("b", "2", "", "<Point><pos>-84.2 36.65</pos></Point>")
                        + feature.formatted(
                                "c",
                                "3",
                                "<id>9</id>",
                                "<LineString><posList>-84.3 36.6 -84.297 36.6</posList></LineString>")
                        + "</FeatureCollection>");
    }

    @AfterAll
    static void stop() {
        session.stop();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "viewshed --dem DEM --observers PLACES --max-distance 3000",
                "horizon-profile --dem DEM --observers PLACES --step 30",
                "viewshed --dem DEM --observers TURBINES --max-distance 3000 --obstacles WOODS --obstacle-height 20 --sea-level 400",
                "horizon-profile --dem SITE --far-dem DEM --observers 749100,4053200;749000,4053100 --step 30",
                "panorama --dem DEM --observers TOWERS --max-distance 1500",
                "sunlight --dem DEM --observers TOWERS --from 2026-03-07 --to 2026-03-09 --time-zone America/New_York",
                "horizon --dem DEM --max-error 20 --observers TOWERS --strategy separator",
                "line-of-sight --dem DEM --observers PLACES --targets PLACES --max-distance 9000",
                "line-of-sight --dem DEM --observers TOWERS --targets TOWERS --pairing rows --target-height-field height",
                "distance-matrix --network ROADS --speed-field speed --sources PLACES --targets TOWERS",
                "distance-matrix --network ROADS --sources PLACES --targets TOWERS --nearest 2 --direction to --details",
                "line-of-sight --dem DEM --observers CLASHING --targets CLASHING --keep-fields *",
                "distance-matrix --network ROADS --sources TOWERS --targets CLASHING --keep-fields height,sample"
            })
    void rowsAreThoseOfOneMachine(String command) throws IOException {
        String name = UUID.randomUUID().toString();
        String warnings = run(Runner.HERE, command + " -o " + folder.resolve(name + "-here.gpkg"));
        assertThat(run(
                                SparkRunner::run,
                                command + " -o "
                                        + folder.resolve(name + ".gpkg").toUri())
                        .lines())
                .containsExactlyInAnyOrderElementsOf(warnings.lines().toList());

        List<SimpleFeature> found = read(folder.resolve(name + ".gpkg"));
        assertSameRows(found, read(folder.resolve(name + "-here.gpkg")));
        if (command.contains("CLASHING")) {
            assertThat(found).allMatch(row -> "crsGuessed".equals(row.getAttribute("assumed")));
        }
    }

    static Stream<String> processesThatAreSplit() {
        return Processes.all().stream()
                .filter(process -> process.declared().split() != Split.NONE)
                .map(ProcessSpec::name);
    }

    /** {@code HostsAgreeTest} holds the other hosts to the same answers. */
    @ParameterizedTest
    @MethodSource("processesThatAreSplit")
    void eachExampleGivesTheResultAndTheWarningsOfTheShell(String name) {
        ProcessSpec process = Processes.named(name);
        String result = name + "." + (process.output(Run.RESULT).kind().isLayer() ? "gpkg" : "tif");
        String command = process.exampleCommand()
                .replaceAll("^ridgeline | -o .*", "")
                .replace("test-data", ROOT.resolve("test-data").toString());
        String warnings = run(Runner.HERE, command + " -o " + folder.resolve("here-" + result));
        assertThat(run(SparkRunner::run, command + " -o " + folder.resolve(result))
                        .lines())
                .containsExactlyInAnyOrderElementsOf(warnings.lines().toList());
        if (process.output(Run.RESULT).kind().isLayer()) {
            assertSameRows(read(folder.resolve(result)), read(folder.resolve("here-" + result)));
        } else {
            assertThat(cells(result)).containsExactly(cells("here-" + result));
        }
    }

    private static void assertSameRows(List<SimpleFeature> found, List<SimpleFeature> expected) {
        assertThat(found).isNotEmpty().hasSameSizeAs(expected);
        assertThat(DataUtilities.encodeType(found.get(0).getType()))
                .isEqualTo(DataUtilities.encodeType(expected.get(0).getType()));
        for (int row = 0; row < found.size(); row++) {
            for (int field = 0; field < found.get(row).getAttributeCount(); field++) {
                assertSame(found.get(row).getAttribute(field), expected.get(row).getAttribute(field));
            }
        }
    }

    /** Tasks read other windows of the grid, which may change the order of sums. */
    private static void assertSame(Object found, Object expected) {
        if (expected instanceof Double number) {
            assertThat((Double) found).isCloseTo(number, within(1e-9 * (1 + Math.abs(number))));
        } else if (expected instanceof Geometry shape) {
            assertThat(((Geometry) found).getCentroid().distance(shape.getCentroid()))
                    .isLessThan(1e-11);
        } else {
            assertThat(found).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "visibility-raster --observers EYES --max-distance 2500",
                "visibility-raster --observers EYES --max-distance 1000 --crop",
                "visibility-raster --observers EYES --measure heightNeeded",
                "visibility-raster --observers EYES --max-distance 2500 --measure verticalAngle",
                "visibility-raster --observers EYES --measure nearest",
                "visibility-raster --observers EYES --measure probability --rmse 2 --runs 2",
                "sky-view --directions 6 --sea-level -60",
                "sun-hours --from 2026-12-21 --directions 6 --obstacles WALL --obstacle-height 90",
                "total-viewshed --max-distance 70"
            })
    void rastersAreThoseOfOneMachine(String options) throws IOException {
        float[] heights = new float[300 * 520];
        for (int cell = 0; cell < heights.length; cell++) {
            heights[cell] = cell % 997 == 0
                    ? -9999
                    : (float) (90 * Math.sin(cell % 300 / 17.0) * Math.cos(Math.floorDiv(cell, 300) / 23.0));
        }
        GeoTiffWriter.write(
                Coverages.of(
                        "height",
                        new DataBufferFloat(heights, heights.length),
                        300,
                        new AffineTransform(30, 0, 0, -30, 5e5, 4e6),
                        Crs.parse("32616"),
                        -9999),
                folder.resolve("waves.tif"));
        Path wall =
                Files.writeString(folder.resolve("wall.csv"), "WKT\n\"LINESTRING (501000 3992000, 508500 3991500)\"\n");
        String command =
                options.replace("EYES", "502001,3998002;503004,3997008;506010,3991005")
                                .replace("WALL", wall.toString()) + " --dem " + folder.resolve("waves.tif");
        run(Runner.HERE, command + " -o " + folder.resolve("here.tif"));
        run(SparkRunner::run, command + " -o " + folder.resolve("spark.tif"));

        assertThat(cells("spark.tif")).isEqualTo(cells("here.tif"));
    }

    @Test
    void aTaskReadsOnlyItsPartOfTheTerrain() throws IOException {
        run(
                SparkRunner::run,
                "viewshed --dem DEM --observers TOWERS --max-distance 1000 -o " + folder.resolve("near.parquet")
                        + " --report " + folder.resolve("near.json"));

        // The DEM has 138,632 cells.
        assertThat(Files.readString(folder.resolve("near.json"))).containsPattern("\"mostCellsRead\" : \\d{3,4},");
    }

    @Test
    void separatorTablesAreThoseOfOneMachine() throws IOException {
        run(Runner.HERE, "prepare-routing --network ROADS --method separator -o " + folder.resolve("here.rix"));
        try (SparkProcesses ridgeline = new SparkProcesses(session, folder.toString())) {
            ridgeline.prepareRouting(
                    Map.of("network", Path.of(ROADS).toUri().toString()),
                    folder.resolve("spark.rix").toUri().toString());
        }
        assertThat(folder.resolve("spark.rix")).hasSameBinaryContentAs(folder.resolve("here.rix"));
    }

    @Test
    void executorsWriteFoldersOfParts() throws IOException {
        String command = "distance-matrix --network ROADS --sources PLACES --targets TOWERS -o ";
        run(SparkRunner::run, command + folder.resolve("matrix.parquet"));
        run(SparkRunner::run, command + folder.resolve("matrix.csv"));
        run(Runner.HERE, command + folder.resolve("one.csv"));

        Dataset<Row> expected = session.read()
                .option("header", true)
                .csv(folder.resolve("one.csv").toString());
        assertThat(session.read()
                        .option("header", true)
                        .csv(folder.resolve("matrix.csv").toString())
                        .drop("cost")
                        .collectAsList())
                .containsExactlyInAnyOrderElementsOf(expected.drop("cost").collectAsList())
                .anyMatch(row -> row.get(0).equals("'=cmd"));
        assertThat(session.read()
                        .parquet(folder.resolve("matrix.parquet").toString())
                        .count())
                .isEqualTo(expected.count());
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("."));
    }

    /** The path leads each process to a folder under its own working directory, as if it had a disk of its own. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFolderThatTheExecutorsDoNotSeeGetsAllRowsOrNothing() throws IOException {
        Path own = Path.of("/proc/self/cwd/target", "own-" + UUID.randomUUID());
        Files.createDirectories(own);
        String command = "horizon-profile --observers TOWERS --step 90 --max-distance 500 ";
        run(SparkRunner::run, command + "--dem DEM -o " + own.resolve("seen.csv"));
        run(SparkRunner::run, command + "--dem DEM -o " + folder.resolve("shared.csv"));
        run(Runner.HERE, "prepare-terrain --dem DEM -o " + own.resolve("own.rter"));

        assertThat(Files.readAllLines(own.resolve("seen.csv/part-00000.csv")))
                .hasSizeGreaterThan(4)
                .containsExactlyInAnyOrderElementsOf(session.read()
                        .textFile(folder.resolve("shared.csv").toString())
                        .distinct()
                        .collectAsList());
        assertThat(refusalOf(command + "--dem DEM -o " + own.resolve("seen.parquet")))
                .contains("the executors do not see");
        assertThat(refusalOf(command + "--terrain " + own.resolve("own.rter") + " -o " + own.resolve("seen.gpkg")))
                .contains("An executor does not see");
        assertThat(own.toFile().list()).containsExactlyInAnyOrder("seen.csv", "own.rter");

        // As with executors that join after the folder was probed.
        Dataset<Row> rows = session.range(0, 4, 1, 2).toDF();
        assertThatThrownBy(() -> new PartsFolder(session, "late.csv")
                        .writeOnExecutors(
                                rows.javaRDD(),
                                rows.schema(),
                                own.resolve("late").toUri().toString()))
                .hasMessageContaining("2 of its 2 parts have stayed on executors");
    }

    @Test
    void aKilledExecutorLosesNothingAndDoublesNothing() throws IOException {
        String command = "visibility-raster --dem DEM --observers ROADS --spacing 4000 -o ";
        AtomicInteger ended = new AtomicInteger();
        AtomicInteger lost = new AtomicInteger();
        SparkListener killer = new SparkListener() {
            @Override
            public void onTaskEnd(SparkListenerTaskEnd task) {
                if (ended.incrementAndGet() == 5) {
                    ProcessHandle.current()
                            .descendants()
                            .min(Comparator.comparing(ProcessHandle::pid))
                            .ifPresent(ProcessHandle::destroyForcibly);
                }
            }

            @Override
            public void onExecutorRemoved(SparkListenerExecutorRemoved executor) {
                lost.incrementAndGet();
            }
        };
        session.sparkContext().addSparkListener(killer);
        run(SparkRunner::run, command + folder.resolve("survived.tif"));
        session.sparkContext().removeSparkListener(killer);
        run(Runner.HERE, command + folder.resolve("calm.tif"));

        assertThat(lost).hasValue(1);
        assertThat(cells("survived.tif")).isEqualTo(cells("calm.tif"));
    }

    @Test
    void datasetsGoInAndComeOut() {
        try (SparkProcesses ridgeline = new SparkProcesses(session, folder.toString())) {
            Dataset<Row> masts = session.sql(
                    "SELECT * FROM VALUES ('a', 'POINT (-84.25 36.6)', 30), ('b', 'POINT (0 0)', 9) AS t(id, geometry, tall)");
            Map<String, Object> inputs =
                    Map.of("dem", DEM, "observers", masts, "observerHeightField", "tall", "maxDistance", 2000);

            assertThat(ridgeline.execute("Viewshed", inputs).where("area > 0").collectAsList())
                    .extracting(row -> row.get(0))
                    .containsExactly("a");
            assertThat(ridgeline.warnings()).singleElement().asString().contains("Observer b");
            assertThat(ridgeline
                            .execute("VisibilityRaster", inputs)
                            .selectExpr("sum(size(cells))")
                            .first()
                            .getLong(0))
                    .isEqualTo(403 * 344);
        }
    }

    @Test
    void badRequestsAreRefusedAndLeaveNothing() {
        Map.of(
                        "triangulate --dem DEM -o " + folder.resolve("no.shp"),
                        "has no distributed form",
                        "viewshed --dem DEM --observers 1,2 -o " + folder.resolve("no.parquet"),
                        "No feature of --observers",
                        "viewshed --terrain " + folder.resolve("absent.rter") + " --observers TOWERS -o "
                                + folder.resolve("no.csv"),
                        "does not exist",
                        "viewshed --dem DEM --observers PLACES -o PLACES",
                        "is not a folder of parts")
                .forEach((command, message) -> assertThat(refusalOf(command)).contains(message));
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("no.") || name.startsWith("."));
    }

    @Test
    void theJarRunsUnderSparkSubmit() throws IOException, InterruptedException {
        String command = "visibility-raster --dem DEM --observers TOWERS -o ";
        List<String> submit = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + ROOT.resolve("src/spark/runtime/java.options"),
                "-cp",
                System.getenv("SPARK_HOME") + "/jars/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local-cluster[1,3,1024]",
                "--conf",
                "spark.ui.enabled=false",
                ROOT.resolve("src/spark/target/ridgeline-spark.jar").toString()));
        submit.addAll(List.of(
                words(command + folder.resolve("submitted.tif") + " --report " + folder.resolve("submitted.json"))));
        Process java = new ProcessBuilder(submit).redirectErrorStream(true).start();
        String said = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        run(Runner.HERE, command + folder.resolve("plain.tif"));

        assertThat(java.waitFor()).as(said).isZero();
        assertThat(cells("submitted.tif")).isEqualTo(cells("plain.tif"));
        // Until an executor has registered, Spark says 2.
        assertThat(folder.resolve("submitted.json")).content().contains("\"cores\" : 3,");
    }

    /** Calls the command as YARN's application master does, which must get control back. */
    static final class ClusterDriver {
        public static void main(String[] arguments) {
            SparkSession own = SparkSession.builder()
                    .master("local[1]")
                    .config("spark.ui.enabled", false)
                    .getOrCreate();
            Main.main(arguments);
            System.out.println("Returned, and stopped: " + own.sparkContext().isStopped());
        }
    }

    @Test
    void successStopsSparkAndReturns() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + ROOT.resolve("src/spark/runtime/java.options"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                ClusterDriver.class.getName()));
        command.addAll(List.of(words("viewshed --dem DEM --observers -84.25,36.6 --max-distance 100 -o "
                + folder.resolve("returned.gpkg"))));
        Process java = new ProcessBuilder(command).redirectErrorStream(true).start();

        assertThat(java.getInputStream()).asString(StandardCharsets.UTF_8).contains("Returned, and stopped: true");
        assertThat(java.waitFor()).isZero();
    }

    @Test
    void theCoresThatAreAskedForCountBeforeTheyAreThere() {
        SparkConf fixed =
                new SparkConf(false).set("spark.executor.instances", "4").set("spark.executor.cores", "2");
        assertThat(Cores.askedFor(fixed)).isEqualTo(8);
        assertThat(Cores.askedFor(fixed.set("spark.dynamicAllocation.enabled", "true")))
                .isZero();
        assertThat(Cores.askedFor(fixed.set("spark.cores.max", "6"))).isEqualTo(6);
    }

    @Test
    void aJavaThatIsTooNewIsNamed() {
        Exception removed = new UnsupportedOperationException("getSubject is not supported");
        assertThat(Sessions.explain(removed, "local", 25, "3.5.10")).startsWith("Java 25 is too new for Spark 3.5.10");
        assertThat(Sessions.explain(new IllegalArgumentException("No such master"), "nowhere", 21, "3.5.10"))
                .endsWith("nowhere: No such master");
    }

    @Test
    void aDeliveryDoesNotChangeThePrjOfOtherData() throws IOException {
        Files.writeString(folder.resolve("site.asc"), "a grid");
        Path prj = Files.writeString(folder.resolve("site.prj"), "its CRS");
        StringWriter err = new StringWriter();
        org.ridgeline.cli.Main.run(
                words("viewshed --dem DEM --observers TOWERS --max-distance 300 -o "
                        + folder.resolve("site.shp").toUri()),
                SparkRunner::run,
                new PrintWriter(Writer.nullWriter()),
                new PrintWriter(err, true));
        assertThat(err.toString()).contains("would change site.prj");
        assertThat(prj).hasContent("its CRS");
    }

    private static String refusalOf(String command) {
        StringWriter err = new StringWriter();
        int status = org.ridgeline.cli.Main.run(
                words(command), SparkRunner::run, new PrintWriter(Writer.nullWriter()), new PrintWriter(err, true));
        assertThat(status).as(err.toString()).isEqualTo(2);
        return err.toString();
    }

    /** Returns the warnings. */
    private static String run(Runner runner, String command) {
        StringWriter err = new StringWriter();
        int status = org.ridgeline.cli.Main.run(
                words(command), runner, new PrintWriter(Writer.nullWriter()), new PrintWriter(err, true));
        assertThat(status).as(err.toString()).isZero();
        return err.toString();
    }

    private static String[] words(String command) {
        Map<String, String> files = Map.of(
                "DEM",
                DEM,
                "TOWERS",
                TOWERS,
                "ROADS",
                ROADS,
                "PLACES",
                places.toString(),
                "TURBINES",
                ROOT.resolve("test-data/synthetic_turbines.csv").toString(),
                "WOODS",
                ROOT.resolve("test-data/synthetic_woods.csv").toString(),
                "SITE",
                ROOT.resolve("test-data/synthetic_site.tif").toString(),
                "CLASHING",
                folder.resolve("clashing.gml").toString());
        return Arrays.stream(command.split(" ", 0))
                .map(word -> files.getOrDefault(word, word))
                .toArray(String[]::new);
    }

    private static List<SimpleFeature> read(Path file) {
        try (InputFiles files = new InputFiles(warning -> {})) {
            return DataUtilities.list(files.features(new DataFile(file, null)));
        }
    }

    /** The raster's place and its cells. */
    private static double[] cells(String name) {
        try (InputFiles files = new InputFiles(warning -> {})) {
            GridCoverage2D raster = files.raster(new DataFile(folder.resolve(name), null));
            Raster cells = raster.getRenderedImage().getData();
            return DoubleStream.concat(
                            Arrays.stream(raster.getEnvelope().getLowerCorner().getCoordinate()),
                            Arrays.stream(
                                    cells.getSamples(0, 0, cells.getWidth(), cells.getHeight(), 0, (double[]) null)))
                    .toArray();
        }
    }
}
