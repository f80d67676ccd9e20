package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.process.raster.RasterBand;

/** Seeded damage to rasters. Where a format can tell, the answer is right or refused; elsewhere it is never a crash. */
class RasterDamageTest {
    private static final Path TIFF = Path.of(System.getProperty("ridgeline.root"), "test-data", "jacksboro.tif");
    private static final int SEEDS = 60;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.tif.zip",
                "a.asc.zip",
                "a.xyz.zip",
                "a.tif.gz",
                "a.asc.gz",
                "a.xyz.gz",
                "N42E001.hgt.zip",
                "N42E001.hgt.gz"
            })
    void aDamagedArchiveIsRightOrRefused(String name) throws IOException {
        Path file = Files.write(folder.resolve(name), sample(name));
        float[] right = cellsOf(file);
        assertThat(refusals(file, file, cells -> assertThat(cells).isEqualTo(right)))
                .isGreaterThan(SEEDS / 2);
    }

    @ParameterizedTest
    @CsvSource({
        "a.tif, a.tif",
        "a.asc, a.asc",
        "a.xyz, a.xyz",
        "N42E001.hgt, N42E001.hgt",
        "a.tif, a.tif.msk",
        "a.asc, a.asc.aux.xml"
    })
    void otherDamageIsReadOrRefused(String name, String victim) throws IOException {
        Path file = Files.write(folder.resolve(name), sample(name));
        Files.write(folder.resolve(victim), sample(victim));
        int whole = cellsOf(file).length;
        assertThat(refusals(
                        file,
                        folder.resolve(victim),
                        cells -> assertThat(cells.length).isBetween(1, 1000 * whole)))
                .isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.tif", "a.asc"})
    void aFileThatIsCutShortIsRefused(String name) throws IOException {
        byte[] whole = sample(name);
        for (int length : new Random(1).ints(SEEDS, 1, whole.length - 8).toArray()) {
            Path file = Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> cellsOf(file)).isInstanceOf(BadInputException.class);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 0 1/30 0 2/0 30 3/30 30 4/0 0 5|two heights",
                "0 0 1/30 0 2/0 30 3/30 30|Line 4 has 2 values",
                "0 0 1/30 0 2/0 30 3/30 30 4x|not a number",
                "#REF! 0 1/30 0 2/0 30 3/30 30 4|not a number",
                "x,y,z/1,000,0,1/1,030,0,2/1,000,30,3/1,030,30,4|without commas",
                "0 0 1/31.7 2.1 2/5.3 44.9 3/63.1 30.2 4|regular grid",
                "0 0 1/1 0 2/0 1 3/1e9 1e9 4|regular grid"
            })
    void pointsThatAreNoGridSayWhy(String rows, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("a.xyz"), rows.replace('/', '\n'));
        assertThatThrownBy(() -> cellsOf(file)).hasMessageContaining(message);
    }

    @Test
    void anArchiveMayNotExpandWithoutEnd() throws IOException {
        for (String name : new String[] {"a.tif.zip", "a.tif.gz"}) {
            Path file = Files.write(folder.resolve(name), packed(name, new byte[70 << 20]));
            assertThatThrownBy(() -> cellsOf(file)).hasMessageContaining("400 times");
        }
    }

    /** A third of the copies are cut short, a third have bytes changed near their start, and a third anywhere. */
    private static int refusals(Path file, Path victim, Consumer<float[]> check) throws IOException {
        byte[] whole = Files.readAllBytes(victim);
        int refused = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            byte[] damaged = Arrays.copyOf(whole, seed % 3 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            random.ints(seed % 3 == 0 ? 0 : 2, 0, seed % 3 == 1 ? Math.min(damaged.length, 300) : damaged.length)
                    .forEach(at -> damaged[at] = (byte) random.nextInt(256));
            Files.write(victim, damaged);
            try {
                check.accept(cellsOf(file));
            } catch (BadInputException refusal) {
                refused++;
            }
        }
        return refused;
    }

    private static float[] cellsOf(Path file) {
        try (InputFiles files = new InputFiles(warning -> {})) {
            return new RasterBand(files.raster(new DataFile(file, null))).readAll();
        }
    }

    private static byte[] sample(String name) throws IOException {
        return switch (Sidecars.extension(Path.of(name))) {
            case "zip", "gz" -> packed(name, sample(Sidecars.stem(Path.of(name))));
            case "tif", "msk" -> Files.readAllBytes(TIFF);
            case "hgt" -> {
                ByteBuffer heights = ByteBuffer.allocate(2 * 1201 * 1201);
                IntStream.range(0, 1201 * 1201).forEach(cell -> heights.putShort((short) (cell % 977)));
                yield heights.array();
            }
            case "asc" -> text("ncols 9\nnrows 9\nxllcorner 0\nyllcorner 0\ncellsize 30\n", "%3$d.5 ");
            case "xyz" -> text("", "%d %d %d.5\n");
            default ->
                "<PAMDataset><PAMRasterBand band='1'><Scale>0.5</Scale></PAMRasterBand></PAMDataset>"
                        .getBytes(StandardCharsets.UTF_8);
        };
    }

    private static byte[] text(String header, String cellFormat) {
        return IntStream.range(0, 81)
                .mapToObj(cell -> cellFormat.formatted(30 * (cell % 9), 30 * (cell / 9), cell * 37 % 101))
                .collect(Collectors.joining("", header, ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] packed(String name, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(bytes) : new ZipOutputStream(bytes)) {
            if (out instanceof ZipOutputStream zip) {
                ZipEntry entry = new ZipEntry(Sidecars.stem(Path.of(name)));
                entry.setTime(0);
                zip.putNextEntry(entry);
            }
            out.write(content);
        }
        return bytes.toByteArray();
    }
}
