package org.ridgeline.engine.partition;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.ridgeline.engine.collections.Incidence;

/**
 * The smallest vertex cut that flow can find between the two ends of an order, with the first side's weight in a window.
 *
 * <p>The ends start as terminals. While both extreme minimum cuts leave too little on their own side, the side that lacks
 * more takes the next elements in its order as terminals too, and the flow grows. That is the piercing of FlowCutter
 * (Hamann and Strasser, 2016), in bulk.
 */
final class BalancedCut {
    private static final byte OPEN = 0;
    private static final byte FIRST = 1;
    private static final byte LAST = 2;
    private static final int NONE = -1;

    private final Elements elements;
    private final int[] ordered;
    private final int arity;
    private final byte[] fixed;

    /** The elements' nodes, numbered in the order; {@link #NONE} for those that cost nothing to cut. */
    private final int[] nodes;

    private final DisjointPaths paths;

    /**
     * A cut.
     *
     * @param ordered the elements, with the first side's first
     * @param size the nodes that it cuts
     * @param miss how far its weight is outside the window
     */
    record Result(int[] ordered, int firstSide, int size, double weight, double miss) {}

    /** Prepares a cut of elements in which some nodes may be free. */
    BalancedCut(Elements elements, int[] ordered, IntPredicate isFree) {
        this.elements = elements;
        this.ordered = ordered;
        arity = elements.arity;
        fixed = new byte[ordered.length];
        nodes = new int[arity * ordered.length];
        NodeNumbers numbers = new NodeNumbers(elements, ordered.length);
        for (int i = 0, k = 0; i < ordered.length; i++) {
            for (int corner = arity * ordered[i]; corner < arity * (ordered[i] + 1); corner++) {
                nodes[k++] = isFree.test(elements.nodes[corner]) ? NONE : numbers.numberOf(elements.nodes[corner]);
            }
        }
        paths = new DisjointPaths(adjacency(numbers.count()));
    }

    /** Ties a node's elements that are not among these to a side. The node is a corner of the element at a place. */
    void anchor(int place, int corner, boolean first) {
        if (nodes[arity * place + corner] != NONE) {
            paths.addTerminal(nodes[arity * place + corner], first);
        }
    }

    /** Ties the elements at some places to a side. */
    void fix(int from, int to, boolean first) {
        for (int place = from; place < to; place++) {
            fixed[place] = first ? FIRST : LAST;
            for (int corner = 0; corner < arity; corner++) {
                anchor(place, corner, first);
            }
        }
    }

    /** The cut, unless it would have more than {@code largest} nodes. */
    Optional<Result> find(Bisector.Window window, int largest) {
        double total = elements.weightOf(ordered);
        boolean[] first = new boolean[ordered.length];
        boolean[] last = new boolean[ordered.length];
        double least = 0;
        double most = total;
        for (int had = -1, grown = 0; ; ) {
            int size = paths.maximise(largest);
            if (size > largest) {
                return Optional.empty();
            }
            // With no new path, the side that has not grown is as it was.
            least = size > had || grown == FIRST ? mark(true, first) : least;
            most = size > had || grown == LAST ? total - mark(false, last) : most;
            had = size;
            boolean growsFirst = window.least() - least > most - window.most();
            boolean fits = window.miss(least) == 0 || window.miss(most) == 0;
            if (fits
                    || !pierce(
                            growsFirst,
                            growsFirst ? first : last,
                            growsFirst ? last : first,
                            growsFirst ? window.least() - least : most - window.most(),
                            growsFirst ? most >= window.least() : least <= window.most())) {
                boolean takesLeast = Math.abs(least - window.aim()) + total * window.miss(least)
                        <= Math.abs(most - window.aim()) + total * window.miss(most);
                return Optional.of(
                        result(takesLeast ? first : last, takesLeast, size, takesLeast ? least : most, window));
            }
            grown = growsFirst ? FIRST : LAST;
        }
    }

    /** Marks the elements that the flow puts on a side for certain, and returns their weight. */
    private double mark(boolean first, boolean[] marks) {
        boolean[] inside = paths.side(first);
        double weight = 0;
        for (int place = 0; place < marks.length; place++) {
            boolean on = fixed[place] == (first ? FIRST : LAST);
            for (int k = arity * place; !on && k < arity * (place + 1); k++) {
                on = nodes[k] != NONE && inside[nodes[k]];
            }
            marks[place] = on;
            weight += on ? elements.weight(ordered[place]) : 0;
        }
        return weight;
    }

    /** Fixes a side as it is, and about half of what it lacks. Elements of neither side add no path, so they may do. */
    private boolean pierce(boolean first, boolean[] own, boolean[] other, double lacking, boolean sparesOther) {
        double added = 0;
        boolean pierced = false;
        for (int step = 0; step < ordered.length; step++) {
            int place = first ? step : ordered.length - 1 - step;
            if (fixed[place] == OPEN
                    && (own[place] || (!pierced || added < lacking / 2) && !(sparesOther && other[place]))) {
                fix(place, place + 1, first);
                pierced |= !own[place];
                added += own[place] ? 0 : elements.weight(ordered[place]);
            }
        }
        return pierced;
    }

    private Result result(boolean[] marks, boolean marksFirst, int size, double weight, Bisector.Window window) {
        int[] sorted = new int[ordered.length];
        int firstSide = 0;
        for (int place = 0; place < marks.length; place++) {
            if (marks[place] == marksFirst) {
                sorted[firstSide++] = ordered[place];
            }
        }
        for (int place = 0, next = firstSide; place < marks.length; place++) {
            if (marks[place] != marksFirst) {
                sorted[next++] = ordered[place];
            }
        }
        return new Result(sorted, firstSide, size, weight, window.miss(weight));
    }

    /** Joins the nodes of each element, once, with later nodes first in every list. */
    private Incidence adjacency(int count) {
        // Per node, from none on, the first corners of its elements.
        int[] first = new int[count + 3];
        for (int node : nodes) {
            first[node + 3]++;
        }
        for (int i = 1; i < first.length; i++) {
            first[i] += first[i - 1];
        }
        int[] around = new int[nodes.length];
        for (int start = 0; start < nodes.length; start += arity) {
            for (int k = start; k < start + arity; k++) {
                around[first[nodes[k] + 2]++] = start;
            }
        }
        int[] ends = new int[count];
        Arrays.setAll(ends, node -> (arity - 1) * first[node + 1]);
        int[] items = new int[(arity - 1) * nodes.length];
        int[] lastListed = new int[count];
        for (int node = count - 1; node >= 0; node--) {
            lastListed[node] = node + 1;
            for (int i = first[node + 1]; i < first[node + 2]; i++) {
                for (int k = around[i], end = k + arity; k < end; k++) {
                    int other = nodes[k];
                    if (other != NONE && lastListed[other] != node + 1) {
                        lastListed[other] = node + 1;
                        items[ends[other]++] = node;
                    }
                }
            }
        }
        int[] starts = new int[count + 1];
        for (int node = 0; node < count; node++) {
            int from = (arity - 1) * first[node + 1];
            System.arraycopy(items, from, items, starts[node], ends[node] - from);
            starts[node + 1] = starts[node] + ends[node] - from;
        }
        return new Incidence(starts, items);
    }
}
