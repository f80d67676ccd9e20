package org.ridgeline.engine.geodesic.cost;

import java.util.Arrays;

/** What the lines that have been cut into a mesh do to the cost of travel, per half-edge. */
public final class LineCosts {
    public static final LineCosts NONE = new LineCosts(new double[0], new double[0]);

    private final double[] tolls;
    private final double[] trails;
    private final double least;

    /**
     * Either array may be empty.
     *
     * @param tolls the cost of going {@code across} a half-edge
     * @param trails the factor for walking along, in place of the ground's friction; infinite where there is no trail
     */
    public LineCosts(double[] tolls, double[] trails) {
        this.tolls = tolls;
        this.trails = trails;
        least = Arrays.stream(trails).min().orElse(Double.POSITIVE_INFINITY);
    }

    public double toll(int halfEdge) {
        return tolls[halfEdge];
    }

    public boolean isTrail(int halfEdge) {
        return halfEdge < trails.length && trails[halfEdge] < Double.POSITIVE_INFINITY;
    }

    double trailFactor(int halfEdge) {
        return trails[halfEdge];
    }

    double leastFactor() {
        return least;
    }
}
