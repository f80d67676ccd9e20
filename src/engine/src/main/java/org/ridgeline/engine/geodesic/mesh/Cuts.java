package org.ridgeline.engine.geodesic.mesh;

import java.util.List;
import org.locationtech.jts.geom.Geometry;

/**
 * What is to be cut into a surface.
 *
 * @param barriers polygons that cannot be entered, and lines that cannot be crossed
 * @param zones polygons whose outlines are to be edges
 * @param crossings lines along which the mesh is slit, with a way {@link WalkableMesh#across}
 * @param trails lines that are to be edges
 * @param steepest ground with more rise over run is closed, unless a trail runs along it
 */
public record Cuts(
        List<Geometry> barriers,
        List<Geometry> zones,
        List<Geometry> crossings,
        List<Geometry> trails,
        double steepest) {
    public static final Cuts NONE = new Cuts(List.of(), List.of(), List.of(), List.of(), Double.POSITIVE_INFINITY);

    public Cuts withBarriers(List<Geometry> closed) {
        return new Cuts(closed, zones, crossings, trails, steepest);
    }
}
