package org.ridgeline.process.visibility;

import java.util.Map;
import java.util.Objects;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.ProcessException;
import org.geotools.process.RenderingProcess;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.Wkt;
import org.ridgeline.process.frame.Frame;

/**
 * Lets a style call Viewshed. A renderer would hand over only the DEM under the map, at the map's resolution, and the
 * result would change with every pan and zoom. So it is asked for all that the observer can reach, in fine cells.
 */
public record RenderedViewshed(org.geotools.process.Process viewshed) implements RenderingProcess {
    private static final int CELLS_ACROSS = 4096;
    private static final double MARGIN = 1.05;

    @Override
    public Map<String, Object> execute(Map<String, Object> inputs, @Nullable ProgressListener listener) {
        return viewshed.execute(inputs, listener);
    }

    @Override
    public Query invertQuery(Map<String, Object> inputs, Query query, GridGeometry map) {
        return query;
    }

    @Override
    public GridGeometry invertGridGeometry(Map<String, Object> inputs, Query query, GridGeometry map) {
        double range = Numbers.parse(inputs.get("maxDistance"));
        if (inputs.get("position") == null || !(range > 0) || !(map instanceof GridGeometry2D grid)) {
            throw new ProcessException("In a style, Viewshed needs `position` and `maxDistance`.");
        }
        Layer observer = new Layer(
                "position", Wkt.layer("position", inputs.get("position").toString()));
        CoordinateReferenceSystem ofMap = grid.getCoordinateReferenceSystem2D();
        CoordinateReferenceSystem own = Objects.requireNonNullElse(observer.crs(), ofMap);
        Envelope reach = new Envelope();
        observer.forEach(row -> {
            Envelope place = row.geometry().getEnvelopeInternal();
            Frame frame = Frame.of("`position`", own, null, place, 1, new Run("Viewshed", null));
            Envelope around = frame.metricBounds();
            around.expandBy(MARGIN * range);
            reach.expandToInclude(
                    frame.toSource().then(frame.sourceTo(ofMap, warning -> {})).bounds(around));
        });
        return new GridGeometry2D(
                new GridEnvelope2D(0, 0, CELLS_ACROSS, CELLS_ACROSS), new ReferencedEnvelope(reach, ofMap));
    }
}
