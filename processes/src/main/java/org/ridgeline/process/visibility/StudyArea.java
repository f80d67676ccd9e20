package org.ridgeline.process.visibility;

import java.util.BitSet;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.raster.ObserverSiting;
import org.ridgeline.engine.visibility.raster.RasterCells;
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

    /** The cells whose centres are in the area and have a height. It is an error if there are none. */
    public BitSet cellsOf(CellLayout layout, RasterCells cells) {
        IndexedPointInAreaLocator locator = region == null ? null : new IndexedPointInAreaLocator(region);
        BitSet inside = new BitSet(cells.count());
        for (int cell = 0; cell < cells.count(); cell++) {
            inside.set(
                    cell,
                    !Double.isNaN(cells.z(cell))
                            && (locator == null || locator.locate(layout.centre(cell)) != Location.EXTERIOR));
        }
        if (inside.isEmpty()) {
            throw new BadInputException("`area` covers no cell of the terrain.");
        }
        return inside;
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
