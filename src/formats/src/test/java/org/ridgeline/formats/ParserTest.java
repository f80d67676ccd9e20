package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.raster.RasterBand;

/** Seeded properties of the readers: what is written is read back, and no damage gives anything but a clear refusal. */
class ParserTest {
    private static final Path SAMPLES = Path.of(System.getProperty("ridgeline.root"), "test-data");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"shp", "gpkg", "geojson", "csv"})
    void layersComeBackAsTheyWereWritten(String format) {
        for (int seed = 0; seed < 20; seed++) {
            SimpleFeatureCollection written = randomLayer(new Random(seed));
            DataFile file = write(written, folder.resolve(seed + "." + format));
            try (InputFiles files = new InputFiles(warning -> {})) {
                assertThat(describe(files.features(file))).isEqualTo(describe(written));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "shx", "dbf", "prj", "gpkg", "geojson", "csv", "kml", "asc", "tif"})
    void damageIsReadOrRefused(String extension) throws IOException {
        boolean isRaster = Set.of("asc", "tif").contains(extension);
        Path main = folder.resolve("a." + (Set.of("shx", "dbf", "prj").contains(extension) ? "shp" : extension));
        switch (extension) {
            case "kml" ->
                Files.writeString(
                        main,
                        "<kml><Placemark><Polygon><coordinates>0,0 1,0 1,1 0,0</coordinates></Polygon></Placemark></kml>");
            case "asc" ->
                Files.writeString(
                        main,
                        "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 30\nNODATA_value -1\n1 2 3\n4 -1 6.5\n");
            case "tif" -> Files.write(main, Files.readAllBytes(SAMPLES.resolve("jacksboro.tif")));
            default -> write(randomLayer(new Random(1)), main);
        }
        Path victim = folder.resolve("a." + extension);
        byte[] whole = Files.readAllBytes(victim);
        int refused = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            byte[] damaged = Arrays.copyOf(whole, seed % 5 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            random.ints(3, 0, Math.min(damaged.length, 500)).forEach(at -> damaged[at] = (byte) random.nextInt(256));
            Files.write(victim, damaged);
            try (InputFiles files = new InputFiles(warning -> {})) {
                DataFile file = new DataFile(main, null);
                assertThat(isRaster ? new RasterBand(files.raster(file)).readAll() : describe(files.features(file)))
                        .isNotNull();
            } catch (BadInputException refusal) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aBinaryFieldThatIsTooShortIsRefused() throws IOException {
        Files.copy(SAMPLES.resolve("synthetic_observers.shp"), folder.resolve("a.shp"));
        byte[] table = Files.readAllBytes(SAMPLES.resolve("synthetic_observers.dbf"));
        // The first field becomes a double of two bytes.
        table[43] = 'O';
        table[48] = 2;
        Files.write(folder.resolve("a.dbf"), table);
        try (InputFiles files = new InputFiles(warning -> {})) {
            assertThatThrownBy(() -> files.features(new DataFile(folder.resolve("a.shp"), null)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(".dbf cannot be read");
        }
    }

    @Test
    void anAbsurdNumberOfBandsIsRefused() throws IOException {
        ByteBuffer tiff = ByteBuffer.wrap(Files.readAllBytes(SAMPLES.resolve("jacksboro.tif")))
                .order(ByteOrder.LITTLE_ENDIAN);
        int samplesPerPixel = IntStream.iterate(tiff.getInt(4) + 2, entry -> entry + 12)
                .filter(entry -> tiff.getShort(entry) == 277)
                .findFirst()
                .orElseThrow();
        Path file = Files.write(
                folder.resolve("a.tif"),
                tiff.putShort(samplesPerPixel + 8, (short) 30_000).array());
        try (InputFiles files = new InputFiles(warning -> {})) {
            assertThatThrownBy(() -> files.raster(new DataFile(file, null)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("30000 bands");
        }
    }

    private static DataFile write(SimpleFeatureCollection features, Path path) {
        try (InputFiles none = new InputFiles(warning -> {});
                OutputFiles outputs = new OutputFiles(none, warning -> {})) {
            DataFile file = outputs.claim(new DataFile(path, null), OutputFiles.VECTOR, "layer");
            outputs.write(file, features);
            outputs.commit();
            return file;
        }
    }

    /** Polygons with holes and islands, some missing, with text in several scripts and numbers of all sizes. */
    private static SimpleFeatureCollection randomLayer(Random random) {
        List<Object[]> rows = new ArrayList<>();
        for (int row = 0; row < 6; row++) {
            Point centre =
                    Shapes.FACTORY.createPoint(new Coordinate(random.nextDouble() * 100, random.nextDouble() * 50));
            Geometry rings =
                    centre.buffer(3, 2).difference(centre.buffer(2, 1)).union(centre.buffer(random.nextDouble(), 1));
            String text = "x"
                    + random.ints(4, 0, 8)
                            .mapToObj(i -> "é東,;\"'\nЖ".substring(i, i + 1))
                            .collect(Collectors.joining()) + "x";
            rows.add(ResultTable.row(
                    row > 0 && random.nextInt(4) == 0 ? null : Shapes.valid(rings),
                    text,
                    random.nextInt(4) == 0 ? null : random.nextGaussian() * Math.pow(10, random.nextInt(30) - 15)));
        }
        return ResultTable.flat("layer", MultiPolygon.class, Crs.lonLat())
                .field("text", String.class)
                .field("number", Double.class)
                .of(rows);
    }

    private static List<List<Object>> describe(SimpleFeatureCollection features) {
        Layer layer = new Layer("layer", features);
        List<List<Object>> rows = new ArrayList<>();
        layer.forEach(row -> rows.add(Arrays.asList(
                row.geometry().isEmpty()
                        ? List.of()
                        : Arrays.stream(row.geometry().getCoordinates())
                                .sorted()
                                .distinct()
                                .toList(),
                Math.rint(1e6 * row.geometry().getArea()),
                layer.field("text").of(row),
                layer.field("number").number(row))));
        return rows;
    }
}
