package org.ridgeline.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ridgeline.cli.Command.DEM;
import static org.ridgeline.cli.Command.assertRefused;
import static org.ridgeline.cli.Command.succeed;

import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.formats.text.CodePages;

/** One observer, called Zoë and 30 m tall, saved in many ways, gives one answer. */
class VectorFilesTest {
    private static final String CLEAN = "id,lon,lat,mast\nZoë,-84.25,36.6,30\n";

    @TempDir
    Path folder;

    static Stream<Arguments> texts() {
        return Stream.of(
                Arguments.of("a.csv", UTF_8, "\uFEFFID;Mast;Latitude;Longitude\r\n\r\nZoë;30,0;36,6;-84,25\r\n;;;\r\n"),
                Arguments.of("a.CSV", CodePages.WESTERN, "Our masts\n\nid,X,Y,MAST\nZoë,-84.25,36.6,\"30\"\n"),
                Arguments.of("a.txt", UTF_16, "id\tmast\tWKT\nZoë\t30\tPOINT Z (-84.25 36.6 0)\n"),
                Arguments.of("a.geojson", UTF_8, """
                        {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::3857"}},
                         "features": [{"type": "Feature", "id": "Zoë", "properties": {"mast": "30"},
                                       "geometry": {"type": "Point", "coordinates": [%s, %s]}}]}""".formatted(
                                6_378_137 * Math.toRadians(-84.25),
                                6_378_137 * Math.log(Math.tan(Math.toRadians(45 + 36.6 / 2))))),
                Arguments.of(
                        "a.gpx",
                        UTF_8,
                        "<gpx xmlns='http://www.topografix.com/GPX/1/1'><wpt lat='36.6' lon='-84.25'><id>Zoë</id><mast>30</mast></wpt></gpx>"),
                Arguments.of("a.kml", UTF_8, """
                        <kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder><Placemark><name>Tower</name><ExtendedData>
                        <Data name="id"><value>Zoë</value></Data><SchemaData><SimpleData name="mast">30</SimpleData></SchemaData>
                        </ExtendedData><Point><coordinates> -84.25, 36.6,0 </coordinates></Point></Placemark></Folder></Document></kml>"""));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void textFiles(String name, Charset encoding, String text) throws IOException {
        assertSameAsClean(Files.writeString(folder.resolve(name), text, encoding));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a.shp|save('-dim XYZM -t_srs EPSG:32616 -lco ENCODING=UTF-8')",
                "a.shp|save('-nlt MULTIPOINT -lco ENCODING=CP1252'); os.remove(out[:-3] + 'shx'); os.remove(out[:-3] + 'prj')",
                "a.shp|save('-lco ENCODING=UTF-8'); os.remove(out[:-3] + 'cpg')",
                "A.SHP|save(''); [os.rename(f, f[:-3] + f[-3:].upper()) for f in glob.glob(out[:-3] + '*')]",
                "a.shp|save(''); save('-append'); d = ogr.Open(out, 1); d.GetLayer().DeleteFeature(0); d.GetLayer().SyncToDisk(); os._exit(0)",
                "a.shp|save('-lco ENCODING=LDID/2')",
                "a.shp|save('-t_srs EPSG:32616'); open(out[:-3] + 'qpj', 'w').write(osr.GetUserInputAsWKT('EPSG:32616')); os.remove(out[:-3] + 'prj')",
                "a.xlsx|save('')",
                "a.csv|save('-t_srs EPSG:32616 -select id,mast -lco GEOMETRY=AS_XY -lco CREATE_CSVT=YES -lco SEPARATOR=SEMICOLON -lco WRITE_BOM=YES')",
                "a.csv|save('-select id,mast -lco GEOMETRY=AS_XY -lco SEPARATOR=SPACE')",
                "a.gml|save('-dsco FORMAT=GML2')",
                "a.gml|save('-dsco FORMAT=GML3.2 -dsco SRSNAME_FORMAT=OGC_URL')",
                "a.kmz|save('-f LIBKML')",
                "a.shp.zip|save('')",
                "a.gpkg:masts|out = out[:-6]; save('-nln other -where 0'); save('-update -nln masts -t_srs EPSG:2274')"
            })
    void filesThatGdalWrote(String name, String saving) throws IOException {
        Gdal.run("""
                import glob, os
                out = sys.argv[2]
                def save(options):
                    source = gdal.OpenEx(sys.argv[1], open_options=["X_POSSIBLE_NAMES=lon", "Y_POSSIBLE_NAMES=lat"])
                    gdal.VectorTranslate(out, source, options=("-s_srs " if "-t_srs" in options else "-a_srs ") + "EPSG:4326 " + options)
                """ + saving, Files.writeString(folder.resolve("source.csv"), CLEAN), folder.resolve(name));
        assertSameAsClean(folder.resolve(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "gpkg", "geojson", "csv"})
    void anyScriptSurvivesEveryFormat(String format) throws IOException {
        Path eyes =
                Files.writeString(folder.resolve("eyes.csv"), "id,lon,lat\n\"東京 Зоя 'é', \"\"x\"\"\",-84.25,36.6\n");
        succeed("viewshed --max-distance 200 --dem", DEM, "--observers", eyes, "-o", folder.resolve("out." + format));
        assertThat(Gdal.run(
                        "source = ogr.Open(sys.argv[1]); print(source.GetLayer().GetNextFeature()['observer'])",
                        folder.resolve("out." + format)))
                .isEqualTo("東京 Зоя 'é', \"x\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "36°36'0\"N, 84°15'0\"W",
                "84°15′W 36°36′N",
                "N36 36.0 W084 15.0",
                "36°36'00,0\"N,84°15'00,0\"W",
                "363600N0841500W",
                "36.6N/84.25W",
                "-84°15',36°36'",
                "-84:15:00,36:36:00"
            })
    void pointsMayBeTypedInDegrees(String point) {
        succeed(
                "line-of-sight --dem",
                DEM,
                "--observers",
                CharBuffer.wrap(point),
                "--targets -84.25,36.6 -o",
                folder.resolve("out.csv"));
        assertThat(Command.number(Command.read(folder.resolve("out.csv")).get(0), "distance"))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"36°36'N 84°15'N", "36°61'N 84°15'W", "36°36'N"})
    void typedDegreesThatAreNoPlaceAreRefused(String point) {
        assertRefused(
                "is not a longitude and a latitude",
                "viewshed --dem",
                DEM,
                "--observers",
                CharBuffer.wrap(point),
                "-o",
                folder.resolve("out.csv"));
    }

