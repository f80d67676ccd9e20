package org.ridgeline.process.raster;

import java.awt.image.ComponentSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferDouble;
import java.awt.image.DataBufferFloat;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Runs of a raster's cells. They come straight from its arrays where they can, as AWT takes one cell at a time. */
public final class RasterRows {
    private RasterRows() {}

    public static void get(Raster raster, int column, int row, int band, double[] into) {
        int first = offset(raster, column, row, band);
        if (first >= 0 && raster.getDataBuffer() instanceof DataBufferFloat buffer) {
            float[] cells = buffer.getData(bank(raster, band));
            for (int i = 0; i < into.length; i++) {
                into[i] = cells[first + i];
            }
        } else if (first >= 0 && raster.getDataBuffer() instanceof DataBufferDouble buffer) {
            System.arraycopy(buffer.getData(bank(raster, band)), first, into, 0, into.length);
        } else {
            raster.getSamples(column, row, into.length, 1, band, into);
        }
    }

    public static void set(WritableRaster raster, int column, int row, int band, double[] values) {
        int first = offset(raster, column, row, band);
        if (first >= 0 && raster.getDataBuffer() instanceof DataBufferFloat buffer) {
            float[] cells = buffer.getData(bank(raster, band));
            for (int i = 0; i < values.length; i++) {
                cells[first + i] = (float) values[i];
            }
        } else if (first >= 0 && raster.getDataBuffer() instanceof DataBufferDouble buffer) {
            System.arraycopy(values, 0, buffer.getData(bank(raster, band)), first, values.length);
        } else {
            raster.setSamples(column, row, values.length, 1, band, values);
        }
    }

    /** Puts a run of the first band, whose cells are ints, floats or doubles, at a buffer's position. */
    public static void put(Raster raster, int column, int row, int count, ByteBuffer into) {
        int first = offset(raster, column, row, 0);
        DataBuffer buffer = raster.getDataBuffer();
        if (first >= 0 && buffer instanceof DataBufferInt ints) {
            into.asIntBuffer().put(ints.getData(bank(raster, 0)), first, count);
        } else if (first >= 0 && buffer instanceof DataBufferFloat floats) {
            into.asFloatBuffer().put(floats.getData(bank(raster, 0)), first, count);
        } else if (buffer.getDataType() == DataBuffer.TYPE_FLOAT) {
            into.asFloatBuffer().put(raster.getSamples(column, row, count, 1, 0, new float[count]));
        } else if (buffer.getDataType() == DataBuffer.TYPE_DOUBLE) {
            into.asDoubleBuffer().put(raster.getSamples(column, row, count, 1, 0, new double[count]));
        } else {
            into.asIntBuffer().put(raster.getSamples(column, row, count, 1, 0, new int[count]));
        }
    }

    /** Where a cell is in its band's array; -1 unless the next in its row follows it. */
    public static int offset(Raster raster, int column, int row, int band) {
        return raster.getSampleModel() instanceof ComponentSampleModel layout && layout.getPixelStride() == 1
                ? raster.getDataBuffer().getOffsets()[bank(raster, band)]
                        + layout.getOffset(
                                column - raster.getSampleModelTranslateX(),
                                row - raster.getSampleModelTranslateY(),
                                band)
                : -1;
    }

    /** The array of a band of floats, in which cells have their {@link #offset}s; null if there is none. */
    public static float @Nullable [] floats(Raster raster, int band) {
        return raster.getDataBuffer() instanceof DataBufferFloat buffer
                        && offset(raster, raster.getMinX(), raster.getMinY(), band) >= 0
                ? buffer.getData(bank(raster, band))
                : null;
    }

    /** How far apart rows are, where cells have offsets. */
    public static int stride(Raster raster) {
        return ((ComponentSampleModel) raster.getSampleModel()).getScanlineStride();
    }

    private static int bank(Raster raster, int band) {
        return ((ComponentSampleModel) raster.getSampleModel()).getBankIndices()[band];
    }
}
