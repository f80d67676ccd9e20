package org.ridgeline.engine.geodesic.steiner;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.geometry.Tolerances;

/** A line on the surface with its own cost, and its length over the ground, ascent and descent in metres. */
public record CostPath(LineString line, double cost, double length, double ascent, double descent) {
    /** A line whose cost is its length. */
    public static CostPath along(LineString line) {
        Coordinate[] points = line.getCoordinates();
        double length = 0;
        double ascent = 0;
        double descent = 0;
        for (int i = 1; i < points.length; i++) {
            length += points[i].distance3D(points[i - 1]);
            ascent += Math.max(0, points[i].getZ() - points[i - 1].getZ());
            descent += Math.max(0, points[i - 1].getZ() - points[i].getZ());
        }
        return new CostPath(line, length, length, ascent, descent);
    }

    /** The same walk, found from its far end. */
    CostPath reversed() {
        return new CostPath(line.reverse(), cost, length, descent, ascent);
    }

    /** The degrees of its steepest leg, up or down. */
    public double steepestGrade() {
        Coordinate[] points = line.getCoordinates();
        double steepest = 0;
        for (int i = 1; i < points.length; i++) {
            double run = points[i].distance(points[i - 1]);
            // So short a leg has no slope to speak of.
            steepest = run > Tolerances.SHORTEST_LEG
                    ? Math.max(steepest, Math.abs(points[i].getZ() - points[i - 1].getZ()) / run)
                    : steepest;
        }
        return Math.toDegrees(Math.atan(steepest));
    }

    CostPath costing(double newCost) {
        return new CostPath(line, newCost, length, ascent, descent);
    }
}
