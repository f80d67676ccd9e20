package org.ridgeline.engine.visibility;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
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

    /** The radius of a circle about a place that holds all the ground. */
    public double radiusAbout(double x, double y) {
        Envelope bounds = grounds.get(grounds.size() - 1).bounds();
        return bounds.getDiameter() / 2 + bounds.centre().distance(new Coordinate(x, y));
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
        return ground.kind() == SurfacePoint.Kind.ON_SURFACE
                ? ground.z() + blockers.leastCoverAround(x, y)
                : Double.NaN;
    }

    /** A viewpoint lifted clear of the ground or a roof, if it touches that, be it only at the eaves. */
    public Viewpoint clear(Viewpoint eye) {
        if (isBare()) {
            return eye;
        }
        SurfacePoint ground = pointAt(eye.x(), eye.y());
        Viewpoint clear = eye;
        if (ground.kind() == SurfacePoint.Kind.ON_SURFACE) {
            for (double cover : blockers.coversAround(eye.x(), eye.y())) {
                clear = clear.clearOf(ground.z() + cover, eye.x(), eye.y());
            }
        }
        return clear;
    }
}
