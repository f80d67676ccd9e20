package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.raster.RasterBand;

/** Every way in which GDAL stores numbers and voids in a TIFF gives the numbers and voids that GDAL reads back. */
class TiffSamplesTest {
    /** Each file is named on a line, and has beside it the cells of its last band of heights, as big-endian doubles. */
    private static final String SAVING = """
            import itertools, numpy
            numpy.seterr(invalid="ignore")
            random, made = numpy.random.default_rng(1), itertools.count()
            def noise(kind, bits):
                if kind.startswith("Float"):
                    return random.normal(0, 900, (37, 21))
                signed = kind.startswith("Int")
                low, high = (-2 ** (bits - 1), 2 ** (bits - 1) - 1) if signed else (0, 2 ** bits - 1)
                return random.integers(low, high, (37, 21), "int64" if signed else "uint64", endpoint=True)
            def create(kind, options, bands=1):
                path = f"{sys.argv[1]}/{next(made)} {kind} {options}.tif"
                image = gdal.GetDriverByName("GTiff").Create(path, 21, 37, bands, gdal.GetDataTypeByName(kind), options.split())
                image.SetGeoTransform([0, 30, 0, 0, 0, -30])
                return path, image
            def expect(path, band=1, valid=None):
                image = gdal.Open(path)
                cells = image.GetRasterBand(band).ReadAsArray().astype("float64")
                valid = image.GetRasterBand(band).GetMaskBand().ReadAsArray() if valid is None else valid
                numpy.where((valid > 0) & numpy.isfinite(cells), cells, numpy.nan).astype(">f8").tofile(path + ".cells")
                print(band, path)
            TILES = "TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16"
            """;

    @TempDir
    Path folder;

    @Test
    void allSampleFormatsInAllLayouts() throws IOException {
        assertAsInGdal(1000, """
                kinds = [("Byte", 8, "")] + [(k + str(b), b, "") for k in ("Int", "UInt") for b in (16, 32, 64)]
                kinds += [("Float32", 32, ""), ("Float64", 64, ""), ("Float32", 16, "NBITS=16")]
                kinds += [("Int8", 8, "")] if hasattr(gdal, "GDT_Int8") else [("Byte", 8, "PIXELTYPE=SIGNEDBYTE")]
                odd = [("Byte" if b < 8 else "UInt16" if b < 16 else "UInt32", b, f"NBITS={b}") for b in (1, 2, 4, 7, 11, 12, 17, 24, 31)]
                layouts = [(1, "BLOCKYSIZE=5"), (1, TILES + " BIGTIFF=YES"), (3, "INTERLEAVE=PIXEL " + TILES), (2, "INTERLEAVE=BAND BLOCKYSIZE=8")]
                for (kind, bits, size), order, (bands, layout) in itertools.product(kinds + odd, ("LITTLE", "BIG"), layouts):
                    predictors = [1] if (kind, bits, size) in odd else [1, 2, 3] if kind.startswith("Float") else [1, 2]
                    packings = ["NONE", "PACKBITS"] + [f"{c} PREDICTOR={p}" for c in ("LZW", "DEFLATE", "ZSTD") for p in predictors]
                    for packing in packings:
                        path, image = create(kind, f"{size} ENDIANNESS={order} {layout} COMPRESS={packing}", bands)
                        for band in range(bands):
                            image.GetRasterBand(band + 1).WriteArray(noise(kind, bits))
                        image = None
                        expect(path, bands)
                """);
    }

