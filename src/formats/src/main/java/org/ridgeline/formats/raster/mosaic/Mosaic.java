package org.ridgeline.formats.raster.mosaic;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.formats.files.ErrorText;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.raster.Assumed;
import org.ridgeline.process.raster.ComputedImage;
import org.ridgeline.process.raster.Coverages;
import org.ridgeline.process.raster.RasterRows;
import org.ridgeline.process.workspace.HeapBudget;

/**
 * Tiles as one raster on the grid of the finest, read on demand. Gaps are voids. Where tiles overlap, the first with a
 * height counts, and those on the grid go before those that are resampled to it.
 */
public final class Mosaic {
    private static final int LEAST_BLOCK = 512;
    private static final int MOST_BLOCK_CELLS = 1 << 21;

    /** In cells from the finest tile, so that all columns and rows are ints. */
    private static final double FARTHEST = 5e8;

    private final List<PlacedTile> pieces;
    private final Rectangle extent;
    private final Overlaps overlaps;

    private Mosaic(List<PlacedTile> pieces, Overlaps overlaps) {
        this.pieces = pieces;
        this.overlaps = overlaps;
        extent = pieces.stream().map(PlacedTile::place).reduce(Rectangle::union).orElseThrow();
    }

    /** The tiles are given by their names, in order. Warnings about overlaps come when those are read. */
    public static GridCoverage2D of(Map<String, GridCoverage2D> named, Consumer<String> warn) {
        List<SourceTile> tiles = named.entrySet().stream()
                .map(tile -> new SourceTile(tile.getKey(), tile.getValue()))
                .toList();
        tiles.forEach(tile -> checkAlike(tile, tiles.get(0)));
        SourceTile anchor = tiles.stream()
                .reduce((one, next) -> next.cellArea() < one.cellArea() && !next.hasStepsOf(one) ? next : one)
                .orElseThrow();
        Set<String> assumed = new ConcurrentSkipListSet<>();
        tiles.forEach(tile -> assumed.addAll(List.of(Assumed.of(tile.coverage()).split(",", -1))));
        assumed.remove("");
        Function<Assumption, Consumer<String>> assuming =
                guess -> warn.andThen(warning -> assumed.add(Choices.nameOf(guess)));
        Mosaic mosaic = new Mosaic(
                lay(tiles, anchor, assuming.apply(Assumption.TILES_RESAMPLED)),
                new Overlaps(
                        Mapping.affine(anchor.pixels().layout().toSource()),
                        assuming.apply(Assumption.TILES_DISAGREE)));
        int type = tiles.stream().allMatch(tile -> tile.pixels().fitsFloats())
                ? DataBuffer.TYPE_FLOAT
                : DataBuffer.TYPE_DOUBLE;
        Dimension block = blockFor(anchor);
        GridCoverage2D whole = Coverages.of(
                "height",
                new ComputedImage(
                                mosaic.extent.width,
                                mosaic.extent.height,
                                new BandedSampleModel(type, block.width, block.height, 1),
                                mosaic::fill)
                        .shared(),
                anchor.pixels().layout().part(mosaic.extent).toSource(),
                anchor.coverage().getCoordinateReferenceSystem(),
                Double.NaN,
                band -> Coverages.metresPerUnit(anchor.coverage(), 0));
        return Coverages.with(whole, Assumption.FIELD, assumed);
    }

    /** Blocks are as wide as the tiles, so that a strip of those is seldom decoded twice. */
    private static Dimension blockFor(SourceTile tile) {
        int most = (int) Math.max(
                LEAST_BLOCK * LEAST_BLOCK,
                Math.min(MOST_BLOCK_CELLS, HeapBudget.available() / 256 / Parallel.threads()));
        int columns = tile.pixels().columns();
        int width = Math.min(most / 64, columns * ((LEAST_BLOCK - 1) / columns + 1));
        int rows = tile.pixels().rows();
        return new Dimension(
                width,
                rows <= most / width ? rows * Math.max(1, LEAST_BLOCK / rows) : Integer.highestOneBit(most / width));
    }

    private static void checkAlike(SourceTile tile, SourceTile first) {
        if (!Crs.isSame(first.crs(), tile.crs())) {
            throw misfit(tile, first, "its CRS is another. Reproject one.");
        }
        if (tile.coverage().getNumSampleDimensions() > 1 || Double.compare(unitOf(tile), unitOf(first)) != 0) {
            throw misfit(tile, first, "tiles must have one band, and name the same unit of height.");
        }
    }

