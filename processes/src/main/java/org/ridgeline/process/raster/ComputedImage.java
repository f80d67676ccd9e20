package org.ridgeline.process.raster;

import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BandedSampleModel;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.util.Vector;
import org.jspecify.annotations.Nullable;

/** An image of numbers whose tiles are made when they are asked for, and are not kept. */
public final class ComputedImage implements RenderedImage {
    private static final String SHARED = "ridgeline.shared";

    private final Rectangle bounds;
    private final SampleModel tile;
    private final Source source;
    private boolean isShared;

    /** Sets every cell in the part of a tile that lies within the image. The tile may have been used before. */
    @FunctionalInterface
    public interface Source {
        void fill(WritableRaster tile, Rectangle part);
    }

    /** The tile's layout gives its size, its bands and their type. */
    public ComputedImage(int columns, int rows, BandedSampleModel tile, Source source) {
        bounds = new Rectangle(columns, rows);
        this.tile = tile;
        this.source = source;
    }

    /** Says that threads may ask for any parts at once. */
    public ComputedImage shared() {
        isShared = true;
        return this;
    }

    /** Whether an image is such a one, which a coverage may have wrapped. */
    public static boolean isShared(RenderedImage image) {
        return Boolean.TRUE.equals(image.getProperty(SHARED));
    }

    @Override
    public Raster getTile(int tileX, int tileY) {
        WritableRaster cells =
                Raster.createWritableRaster(tile, new Point(tileX * getTileWidth(), tileY * getTileHeight()));
        source.fill(cells, cells.getBounds().intersection(bounds));
        return cells;
    }

    @Override
    public Raster getData() {
        return getData(bounds);
    }

    @Override
    public Raster getData(Rectangle part) {
        return copyData(Raster.createWritableRaster(
                tile.createCompatibleSampleModel(part.width, part.height), part.getLocation()));
    }

    @Override
    public WritableRaster copyData(WritableRaster into) {
        source.fill(into, into.getBounds().intersection(bounds));
        return into;
    }

    @Override
    @SuppressWarnings("JdkObsolete") // The interface asks for it.
    public Vector<RenderedImage> getSources() {
        return new Vector<>();
    }

    @Override
    public Object getProperty(String name) {
        return name.equals(SHARED) ? isShared : Image.UndefinedProperty;
    }

    @Override
    public String[] getPropertyNames() {
        return new String[0];
    }

    @Override
    public @Nullable ColorModel getColorModel() {
        return tile.getNumBands() == 1 ? Coverages.grey(tile.getDataType()) : null;
    }

    @Override
    public SampleModel getSampleModel() {
        return tile;
    }

    @Override
    public int getWidth() {
        return bounds.width;
    }

    @Override
    public int getHeight() {
        return bounds.height;
    }

    @Override
    public int getMinX() {
        return 0;
    }

    @Override
    public int getMinY() {
        return 0;
    }

    @Override
    public int getNumXTiles() {
        return (bounds.width - 1) / getTileWidth() + 1;
    }

    @Override
    public int getNumYTiles() {
        return (bounds.height - 1) / getTileHeight() + 1;
    }

    @Override
    public int getMinTileX() {
        return 0;
    }

    @Override
    public int getMinTileY() {
        return 0;
    }

    @Override
    public int getTileWidth() {
        return tile.getWidth();
    }

    @Override
    public int getTileHeight() {
        return tile.getHeight();
    }

    @Override
    public int getTileGridXOffset() {
        return 0;
    }

    @Override
    public int getTileGridYOffset() {
        return 0;
    }
}
