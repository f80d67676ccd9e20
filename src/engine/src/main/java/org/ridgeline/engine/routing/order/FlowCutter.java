package org.ridgeline.engine.routing.order;

import java.util.Arrays;
import org.ridgeline.engine.collections.Incidence;

/**
 * Ever larger and more even minimum vertex cuts between the two ends of an order of nodes (Hamann and Strasser's
 * FlowCutter, started as in Gottesbüren, Hamann, Uhl and Wagner's InertialFlowCutter).
 *
 * <p>Each node is an entrance and an exit, joined by capacity 1. Each side keeps the tree of what it reaches in the
 * residual graph. The lighter side takes in a node of its cut, whose neighbours become its terminals. If the other tree
 * holds one of those, that branch is a new path, and only that tree grows anew. So cuts of up to c nodes take O(cm) in all.
 */
final class FlowCutter {
    private static final int FREE = -1;
    private static final int TERMINAL = -2;
    private static final byte REACHED = 1;
    private static final byte INSIDE = 2;
    private static final byte ROOT = 4;

    private final int[] first;
    private final int[] neighbours;
    private final int[] weights;
    private final int[] places;
    private final Side low;
    private final Side high;
    private Side lighter;
    private int flow;

    /** What one end reaches. For the high end all arcs are reversed, so that both run the same code. */
    private final class Side {
        /** Per node, the one before it on its path from this side. */
        final int[] before;

        /** Per node: whether its entrance is reached, whether its exit is, and whether it is a terminal. */
        final byte[] states;

        /** Per entrance, the one from which the tree came to it. */
        final int[] parents;

        /** The entrances that are reached, but for those of nodes that are inside for good. */
        final int[] queue;

        int size;
        int weight;
        int settledWeight;
        int cutWeight;

        Side(int nodes) {
            before = new int[nodes];
            Arrays.fill(before, FREE);
            states = new byte[nodes];
            parents = new int[nodes];
            queue = new int[nodes];
        }

        /** An entrance has one way on: to its own exit if it is free, else back to the exit before it. */
        int exitAfter(int entrance) {
            return before[entrance] == FREE ? entrance : before[entrance];
        }

        void grow(int from) {
            int end = size;
            for (int head = from; head < end; head++) {
                int entrance = queue[head];
                int exit = exitAfter(entrance);
                if (exit == TERMINAL) {
                    continue;
                }
                weight += weights[exit];
                if (states[exit] == 0) {
                    parents[exit] = entrance;
                    queue[end++] = exit;
                }
                states[exit] |= REACHED | INSIDE;
                for (int i = first[exit], last = first[exit + 1]; i < last; i++) {
                    int next = neighbours[i];
                    if (states[next] == 0) {
                        states[next] = REACHED;
                        parents[next] = entrance;
                        queue[end++] = next;
                    }
                }
            }
            size = end;
        }

        void regrow() {
            int roots = 0;
            for (int i = 0; i < size; i++) {
                int node = queue[i];
                if ((states[node] & ROOT) == 0) {
                    states[node] = 0;
                } else {
                    states[node] = ROOT | REACHED;
                    queue[roots++] = node;
                }
            }
            size = roots;
            weight = settledWeight;
            grow(0);
        }

        /** Keeps what is inside for good. The paths then start at the cut, which is all that is left in the queue. */
        void settle() {
            int kept = 0;
            cutWeight = 0;
            for (int i = 0; i < size; i++) {
                int node = queue[i];
                states[node] |= ROOT;
                if ((states[node] & INSIDE) == 0) {
                    before[node] = TERMINAL;
                    queue[kept++] = node;
                    cutWeight += weights[node];
                }
            }
            size = kept;
            settledWeight = weight;
        }
    }

    /**
     * Finds the first cut.
     *
     * @param ordered all nodes of a connected graph
     * @param tied how many at each end are terminals from the start
     */
    FlowCutter(Incidence adjacent, int[] weights, int[] ordered, int tied) {
        first = adjacent.first();
        neighbours = adjacent.items();
        this.weights = weights;
        places = new int[ordered.length];
        for (int place = 0; place < ordered.length; place++) {
            places[ordered[place]] = place;
        }
        low = new Side(ordered.length);
        high = new Side(ordered.length);
        for (int place = 0; place < tied; place++) {
            plant(high, ordered[ordered.length - 1 - place]);
        }
        high.grow(0);
        for (int place = 0; place < tied; place++) {
            addTerminal(low, high, ordered[place]);
        }
        lighter = settleLighter();
    }

    int cutSize() {
        return flow;
    }

    int[] cut() {
        return Arrays.copyOf(lighter.queue, lighter.size);
    }

    int cutWeight() {
        return lighter.cutWeight;
    }

    /** The weight on one side of the cut. */
    int sideWeight() {
        return lighter.weight;
    }

    /** Moves on to the next cut, unless the two sides have met. */
    boolean advance() {
        Side own = lighter;
        Side other = own == low ? high : low;
        int node = bestToPierce(own, other);
        if (node == FREE) {
            return false;
        }
        for (int i = first[node]; i < first[node + 1]; i++) {
            addTerminal(own, other, neighbours[i]);
        }
        lighter = settleLighter();
        return true;
    }

    private Side settleLighter() {
        Side side = low.weight <= high.weight ? low : high;
        side.settle();
        return side;
    }

    /** A node of the cut that adds no path, if there is one, and of those the nearest to its own end. */
    private int bestToPierce(Side own, Side other) {
        int best = FREE;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < own.size; i++) {
            int node = own.queue[i];
            int key = (own == low ? places[node] : -places[node]) + (other.states[node] == 0 ? 0 : places.length);
            if (key < least && (other.states[node] & ROOT) == 0) {
                least = key;
                best = node;
            }
        }
        return best;
    }

    private void addTerminal(Side own, Side other, int node) {
        if ((other.states[node] & INSIDE) != 0) {
            augment(own, other, node);
            other.regrow();
        }
        int from = own.size;
        plant(own, node);
        own.grow(from);
    }

    private static void plant(Side side, int node) {
        if (side.states[node] == 0) {
            side.queue[side.size++] = node;
        }
        side.states[node] |= ROOT | REACHED;
    }

    /** Follows the other side's tree from a node's exit to a root. */
    private void augment(Side own, Side other, int node) {
        int entrance = own.before[node] == FREE ? node : own.before[node];
        own.before[node] = TERMINAL;
        while ((other.states[entrance] & ROOT) == 0) {
            int parent = other.parents[entrance];
            int exit = other.exitAfter(parent);
            other.before[entrance] = exit == entrance ? FREE : exit;
            own.before[exit] = exit == entrance ? FREE : entrance;
            entrance = parent;
        }
        other.before[entrance] = TERMINAL;
        flow++;
    }
}
