package org.ridgeline.formats.raster;

import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.Faults;
import org.ridgeline.formats.Prj;
import org.ridgeline.formats.Sidecars;
import org.ridgeline.formats.TextFiles;
import org.ridgeline.process.features.Numbers;
import org.ridgeline.process.space.Crs;

/** Where a TIFF lies and what its heights are in. As for GDAL, an {@code .aux.xml} goes before tags, and those before sidecars. */
final class Georeference {
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINTS = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int KEY_DIRECTORY = 34735;

    private static final int KEY_TEXTS = 34737;
    private static final Pattern ESRI_WKT = Pattern.compile("ESRI PE String = ([^|]+)");

    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC_CRS = 2048;
    private static final int PROJECTED_CRS = 3072;
    private static final int LINEAR_UNIT = 3076;
    private static final int VERTICAL_CRS = 4096;
    private static final int VERTICAL_UNIT = 4099;
    private static final int USER_DEFINED = 32767;
    private static final int PIXEL_IS_POINT = 2;

    private static final Map<String, Double> UNITS = Map.of(
            "9001|m|met(er|re)s?",
            1.0,
            "9002|ft|foot|feet|international f(oo|ee)t",
            0.3048,
            "9003|us[ _-]?(survey[ _]?)?(ft|foot|feet)|(ft|foot)[ _]?us",
            1200.0 / 3937,
            "dm",
            0.1,
            "cm|centimet(er|re)s?",
            0.01,
            "mm",
            0.001);

    private final Path file;
    private final TIFFImageMetadata tags;
    private final GdalNotes notes;
    private final Map<Integer, Integer> keys = new HashMap<>();

    Georeference(Path file, TIFFImageMetadata tags, GdalNotes notes) {
        this.file = file;
        this.tags = tags;
        this.notes = notes;
        double[] directory = numbers(KEY_DIRECTORY);
        for (int at = 4; at + 3 < directory.length; at += 4) {
            if (directory[at + 1] == 0) {
                keys.put((int) directory[at], (int) directory[at + 3]);
            }
        }
    }

    /** From column and row to a cell's centre; empty if nothing says. */
    Optional<AffineTransform> toCentres() throws IOException {
        double[] noted = notes.get("geotransform").map(Georeference::numbers).orElse(new double[0]);
        double[] matrix = numbers(TRANSFORMATION);
        double[] scale = numbers(PIXEL_SCALE);
        double[] tie = numbers(TIE_POINTS);
        double half = noted.length != 6 && keys.getOrDefault(RASTER_TYPE, 0) == PIXEL_IS_POINT ? 0 : 0.5;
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

    @Nullable
    CoordinateReferenceSystem crs() throws IOException {
        if (notes.get("srs").isPresent()) {
            return Prj.parse(notes.get("srs").orElseThrow());
        }
        Matcher esri = ESRI_WKT.matcher(Optional.ofNullable(tags.getTIFFField(KEY_TEXTS))
                .map(field -> field.getAsString(0))
                .orElse(""));
        int model = keys.getOrDefault(MODEL_TYPE, keys.containsKey(PROJECTED_CRS) ? 1 : 0);
        if (model != 1 && model != 2) {
            return esri.find() ? Prj.parse(esri.group(1)) : Prj.beside(file);
        }
        int code = keys.getOrDefault(model == 1 ? PROJECTED_CRS : GEOGRAPHIC_CRS, USER_DEFINED);
        if (code > 0 && code < USER_DEFINED) {
            CoordinateReferenceSystem known = Crs.parse("EPSG:" + code);
            // A file may take a registered projection, and put it in another unit.
            if (model == 2
                    || unitNamed(String.valueOf(keys.get(LINEAR_UNIT)))
                            .allMatch(metres -> Math.abs(metres - Crs.metresIn(known)) < 1e-9)) {
                return known;
            }
        }
        try {
            return Prj.parse(
                    Prj.format(new GeoTiffMetadata2CRSAdapter(new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true))
                            .createCoordinateSystem(new GeoTiffIIOMetadataDecoder(tags))));
        } catch (Exception e) {
            throw new BadInputException(
                    "Its CRS is not understood: " + Faults.describe(e)
                            + " Give it a known one, as with gdal_edit -a_srs.",
                    e);
        }
    }

    /** The metres in a unit of a band's values; NaN if nothing says. */
    double metresPerUnit(int band) {
        return Stream.of(notes.get("unittype" + band).orElse(""), String.valueOf(keys.get(VERTICAL_UNIT)))
                .flatMap(Georeference::unitNamed)
                .findFirst()
                .orElseGet(this::unitOfVerticalCrs);
    }

    static Stream<Double> unitNamed(String name) {
        return UNITS.entrySet().stream()
                .filter(unit -> name.toLowerCase(Locale.ROOT).matches(unit.getKey()))
                .map(Map.Entry::getValue);
    }

    private double unitOfVerticalCrs() {
        try {
            return keys.getOrDefault(VERTICAL_CRS, USER_DEFINED) == USER_DEFINED
                    ? Double.NaN
                    : Crs.metresIn(Crs.parse("EPSG:" + keys.get(VERTICAL_CRS)));
        } catch (BadInputException notACrs) {
            // GeoTIFF 1.0 put the codes of datums here.
            return Double.NaN;
        }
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

    private double[] numbers(int tag) {
        return Optional.ofNullable(tags.getTIFFField(tag))
                .map(field -> IntStream.range(0, field.getCount())
                        .mapToDouble(field::getAsDouble)
                        .toArray())
                .orElse(new double[0]);
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split("[,\\s]+", 0))
                .mapToDouble(Numbers::parseDecimal)
                .toArray();
    }
}
