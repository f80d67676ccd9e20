package org.ridgeline.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ridgeline.server.Requests.DEM;
import static org.ridgeline.server.Requests.REPORT;
import static org.ridgeline.server.Requests.complex;
import static org.ridgeline.server.Requests.literal;
import static org.ridgeline.server.Requests.raw;
import static org.ridgeline.server.Requests.request;

import java.io.File;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.OutputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.features.ResultTable;

/** Servers on folders of their own, whose files change, hold several layers, or draw warnings. */
class DataFolderTest {
    private static final String NEAR = DEM + literal("maxDistance", "100");

    @TempDir
    Path data;

    @BeforeEach
    void copyDem() throws IOException {
        Files.copy(TestServer.SAMPLE_DATA.resolve("jacksboro.tif"), data.resolve("jacksboro.tif"));
    }

    @Test
    void aSidecarThatChangesOrGoesIsNoticed() throws IOException {
        writeMast("old", data.resolve("masts.shp").toString());
        writeMast("newer", data.resolve("other.shp").toString());
        try (TestServer server = new TestServer(data)) {
            assertThat(viewshedOf("masts", server)).contains("\"old\"");
            Files.copy(data.resolve("other.dbf"), data.resolve("masts.dbf"), StandardCopyOption.REPLACE_EXISTING);
            assertThat(viewshedOf("masts", server)).contains("\"newer\"");
            Files.writeString(data.resolve("masts.prj"), "EPSG:32616");
            assertThat(viewshedOf("masts", server)).contains("ExceptionReport");
            Files.delete(data.resolve("masts.prj"));
            assertThat(viewshedOf("masts", server)).contains("\"newer\"");
        }
    }

    @Test
    void eachLayerOfAGeoPackageCanBeUsed() throws IOException {
        writeMast("mast", data.resolve("multi.gpkg") + ":masts");
        writeMast("tower", data.resolve("multi.gpkg") + ":towers");
        writeMast("namesake", data.resolve("towers.geojson").toString());
        try (TestServer server = new TestServer(data)) {
            assertThat(server.get("/layers").body()).contains("\"multi:masts\"", "\"multi:towers\"");
            for (String name : List.of(
                    "multi:towers", "multi.gpkg:towers", "ridgeline:multi:towers", "ridgeline__multi__towers")) {
                assertThat(viewshedOf(name, server)).as(name).contains("\"tower\"");
            }
            assertThat(viewshedOf("multi:masts", server)).contains("\"mast\"");
            assertThat(viewshedOf("ridgeline__towers", server)).contains("\"namesake\"");
            assertThat(viewshedOf("multi:poles", server))
                    .contains("Its layers are masts, towers")
                    .doesNotContain(data.toString());
        }
    }

