package org.ridgeline.engine.geodesic.cost;

/**
 * The cheapest way to a point from anywhere on an edge whose two ends have been reached. It is scratch space.
 *
 * <p>Between the ends, the cost so far sags below the straight line between theirs, and most where a narrow range of
 * headings is cheap, as along a contour. Taking it as linear makes walks in mountains 5% too long. Where both ends are
 * reached from a source at an even slope, the sag is that of such walks, and so is exact on a plane. Elsewhere it is
 * estimated from the momenta at the ends, whose tangents bound it.
 */
final class EdgeCrossing {
    /** The share of the way down to the tangents. A parabola sags half of it, and a kink all. */
    private static final double SAG = 0.55;

    private static final int MAX_PROBES = 5;

    /** The share of a step's cost by which its best place may be missed. */
    private static final double PRECISION = 5e-4;

    /** The best step that was found, with the whole cost to its end. */
    final Step best = new Step();

    /** How far along the edge that step begins. */
    double share;

    private final Step step = new Step();
    private final Step fromSource = new Step();
    private final double[] edge = new double[3];
    private final double[] apex = new double[3];
    private final double[] source = new double[3];
    private SlopeCosts costs;
    private double friction;
    private double atStart;
    private double change;
    private boolean isEven;
    private double sourceFriction;
    private double evenAtStart;
    private double evenChange;
    private double startSag;
    private double endSag;

    /** How the last probe's cost changes along the edge. */
    private double slope;

    EdgeCrossing(SlopeCosts costs) {
        this.costs = costs;
    }

    /** Lays the edge out from its start, with the cost at both ends and how fast that changes there along the edge. */
    void layEdge(double x, double y, double z, double start, double end, double startSlope, double endSlope) {
        edge[0] = x;
        edge[1] = y;
        edge[2] = z;
        atStart = start;
        change = end - start;
        isEven = false;
        boolean sags = startSlope < change && change < endSlope;
        startSag = sags ? SAG * (startSlope - change) : 0;
        endSag = sags ? SAG * (endSlope - change) : 0;
    }

    /** Says that both ends are reached at an even slope, at so much, from a source at an offset from the start. */
    void reachEvenly(double x, double y, double z, double itsFriction, double start, double end) {
        source[0] = x;
        source[1] = y;
        source[2] = z;
        sourceFriction = itsFriction;
        evenAtStart = start;
        evenChange = end - start;
        isEven = true;
    }

    /** Looks for a way to a point, at an offset from the start, that begins within the edge and costs less than a bound. */
    boolean improves(SlopeCosts rates, double factor, double x, double y, double z, double bound) {
        costs = rates;
        friction = factor;
        apex[0] = x;
        apex[1] = y;
        apex[2] = z;
        double low = 0;
        double atLow = probe(0);
        double lowSlope = slope;
        double precision = PRECISION * step.cost;
        if (lowSlope >= 0 || atLow + lowSlope > bound) {
            return false;
        }
        double high = 1;
        double atHigh = probe(1);
        double highSlope = slope;
        best.cost = bound;
        // The cost is convex along the edge, so it lies above the tangents at two probes, and the next is where they meet.
        for (int probes = 0; probes < MAX_PROBES && highSlope > 0; probes++) {
            double at = (atHigh - atLow + lowSlope * low - highSlope * high) / (lowSlope - highSlope);
            if (!(at > low && at < high) || atLow + lowSlope * (at - low) > best.cost - precision) {
                break;
            }
            double cost = probe(at);
            if (cost < best.cost) {
                best.copy(step);
                best.cost = cost;
                share = at;
            }
            if (slope < 0) {
                low = at;
                atLow = cost;
                lowSlope = slope;
            } else {
                high = at;
                atHigh = cost;
                highSlope = slope;
            }
        }
        return best.cost < bound;
    }

    

    /** The cost at the place where the best step begins. */
    double atCrossing() {
        return probe(share) - step.cost;
    }

    private double probe(double at) {
        double x = at * edge[0];
        double y = at * edge[1];
        double z = at * edge[2];
        step.take(costs, friction, apex[0] - x, apex[1] - y, apex[2] - z);
        double sag;
        if (isEven) {
            fromSource.take(costs, sourceFriction, x - source[0], y - source[1], z - source[2]);
            sag = fromSource.cost - evenAtStart - at * evenChange;
            slope = fromSource.along(edge[0], edge[1], edge[2]) - evenChange;
        } else {
            boolean nearStart = startSag * at >= endSag * (at - 1);
            sag = nearStart ? startSag * at : endSag * (at - 1);
            slope = nearStart ? startSag : endSag;
        }
        slope += change - step.along(edge[0], edge[1], edge[2]);
        return atStart + at * change + sag + step.cost;
    }
}
