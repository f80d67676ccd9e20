package org.ridgeline.engine.visibility.sky;

import java.util.Arrays;
import java.util.List;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;

/**
 * The horizons of all cells of a raster, from eyes on the ground, a tile and a direction at a time. None is kept.
 *
 * <p>A DEM's own horizon comes from a {@link HullSweep}. All else that blocks sight is {@link Edges}, which {@link
 * EdgeStrips} takes exactly.
 */
public final class CellHorizons {
    private static final int LARGEST_TILE = 256;
    private static final int SMALLEST_TILE = 8;

    /** Within so many metres, a grid in degrees is nearly even and one sun serves all cells. */
    private static final double WIDEST_TILE = 30_000;

    final GroundCells cells;

    private final double drop;
    private final List<Edges.Bundle> edges;

    /**
     * Finds the edges.
     *
     * @param drop as in a {@code Viewpoint}, and not negative
     * @param bytes what the edges may take; more of them are refused
     */
    public CellHorizons(GroundCells cells, double drop, double bytes, Progress progress) {
        this.cells = cells;
        this.drop = drop;
        edges = LandscapeEdges.find(cells, new Edges(bytes), progress);
    }

    int tileSide() {
        return Integer.highestOneBit(
                (int) Math.max(SMALLEST_TILE, Math.min(LARGEST_TILE, WIDEST_TILE / cells.spacing())));
    }

    OfTile of(Tile tile) {
        return new OfTile(tile);
    }

    /** The scratch space for one tile. */
    final class OfTile {
        final TileGround ground;

        private final Tile tile;
        private final EdgeStrips strips;
        private final float[] slopes;

        private OfTile(Tile tile) {
            this.tile = tile;
            ground = new TileGround(cells, tile);
            strips = new EdgeStrips(edges, ground, drop);
            slopes = new float[tile.count()];
        }

        /** The slope of each open cell's horizon along a unit vector. The next call overwrites them. */
        float[] toward(double east, double north) {
            if (cells.landscape.surface() instanceof GridSurface grid) {
                new HullSweep(new GridHeading(grid, ground.axes, east, north), tile, ground, drop).run(slopes);
            } else {
                Arrays.fill(slopes, 0);
            }
            if (!edges.isEmpty()) {
                strips.raise(east, north, slopes);
            }
            return slopes;
        }
    }
}
