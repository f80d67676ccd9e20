package org.ridgeline.engine.visibility.total;

import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.visibility.screen.Screens;
import org.ridgeline.engine.visibility.sky.WallCuts;

/**
 * Finds exactly the visible stretches of one {@link Ray} after another, passing over what is under the horizon so far.
 * Distances are in cells, and slopes in metres per cell. It is scratch space for one thread.
 */
final class RayCaster {
    /** Clear of the rounding of heights to floats. */
    private static final double LEAST_EYE = 1e-3;

    /** The horizon before anything is met. It is finite, so that it is 0 at the eye. */
    private static final double NONE = -1e30;

    /** What is known of the last crossing. */
    private static final int HIDDEN = 0;

    private static final int SEEN = 1;
    private static final int UNSURE = 2;

    private final GridSurface grid;
    private final Ceilings ceilings;
    private final Screens screens;
    private final WallCuts walls;
    private final Sight sight;
    private final double lift;

    private int column;
    private int row;
    private int vertex;
    private double eye;
    private Placement.Affine axes;

    private double sag;
    private double range;
    private double horizon;
    private double seen;
    private int state;

    RayCaster(GridSurface grid, Screens screens, Ceilings ceilings, Sight sight) {
        this.grid = grid;
        this.screens = screens;
        this.ceilings = ceilings;
        this.sight = sight;
        walls = new WallCuts(screens);
        lift = sight.targetHeight();
        axes = grid.tangentAt(new GridSurface.Position(0, 0));
    }

    /** Puts the eye over a vertex, and returns the square metres in a cell there. */
    double standOn(int eyeColumn, int eyeRow) {
        column = eyeColumn;
        row = eyeRow;
        vertex = ceilings.index(column, row);
        eye = ceilings.ground[vertex] + Math.max(sight.eyeHeight(), LEAST_EYE);
        axes = grid.tangentAt(new GridSurface.Position(column, row));
        return Math.abs(axes.columnX() * axes.rowY() - axes.columnY() * axes.rowX());
    }

    /** The cells seen per radian: half the difference of the squares of each visible stretch's ends, summed. */
    double cast(Ray ray) {
        double east = ray.columns * axes.columnX() + ray.rows * axes.rowX();
        double north = ray.columns * axes.columnY() + ray.rows * axes.rowY();
        sag = sight.drop() * (east * east + north * north);
        range = sight.range() / Math.sqrt(east * east + north * north);
        horizon = NONE;
        seen = 0;
        state = UNSURE;
        double toRim = Math.min(
                (ray.columns > 0 ? grid.heights().columns() - 1 - column : -column) / ray.columns,
                (ray.rows > 0 ? grid.heights().rows() - 1 - row : -row) / ray.rows);
        int onGrid = ray.within(toRim * (1 + 4 * Math.ulp(1f)));
        int count = range < toRim ? Math.min(onGrid, ray.within(range) + 1) : onGrid;
        for (int i = 0; i < count; ) {
            int passed = i == 0 || state == SEEN ? 0 : hidden(ray, i, count);
            if (passed == 0) {
                follow(ray, i, Math.min(count, i + Ray.SHORT));
            } else {
                state = HIDDEN;
            }
            i += Math.max(passed, Ray.SHORT);
        }
        return seen / 2;
    }

    /** How many crossings from the start of a stretch are sure to be under the horizon. */
    private int hidden(Ray ray, int i, int count) {
        double near = ray.distance[i - 1];
        double level = eye + sag * near * near - lift;
        if (i % Ray.LONG == 0) {
            if (horizon >= 0 && ceilings.highest - level < horizon * near) {
                return count;
            }
            if (ceilings.overLong[vertex + ray.longCorner[i / Ray.LONG]] - level
                    < horizon * (horizon >= 0 ? near : ray.distance[Math.min(count, i + Ray.LONG) - 1])) {
                return Ray.LONG;
            }
        }
        return ceilings.overShort[vertex + ray.shortCorner[i / Ray.SHORT]] - level
                        < horizon * (horizon >= 0 ? near : ray.distance[Math.min(count, i + Ray.SHORT) - 1])
                ? Ray.SHORT
                : 0;
    }

    /** Between two points that are both hidden, or both seen, nothing changes. The rest is left to {@link #cross}. */
    private void follow(Ray ray, int first, int end) {
        double near = first == 0 ? 0 : ray.distance[first - 1];
        double nearRise = first == 0 ? ceilings.ground[vertex] - eye : rise(ray, first - 1);
        for (int i = first; i < end; i++) {
            double far = ray.distance[i];
            double farRise = rise(ray, i);
            double screen = ceilings.screen.length == 0 ? 0 : ceilings.screen[vertex + ray.from[i]];
            double clear = farRise + lift - horizon * far;
            if (screen > 0) {
                if (clear + screen >= 0 || nearRise + screen + lift >= horizon * near) {
                    crossScreened(ray, near, nearRise, far, farRise);
                }
                state = UNSURE;
            } else if (state == SEEN && clear >= 0 && far <= range) {
                seen += far * far - near * near;
                double slope = farRise * ray.inverse[i];
                horizon = slope > horizon ? slope : horizon;
            } else if (state != HIDDEN || !(clear < 0)) {
                cross(near, nearRise, far, farRise, 0);
            }
            near = far;
            nearRise = farRise;
        }
    }

    private double rise(Ray ray, int i) {
        float from = ceilings.ground[vertex + ray.from[i]];
        double distance = ray.distance[i];
        return from + ray.share[i] * (ceilings.ground[vertex + ray.to[i]] - from) - eye - sag * distance * distance;
    }

    /** Takes straight ground under one roof or none. An edge between two voids is not there. */
    private void cross(double near, double nearRise, double far, double farRise, double cover) {
        if (Double.isNaN(nearRise + farRise)) {
            state = UNSURE;
            return;
        }
        if (state == UNSURE) {
            raise(near, nearRise + cover);
        }
        double nearClear = nearRise + lift - horizon * near;
        double farClear = farRise + lift - horizon * far;
        if ((farClear >= 0 || nearClear > 0) && cover <= lift) {
            double cut = nearClear < 0 || farClear < 0 ? near + (far - near) * nearClear / (nearClear - farClear) : 0;
            double begin = nearClear < 0 ? cut : near;
            double end = farClear < 0 ? cut : far;
            end = end < range ? end : range;
            seen += end > begin ? end * end - begin * begin : 0;
        }
        raise(far, farRise + cover);
        state = farClear < 0 ? HIDDEN : SEEN;
    }

    private void raise(double distance, double rise) {
        if (rise > horizon * distance && distance > 0) {
            horizon = rise / distance;
        }
    }

    private void crossScreened(Ray ray, double near, double nearRise, double far, double farRise) {
        state = UNSURE;
        Coordinate from = place(ray, near);
        Coordinate to = place(ray, far);
        double begin = 0;
        for (int cut = 0, cuts = walls.find(from.x, from.y, to.x, to.y); cut < cuts; cut++) {
            double end = walls.share(cut);
            double middle = (begin + end) / 2;
            double distance = near + end * (far - near);
            double rise = nearRise + end * (farRise - nearRise);
            double cover = screens.coverAt(from.x + middle * (to.x - from.x), from.y + middle * (to.y - from.y));
            if (end > begin) {
                cross(near + begin * (far - near), nearRise + begin * (farRise - nearRise), distance, rise, cover);
            }
            raise(distance, rise + walls.height(cut));
            begin = end;
        }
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