    @Test
    void everyReportHasTheWarningsOfReading() throws IOException {
        writeDoubtfulLine();
        try (TestServer server = new TestServer(data)) {
            for (int use = 0; use < 2; use++) {
                assertThat(server.post(request(
                                        "Viewshed",
                                        NEAR + literal("observers", "line") + literal("spacing", "1e5"),
                                        REPORT))
                                .body())
                        .contains("\"line.csv: ");
            }
            String inline = complex("observers", "text/csv", "lon,lat\n-84.25,36.6\n-84.25,none\n");
            assertThat(server.post(request("Viewshed", NEAR + inline, REPORT)).body())
                    .contains("\"input-observers.csv: ");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tsv", "txt"})
    void tablesAreReadAsInTheShell(String extension) throws IOException {
        Files.writeString(data.resolve("masts." + extension), "id\tlon\tlat\ntabbed\t-84.25\t36.6\n");
        try (TestServer server = new TestServer(data)) {
            assertThat(viewshedOf("masts", server)).contains("\"tabbed\"");
            assertThat(server.get("/layers").body().contains("masts")).isEqualTo(extension.equals("tsv"));
        }
    }

    @Test
    void anyFieldNameGivesWellFormedGmlAndTheWritersWarningIsReported() throws IOException {
        Files.writeString(
                data.resolve("sites.csv"),
                "lon,lat,site name,site_name,Height (m),2024,a:b,<i>,höhe,m²\n-84.25,36.6,1,2,3,4,5,6,7,8\n");
        try (TestServer server = new TestServer(data)) {
            String answer = server.post(
                            request("Viewshed", NEAR + literal("observers", "sites") + literal("keepFields", "*"), ""))
                    .body();
            assertThat(Stream.of("site_name_2", "site_name", "Height__m_", "_2024", "a_b", "_i_", "höhe", "m_"))
                    .map(name -> answer.replaceFirst("(?s).*<ridgeline:" + name + ">(\\d)<.*", "$1"))
                    .containsExactly("1", "2", "3", "4", "5", "6", "7", "8");
            assertThat(answer)
                    .contains("Warning: The field 2024 is named _2024")
                    .containsPattern("\"warnings\" : \\[[^]]*The field 2024 is named _2024");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void replacedLayersAreClosedAndTheirUnpackedCopiesRemoved() throws IOException {
        String request = raw("Viewshed", literal("dem", "packed") + Requests.EYE + literal("maxDistance", "100"));
        String unique = "dem-" + data.getFileName() + ".tif";
        try (TestServer server = new TestServer(data)) {
            List<Path> copies = new ArrayList<>();
            for (int version = 0; version < 4; version++) {
                try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(data.resolve("packed.zip")))) {
                    zip.setComment("v".repeat(version));
                    zip.putNextEntry(new ZipEntry(unique));
                    Files.copy(data.resolve("jacksboro.tif"), zip);
                }
                assertThat(server.post(request).statusCode()).isEqualTo(200);
                assertThat(openFiles(unique)).hasSize(1);
                copies.addAll(openFiles(unique));
            }
            Files.delete(data.resolve("packed.zip"));
            assertThat(server.post(raw("Viewshed", NEAR + Requests.EYE)).statusCode())
                    .isEqualTo(200);
            assertThat(openFiles(unique)).isEmpty();
            assertThat(copies).doesNotHaveDuplicates().noneMatch(Files::exists);
        }
        assertThat(openFiles(data.toString())).isEmpty();
    }

    private static List<Path> openFiles(String partOfName) throws IOException {
        List<Path> files = new ArrayList<>();
        for (File descriptor : new File("/proc/self/fd").listFiles()) {
            files.add(descriptor.getCanonicalFile().toPath());
        }
        return files.stream()
                .filter(file -> file.toString().contains(partOfName))
                .toList();
    }

    /** The job would hold the only place for hours. The warning of its layer tells that it has begun. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                REPORT,
                "<ResponseDocument/>",
                "<ResponseDocument><Output asReference='true'><Identifier>result</Identifier></Output></ResponseDocument>"
            })
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aJobStopsWhenItsClientHangsUp(String form) throws IOException, InterruptedException {
        writeDoubtfulLine();
        String endless =
                request("VisibilityRaster", DEM + literal("observers", "line") + literal("spacing", "0.5"), form);
        String brief = raw("Viewshed", NEAR + Requests.EYE);
        Semaphore begun = new Semaphore(0);
        try (TestServer server = new TestServer(new Settings("127.0.0.1", 0, data, 1, 1), warning -> begun.release())) {
            Socket client = server.open("POST /wps HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + endless.length()
                    + "\r\n\r\n" + endless);
            begun.acquire();
            assertThat(server.post(brief).statusCode()).isEqualTo(503);
            client.close();
            assertThat(Stream.generate(() -> server.post(brief).statusCode())
                            .filter(status -> status != 503)
                            .findFirst())
                    .contains(200);
        }
    }

    /** Its encoding has to be guessed. */
    private void writeDoubtfulLine() throws IOException {
        Files.writeString(
                data.resolve("line.csv"),
                "id,WKT\nGrün,\"LINESTRING (-84.4 36.5, -84.1 36.7)\"\n",
                StandardCharsets.ISO_8859_1);
    }

    private static void writeMast(String id, String target) {
        Point place = Shapes.FACTORY.createPoint(new Coordinate(-84.25, 36.6));
        SimpleFeatureCollection mast = ResultTable.flat("masts", Point.class, Crs.lonLat())
                .field("id", String.class)
                .of(1, row -> ResultTable.row(place, id));
        try (InputFiles in = new InputFiles(warning -> {});
                OutputFiles out = new OutputFiles(in, warning -> {})) {
            out.write(out.claim(DataFile.parse(target), OutputFiles.VECTOR, "masts"), mast);
            out.commit();
        }
    }

    private static String viewshedOf(String layer, TestServer server) {
        return server.post(raw("Viewshed", NEAR + literal("observers", layer))).body();
    }
}
