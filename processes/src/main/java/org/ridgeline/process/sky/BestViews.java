package org.ridgeline.process.sky;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.raster.ObserverSiting;
import org.ridgeline.engine.visibility.raster.RasterCells;
import org.ridgeline.engine.visibility.sky.GroundCells;
import org.ridgeline.engine.visibility.total.Sight;
import org.ridgeline.engine.visibility.total.TotalViewshed;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.visibility.ObservedCells;
import org.ridgeline.process.visibility.SightInputs;
import org.ridgeline.process.visibility.StudyArea;
import org.ridgeline.process.visibility.TargetInputs;

/** Candidate sites by the total viewshed: in each part of an area, the high point that sees most. */
public final class BestViews {
    /** The high points that are compared in each part. */
    private static final int RIVALS = 25;

    private BestViews() {}

    /** About so many, as a layer. They are ranked by all that they see of the terrain, in any direction. */
    public static SimpleFeatureCollection of(
            CellGrid grid, StudyArea study, SightInputs sight, TargetInputs target, int wanted, Run run) {
        Sight view = new Sight(
                sight.eye().observerHeight(),
                target.targetHeight(),
                sight.eye().range(),
                Math.max(0, grid.inputs().drop(grid.frame(), run)));
        GroundCells cells = grid.cells(TotalViewshed.BYTES_PER_CELL, run, terrain -> {
            Landscape all = grid.inputs().underSky(terrain, run);
            return new Landscape(all.surface(), List.of(), all.blockers());
        });
        TotalViewshed total = new TotalViewshed(cells, view, TotalViewshed.Method.FAST);
        RasterCells raster =
                ObservedCells.cellsOf(Landscape.of(cells.landscape.surface()), grid.layout(), grid.frame());
        BitSet area = study.cellsOf(grid.layout(), raster);
        int[] rivals = ObserverSiting.peaks(raster, area, RIVALS * wanted);
        List<Double> seen = run.step(
                "candidates",
                0.4,
                progress -> Parallel.map(
                        rivals.length,
                        progress,
                        (i, own) -> total.areaFrom(rivals[i] % cells.columns, rivals[i] / cells.columns)));

        int side = ObserverSiting.tileSide(raster, area, wanted);
        Map<Integer, Integer> bestByPart = new TreeMap<>();
        for (int i = 0; i < rivals.length; i++) {
            int part = rivals[i] / cells.columns / side * cells.columns + rivals[i] % cells.columns / side;
            if (seen.get(i) > 0) {
                bestByPart.merge(part, i, (best, rival) -> seen.get(rival) > seen.get(best) ? rival : best);
            }
        }
        return ResultTable.flat("views", Point.class, grid.frame().crs())
                .of(bestByPart.values().stream()
                        .map(best -> ResultTable.row(
                                Shapes.FACTORY.createPoint(grid.layout().centre(rivals[best]))))
                        .toList());
    }
}
