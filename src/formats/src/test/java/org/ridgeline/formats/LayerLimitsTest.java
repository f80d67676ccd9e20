package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ridgeline.formats.ReadLayer.sheetRow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.Sidecars;

/** Each reader keeps to its allowance, and answers damage with the right layer or with a refusal. */
class LayerLimitsTest {
    private static final int POINTS = 20_000;

    /** Formats in which any cut shows, and those in which a checksum shows any damage. */
    private static final Set<String> CLOSED = Set.of("geojson", "gml", "gpx", "kml", "shp", "shx", "dbf");

    private static final Set<String> CHECKED = Set.of("xlsx", "kmz");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "geojson", "gml", "gpx", "kml", "kmz", "shp", "gpkg"})
    void aPointTakesUnderEightyBytesAndALayerThatDoesNotFitIsRefused(String format) throws IOException, SQLException {
        Path file = points(format, POINTS);
        assertThat(read(file, 80 * POINTS).size()).isEqualTo(POINTS);
        assertThatThrownBy(() -> read(file, 20 * POINTS)).hasMessageContaining("the limit is half of the memory");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a.csv|x,y,|1",
                "a.geojson|{\"coordinates\": [|[1,2],",
                "a.gpx|<gpx name='|a",
                "a.kml|<kml><name>|a",
                "a.gml|<a>|<b/>"
            })
    void oneEndlessRecordIsRefusedWhileItIsRead(String name, String start, String repeated) throws IOException {
        Path file = Files.writeString(folder.resolve(name), start + repeated.repeat(1 << 20));
        assertThatThrownBy(() -> read(file, 1 << 20)).hasMessageContaining("the limit is half of the memory");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "geojson", "gml", "gpx", "kml", "kmz", "shp", "shx", "dbf", "gpkg"})
    void damageGivesTheLayerOrARefusal(String part) throws IOException {
        Path file = points(Set.of("shx", "dbf").contains(part) ? "shp" : part, 5);
        ReadLayer sound = ReadLayer.of(file);
        Path victim = Sidecars.of(file, part);
        byte[] whole = Files.readAllBytes(victim);
        int refused = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            boolean isCut = seed % 3 == 0;
            byte[] damaged = Arrays.copyOf(whole, isCut ? 1 + random.nextInt(whole.length) : whole.length);
            random.ints(isCut ? 0 : 1 + whole.length / 2000, 0, whole.length)
                    .forEach(at -> damaged[at] = (byte) random.nextInt(256));
            Files.write(victim, damaged);
            try {
                ReadLayer layer = ReadLayer.of(file);
                if (CHECKED.contains(part) || isCut && CLOSED.contains(part)) {
                    assertThat(layer.shapes()).as("seed " + seed).isEqualTo(sound.shapes());
                    assertThat(layer.column("id")).as("seed " + seed).isEqualTo(sound.column("id"));
                }
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageContaining(file.getFileName().toString());
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void anEndlessViewIsRefused() throws IOException, SQLException {
        Path file = points("gpkg", 1);
        ReadLayer.change(
                file,
                "DROP TABLE points",
                "CREATE VIEW points AS WITH RECURSIVE a(n) AS (SELECT 1 UNION ALL SELECT n FROM a) SELECT NULL geom FROM a WHERE n = 0");
        assertThatThrownBy(() -> ReadLayer.of(file)).hasMessageContaining("does not come to an end");
    }

    private static SimpleFeatureCollection read(Path file, int bytes) throws IOException, SQLException {
        return Format.readLayer(new DataFile(file, null), new ReadBudget(bytes), closer -> {}, warning -> {});
    }

    private Path points(String format, int count) throws IOException {
        Path file = folder.resolve("points." + format);
        String placemark = "<Placemark><id>p%1$d</id><Point><coordinates>1.%1$d,2</coordinates></Point></Placemark>\n";
        return switch (format) {
            case "csv" -> Files.writeString(file, "id,lon,lat\n" + rows("p%1$d,1.%1$d,2\n", count));
            case "xlsx" ->
                ReadLayer.workbook(file, "", sheetRow("id", "x", "y") + rows(sheetRow("p%1$d", "1.%1$d", "2"), count));
            case "gml" ->
                Files.writeString(
                        file,
                        "<FeatureCollection>"
                                + rows(
                                        "<member><a><id>p%1$d</id><at><Point srsName='EPSG:4326'><pos>1.%1$d 2</pos></Point></at></a></member>\n",
                                        count)
                                + "</FeatureCollection>");
            case "gpx" ->
                Files.writeString(
                        file, "<gpx>" + rows("<wpt lon='1.%1$d' lat='2'><id>p%1$d</id></wpt>\n", count) + "</gpx>");
            case "kml" -> Files.writeString(file, "<kml>" + rows(placemark, count) + "</kml>");
            case "kmz" ->
                ReadLayer.zip(
                        file, Map.of("doc.kml", "<kml/>", "layers/a.kml", "<kml>" + rows(placemark, count) + "</kml>"));
            default -> ReadLayer.convert(points("csv", count), file);
        };
    }

    private static String rows(String form, int count) {
        return IntStream.range(0, count).mapToObj(row -> form.formatted(row)).collect(Collectors.joining());
    }
}
