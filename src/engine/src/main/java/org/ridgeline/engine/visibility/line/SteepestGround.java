package org.ridgeline.engine.visibility.line;

import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightPyramid;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.Ground;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.line.BlockerSpans.Side;

/** The steepest ground under a line from an eye. Stretches of a grid that cannot be steeper than what is known are skipped. */
public final class SteepestGround {
    /** A stretch of so many cells is gone through square by square. */
    private static final int SHORT = 6;

    private final GroundProfile profile;
    private final Viewpoint eye;
    private final double x;
    private final double y;
    private final double beyond;
    private Steepest steepest;

    private SteepestGround(Viewpoint eye, double x, double y, double beyond, double least, Side side) {
        profile = new GroundProfile(eye, x, y, side);
        this.eye = eye;
        this.x = x;
        this.y = y;
        this.beyond = beyond;
        steepest = new Steepest(least, profile.length);
    }

    /** The greatest slope, after curvature, of what lies between an eye and a place; or a least one, if that is greater. */
    public static double toward(Landscape landscape, Viewpoint eye, double x, double y, double least) {
        return toward(landscape, eye, x, y, 0, least).slope();
    }

    /** The same with its distance, among what is beyond some distance. */
    public static Steepest toward(Landscape landscape, Viewpoint eye, double x, double y, double beyond, double least) {
        SteepestGround search = new SteepestGround(eye, x, y, beyond, least, Side.LEFT);
        Steepest left = search.over(landscape);
        if (left.slope() == least || !search.profile.touchesWall()) {
            return left;
        }
        Steepest right = new SteepestGround(eye, x, y, beyond, least, Side.RIGHT).over(landscape);
        return right.slope() < left.slope() ? right : left;
    }

    private Steepest over(Landscape landscape) {
        for (int i = 0; i < landscape.grounds().size() && profile.length > Tolerances.SNAP; i++) {
            Ground ground = landscape.grounds().get(i);
            profile.enter(ground);
            if (ground.surface instanceof GridSurface grid) {
                Stretches line = new Stretches(ground, grid);
                line.search(0, line.from, 1, line.to);
            } else {
                profile.flood((Tin) ground.surface);
                takeSpans();
            }
        }
        return steepest;
    }

    private void takeSpans() {
        Steepest found = profile.steepest(beyond);
        steepest = found.slope() > steepest.slope() ? found : steepest;
        profile.spans.clear();
    }

    /** The line over one grid. */
    private final class Stretches {
        final GridSurface.Position from;
        final GridSurface.Position to;
        private final GridSurface grid;
        private final HeightPyramid heights;
        private final @Nullable HeightPyramid tops;
        /** Over n cells, the line strays from its chord in the grid by at most this times n². */
        private final double bend;

        Stretches(Ground ground, GridSurface grid) {
            this.grid = grid;
            heights = grid.pyramid();
            tops = ground.isBare() ? null : ground.tops();
            from = grid.locateRoughly(eye.x(), eye.y());
            to = grid.locateRoughly(x, y);
            bend = grid.placement().bend() == 0 ? 0 : grid.bendInCells(from);
        }

        /** Takes the nearer half first, as that is likelier to be steep. */
        void search(double near, GridSurface.Position start, double far, GridSurface.Position end) {
            double cells = Math.max(Math.abs(end.column() - start.column()), Math.abs(end.row() - start.row()));
            double nearest = near * profile.length;
            double farthest = far * profile.length;
            double rise = highest(start, end, cells)
                    - eye.z()
                    - Math.min(eye.drop() * nearest * nearest, eye.drop() * farthest * farthest);
            if (rise <= steepest.slope() * (steepest.slope() < 0 ? farthest : nearest)) {
                return;
            }
            if (cells <= SHORT) {
                profile.march(grid, from, to, start, end);
                takeSpans();
                return;
            }
            double half = (near + far) / 2;
            GridSurface.Position middle =
                    grid.locateRoughly(eye.x() + half * (x - eye.x()), eye.y() + half * (y - eye.y()));
            search(near, start, half, middle);
            search(half, middle, far, end);
        }

        private double highest(GridSurface.Position start, GridSurface.Position end, double cells) {
            double margin = Tolerances.SNAP + bend * cells * cells;
            int level = 0;
            while (level < heights.topLevel() && 2 * HeightPyramid.side(level) < cells + 2 * margin) {
                level++;
            }
            int side = HeightPyramid.side(level);
            int west = Math.max(0, (int) Math.floor((Math.min(start.column(), end.column()) - margin) / side));
            int east = Math.min(heights.across(level) - 1, (int)
                    Math.floor((Math.max(start.column(), end.column()) + margin) / side));
            int north = Math.max(0, (int) Math.floor((Math.min(start.row(), end.row()) - margin) / side));
            int south = Math.min(heights.down(level) - 1, (int)
                    Math.floor((Math.max(start.row(), end.row()) + margin) / side));
            double highest = Double.NEGATIVE_INFINITY;
            for (int row = north; row <= south; row++) {
                for (int column = west; column <= east; column++) {
                    highest = Math.max(highest, heights.highest(level, column, row));
                    highest = tops == null ? highest : Math.max(highest, tops.highest(level, column, row));
                }
            }
            return highest;
        }
    }
}
