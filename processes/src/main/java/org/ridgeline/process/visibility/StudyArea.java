package org.ridgeline.process.visibility;

import java.util.BitSet;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.raster.AreaSamples;
import org.ridgeline.engine.visibility.raster.ObserverSiting;
import org.ridgeline.engine.visibility.raster.RasterCells;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Areas;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.terrain.TerrainSource;

/** The part of a terrain that is to be seen. */
public final class StudyArea {
    private final @Nullable MultiPolygon region;
    private final Frame frame;

    /** Some polygons, or the whole terrain for null. */
    public StudyArea(@Nullable Layer polygons, Frame frame, Run run) {
        this.frame = frame;
        region = polygons == null ? null : Areas.union(polygons, frame.sourceFrom(polygons, run), run);
    }

    /** In the frame. */
    public Envelope bounds() {
        return region == null ? frame.metricBounds() : frame.toMetres().bounds(region.getEnvelopeInternal());
    }

    /** As much of it as has ground, which is an assumption if that is not all. It is an error if there is none. */
    public AreaSamples sample(CellLayout layout, RasterCells cells, Run run) {
        AreaSamples samples = sample(layout, cells);
        double share = region == null
                ? 1
                : samples.cellsTaken() / layout.fromSource().map(region).getArea();
        if (share < 1 - Tolerances.COST_ROUNDING) {
            run.assume(
                    Assumption.FEATURES_LEFT_OUT,
                    Numbers.text(Math.ceil(1000 * (1 - share - Tolerances.COST_ROUNDING)) / 10)
                            + "% of `area` lies beside the terrain or on its voids. The shares are those of the rest.");
        }
        return samples;
    }

    /** The cells that have a height and some of the area. */
    public BitSet cellsOf(CellLayout layout, RasterCells cells) {
        return sample(layout, cells).cells();
    }

    private AreaSamples sample(CellLayout layout, RasterCells cells) {
        Mapping toFrame = Mapping.affine(layout.toSource()).then(frame.toMetres());
        AreaSamples samples = region == null
                ? AreaSamples.ofAll(cells)
                : AreaSamples.of(cells, Shapes.valid(layout.fromSource().map(region)), toFrame::map);
        if (samples.cellsTaken() == 0) {
            throw new BadInputException("`area` covers no cell of the terrain.");
        }
        return samples;
    }

    /** About so many peaks spread over the area, as a layer. */
    public SimpleFeatureCollection peaks(TerrainSource terrain, @Nullable Double cellSize, int wanted) {
        CellLayout layout = terrain.layout(bounds(), cellSize);
        RasterCells cells = ObservedCells.cellsOf(
                Landscape.of(terrain.surface(bounds(), Double.POSITIVE_INFINITY, Progress.NONE)), layout, frame);
        int[] peaks = ObserverSiting.peaks(cells, cellsOf(layout, cells), wanted);
        return ResultTable.flat("peaks", Point.class, frame.crs())
                .of(peaks.length, i -> ResultTable.row(Shapes.FACTORY.createPoint(layout.centre(peaks[i]))));
    }
}
