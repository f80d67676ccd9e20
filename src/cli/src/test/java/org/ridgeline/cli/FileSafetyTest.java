package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ridgeline.cli.Command.DEM;
import static org.ridgeline.cli.Command.TOWERS;
import static org.ridgeline.cli.Command.assertRefused;
import static org.ridgeline.cli.Command.succeed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Point;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.OutputFiles;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.vector.GeoPackageWriter;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.features.ResultTable;

/** No run changes a file that it was not told to write, and one that fails or is killed changes nothing. */
class FileSafetyTest {
    private static final String VIEWSHED = "viewshed --observers -84.25,36.6 --max-distance 300 --dem";
    private static final String RASTER = "visibility-raster --observers -84.25,36.6 --max-distance 300 --dem";
    private static final String SIGHT = "line-of-sight --observers -84.25,36.6 --targets -84.24,36.6 --dem";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"a.asc.gz", "a.txt", "a.xyz", "a.bil", "a.flt", "a.tiff", "a.dxf", "a.jpg", "a.ASC", "b.txt"})
    void thePrjOfOtherDataStays(String other) throws IOException {
        Files.writeString(folder.resolve(other), "data");
        Files.writeString(folder.resolve(other.equals("a.tiff") ? "a.tfw" : "b.tfw"), "1 0 0 -1 0 0");
        Files.writeString(folder.resolve("a.prj"), Prj.format(Crs.parse("EPSG:32630")));
        Map<String, String> before = contents();
        for (int run = 0; run < 2; run++) {
            assertRefused("a.prj", VIEWSHED, DEM, "-o", folder.resolve("a.shp"));
            assertRefused("a.prj", VIEWSHED, DEM, "-o", folder.resolve("a.csv"));
            succeed(RASTER, DEM, "-o", folder.resolve("a.tif"));
            succeed(VIEWSHED, DEM, "-o", folder.resolve("a.gpkg"), "--report", folder.resolve("a.json"));
        }
        assertThat(contents()).containsAllEntriesOf(before).hasSize(before.size() + 3);
    }

    @Test
    void aSharedPrjThatFitsStaysAsItIs() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "lon,lat\n-84.25,36.6\n");
        Path prj = Files.writeString(folder.resolve("a.prj"), Prj.format(Crs.lonLat()) + "\r\n");
        byte[] before = Files.readAllBytes(prj);
        for (int run = 0; run < 2; run++) {
            succeed("viewshed --dem", DEM, "--observers", folder.resolve("a.txt"), "-o", folder.resolve("a.shp"));
        }
        assertThat(prj).hasBinaryContent(before);
    }

    @Test
    void anOutputsOwnSidecarsAreReplaced() throws IOException {
        Path grid = Files.writeString(
                folder.resolve("g.asc"), "ncols 2 nrows 2 xllcenter 500000 yllcenter 0 cellsize 30 1 2 3 4");
        for (String crs : new String[] {"EPSG:32629", "EPSG:32630"}) {
            Files.writeString(folder.resolve("a.qix"), "an index of the older one");
            succeed(
                    "line-of-sight --observers 500001,1 --targets 500020,20 --crs " + crs + " --dem",
                    grid,
                    "-o",
                    folder.resolve("a.shp"),
                    "--profile",
                    folder.resolve("a.csv"),
                    "--plot",
                    folder.resolve("a.png"));
        }
        assertThat(folder.resolve("a.prj")).content().contains("30N");
        assertThat(folder.resolve("a.qix")).doesNotExist();
    }

    @Test
    void whatDescribedAnOlderRasterGoes() throws IOException {
        succeed(RASTER, DEM, "-o", folder.resolve("a.tif"));
        for (String sidecar : new String[] {"a.tif.aux.xml", "a.tif.msk", "a.tif.ovr"}) {
            Files.writeString(folder.resolve(sidecar), "older");
        }
        succeed(RASTER, DEM, "-o", folder.resolve("a.tif"));
        assertThat(contents()).containsOnlyKeys("a.tif");
    }

    @ParameterizedTest
    @CsvSource({
        "a.shp, r.json, a.dbf",
        "b.shp, b.dbf, b.dbf",
        "b.csv, b.prj, b.prj",
        "b.csv, in.dbf, an input",
        "b.csv, in.prj, an input",
        "b.csv, e.gpkg, not a layer",
        "e.gpkg:a, e.gpkg:b, not a layer",
        "e.gpkg:a, link, an input"
    })
    void anOutputThatWouldTakeAnotherFileIsRefused(String result, String report, String message) throws IOException {
        Path input = folder.resolve("in.shp");
        succeed("site-observers --count 1 --max-distance 300 --candidates", TOWERS, "--dem", DEM, "-o", input);
        succeed(VIEWSHED, DEM, "-o", folder.resolve("e.gpkg:a"));
        Files.writeString(folder.resolve("a.dbf"), "a table of its own");
        Files.createSymbolicLink(folder.resolve("link"), input);
        Map<String, String> before = contents();
        assertRefused(
                message,
                "viewshed --max-distance 300 --dem",
                DEM,
                "--observers",
                input,
                "-o",
                folder.resolve(result),
                "--report",
                folder.resolve(report));
        assertThat(contents()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({
        "e.gpkg:a, e.gpkg:notes",
        "d.gpkg:a, e.gpkg:notes",
        "new.gpkg, e.gpkg:notes",
        "new.shp, e.gpkg:notes",
        "e.gpkg:a, e.gpkg:view",
        "d.gpkg:a, e.gpkg:view",
        "new.gpkg, e.gpkg:view",
        "e.gpkg:a, a.shp"
    })
    void aFailedRunLeavesEveryLayer(String result, String profile) throws IOException, SQLException {
        for (String file : new String[] {"d.gpkg:a", "e.gpkg:a"}) {
            succeed("viewshed --max-distance 300 --dem", DEM, "--observers", TOWERS, "-o", folder.resolve(file));
        }
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("e.gpkg"));
                Statement statement = database.createStatement()) {
            statement.execute("CREATE TABLE notes (text TEXT)");
            // A table is refused before the work starts, and a view only within the transaction.
            statement.execute("CREATE VIEW \"view\" AS SELECT * FROM a");
            statement.execute("INSERT INTO gpkg_geometry_columns VALUES ('view', 'geom', 'GEOMETRY', 4326, 0, 0)");
        }
        Files.createDirectory(folder.resolve("a.dbf"));
        assertRefused(
                "cannot be written", SIGHT, DEM, "-o", folder.resolve(result), "--profile", folder.resolve(profile));
        assertThat(folder.toFile().list()).containsOnly("d.gpkg", "e.gpkg", "a.dbf");
        assertThat(Command.read(folder.resolve("d.gpkg:a"))).hasSize(5);
        assertThat(Command.read(folder.resolve("e.gpkg:a"))).hasSize(5);
    }

    @Test
    void runsThatShareAGeoPackageKeepEachOthersLayers() {
        try (InputFiles files = new InputFiles(warning -> {})) {
            SimpleFeatureCollection towers = files.features(new DataFile(TOWERS, null));
            IntStream.range(0, 40).parallel().forEach(run -> {
                try (OutputFiles outputs = new OutputFiles(files, warning -> {})) {
                    DataFile file = new DataFile(folder.resolve("e.gpkg"), null);
                    outputs.write(outputs.claim(file, OutputFiles.VECTOR, "run" + run), towers);
                    outputs.commit();
                }
            });
        }
        assertThat(IntStream.range(0, 40))
                .allSatisfy(run -> assertThat(Command.read(folder.resolve("e.gpkg:run" + run)))
                        .hasSize(5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ours", "another program"})
    void aGeoPackageOpensAfterItsWriterIsKilled(String writer) throws IOException, InterruptedException {
        Path file = folder.resolve("e.gpkg");
        succeed("viewshed --max-distance 300 --dem", DEM, "--observers", TOWERS, "-o", file);
        Process victim =
                Command.java(Victim.class.getName(), file.toString(), writer).start();
        try {
            assertThat(victim.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("written");
        } finally {
            victim.destroyForcibly().waitFor();
        }
        assertThat(Path.of(file + (writer.equals("ours") ? "-wal" : "-journal")))
                .isNotEmptyFile();
        if (writer.equals("ours")) {
            assertThat(Gdal.run("data = ogr.Open(sys.argv[1]); print(len(list(data.GetLayer('e'))))", file))
                    .isEqualTo("5");
        }
        assertThat(Command.read(file)).hasSize(5);
        succeed(VIEWSHED, DEM, "-o", folder.resolve("e.gpkg:more"));
        assertThat(Command.read(folder.resolve("e.gpkg:e"))).hasSize(5);
    }

    /** Writes more than SQLite's cache holds, and waits to be killed before it commits. */
    static final class Victim {
        private Victim() {}

        public static void main(String[] arguments) throws IOException, SQLException {
            if (arguments[1].equals("ours")) {
                try (GeoPackageWriter writer = new GeoPackageWriter(Path.of(arguments[0]))) {
                    writer.put(
                            ResultTable.flat("e", Point.class, Crs.lonLat())
                                    .field("text", String.class)
                                    .of(IntStream.range(0, 1000)
                                            .mapToObj(row -> ResultTable.row(null, "x".repeat(10_000)))
                                            .toList()),
                            "e");
                    awaitKill();
                }
            } else {
                try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + arguments[0]);
                        Statement statement = database.createStatement()) {
                    database.setAutoCommit(false);
                    statement.execute("INSERT INTO e (geom) VALUES (randomblob(10000000))");
                    awaitKill();
                }
            }
        }

        private static void awaitKill() throws IOException {
            System.out.println("written");
            System.exit(System.in.read());
        }
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String name : Objects.requireNonNull(folder.toFile().list())) {
            contents.put(name, Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1));
        }
        return contents;
    }
}
