package org.ridgeline.process.raster;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.WritableRaster;
import java.util.function.Function;
import org.ridgeline.engine.ScratchPool;

/** Room for parts of an image. Threads use it again and again, so it stays in their caches and leaves no garbage. */
public final class SpareTiles {
    private final ScratchPool<WritableRaster> pool;

    /** For parts of up to this size. */
    public SpareTiles(RenderedImage image, int width, int height) {
        pool = new ScratchPool<>(() ->
                Raster.createWritableRaster(image.getSampleModel().createCompatibleSampleModel(width, height), null));
    }

    /** Lends a raster with the bounds of a part. Its cells are those that the last borrower left. */
    public <R> R lend(Rectangle part, Function<WritableRaster, R> borrower) {
        return pool.call(
                tile -> borrower.apply(tile.createWritableChild(0, 0, part.width, part.height, part.x, part.y, null)));
    }
}
