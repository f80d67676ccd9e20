package org.ridgeline.engine.geodesic.streaming;

import static org.ridgeline.engine.geodesic.mesh.GridBlock.MARGIN;
import static org.ridgeline.engine.geodesic.mesh.GridBlock.SIDE;
import static org.ridgeline.engine.geodesic.mesh.GridBlock.SPAN;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.mesh.GridBlock;
import org.ridgeline.engine.geodesic.mesh.GridMesh;
import org.ridgeline.engine.geodesic.mesh.Streaming;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.storage.Blocks;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * A DEM's samples in a file, in blocks of 32 × 32 cells with a margin of two, row by row, as floats or doubles. NaN is a
 * void, and a block with nothing else is empty. Threads share it.
 */
public final class BlockedGrid {
    /** A band of about this many cells is held while it is written. */
    private static final int BAND_CELLS = 1 << 21;

    private final int columns;
    private final int rows;
    private final boolean single;
    private final double scale;
    private final Blocks blocks;

    /** Gives the unscaled samples of some whole rows. */
    @FunctionalInterface
    public interface Rows {
        HeightGrid read(int first, int count);
    }

    public BlockedGrid(SectionFile file) {
        int[] shape = file.ints("grid");
        columns = shape[0];
        rows = shape[1];
        single = shape[2] == Float.BYTES;
        scale = file.doubles("metresPerUnit")[0];
        blocks = new Blocks(file, "cells");
    }

    public static void write(
            SectionWriter file, int columns, int rows, boolean single, double scale, Rows source, Progress progress) {
        int across = GridBlock.blocksAlong(columns);
        int bandRows = SIDE * Math.max(1, BAND_CELLS / SIDE / columns);
        file.put("grid", columns, rows, single ? Float.BYTES : Double.BYTES).put("metresPerUnit", new double[] {scale});
        AtomicReference<HeightGrid> band = new AtomicReference<>();
        Blocks.write(file, "cells", across * GridBlock.blocksAlong(rows), block -> {
            int row = block / across * SIDE;
            int first = Math.max(0, row / bandRows * bandRows - MARGIN);
            if (block % across == 0 && row % bandRows == 0) {
                progress.reached((double) row / rows);
                band.set(source.read(first, Math.min(rows, row + bandRows + MARGIN) - first));
            }
            return encode(
                    GridBlock.span(Objects.requireNonNull(band.get()), block % across * SIDE, row - first), single);
        });
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public boolean fitsFloats() {
        return single;
    }

    /** The metres in a unit of the samples. */
    public double scale() {
        return scale;
    }

    /** The unscaled samples of a window, row by row. */
    public double[] samples(int west, int north, int width, int height) {
        double[] samples = new double[width * height];
        for (int top = north / SIDE * SIDE; top < north + height; top += SIDE) {
            for (int left = west / SIDE * SIDE; left < west + width; left += SIDE) {
                double[] span = read(blockAt(left, top), 1);
                int from = Math.max(left, west);
                for (int row = Math.max(top, north); row < Math.min(top + SIDE, north + height); row++) {
                    System.arraycopy(
                            span,
                            (row - top + MARGIN) * SPAN + from - left + MARGIN,
                            samples,
                            (row - north) * width + from - west,
                            Math.min(left + SIDE, west + width) - from);
                }
            }
        }
        return samples;
    }

    /** The surface, for a few lookups: it reads a block for each height. */
    public Optional<GridSurface> surface(Placement placement) {
        return GridSurface.ifRegular(
                new HeightGrid(
                        columns,
                        rows,
                        (column, row) -> read(blockAt(column, row), scale)[
                                (row % SIDE + MARGIN) * SPAN + column % SIDE + MARGIN]),
                placement);
    }

    /** A mesh for one thread, over the {@link #surface}. */
    public WalkableMesh mesh(GridSurface surface, Streaming streaming) {
        return new GridMesh(surface, block -> read(block, scale), streaming);
    }

    private int blockAt(int column, int row) {
        return row / SIDE * GridBlock.blocksAlong(columns) + column / SIDE;
    }

    private static ByteBuffer encode(double[] span, boolean single) {
        ByteBuffer bytes = SectionWriter.buffer(
                Arrays.stream(span).allMatch(Double::isNaN)
                        ? 0
                        : (long) span.length * (single ? Float.BYTES : Double.BYTES));
        for (int i = 0; bytes.hasRemaining(); i++) {
            if (single) {
                bytes.putFloat((float) span[i]);
            } else {
                bytes.putDouble(span[i]);
            }
        }
        return bytes.flip();
    }

    private double[] read(int block, double factor) {
        ByteBuffer bytes = blocks.read(block);
        double[] span = new double[SPAN * SPAN];
        Arrays.setAll(
                span,
                i -> !bytes.hasRemaining() ? Double.NaN : factor * (single ? bytes.getFloat() : bytes.getDouble()));
        return span;
    }
}
