package org.ridgeline.engine.geodesic.cost;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.engine.geometry.Predicates;
import org.ridgeline.engine.geometry.Shapes;

/**
 * The cost of a step as a function of its run and rise, from a table of tangents: within each narrow range of slopes, it
 * is so much per metre of run and so much per metre of rise. Beyond the table it runs straight on.
 */
final class SlopeCosts {
    private static final int RANGES = 2048;
    private static final int HEADINGS = 2048;

    private final double steepest;
    private final double rangesPerSlope;
    private final double leastPerRun;

    /** Pairs of the two rates. */
    private final double[] rates = new double[2 * RANGES];

    /** The table of a cost per metre of run, up to a slope either way. */
    SlopeCosts(DoubleUnaryOperator costAt, double steepest) {
        this.steepest = steepest;
        rangesPerSlope = RANGES / (2 * steepest);
        double least = Double.POSITIVE_INFINITY;
        for (int range = 0; range < RANGES; range++) {
            double slope = range / rangesPerSlope - steepest;
            double cost = costAt.applyAsDouble(slope);
            least = Math.min(least, cost);
            rates[2 * range + 1] =
                    (costAt.applyAsDouble((range + 1) / rangesPerSlope - steepest) - cost) * rangesPerSlope;
            rates[2 * range] = cost - rates[2 * range + 1] * slope;
        }
        leastPerRun = least;
    }

    /**
     * The least that any mix of headings costs on a plane of some steepness. What each heading reaches for a cost of 1
     * makes a ring, and mixes reach its convex hull.
     */
    static SlopeCosts onPlane(DoubleUnaryOperator costAt, double steepness) {
        Coordinate[] reach = new Coordinate[2 * HEADINGS];
        Arrays.setAll(reach, heading -> {
            double angle = Math.PI * heading / HEADINGS;
            double metres = 1 / costAt.applyAsDouble(steepness * Math.cos(angle));
            return new Coordinate(metres * Math.cos(angle), metres * Math.sin(angle));
        });
        Coordinate[] hull =
                new ConvexHull(reach, Shapes.FACTORY).getConvexHull().getCoordinates();
        NavigableMap<Double, LineSegment> sides = new TreeMap<>();
        for (int i = 1; i < hull.length; i++) {
            // The hull runs clockwise, so each side spans the angles from its end's upward.
            sides.put(Math.atan2(hull[i].y, hull[i].x), new LineSegment(hull[i - 1], hull[i]));
        }
        return new SlopeCosts(
                slope -> {
                    double angle = Math.acos(Math.max(-1, Math.min(1, slope / steepness)));
                    LineSegment side =
                            Objects.requireNonNull(sides.floorEntry(angle)).getValue();
                    return Predicates.cross(
                                    Math.cos(angle), Math.sin(angle), side.p1.x - side.p0.x, side.p1.y - side.p0.y)
                            / Predicates.cross(side.p0.x, side.p0.y, side.p1.x, side.p1.y);
                },
                steepness);
    }

    /** Where the rates for a slope are. */
    int rangeOf(double slope) {
        return 2 * Math.max(0, Math.min(RANGES - 1, (int) ((slope + steepest) * rangesPerSlope)));
    }

    double leastPerRun() {
        return leastPerRun;
    }

    double perRun(int range) {
        return rates[range];
    }

    double perRise(int range) {
        return rates[range + 1];
    }

    double cost(double run, double rise) {
        int range = rangeOf(rise / run);
        return rates[range] * run + rates[range + 1] * rise;
    }
}
