package org.ridgeline.engine.visibility.total;

import java.util.Arrays;
import org.ridgeline.engine.ScratchPool;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.visibility.Landscape;

/**
 * The area seen from a grid's vertices, as an integral over directions. Rays start evenly spaced, and more are put
 * between those that see much, or differ. Threads share it.
 */
final class RayFan {
    static final int DIRECTIONS = 512;

    private static final int FIRST_RAYS = 32;

    /** A sector is halved while its doubt is more than this share of the whole area. */
    private static final double DOUBT = 0.023;

    /** The same among blockers, with far ground or on a grid in degrees, where views are more broken and sweeps slower. */
    private static final double FINE_DOUBT = 0.012;

    /** The share of a sector's area that is in doubt even if its two rays agree. */
    private static final double UNSEEN = 0.3;

    private final Ray[] rays = new Ray[DIRECTIONS];
    private final double doubt;
    private final ScratchPool<RayCaster> casters;

    RayFan(Landscape landscape, Sight sight) {
        GridSurface grid = (GridSurface) landscape.surface();
        Ceilings ceilings = new Ceilings(grid, landscape.blockers());
        doubt = landscape.isBare() && grid.placement() instanceof Placement.Affine ? DOUBT : FINE_DOUBT;
        double length = reachInCells(grid, sight.range());
        // Half a step off the grid's lines, so that no ray runs along an edge.
        Arrays.setAll(rays, i -> new Ray(2 * Math.PI * (i + 0.5) / DIRECTIONS, length, ceilings.stride));
        casters = new ScratchPool<>(() -> new RayCaster(landscape, ceilings, sight));
    }

    /** In square metres. */
    double areaFrom(int column, int row) {
        return casters.call(caster -> caster.standOn(column, row) * cellsSeenBy(caster));
    }

    private double cellsSeenBy(RayCaster caster) {
        int apart = DIRECTIONS / FIRST_RAYS;
        double[] first = new double[FIRST_RAYS];
        double rough = 0;
        for (int i = 0; i < FIRST_RAYS; i++) {
            first[i] = caster.cast(rays[i * apart]);
            rough += first[i] * apart;
        }
        double sum = 0;
        for (int i = 0; i < FIRST_RAYS; i++) {
            sum += sector(caster, i * apart, apart, first[i], first[(i + 1) % FIRST_RAYS], doubt * rough);
        }
        return sum * 2 * Math.PI / DIRECTIONS;
    }

    private double sector(RayCaster caster, int direction, int width, double atStart, double atEnd, double tolerance) {
        double mean = (atStart + atEnd) / 2;
        if (width == 1 || width * (Math.abs(atEnd - atStart) + UNSEEN * mean) <= tolerance) {
            return width * mean;
        }
        int half = width / 2;
        double between = caster.cast(rays[direction + half]);
        return sector(caster, direction, half, atStart, between, tolerance)
                + sector(caster, direction + half, half, between, atEnd, tolerance);
    }

    /** No ray within a range is longer. */
    private static double reachInCells(GridSurface grid, double range) {
        HeightGrid heights = grid.heights();
        double narrowest = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < 4; corner++) {
            Placement.Affine axes = grid.tangentAt(
                    new GridSurface.Position((corner & 1) * heights.columns(), (corner >> 1) * heights.rows()));
            double area = Math.abs(axes.columnX() * axes.rowY() - axes.columnY() * axes.rowX());
            double diagonal =
                    Math.hypot(Math.hypot(axes.columnX(), axes.columnY()), Math.hypot(axes.rowX(), axes.rowY()));
            narrowest = Math.min(narrowest, area / diagonal);
        }
        return Math.min(Math.hypot(heights.columns(), heights.rows()), range / narrowest + 2);
    }
}
