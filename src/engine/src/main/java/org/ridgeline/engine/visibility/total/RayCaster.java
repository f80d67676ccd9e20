package org.ridgeline.engine.visibility.total;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.visibility.Landscape;

/**
 * Finds exactly the visible stretches of one {@link Ray} after another from a DEM's vertex, passing over what is under
 * the horizon so far. Distances are in cells. It is scratch space for one thread.
 */
final class RayCaster {
    /** Clear of the rounding of heights to floats. */
    private static final double LEAST_EYE = 1e-3;

    private final GridSurface grid;
    private final Ceilings ceilings;
    private final double eyeHeight;
    private final RayTally tally;
    private final List<FarWalk> around;

    private int column;
    private int row;
    private int vertex;
    private double eye;
    private Placement.Affine axes;

    /** The landscape's finest ground is the DEM. */
    RayCaster(Landscape landscape, Ceilings ceilings, Sight sight) {
        this.ceilings = ceilings;
        grid = (GridSurface) landscape.surface();
        eyeHeight = Math.max(sight.eyeHeight(), LEAST_EYE);
        tally = new RayTally(landscape.blockers(), sight);
        around = landscape.grounds().stream()
                .skip(1)
                .map(ground -> new FarWalk(ground, tally))
                .toList();
        axes = grid.tangentAt(new GridSurface.Position(0, 0));
    }

    /** Puts the eye over a vertex, and returns the square metres in a cell there. */
    double standOn(int eyeColumn, int eyeRow) {
        column = eyeColumn;
        row = eyeRow;
        vertex = ceilings.index(column, row);
        eye = ceilings.ground[vertex] + eyeHeight;
        axes = grid.tangentAt(new GridSurface.Position(column, row));
        return Math.abs(axes.columnX() * axes.rowY() - axes.columnY() * axes.rowX());
    }

    /** The cells seen per radian. */
    double cast(Ray ray) {
        double east = ray.columns * axes.columnX() + ray.rows * axes.rowX();
        double north = ray.columns * axes.columnY() + ray.rows * axes.rowY();
        tally.restart(Math.sqrt(east * east + north * north));
        double toRim = Math.min(
                (ray.columns > 0 ? grid.heights().columns() - 1 - column : -column) / ray.columns,
                (ray.rows > 0 ? grid.heights().rows() - 1 - row : -row) / ray.rows);
        int onGrid = ray.within(toRim * (1 + 4 * Math.ulp(1f)));
        int count = tally.range < toRim ? Math.min(onGrid, ray.within(tally.range) + 1) : onGrid;
        for (int i = 0; i < count; ) {
            int passed = i == 0 ? 0 : passOver(ray, i, count);
            if (passed == 0) {
                follow(ray, i, Math.min(count, i + Ray.SHORT));
            }
            i += Math.max(passed, Ray.SHORT);
        }
        // From the very rim, a step up to the next ground hides all of that.
        double reached = Math.max(toRim, Tolerances.SNAP);
        for (int i = 0; i < around.size() && reached < tally.range; i++) {
            Coordinate from = place(ray, 0);
            from.z = eye + ceilings.datum;
            reached = around.get(i).follow(from, east, north, reached);
        }
        return tally.area();
    }

    /** How many crossings from the start of a stretch are sure to be under the horizon. */
    private int passOver(Ray ray, int i, int count) {
        double near = ray.distance[i - 1];
        if (i % Ray.LONG == 0) {
            if (tally.passesOver(near, ray.distance[count - 1], ceilings.highest - eye)) {
                return count;
            }
            float top = ceilings.overLong[vertex + ray.longCorner[i / Ray.LONG]];
            if (tally.passesOver(near, ray.distance[Math.min(count, i + Ray.LONG) - 1], top - eye)) {
                return Ray.LONG;
            }
        }
        float top = ceilings.overShort[vertex + ray.shortCorner[i / Ray.SHORT]];
        return tally.passesOver(near, ray.distance[Math.min(count, i + Ray.SHORT) - 1], top - eye) ? Ray.SHORT : 0;
    }

    private void follow(Ray ray, int first, int end) {
        double near = first == 0 ? 0 : ray.distance[first - 1];
        double nearRise = first == 0 ? -eyeHeight : rise(ray, first - 1);
        for (int i = first; i < end; i++) {
            double far = ray.distance[i];
            double farRise = rise(ray, i);
            double blocker = ceilings.blocker.length == 0 ? 0 : ceilings.blocker[vertex + ray.from[i]];
            if (blocker == 0) {
                tally.crossOpen(near, nearRise, far, farRise);
            } else if (tally.mayShow(near, nearRise, far, farRise, blocker)) {
                tally.crossBlockers(place(ray, near), place(ray, far), near, nearRise, far, farRise);
            }
            near = far;
            nearRise = farRise;
        }
    }

    private double rise(Ray ray, int i) {
        float from = ceilings.ground[vertex + ray.from[i]];
        double distance = ray.distance[i];
        return from
                + ray.share[i] * (ceilings.ground[vertex + ray.to[i]] - from)
                - eye
                - tally.sag * distance * distance;
    }

    private Coordinate place(Ray ray, double distance) {
        double across = column + distance * ray.columns;
        double down = row + distance * ray.rows;
        return grid.placement() instanceof Placement.Affine steps
                ? new Coordinate(
                        steps.x0() + across * steps.columnX() + down * steps.rowX(),
                        steps.y0() + across * steps.columnY() + down * steps.rowY())
                : grid.place(new GridSurface.Position(across, down));
    }
}
