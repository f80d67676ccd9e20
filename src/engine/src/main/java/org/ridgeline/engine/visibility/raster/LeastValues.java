package org.ridgeline.engine.visibility.raster;

import java.util.concurrent.atomic.AtomicIntegerArray;

/** The least of the values, none negative, that threads offer to each cell. */
final class LeastValues {
    /** Floats that are not negative sort as their bits do. Inverted, the least is the greatest, and 0 means none. */
    private final AtomicIntegerArray inverted;

    LeastValues(int cells) {
        inverted = new AtomicIntegerArray(cells);
    }

    void offer(int cell, double value) {
        int bits = Integer.MAX_VALUE - Float.floatToIntBits((float) value);
        if (bits > inverted.getPlain(cell)) {
            inverted.accumulateAndGet(cell, bits, Math::max);
        }
    }

    /** A cell with none is out of range. */
    float[] toRaster(RasterCells cells) {
        float[] values = new float[cells.count()];
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = Double.isNaN(cells.z(cell))
                    ? VisibilityRaster.VOID
                    : inverted.get(cell) == 0
                            ? VisibilityRaster.OUT_OF_RANGE
                            : Float.intBitsToFloat(Integer.MAX_VALUE - inverted.get(cell));
        }
        return values;
    }
}
