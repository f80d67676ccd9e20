package org.ridgeline.spark;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.raster.VisibilityRaster;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.raster.ComputedImage;
import org.ridgeline.process.raster.Coverages;
import org.ridgeline.process.run.Invocation;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.visibility.ObservedCells;
import org.ridgeline.process.visibility.Scene;
import org.ridgeline.process.visibility.SurroundInputs;
import org.ridgeline.spark.storage.Storage;

/** A visibility raster as tiles, merged from those of the shares. Floats hold every count that a run may reach. */
record RasterResult(Tiling tiling, String measure, String crs, String assumed, JavaPairRDD<Integer, float[]> tiles)
        implements Result {
    /** Tasks with no observers mark the voids, each in a square of this many cells. */
    private static final int BLANK_SIDE = 8 * Tiling.SIDE;

    static final int TILES_PER_PARTITION = 128;

    static RasterResult ofShares(
            JavaSparkContext spark,
            SharedRequest call,
            SharePlan plan,
            CellLayout layout,
            @Nullable Double cellSize,
            Run run) {
        GridCoverage2D trial = (GridCoverage2D) call.trial(plan, run);
        String measure = trial.getName().toString();
        Tiling tiling = Tiling.of(layout);
        List<int[]> squares = new ArrayList<>();
        for (int row = 0; row < tiling.rows(); row += BLANK_SIDE) {
            for (int column = 0; column < tiling.columns(); column += BLANK_SIDE) {
                squares.add(new int[] {column, row});
            }
        }
        long tileCount =
                tiling.tilesOf(new Rectangle(tiling.columns(), tiling.rows())).count();
        JavaPairRDD<Integer, float[]> tiles = plan.spread(spark)
                .flatMapToPair(serialized ->
                        tiling.cut((GridCoverage2D) call.resultOf((Share) SerializedValue.unwrap(serialized))))
                .union(spark.parallelize(squares, squares.size())
                        .flatMapToPair(corner -> tiling.cut(blank(call, tiling, corner, cellSize))))
                .reduceByKey((one, other) -> merge(one, other, measure), (int) (tileCount / TILES_PER_PARTITION + 1));
        return new RasterResult(
                tiling, measure, Crs.toText(Crs.known(trial.getCoordinateReferenceSystem())), run.assumed(), tiles);
    }

    /** What nobody sees of a square. */
    private static GridCoverage2D blank(SharedRequest call, Tiling tiling, int[] corner, @Nullable Double cellSize) {
        Run run = call.start();
        TerrainSource terrain =
                Invocation.group(TerrainInputs.class, call.inputs(), run).open(run);
        Envelope square = Mapping.affine(tiling.toSource())
                .then(terrain.frame().toMetres())
                .bounds(new Envelope(
                        corner[0],
                        Math.min(tiling.columns(), corner[0] + BLANK_SIDE),
                        corner[1],
                        Math.min(tiling.rows(), corner[1] + BLANK_SIDE)));
        Surface surface = terrain.surface(square, Double.POSITIVE_INFINITY, Progress.NONE);
        SurroundInputs around = Invocation.group(SurroundInputs.class, call.inputs(), run);
        // What fills the voids has no need of any eyes.
        SurroundInputs.Reach none = new SurroundInputs.Reach(new Envelope(), new Envelope(), 0, 0, 0, 0);
        Landscape ground =
                around.addsGround() ? around.grounds(surface, terrain.frame(), none, run) : Landscape.of(surface);
        return ObservedCells.of(
                        new Scene(
                                terrain,
                                square,
                                ground,
                                new Layer(
                                        "observers",
                                        ResultTable.withoutShapes("none", null).of(List.of())),
                                List.of(),
                                List.of(),
                                Map.of()),
                        cellSize)
                .count(List.of(), Progress.NONE);
    }

    /** Counts add up, the widest angle wins, and else the least. Any measure outranks a void, and that outranks being out of range. */
    private static float[] merge(float[] into, float[] more, String measure) {
        boolean counts = measure.equals("count");
        boolean widest = measure.equals("verticalAngle");
        for (int cell = 0; cell < into.length; cell++) {
            float low = Math.min(into[cell], more[cell]);
            float high = Math.max(into[cell], more[cell]);
            into[cell] = low >= 0 ? (counts ? low + high : widest ? high : low) : high >= 0 ? high : low;
        }
        return into;
    }

    @Override
    public StructType schema() {
        return StructType.fromDDL(
                "column INT, row INT, width INT, height INT, transform ARRAY<DOUBLE>, cells ARRAY<FLOAT>"
                        + (assumed.isEmpty() ? "" : ", " + Assumption.FIELD + " STRING"));
    }

    @Override
    public JavaRDD<Row> rows() {
        Tiling grid = tiling;
        String guesses = assumed;
        return tiles.map(tile -> {
            Rectangle cells = grid.cellsOf(tile._1());
            AffineTransform place = new AffineTransform(grid.toSource());
            place.translate(cells.x - 0.5, cells.y - 0.5);
            double[] asInGdal = {
                place.getTranslateX(),
                place.getScaleX(),
                place.getShearX(),
                place.getTranslateY(),
                place.getShearY(),
                place.getScaleY()
            };
            Object[] row = {cells.x, cells.y, cells.width, cells.height, asInGdal, tile._2(), guesses};
            return RowFactory.create(guesses.isEmpty() ? Arrays.copyOf(row, row.length - 1) : row);
        });
    }

    @Override
    public GridCoverage2D gather(Storage storage) {
        Path spill = storage.localFile("tiles");
        Storage.attempt("The folder for temporary files", () -> {
            SectionWriter.write(
                    spill,
                    SectionFile.Kind.TERRAIN,
                    out -> tiles.toLocalIterator()
                            .forEachRemaining(tile -> out.put(
                                    "tile" + tile._1(),
                                    IntStream.range(0, tile._2().length)
                                            .map(cell -> Float.floatToIntBits(tile._2()[cell]))
                                            .toArray())));
            return spill;
        });
        SectionFile file = SectionFile.open(spill, SectionFile.Kind.TERRAIN, "The temporary raster");
        ComputedImage image = new ComputedImage(
                tiling.columns(),
                tiling.rows(),
                new BandedSampleModel(
                        measure.equals("count") ? DataBuffer.TYPE_INT : DataBuffer.TYPE_FLOAT,
                        Tiling.SIDE,
                        Tiling.SIDE,
                        1),
                (into, part) -> tiling.tilesOf(part).forEach(tile -> {
                    Rectangle own = tiling.cellsOf(tile);
                    Rectangle both = own.intersection(part);
                    int[] bits = file.ints("tile" + tile);
                    for (int row = both.y; row < both.y + both.height; row++) {
                        for (int column = both.x; column < both.x + both.width; column++) {
                            into.setSample(
                                    column,
                                    row,
                                    0,
                                    Float.intBitsToFloat(bits[(row - own.y) * own.width + column - own.x]));
                        }
                    }
                }));
        GridCoverage2D whole = Coverages.of(
                measure, image, tiling.toSource(), Crs.fromText(crs), VisibilityRaster.VOID, band -> Double.NaN);
        return assumed.isEmpty() ? whole : Coverages.with(whole, Assumption.FIELD, assumed);
    }
}
