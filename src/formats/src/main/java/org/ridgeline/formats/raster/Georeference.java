package org.ridgeline.formats.raster;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.files.TextFiles;
import org.ridgeline.formats.raster.keys.GeoKeyReader;
import org.ridgeline.formats.raster.keys.GeoKeys;
import org.ridgeline.formats.raster.tiff.TiffDirectory;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Numbers;

/** Where a TIFF lies and what its heights are in. As for GDAL, an {@code .aux.xml} goes before tags, and those before sidecars. */
final class Georeference {
    static final int PIXEL_SCALE = 33550;
    static final int TIE_POINTS = 33922;
    static final int TRANSFORMATION = 34264;

    private final Path file;
    private final TiffDirectory tags;
    private final GdalNotes notes;
    private final GeoKeys keys;

    Georeference(Path file, TiffDirectory tags, GdalNotes notes) throws IOException {
        this.file = file;
        this.tags = tags;
        this.notes = notes;
        keys = new GeoKeys(
                tags.reals(GeoKeys.DIRECTORY_TAG), tags.reals(GeoKeys.NUMBERS_TAG), tags.letters(GeoKeys.TEXTS_TAG));
    }

    /** From column and row to a cell's centre; empty if nothing says. */
    Optional<AffineTransform> toCentres() throws IOException {
        double[] noted = notes.get("geotransform").map(Georeference::numbers).orElse(new double[0]);
        double[] matrix = tags.reals(TRANSFORMATION);
        double[] scale = tags.reals(PIXEL_SCALE);
        double[] tie = tags.reals(TIE_POINTS);
        double half = noted.length != 6 && keys.placesCentres() ? 0 : 0.5;
        AffineTransform grid;
        if (noted.length == 6) {
            grid = new AffineTransform(noted[1], noted[4], noted[2], noted[5], noted[0], noted[3]);
        } else if (scale.length >= 2 && tie.length >= 6 && scale[0] != 0) {
            grid = new AffineTransform(
                    scale[0], 0, 0, -scale[1], tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1]);
        } else if (matrix.length == 16) {
            grid = new AffineTransform(matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]);
        } else if (tie.length > 6) {
            throw new BadInputException("It has control points in place of a grid. Resample it, as with gdalwarp.");
        } else {
            return worldFile();
        }
        grid.translate(half, half);
        return Optional.of(grid);
    }

    /** Whether the rows run north by the sign of the pixel scale, which GDAL takes for the writer's mistake. */
    boolean hasNegativeScale() throws IOException {
        double[] scale = tags.reals(PIXEL_SCALE);
        return notes.get("geotransform").isEmpty() && scale.length >= 2 && scale[1] < 0;
    }

    /**
     * How the third axis of the grid's tags turns stored values into heights.
     *
     * @param counts whether GDAL applies it, as it does with a vertical CRS; other files often have just any number there
     */
    record ZScale(double scale, double offset, boolean counts) {}

    /** Empty where it changes nothing. A scale of 0 is that of a flat map. */
    Optional<ZScale> zScale() throws IOException {
        double[] scale = tags.reals(PIXEL_SCALE);
        double[] tie = tags.reals(TIE_POINTS);
        double[] matrix = tags.reals(TRANSFORMATION);
        ZScale found;
        if (scale.length >= 3 && tie.length >= 6) {
            boolean counts = scale[2] != 0 && keys.hasVerticalCrs() && tags.number(TAG_SAMPLES_PER_PIXEL, 1) == 1;
            found = new ZScale(scale[2], tie[5] - tie[2] * scale[2], counts);
        } else {
            found = matrix.length == 16 ? new ZScale(matrix[10], matrix[11], false) : new ZScale(0, 0, false);
        }
        return Optional.of(found).filter(z -> z.offset != 0 || z.scale != 0 && z.scale != 1);
    }

    @Nullable
    CoordinateReferenceSystem crs() throws IOException {
        if (notes.get("srs").isPresent()) {
            return Prj.parse(notes.get("srs").orElseThrow());
        }
        GeoKeyReader reader = new GeoKeyReader(keys);
        CoordinateReferenceSystem beside = reader.isPlaced() ? null : Prj.beside(file);
        return beside != null ? beside : reader.crs();
    }

    /** The metres that a unit of a band's values leads up; NaN if only its CRS can say. */
    double metresPerUnit(int band) {
        boolean overridden = notes.get("srs")
                .map(Prj::parse)
                .filter(crs -> !Double.isNaN(Crs.metresUp(crs)))
                .isPresent();
        double keyed = overridden ? Double.NaN : new GeoKeyReader(keys).metresUp();
        double named = notes.metresPerUnit(band);
        return Double.isNaN(named) ? keyed : keyed < 0 ? -named : named;
    }

    private Optional<AffineTransform> worldFile() throws IOException {
        Optional<Path> world = Stream.of("tfw", "tifw", "tiffw", "wld")
                .flatMap(extension -> Sidecars.find(file, extension).stream())
                .findFirst();
        if (world.isEmpty()) {
            return Optional.empty();
        }
        double[] values = Arrays.stream(TextFiles.read(world.get()).split("\\s+", 0))
                .mapToDouble(Numbers::parseDecimal)
                .toArray();
        if (values.length != 6 || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new BadInputException(world.get().getFileName() + " must hold six numbers.");
        }
        return Optional.of(new AffineTransform(values));
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split("[,\\s]+", 0))
                .mapToDouble(Numbers::parseDecimal)
                .toArray();
    }
}
