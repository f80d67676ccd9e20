package org.ridgeline.formats.raster;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.geotools.coverage.grid.GridCoverage2D;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Assumption;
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
            Optional<AffineTransform> toCentres = place.toCentres();
            GridCoverage2D raster = notes.checkingUnit(
                    Coverages.of(
                            "height",
                            cells.image(notes),
                            toCentres.orElse(AffineTransform.getTranslateInstance(0.5, 0.5)),
                            place.crs(),
                            Double.NaN,
                            place::metresPerUnit),
                    warn);
            if (toCentres.isPresent()) {
                return raster;
            }
            warn.accept(
                    "Nothing says where it lies or how large its cells are. Columns and rows are taken as metres; a .tfw would say otherwise.");
            return Assumed.on(raster, Assumption.UNPLACED_GRID);
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new IOException(e);
        }
    }
}
