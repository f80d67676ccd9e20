package org.ridgeline.formats.raster.mosaic;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.List;

/** A tile with other steps than the mosaic's, interpolated bilinearly. A cell whose centre falls on a void is a void. */
final class Resampled implements PlacedTile {
    /** Rounding must not move a centre that lies on a tile's edge out of both tiles. */
    private static final double EDGE = 1e-6;

    private final SourceTile tile;
    private final AffineTransform toMosaic;
    private final List<SourceTile> all;
    private final Rectangle place;

    /** The anchor's grid is the mosaic's. */
    Resampled(SourceTile tile, SourceTile anchor, List<SourceTile> all) {
        this.tile = tile;
        this.all = all;
        toMosaic = tile.toCellsOf(anchor);
        Rectangle own = covered(tile, anchor, 0.5);
        Rectangle reach = covered(tile, anchor, 1);
        place = new Rectangle(own);
        all.forEach(other -> closeSeam(own, reach, covered(other, anchor, 0.5)));
    }

    /** Tiles that are placed by their centres, with no shared rim, leave a seam of under a cell where the step changes. */
    private void closeSeam(Rectangle own, Rectangle reach, Rectangle next) {
        if (next.intersects(own)) {
            return;
        }
        Rectangle beside = new Rectangle(reach.x - 1, own.y, reach.width + 2, own.height).intersection(next);
        Rectangle above = new Rectangle(own.x, reach.y - 1, own.width, reach.height + 2).intersection(next);
        if (!beside.isEmpty()) {
            place.add(beside.x > own.x ? beside.x : beside.x + beside.width, own.y);
        } else if (!above.isEmpty()) {
            place.add(own.x, above.y > own.y ? above.y : above.y + above.height);
        }
    }

    /** The mosaic's cells whose centres lie within so many of a tile's cells from its own centres. */
    private static Rectangle covered(SourceTile tile, SourceTile anchor, double margin) {
        double[] corners = {
            -margin,
            -margin,
            tile.pixels().columns() - 1 + margin,
            tile.pixels().rows() - 1 + margin
        };
        tile.toCellsOf(anchor).transform(corners, 0, corners, 0, 2);
        int west = (int) Math.ceil(corners[0] - EDGE);
        int north = (int) Math.ceil(corners[1] - EDGE);
        return new Rectangle(
                west, north, (int) Math.ceil(corners[2] - EDGE) - west, (int) Math.ceil(corners[3] - EDGE) - north);
    }

    @Override
    public SourceTile tile() {
        return tile;
    }

    @Override
    public Rectangle place() {
        return place;
    }

    @Override
    public double[] read(Rectangle window) {
        int west = (int) Math.floor(columnOf(window.x));
        int north = (int) Math.floor(rowOf(window.y));
        Rectangle source = new Rectangle(
                west,
                north,
                (int) Math.floor(columnOf(window.x + window.width - 1)) + 2 - west,
                (int) Math.floor(rowOf(window.y + window.height - 1)) + 2 - north);
        double[] samples = samplesIn(source);
        double[] cells = new double[window.width * window.height];
        for (int down = 0; down < window.height; down++) {
            double row = rowOf(window.y + down);
            int nearestRow = nearest(row, tile.pixels().rows()) - north;
            for (int across = 0; across < window.width; across++) {
                double column = columnOf(window.x + across);
                double own = samples[
                        nearestRow * source.width
                                + nearest(column, tile.pixels().columns())
                                - west];
                cells[down * window.width + across] = SourceTile.isHeight(own)
                        ? interpolate(samples, source.width, column - west, row - north, own)
                        : own;
            }
        }
        return cells;
    }

    private double columnOf(int mosaicColumn) {
        return within(
                (mosaicColumn - toMosaic.getTranslateX()) / toMosaic.getScaleX(),
                tile.pixels().columns());
    }

    private double rowOf(int mosaicRow) {
        return within(
                (mosaicRow - toMosaic.getTranslateY()) / toMosaic.getScaleY(),
                tile.pixels().rows());
    }

    private static double within(double position, int count) {
        return Math.max(-1, Math.min(count - EDGE, position));
    }

    private static int nearest(double position, int count) {
        return (int) Math.max(0, Math.min(count - 1, Math.round(position)));
    }

    /** Beyond its rim, the tile goes on in its neighbours on the same grid. */
    private double[] samplesIn(Rectangle source) {
        double[] samples = SourceTile.voids(source);
        for (SourceTile other : tile.pixels().all().contains(source) ? List.<SourceTile>of() : all) {
            Rectangle beside = other.equals(tile) ? null : other.placeOn(tile);
            if (beside != null) {
                other.paste(beside, source, samples);
            }
        }
        tile.paste(tile.pixels().all(), source, samples);
        return samples;
    }

    /** Corners with no height are left out. */
    private static double interpolate(double[] samples, int width, double column, double row, double nearest) {
        int west = (int) column;
        int north = (int) row;
        double sum = 0;
        double weights = 0;
        for (int corner = 0; corner < 4; corner++) {
            int x = west + corner % 2;
            int y = north + corner / 2;
            double weight = (1 - Math.abs(column - x)) * (1 - Math.abs(row - y));
            if (weight > 0 && SourceTile.isHeight(samples[y * width + x])) {
                sum += weight * samples[y * width + x];
                weights += weight;
            }
        }
        return weights > 0 ? sum / weights : nearest;
    }
}
