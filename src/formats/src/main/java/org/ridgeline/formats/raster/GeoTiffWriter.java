package org.ridgeline.formats.raster;

import it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageio.plugins.tiff.TIFFImageWriteParam;
import it.geosolutions.imageio.plugins.tiff.TIFFTag;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageWriter;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageWriterSpi;
import java.awt.geom.AffineTransform;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.ridgeline.formats.raster.keys.GeoKeyWriter;
import org.ridgeline.formats.raster.keys.GeoKeys;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.model.Axes;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.raster.Assumed;

/** Writes a result as tiles, compressed with Deflate. The tags are our own, as GeoTools' put many CRSs elsewhere. */
public final class GeoTiffWriter {
    /** In the Software tag, by which a folder's results are told from its ground. */
    static final String SOFTWARE = "Ridgeline";

    private static final int TILE = 256;
    private static final int GDAL_METADATA = 42112;
    private static final int GDAL_NODATA = 42113;

    /** Above this many bytes of cells, a file may pass the 4 GB of a classic TIFF. */
    private static final double LARGEST_CLASSIC = 4e9;

    private GeoTiffWriter() {}

    public static void write(GridCoverage2D coverage, Path file) throws IOException {
        RenderedImage image = coverage.getRenderedImage();
        TIFFImageWriteParam layout = new TIFFImageWriteParam(Locale.ROOT);
        layout.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        layout.setCompressionType("ZLib");
        layout.setCompressionQuality(0.5f);
        layout.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
        layout.setTiling(TILE, TILE, 0, 0);
        layout.setForceToBigTIFF(
                image.getSampleModel().getSampleSize(0) / 8.0 * image.getWidth() * image.getHeight() > LARGEST_CLASSIC);
        TIFFImageWriter writer = new TIFFImageWriter(new TIFFImageWriterSpi());
        try (ImageOutputStream out = new FileImageOutputStream(file.toFile())) {
            TIFFImageMetadata tags = (TIFFImageMetadata)
                    writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), layout);
            fieldsOf(coverage).forEach(tags.getRootIFD()::addTIFFField);
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, tags), layout);
        } finally {
            writer.dispose();
        }
    }

    private static List<TIFFField> fieldsOf(GridCoverage2D coverage) {
        CoordinateReferenceSystem crs = Crs.known(coverage.getCoordinateReferenceSystem());
        AffineTransform grid = new AffineTransform(
                (AffineTransform) coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT));
        if (crs != null && Crs.definition(crs).axes() == Axes.NORTH_EAST) {
            grid.preConcatenate(new AffineTransform(0, 1, 1, 0, 0, 0));
        }
        List<TIFFField> fields = new ArrayList<>();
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
            fields.add(field(GeoKeys.DIRECTORY_TAG, TIFFTag.TIFF_SHORT, keys.directory().length, keys.directory()));
            fields.add(text(GeoKeys.TEXTS_TAG, keys.texts()));
            if (keys.numbers().length > 0) {
                fields.add(numbers(GeoKeys.NUMBERS_TAG, keys.numbers()));
            }
        }
        fields.add(text(BaselineTIFFTagSet.TAG_SOFTWARE, SOFTWARE));
        if (coverage.getProperty("GC_NODATA") instanceof Double nodata) {
            fields.add(text(GDAL_NODATA, nodata.isNaN() ? "nan" : Numbers.text(nodata)));
        }
        if (!Assumed.of(coverage).isEmpty()) {
            fields.add(text(
                    GDAL_METADATA,
                    "<GDALMetadata><Item name=\"" + Assumption.FIELD + "\">" + Assumed.of(coverage)
                            + "</Item></GDALMetadata>"));
        }
        return fields;
    }

    private static TIFFField numbers(int tag, double... values) {
        return field(tag, TIFFTag.TIFF_DOUBLE, values.length, values);
    }

    private static TIFFField text(int tag, String text) {
        return field(tag, TIFFTag.TIFF_ASCII, 1, new String[] {text});
    }

    private static TIFFField field(int tag, int type, int count, Object values) {
        return new TIFFField(new TIFFTag("tag" + tag, tag, 1 << type), type, count, values);
    }
}
