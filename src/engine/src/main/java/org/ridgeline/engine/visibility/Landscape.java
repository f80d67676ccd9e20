package org.ridgeline.engine.visibility;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.engine.visibility.blocker.Obstacles;
import org.ridgeline.engine.visibility.blocker.SightBlockers;

/**
 * All that can be seen and can hide: a surface, ever coarser grids round it, and the blockers on them all. Each ground counts
 * only outside the rim of the one before, so none is resampled. It is immutable, and threads share it.
 */
public final class Landscape implements SurfacePoint.Finder {
    private final List<Ground> grounds = new ArrayList<>();
    private final SightBlockers blockers;

    /**
     * @param around each grid reaches beyond the whole rim of the one before, and the first beyond the surface, which is then a grid
     */
    public Landscape(Surface surface, List<GridSurface> around, SightBlockers blockers) {
        this.blockers = blockers;
        grounds.add(new Ground(surface, blockers, SightBlockers.NONE));
        for (GridSurface grid : around) {
            Polygon rim = ((GridSurface) grounds.get(grounds.size() - 1).surface).rim();
            grounds.add(new Ground(grid, blockers, new Obstacles(List.of(rim), new double[] {1})));
        }
    }

    public static Landscape of(Surface surface) {
        return new Landscape(surface, List.of(), SightBlockers.NONE);
    }

    /** The finest. */
    public Surface surface() {
        return grounds.get(0).surface;
    }

    public List<GridSurface> around() {
        return grounds.stream()
                .skip(1)
                .map(ground -> (GridSurface) ground.surface)
                .toList();
    }

    /** From the finest to the coarsest. */
    public List<Ground> grounds() {
        return Collections.unmodifiableList(grounds);
    }

    public SightBlockers blockers() {
        return blockers;
    }

    /** Whether it is one surface and nothing else. */
    public boolean isBare() {
        return grounds.size() == 1 && blockers == SightBlockers.NONE;
    }

    @Override
    public SurfacePoint pointAt(double x, double y) {
        SurfacePoint point = surface().pointAt(x, y);
        for (int i = 1;
                i < grounds.size()
                        && point.kind() != SurfacePoint.Kind.ON_SURFACE
                        && grounds.get(i).hole.coverAt(x, y) == 0;
                i++) {
            SurfacePoint coarse = grounds.get(i).surface.pointAt(x, y);
            point = coarse.kind() == SurfacePoint.Kind.ON_SURFACE || point.kind() == SurfacePoint.Kind.OUTSIDE
                    ? coarse
                    : point;
        }
        return point;
    }

    /** The height of the ground, or of the roof over it; NaN where there is no ground. */
    public double topAt(double x, double y) {
        SurfacePoint ground = pointAt(x, y);
        return ground.kind() == SurfacePoint.Kind.ON_SURFACE ? ground.z() + blockers.coverAt(x, y) : Double.NaN;
    }

    /** A viewpoint lifted clear of the ground or the roof, if it touches that. */
    public Viewpoint clear(Viewpoint eye) {
        return isBare() ? eye : eye.clearOf(topAt(eye.x(), eye.y()), eye.x(), eye.y());
    }
}
