package org.ridgeline.engine.routing.network;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * The cost of any part of any road. An arc's cost is spread along it as its {@link EdgeShapes} say, unless an
 * {@link Editor} has changed a stretch of it, or cut it at a point. It is immutable.
 */
public final class RoadCosts {
    /** Halving a position this often leaves nothing of a double's digits. */
    private static final int HALVINGS = 53;

    private final EdgeShapes shapes;
    private final double[] totals;
    private final Map<Integer, UnevenArc> uneven;

    /**
     * @param rates from each position on, what the whole arc would cost if it were all like this stretch
     * @param cuts positions that cannot be passed, reached or left
     */
    private record UnevenArc(NavigableMap<Double, Double> rates, NavigableSet<Double> cuts) {}

    /** Takes over the cost of each arc, which is infinite where it is closed. */
    public RoadCosts(EdgeShapes shapes, double[] totals) {
        this(shapes, totals, Map.of());
    }

    private RoadCosts(EdgeShapes shapes, double[] totals, Map<Integer, UnevenArc> uneven) {
        this.shapes = shapes;
        this.totals = totals;
        this.uneven = uneven;
    }

    /** Per arc, from end to end. The array is shared, and never changed. */
    public double[] totals() {
        return totals;
    }

    public boolean isOpen(int edge) {
        return Double.isFinite(Math.min(totals[2 * edge], totals[2 * edge + 1]));
    }

    public double of(EdgePart part) {
        return of(part.arc(), part.from(), part.to());
    }

    /** The cost of an arc between two positions, in either order. None of a closed arc costs nothing. */
    public double of(int arc, double one, double other) {
        if (one == other) {
            return 0;
        }
        UnevenArc changed = uneven.isEmpty() ? null : uneven.get(arc);
        if (changed == null) {
            return priced(totals[arc], arc, one, other);
        }
        double low = Math.min(one, other);
        double high = Math.max(one, other);
        if (!changed.cuts.subSet(low, true, high, true).isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double sum = 0;
        for (double at = low; at < high; ) {
            double next = Math.min(high, Objects.requireNonNullElse(changed.rates.higherKey(at), high));
            sum += priced(changed.rates.floorEntry(at).getValue(), arc, at, next);
            at = next;
        }
        return sum;
    }

    /** The farthest position from one towards another that a budget pays for, at an arc's prices. */
    public double reach(int arc, double from, double to, double budget) {
        if (budget < 0 || !uneven.containsKey(arc) && Double.isInfinite(totals[arc])) {
            return from;
        }
        return lastWhere(from, to, position -> of(arc, from, position) <= budget);
    }

    /** The last position from one towards another for which something holds, that holds up to there and no farther. */
    public static double lastWhere(double from, double to, DoublePredicate holds) {
        if (holds.test(to)) {
            return to;
        }
        double good = from;
        double bad = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (good + bad) / 2;
            if (holds.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }

    /** Starts other costs from these, which must be even. */
    public Editor edit() {
        if (!uneven.isEmpty()) {
            throw new IllegalStateException("The costs have been changed already");
        }
        return new Editor();
    }

    private double priced(double rate, int arc, double one, double other) {
        return Double.isInfinite(rate) ? rate : rate * shapes.share(arc, one, other);
    }

    /** Changes a copy of the costs. */
    public final class Editor {
        private final Map<Integer, UnevenArc> changed = new HashMap<>();

        private Editor() {}

        /** Closes an arc at one point. */
        public void cut(int arc, double position) {
            arc(arc).cuts.add(position);
        }

        /** Closes a part in its direction. */
        public void close(EdgePart part) {
            change(part, rate -> Double.POSITIVE_INFINITY);
        }

        /** Multiplies the cost of what is open of a part. */
        public void scale(EdgePart part, double factor) {
            change(part, rate -> Double.isInfinite(rate) ? rate : rate * factor);
        }

        /** Gives a part a cost. What is closed of it stays so, unless this opens it. */
        public void set(EdgePart part, double cost, boolean opens) {
            double share = shapes.share(part.arc(), part.from(), part.to());
            change(part, rate -> Double.isInfinite(rate) && !opens ? rate : share > 0 ? cost / share : 0);
        }

        public long edgeCount() {
            return changed.keySet().stream().map(arc -> arc / 2).distinct().count();
        }

        public RoadCosts build() {
            RoadCosts costs = new RoadCosts(shapes, totals.clone(), changed);
            changed.keySet().forEach(arc -> costs.totals[arc] = costs.of(shapes.whole(arc)));
            return costs;
        }

        private void change(EdgePart part, DoubleUnaryOperator change) {
            NavigableMap<Double, Double> rates = arc(part.arc()).rates;
            EdgePart stretch = part.forwards();
            rates.put(stretch.from(), rates.floorEntry(stretch.from()).getValue());
            rates.put(stretch.to(), rates.floorEntry(stretch.to()).getValue());
            rates.subMap(stretch.from(), stretch.to()).replaceAll((position, rate) -> change.applyAsDouble(rate));
        }

        private UnevenArc arc(int arc) {
            return changed.computeIfAbsent(
                    arc, added -> new UnevenArc(new TreeMap<>(Map.of(0.0, totals[arc])), new TreeSet<>()));
        }
    }
}