    @Test
    void aLayerOfTooManyPointsIsRefusedByItsSize() throws IOException {
        Path points = Files.writeString(folder.resolve("many.csv"), "x,y\n" + "1,2\n".repeat(1_000_500));
        assertRefused(
                "1,000,500 points", "viewshed --dem", DEM, "--observers", points, "-o", folder.resolve("out.csv"));
    }

    @Test
    void formulasStayTextAndNumbersStayNumbers() throws IOException {
        Path eyes = Files.writeString(folder.resolve("eyes.csv"), "id,lon,lat\n=1+1,-84.25,36.6\n");
        succeed(
                "horizon-profile --step 360 --observer-height 3000 --dem",
                DEM,
                "--observers",
                eyes,
                "-o",
                folder.resolve("sky.csv"));
        assertThat(Files.readAllLines(folder.resolve("sky.csv")).get(1)).startsWith("'=1+1,0,-");
    }

    @Test
    void aShapefileNeverCutsText() throws IOException {
        Path eyes = Files.writeString(folder.resolve("eyes.csv"), "id,lon,lat\n" + "é".repeat(128) + ",-84.25,36.6\n");
        assertRefused(
                "longer than 254 bytes",
                "viewshed --max-distance 200 --dem",
                DEM,
                "--observers",
                eyes,
                "-o",
                folder.resolve("out.shp"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "viewshed --max-distance 300 --observers",
                "horizon --max-distance 300 --observers",
                "visibility-raster --observers",
                "site-observers --count 1 --candidates",
                "geodesic-distance --max-distance 300 --sources",
                "line-of-sight --observers -84.25,36.6 --targets",
                "geodesic-path --sources -84.25,36.6 --targets",
                "least-cost-path --sources -84.25,36.6 --targets",
                "route --max-error 50 --sources -84.25,36.6 --targets"
            })
    void oneBadPointIsNamedAndTheRestAreKept(String command) throws IOException {
        Path points =
                Files.writeString(folder.resolve("points.csv"), "id,lon,lat\ngood,-84.251,36.601\nbroken,n/a,36.6\n");
        assertThat(succeed(command, points, "--dem", DEM, "--report", folder.resolve("run.json"))
                        .err())
                .contains("broken")
                .doesNotContain("good");
    }

    @Test
    void hostileFilesAreRefused() throws IOException {
        Map<String, String> files = Map.of(
                "deep.geojson",
                "[".repeat(100_000),
                "deep.kml",
                "<kml>".repeat(100_000),
                "entity.gpx",
                "<!DOCTYPE gpx [<!ENTITY e SYSTEM 'eyes.csv'>]><gpx><wpt lat='1' lon='1'><name>&e;</name></wpt></gpx>",
                "text.shp",
                "not a shapefile",
                "text.gpkg",
                "not a database",
                "text.zip",
                "not an archive");
        for (Map.Entry<String, String> file : files.entrySet()) {
            assertRefused(
                    file.getKey(),
                    "viewshed --dem",
                    DEM,
                    "--observers",
                    Files.writeString(folder.resolve(file.getKey()), file.getValue()),
                    "-o",
                    folder.resolve("out.csv"));
        }
    }

    @Test
    void anArchiveCannotEscapeOrExpandWithoutBound() throws IOException {
        Path archive = folder.resolve("bomb.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.putNextEntry(new ZipEntry("../../" + folder.resolve("escaped.shp")));
            zip.write(new byte[70 << 20]);
        }
        assertRefused(
                "expands to over", "viewshed --dem", DEM, "--observers", archive, "-o", folder.resolve("out.csv"));
        assertThat(folder.toFile().list()).containsExactly("bomb.zip");
    }

    private void assertSameAsClean(Path observers) throws IOException {
        SimpleFeature clean = viewshed(Files.writeString(folder.resolve("clean.csv"), CLEAN));
        SimpleFeature other = viewshed(observers);
        assertThat(other.getAttribute("observer")).isEqualTo("Zoë");
        assertThat(Command.number(other, "area")).isCloseTo(Command.number(clean, "area"), withinPercentage(1e-3));
    }

    private SimpleFeature viewshed(Path observers) {
        succeed(
                "viewshed --max-distance 2000 --observer-height-field mast --dem",
                DEM,
                "--observers",
                observers,
                "-o",
                folder.resolve("seen.csv"));
        List<SimpleFeature> rows = Command.read(folder.resolve("seen.csv"));
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }
}
