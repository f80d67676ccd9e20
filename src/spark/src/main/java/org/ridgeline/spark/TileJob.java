package org.ridgeline.spark;

import java.awt.Rectangle;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaSparkContext;
import org.ridgeline.engine.visibility.sky.Tile;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.sky.TiledRaster;
import scala.Tuple2;

/** Shares out a raster of every cell by tiles. Each task opens the whole terrain, as a horizon may lie anywhere on it. */
final class TileJob {

    private static final int TASKS_PER_CORE = 4;
    private static final Share NO_LAYERS = new Share(new int[0], Map.of());

    private TileJob() {}

    static RasterResult run(JavaSparkContext spark, SharedRequest call, int cores, Run run) {
        TiledRaster trial = (TiledRaster) call.trial(NO_LAYERS, run);
        Tiling tiling = Tiling.of(trial.layout());
        List<Integer> tiles = tiling.tilesOf(new Rectangle(tiling.columns(), tiling.rows()))
                .boxed()
                .toList();
        run.report("tiles", tiles.size());
        return new RasterResult(
                tiling,
                trial.name(),
                Crs.toText(trial.frame().crs()),
                run.assumed(),
                spark.parallelize(tiles, Math.min(tiles.size(), TASKS_PER_CORE * cores))
                        .mapPartitionsToPair(own -> compute(call, tiling, own))
                        // So that all tiles are computed at once, though the driver takes them a partition at a time.
                        .partitionBy(new HashPartitioner(tiles.size() / RasterResult.TILES_PER_PARTITION + 1)));
    }

    private static Iterator<Tuple2<Integer, float[]>> compute(
            SharedRequest call, Tiling tiling, Iterator<Integer> tiles) {
        TiledRaster raster = (TiledRaster) call.resultOf(NO_LAYERS);
        Run run = call.start();
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(tiles, 0), false)
                .map(tile -> {
                    Rectangle cells = tiling.cellsOf(tile);
                    Tile region = new Tile(cells.x, cells.y, cells.width, cells.height);
                    return new Tuple2<>(tile, run.step("tile", 1, progress -> raster.values(region, progress)));
                })
                .iterator();
    }
}
