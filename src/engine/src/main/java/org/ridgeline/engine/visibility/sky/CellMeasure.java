package org.ridgeline.engine.visibility.sky;

import java.util.List;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;

/** A value for each cell of a raster, computed a tile at a time. Threads share it. */
public interface CellMeasure {
    /** The side of the tiles, a power of two up to 256. They are counted from the raster's corner. */
    int tileSide();

    /** The values of one tile; NaN for voids. */
    float[] of(Tile tile, Progress progress);

    /** The values of a region made of whole tiles. They do not depend on the region, nor on the threads. */
    default float[] over(Tile region, Progress progress) {
        float[] values = new float[region.count()];
        List<Tile> tiles = region.split(tileSide());
        Parallel.forEach(tiles.size(), progress, (i, own) -> region.paste(tiles.get(i), of(tiles.get(i), own), values));
        return values;
    }
}
