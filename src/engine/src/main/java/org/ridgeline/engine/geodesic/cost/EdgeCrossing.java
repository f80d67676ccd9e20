package org.ridgeline.engine.geodesic.cost;

import org.jspecify.annotations.Nullable;

/**
 * The cheapest way to a point from anywhere on an edge whose two ends have been reached. It is scratch space.
 *
 * <p>Between the ends, the cost so far sags below the straight line between theirs, and most where a narrow range of
 * headings is cheap, as along a contour. Taking it as linear makes walks in mountains 5% too long. Where both ends are
 * reached from a source at an even slope, the sag is that of such walks, and so is exact on a plane. Elsewhere it is
 * estimated from the momenta at the ends, whose tangents bound it. It stops at the lower of their floors:
 * on a cliff, where a sag is deeper than a step is long, vertices could else lower each other in a circle.
 */
final class EdgeCrossing {
    /** The share of the way down to the tangents. A parabola sags half of it, and a kink all. */
    private static final double SAG = 0.56;

    private static final int MAX_PROBES = 5;

    /** The share of a step's cost by which its best place may be missed. */
    private static final double PRECISION = 6e-3;

    /** The same where the sag is known, so that planes stay even. */
    private static final double EVEN_PRECISION = 5e-4;

    /** The best step that was found, with the whole cost to its end. */
    final Step best = new Step();

    /** How far along the edge that step begins, and what it costs to get there. */
    double share;

    double before;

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
    private SlopeCosts sourceCosts;
    private double evenAtStart;
    private double evenChange;
    private double startSag;
    private double floor;
    private double endSag;

    /** How the last probe's cost changes along the edge. */
    private double slope;

    EdgeCrossing(SlopeCosts costs) {
        this.costs = costs;
        sourceCosts = costs;
    }

    /** Lays the edge out from its start, with the cost at both ends and how fast that changes there along the edge. */
    void layEdge(
            double x, double y, double z, double start, double end, double startSlope, double endSlope, double least) {
        floor = least;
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
    void reachEvenly(double x, double y, double z, SlopeCosts itsCosts, double itsFriction, double start, double end) {
        source[0] = x;
        source[1] = y;
        source[2] = z;
        sourceFriction = itsFriction;
        sourceCosts = itsCosts;
        evenAtStart = start;
        evenChange = end - start;
        isEven = true;
    }

    /** Looks for a way to a point, at an offset from the start, that begins within the edge and costs less than a bound. The step from the start may be known. */
    boolean improves(
            SlopeCosts rates, double factor, double x, double y, double z, double bound, @Nullable Step fromStart) {
        costs = rates;
        friction = factor;
        apex[0] = x;
        apex[1] = y;
        apex[2] = z;
        double low = 0;
        if (fromStart == null) {
            aimFrom(0);
        } else {
            step.copy(fromStart);
        }
        double atLow = total(0);
        double lowSlope = slope;
        double precision = (isEven ? EVEN_PRECISION : PRECISION) * step.cost;
        if (lowSlope >= 0 || atLow + lowSlope > bound - precision) {
            return false;
        }
        double high = 1;
        double atHigh = probe(1);
        double highSlope = slope;
        best.cost = bound;
        // The cost is convex along the edge, so it lies above the tangents at two probes, and the next is where they
        // meet.
        for (int probes = 0; probes < MAX_PROBES && highSlope > 0; probes++) {
            double at = (atHigh - atLow + lowSlope * low - highSlope * high) / (lowSlope - highSlope);
            if (!(at > low && at < high) || atLow + lowSlope * (at - low) > best.cost - precision) {
                break;
            }
            double cost = probe(at);
            if (cost < best.cost) {
                before = cost - step.cost;
                best.copy(step).after(before);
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

    private double probe(double at) {
        aimFrom(at);
        return total(at);
    }

    private void aimFrom(double at) {
        step.take(costs, friction, apex[0] - at * edge[0], apex[1] - at * edge[1], apex[2] - at * edge[2]);
    }

    /** The cost so far at a share of the edge, and that of the step from there. */
    private double total(double at) {
        double sag;
        if (isEven) {
            fromSource.take(
                    sourceCosts,
                    sourceFriction,
                    at * edge[0] - source[0],
                    at * edge[1] - source[1],
                    at * edge[2] - source[2]);
            sag = fromSource.cost - evenAtStart - at * evenChange;
            slope = fromSource.along(edge[0], edge[1], edge[2]) - evenChange;
        } else {
            boolean nearStart = startSag * at >= endSag * (at - 1);
            sag = nearStart ? startSag * at : endSag * (at - 1);
            slope = nearStart ? startSag : endSag;
            if (atStart + at * change + sag < floor) {
                sag = floor - atStart - at * change;
                slope = -change;
            }
        }
        slope += change - step.along(edge[0], edge[1], edge[2]);
        return atStart + at * change + sag + step.cost;
    }
}
