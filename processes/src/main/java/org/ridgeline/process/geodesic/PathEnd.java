package org.ridgeline.process.geodesic;

import java.util.Arrays;
import java.util.List;
import org.ridgeline.engine.geodesic.front.MeshPoints;
import org.ridgeline.engine.mesh.SurfacePoint;

/**
 * A place as it stands on the ground.
 *
 * @param points empty unless the status is {@code ok}
 */
public record PathEnd(Place place, List<SurfacePoint> points, String status) {
    /** Its numbers among the points of a mesh; none if it is not usable. */
    int[] addTo(MeshPoints others) {
        return points.stream()
                .flatMapToInt(point -> Arrays.stream(others.addOnAllSides(point.x(), point.y(), point.z())))
                .toArray();
    }
}
