package org.ridgeline.engine.geodesic.steiner;

import org.locationtech.jts.geom.Coordinate;

/**
 * How many Steiner points an edge gets. A walker across a hillside keeps to one grade, and a search can only if the points
 * are close in height. With as few on steep edges as level ones need, it overrates such ways by 2%, and takes the valley.
 *
 * @param perSlope the points for each unit of an edge's rise over its run
 */
record PointSpacing(int fewest, double perSlope, int most) {
    static PointSpacing even(int points) {
        return new PointSpacing(points, 0, points);
    }

    /** A share of its points, and no fewer than so many. */
    PointSpacing scaled(double share, int least) {
        return new PointSpacing(Math.max(least, (int) (share * fewest)), share * perSlope, Math.max(least, most));
    }

    /** The same whichever end comes first. */
    int pointsBetween(Coordinate from, Coordinate to) {
        double slope = Math.abs(to.getZ() - from.getZ()) / from.distance(to);
        return Math.min(most, fewest + (int) Math.min(most, perSlope * slope));
    }
}
