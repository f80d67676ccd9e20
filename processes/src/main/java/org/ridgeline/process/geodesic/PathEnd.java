package org.ridgeline.process.geodesic;

import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.geodesic.front.MeshPoints;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.process.sites.Site;

/**
 * A source or a target.
 *
 * @param ground null unless the status is {@code ok}
 */
public record PathEnd(Site site, @Nullable SurfacePoint ground, String status) {

    /** Its number among the spots, or {@code NONE} if it is not usable. */
    public int addTo(MeshPoints spots) {
        return ground == null ? HalfEdges.NONE : spots.add(ground.x(), ground.y(), ground.z());
    }
}
