package org.ridgeline.formats.raster;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.imageio.ImageWriteParam;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.imageio.GeoToolsWriteParams;
import org.geotools.gce.geotiff.GeoTiffWriteParams;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.terrain.Coverages;

/** GeoTIFF. GeoTools' own reader refuses ordinary files and misses their sidecars, so only its parts are used. */
public final class GeoTiffFile {
    private static final int TILE = 256;

    private GeoTiffFile() {}

    /** Opens a file whose cells are read on demand, and hands over the action that closes it. */
    public static GridCoverage2D read(Path file, Consumer<Runnable> closer, Consumer<String> warn) throws IOException {
        try {
            TiffCells cells = new TiffCells(file, closer);
            GdalNotes notes = new GdalNotes(cells.tags, file);
            Georeference place = new Georeference(file, cells.tags, notes);
            AffineTransform toCentres = place.toCentres().orElseGet(() -> {
                warn.accept(
                        "Nothing says where it lies or how large its cells are. Columns and rows are taken as metres; a .tfw would say otherwise.");
                return AffineTransform.getTranslateInstance(0.5, 0.5);
            });
            return Coverages.of("height", cells.image(notes), toCentres, place.crs(), Double.NaN, place::metresPerUnit);
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new IOException(e);
        }
    }

    /** Writes tiles, compressed with Deflate. */
    public static void write(GridCoverage2D coverage, Path file) throws IOException {
        GeoTiffWriteParams layout = new GeoTiffWriteParams();
        layout.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        layout.setCompressionType("ZLib");
        layout.setCompressionQuality(0.5f);
        layout.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
        layout.setTiling(TILE, TILE);
        ParameterValue<GeoToolsWriteParams> parameter = AbstractGridFormat.GEOTOOLS_WRITE_PARAMS.createValue();
        parameter.setValue(layout);
        GeoTiffWriter writer = new GeoTiffWriter(file.toFile());
        try {
            writer.write(coverage, new GeneralParameterValue[] {parameter});
        } finally {
            writer.dispose();
        }
    }
}