    /** A tile that names no unit goes with those in metres, unless its CRS suggests feet. */
    private static double unitOf(SourceTile tile) {
        double named = Coverages.metresPerUnit(tile.coverage(), 0);
        CoordinateReferenceSystem crs = tile.crs();
        return Double.isNaN(named) && !(crs != null && Crs.metresIn(crs) < 1) ? 1 : named;
    }

    private static List<PlacedTile> lay(List<SourceTile> tiles, SourceTile anchor, Consumer<String> warn) {
        List<PlacedTile> pieces = new ArrayList<>();
        List<SourceTile> coarse = new ArrayList<>();
        Rectangle2D allowed = new Rectangle2D.Double(-FARTHEST, -FARTHEST, 2 * FARTHEST, 2 * FARTHEST);
        for (SourceTile tile : tiles) {
            if (!allowed.contains(tile.toCellsOf(anchor)
                    .createTransformedShape(tile.pixels().all())
                    .getBounds2D())) {
                throw misfit(tile, anchor, "it lies over 500 million cells away.");
            }
            Rectangle place = tile.placeOn(anchor);
            if (tile.isTurnedAgainst(anchor) || place == null && tile.hasStepsOf(anchor)) {
                throw misfit(tile, anchor, "its cells are turned against that grid, or off that grid. Resample one.");
            } else if (place == null) {
                coarse.add(tile);
            } else {
                pieces.add(new PlacedTile.Aligned(tile, place));
            }
        }
        if (!coarse.isEmpty()) {
            coarse.forEach(tile -> pieces.add(new Resampled(tile, anchor, tiles)));
            warn.accept("Tiles with other steps than " + anchor.name() + " are resampled to its grid, bilinearly: "
                    + ErrorText.list(coarse.stream().map(SourceTile::name).toList()) + ".");
        }
        return pieces;
    }

    private static BadInputException misfit(SourceTile tile, SourceTile other, String why) {
        return new BadInputException(tile.name() + " does not go with " + other.name() + ": " + why);
    }

    private void fill(WritableRaster block, Rectangle part) {
        Rectangle window = new Rectangle(part.x + extent.x, part.y + extent.y, part.width, part.height);
        List<PlacedTile> touched = pieces.stream()
                .filter(piece -> piece.place().intersects(window))
                .toList();
        if (touched.size() == 1
                && touched.get(0) instanceof PlacedTile.Aligned only
                && only.place().contains(window)) {
            Point corner = only.place().getLocation();
            window.translate(-corner.x, -corner.y);
            only.tile()
                    .pixels()
                    .read(
                            window,
                            Progress.NONE,
                            (column, row, values) -> RasterRows.set(
                                    block, column - window.x + part.x, row - window.y + part.y, 0, values));
            return;
        }
        double[] cells = SourceTile.voids(window);
        int[] owners = new int[cells.length];
        for (int index = 0; index < pieces.size(); index++) {
            PlacedTile piece = pieces.get(index);
            if (piece.place().intersects(window)) {
                merge(index, window, cells, owners).stream().forEach(rival -> overlaps.judge(pieces.get(rival), piece));
            }
        }
        double[] line = new double[part.width];
        for (int row = 0; row < part.height; row++) {
            System.arraycopy(cells, row * part.width, line, 0, line.length);
            RasterRows.set(block, part.x, part.y + row, 0, line);
        }
    }

    /** Gives a piece the cells that have no height yet. Returns the pieces whose heights it contradicts. */
    private BitSet merge(int index, Rectangle window, double[] cells, int[] owners) {
        Rectangle shared = pieces.get(index).place().intersection(window);
        double[] values = pieces.get(index).read(shared);
        BitSet rivals = new BitSet();
        for (int row = 0, from = 0; row < shared.height; row++) {
            int start = (shared.y + row - window.y) * window.width + shared.x - window.x;
            for (int cell = start; cell < start + shared.width; cell++) {
                double value = values[from++];
                if (Double.isNaN(cells[cell]) || !SourceTile.isHeight(cells[cell]) && SourceTile.isHeight(value)) {
                    cells[cell] = value;
                    owners[cell] = index;
                } else if (SourceTile.isHeight(value) && Math.abs(value - cells[cell]) > Overlaps.AGREEMENT) {
                    rivals.set(owners[cell]);
                }
            }
        }
        return rivals;
    }
}
