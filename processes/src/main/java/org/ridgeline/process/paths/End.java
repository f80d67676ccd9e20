package org.ridgeline.process.paths;

import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.geodesic.Spots;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.mesh.Footing;
import org.ridgeline.process.terrain.Site;

/**
 * A source or a target.
 *
 * @param footing null unless the status is {@code ok}
 */
public record End(Site site, @Nullable Footing footing, String status) {

    /** Its number among the spots, or {@code NONE} if it is not usable. */
    public int addTo(Spots spots) {
        return footing == null ? HalfEdges.NONE : spots.add(footing.x(), footing.y(), footing.z());
    }
}
