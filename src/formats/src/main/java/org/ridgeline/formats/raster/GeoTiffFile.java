package org.ridgeline.formats.raster;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.geotools.coverage.grid.GridCoverage2D;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.raster.Georeference.ZScale;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.raster.Assumed;
import org.ridgeline.process.raster.Coverages;

/** GeoTIFF. GeoTools' own reader refuses ordinary files and misses their sidecars, so only its parts are used. */
public final class GeoTiffFile {

    private GeoTiffFile() {}

    /** Opens a file whose cells are read on demand, and hands over the action that closes it. */
    public static GridCoverage2D read(Path file, Consumer<Runnable> closer, Consumer<String> warn) throws IOException {
        try {
            TiffCells cells = new TiffCells(file, closer);
            GdalNotes notes = new GdalNotes(cells.tags, file);
            Georeference place = new Georeference(file, cells.tags, notes);
            place.zScale().filter(ZScale::counts).ifPresent(z -> notes.rescale(z.scale(), z.offset()));
            GridCoverage2D raster = notes.checkingUnit(
                    Coverages.of(
                            "height",
                            cells.image(notes),
                            place.toCentres().orElse(AffineTransform.getTranslateInstance(0.5, 0.5)),
                            place.crs(),
                            Double.NaN,
                            place::metresPerUnit),
                    warn);
            for (Map.Entry<Assumption, String> guess : guessesOf(place, notes).entrySet()) {
                warn.accept(guess.getValue());
                raster = Assumed.on(raster, guess.getKey());
            }
            return raster;
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new IOException(e);
        }
    }

    /** Each with its warning. */
    private static Map<Assumption, String> guessesOf(Georeference place, GdalNotes notes) throws IOException {
        Map<Assumption, String> guesses = new EnumMap<>(Assumption.class);
        if (place.toCentres().isEmpty()) {
            guesses.put(
                    Assumption.UNPLACED_GRID,
                    "Nothing says where it lies or how large its cells are. Columns and rows are taken as metres; a .tfw would say otherwise.");
        } else if (place.hasNegativeScale()) {
            guesses.put(
                    Assumption.SOUTH_UP,
                    "Its pixel scale in y is negative, so its rows are taken to run north, as GeoTIFF specifies. GDAL and QGIS take them to run south. To read it as they do, copy it with gdal_translate.");
        }
        place.zScale()
                .filter(z -> !z.counts() && !notes.isScaled())
                .ifPresent(
                        z -> guesses.put(
                                Assumption.SCALE_IGNORED,
                                "Its tags give Z a scale of " + Numbers.text(z.scale()) + " and an offset of "
                                        + Numbers.text(z.offset())
                                        + ", which are ignored here as in GDAL. To apply them, use gdal_translate -a_scale and -a_offset."));
        if (notes.overridesScale()) {
            guesses.put(
                    Assumption.SCALE_IGNORED,
                    "Its .aux.xml gives another scale or offset than the file itself, and is followed. To use the file's own, remove the .aux.xml.");
        }
        return guesses;
    }
}
