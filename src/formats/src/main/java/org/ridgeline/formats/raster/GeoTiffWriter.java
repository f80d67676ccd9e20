package org.ridgeline.formats.raster;

import it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.ridgeline.formats.raster.keys.GeoKeyWriter;
import org.ridgeline.formats.raster.keys.GeoKeys;
import org.ridgeline.formats.raster.tiff.TiffWriter;
import org.ridgeline.formats.raster.tiff.TiffWriter.Field;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.model.Axes;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.raster.Assumed;

/** Writes a result as tiles, compressed with Deflate. The tags are our own, as GeoTools' put many CRSs elsewhere. */
public final class GeoTiffWriter {
    /** In the Software tag, by which a folder's results are told from its ground. */
    static final String SOFTWARE = "Ridgeline";

    private static final int GDAL_METADATA = 42112;
    private static final int GDAL_NODATA = 42113;

    private GeoTiffWriter() {}

    public static void write(GridCoverage2D coverage, Path file) throws IOException {
        TiffWriter.write(coverage.getRenderedImage(), fieldsOf(coverage), file);
    }

    private static List<Field> fieldsOf(GridCoverage2D coverage) {
        CoordinateReferenceSystem crs = Crs.known(coverage.getCoordinateReferenceSystem());
        AffineTransform grid = new AffineTransform(
                (AffineTransform) coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT));
        if (crs != null && Crs.definition(crs).axes() == Axes.NORTH_EAST) {
            grid.preConcatenate(new AffineTransform(0, 1, 1, 0, 0, 0));
        }
        List<Field> fields = new ArrayList<>();
        if (grid.getShearX() == 0 && grid.getShearY() == 0 && grid.getScaleX() > 0 && grid.getScaleY() < 0) {
            fields.add(numbers(Georeference.PIXEL_SCALE, grid.getScaleX(), -grid.getScaleY(), 0));
            fields.add(numbers(Georeference.TIE_POINTS, 0, 0, 0, grid.getTranslateX(), grid.getTranslateY(), 0));
        } else {
            double[] matrix = new double[16];
            System.arraycopy(
                    new double[] {
                        grid.getScaleX(),
                        grid.getShearX(),
                        0,
                        grid.getTranslateX(),
                        grid.getShearY(),
                        grid.getScaleY(),
                        0,
                        grid.getTranslateY()
                    },
                    0,
                    matrix,
                    0,
                    8);
            matrix[15] = 1;
            fields.add(numbers(Georeference.TRANSFORMATION, matrix));
        }
        if (crs != null) {
            GeoKeys.Tags keys = GeoKeyWriter.of(crs).pack();
            fields.add(new Field(GeoKeys.DIRECTORY_TAG, keys.directory()));
            fields.add(Field.text(GeoKeys.TEXTS_TAG, keys.texts()));
            if (keys.numbers().length > 0) {
                fields.add(numbers(GeoKeys.NUMBERS_TAG, keys.numbers()));
            }
        }
        fields.add(Field.text(BaselineTIFFTagSet.TAG_SOFTWARE, SOFTWARE));
        if (coverage.getProperty("GC_NODATA") instanceof Double nodata) {
            fields.add(Field.text(GDAL_NODATA, nodata.isNaN() ? "nan" : Numbers.text(nodata)));
        }
        if (!Assumed.of(coverage).isEmpty()) {
            fields.add(Field.text(
                    GDAL_METADATA,
                    "<GDALMetadata><Item name=\"" + Assumption.FIELD + "\">" + Assumed.of(coverage)
                            + "</Item></GDALMetadata>"));
        }
        return fields;
    }

    private static Field numbers(int tag, double... values) {
        return new Field(tag, values);
    }
}
