package org.ridgeline.formats.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.imageio.ImageWriteParam;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.imageio.GeoToolsWriteParams;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.gce.geotiff.GeoTiffWriteParams;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.geotools.util.factory.Hints;
import org.ridgeline.engine.BadInputException;

/** GeoTIFF, through GeoTools. */
public final class GeoTiffFile {
    private static final int TILE = 256;

    private GeoTiffFile() {}

    /** Opens a file whose cells are read on demand, and hands over the action that closes it. */
    public static GridCoverage2D read(Path file, Consumer<Runnable> closer) throws IOException {
        checkSignature(file);
        try {
            GeoTiffReader reader =
                    new GeoTiffReader(file.toFile(), new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true));
            closer.accept(reader::dispose);
            ParameterValue<Boolean> rescale = AbstractGridFormat.RESCALE_PIXELS.createValue();
            rescale.setValue(true);
            GridCoverage2D coverage = reader.read(new GeneralParameterValue[] {rescale});
            closer.accept(() -> coverage.dispose(true));
            return coverage;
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

    private static void checkSignature(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            String start = new String(bytes.readNBytes(2), StandardCharsets.ISO_8859_1);
            if (!start.equals("II") && !start.equals("MM")) {
                throw new BadInputException("It is not a TIFF file.");
            }
        }
    }
}