    @Test
    void sparseFilesPalettesAndPictures() throws IOException {
        assertAsInGdal(11, """
                for nodata, layout in itertools.product((None, -9999, float("nan")), (TILES, "BLOCKYSIZE=4")):
                    path, image = create("Float32", "SPARSE_OK=YES " + layout)
                    if nodata is not None:
                        image.GetRasterBand(1).SetNoDataValue(nodata)
                    image.GetRasterBand(1).WriteArray(noise("Float32", 32)[:9, :9], 0, 17)
                    image = None
                    expect(path)
                for bits, options in ((8, "PHOTOMETRIC=MINISWHITE"), (8, "PHOTOMETRIC=PALETTE"), (1, "NBITS=1 COMPRESS=CCITTFAX4"),
                                      (1, "NBITS=1 COMPRESS=CCITTFAX3"), (4, "NBITS=4 PHOTOMETRIC=MINISWHITE")):
                    path, image = create("Byte", options)
                    image.GetRasterBand(1).WriteArray(noise("Byte", bits))
                    image = None
                    expect(path)
                """);
    }

    @Test
    void masksAndAlphaBandsAreVoids() throws IOException {
        assertAsInGdal(30, """
                for kind, layout in itertools.product(("Byte", "Int16", "Float32"), ("BLOCKYSIZE=5", TILES + " COMPRESS=LZW")):
                    for inside, flags in (("YES", gdal.GMF_PER_DATASET), ("NO", gdal.GMF_PER_DATASET), ("NO", 0)):
                        gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", inside)
                        path, image = create(kind, layout)
                        image.GetRasterBand(1).WriteArray(noise(kind, 8))
                        image.GetRasterBand(1).CreateMaskBand(flags)
                        image.GetRasterBand(1).GetMaskBand().WriteArray(255 * noise("Byte", 1))
                        image.BuildOverviews("NEAREST", [2] if inside == "YES" else [])
                        image = None
                        expect(path)
                    for interleave in ("PIXEL", "BAND"):
                        path, image = create(kind, f"{layout} ALPHA=YES INTERLEAVE={interleave}", 2)
                        alpha = 85 * noise("Byte", 2)
                        image.GetRasterBand(1).WriteArray(noise(kind, 8))
                        image.GetRasterBand(2).WriteArray(alpha)
                        image = None
                        expect(path, valid=alpha)
                """);
    }

    @Test
    void complexNumbersAreRefused() {
        String made = Gdal.run(
                SAVING + "for kind in ('CInt16', 'CInt32', 'CFloat32', 'CFloat64'): print(create(kind, '')[0])",
                folder);
        assertThat(made.lines())
                .hasSize(4)
                .allSatisfy(file -> assertThatThrownBy(() -> cellsOf(Path.of(file), 0))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining("complex numbers"));
    }

    private void assertAsInGdal(int least, String saving) throws IOException {
        List<String> made = Gdal.run(SAVING + saving, folder)
                .lines()
                .filter(line -> !line.startsWith("Warning"))
                .toList();
        List<String> wrong = new ArrayList<>();
        for (String line : made) {
            Path file = Path.of(line.substring(2));
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(Path.of(file + ".cells")));
            double[] expected = new double[bytes.limit() / Double.BYTES];
            bytes.asDoubleBuffer().get(expected);
            if (!Arrays.equals(cellsOf(file, Integer.parseInt(line.substring(0, 1)) - 1), expected)) {
                wrong.add(file.getFileName().toString());
            }
        }
        assertThat(made).hasSizeGreaterThanOrEqualTo(least);
        assertThat(wrong).isEmpty();
    }

    private static double[] cellsOf(Path file, int band) {
        try (InputFiles files = new InputFiles(warning -> {})) {
            RasterBand pixels = new RasterBand(files.raster(new DataFile(file, null)), band);
            double[] cells = new double[pixels.columns() * pixels.rows()];
            // The windows cut through strips and tiles.
            for (int quarter = 0; quarter < 4; quarter++) {
                pixels.read(
                        pixels.all()
                                .intersection(new Rectangle(quarter % 2 * 100 - 95, quarter / 2 * 100 - 81, 100, 100)),
                        Progress.NONE,
                        (column, row, values) ->
                                System.arraycopy(values, 0, cells, row * pixels.columns() + column, values.length));
            }
            return cells;
        }
    }
}
