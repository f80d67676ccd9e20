package org.ridgeline.engine.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IntList;

/**
 * Shortens the borders of a partition. For each pair of neighbouring parts, it takes a corridor along their border and
 * replaces the border by a balanced minimum cut through that, if this is smaller, or as small and more even. Nodes that
 * a third part touches are in the separator anyway, and cost nothing. No part that was within the limit leaves it, and
 * a round costs one {@link BalancedCut} per border.
 */
final class Refinement {
    private static final int ROUNDS = 2;

    /** The share of a part that a corridor may take in. */
    private static final double CORRIDOR = 0.06;

    private final Elements elements;
    private final Incidence around;
    private final Incidence neighbours;
    private final int[] parts;
    private final double limit;
    private final double floor;
    private final double[] weights;

    /** Per element and per node, the last pair that met it. */
    private final int[] elementMarks;

    private final int[] nodeMarks;
    private final boolean[] free;
    private int mark;

    private Refinement(Elements elements, int[] parts, double limit) {
        this.elements = elements;
        around = elements.around();
        neighbours = elements.neighbours();
        this.parts = parts;
        this.limit = limit;
        weights = elements.weigh(parts);
        double mean = Arrays.stream(weights).sum() / weights.length;
        floor = Math.max(mean / 2, mean - 2 * (limit - mean));
        elementMarks = new int[elements.count()];
        nodeMarks = new int[elements.nodeCount()];
        free = new boolean[elements.nodeCount()];
    }

    /** Whether the parts are left connected. */
    static boolean improve(Elements elements, int[] parts, double limit, Progress progress) {
        PartRepair repair = new PartRepair(elements, parts, limit);
        repair.joinFragments();
        Refinement refinement = new Refinement(elements, parts, limit);
        BitSet changed = new BitSet();
        changed.set(0, refinement.weights.length);
        for (int round = 0; round < ROUNDS && !changed.isEmpty(); round++) {
            changed =
                    refinement.improveBorders(changed, progress.step((double) round / ROUNDS, (round + 1.0) / ROUNDS));
        }
        repair.joinFragments();
        return repair.balance(progress.step(1, 1));
    }

    /** Takes each border of a part that has changed, and returns the parts that change now. */
    private BitSet improveBorders(BitSet active, Progress progress) {
        Map<Long, IntList> borders = new TreeMap<>();
        for (int element = 0; element < parts.length; element++) {
            for (int i = neighbours.start(element); i < neighbours.end(element); i++) {
                int other = parts[neighbours.item(i)];
                if (other != parts[element] && (active.get(other) || active.get(parts[element]))) {
                    borders.computeIfAbsent(
                                    (long) Math.min(other, parts[element]) * weights.length
                                            + Math.max(other, parts[element]),
                                    pair -> new IntList())
                            .add(element);
                }
            }
        }
        BitSet changed = new BitSet();
        int done = 0;
        for (Map.Entry<Long, IntList> border : borders.entrySet()) {
            progress.reached((double) done++ / borders.size());
            int first = (int) (border.getKey() / weights.length);
            int last = (int) (border.getKey() % weights.length);
            if (improveBorder(first, last, border.getValue())) {
                changed.set(first);
                changed.set(last);
            }
        }
        return changed;
    }

    private boolean improveBorder(int first, int last, IntList border) {
        mark++;
        int[] near = grow(first, border);
        int[] far = grow(last, border);
        int[] corridor = new int[near.length + far.length];
        Arrays.setAll(corridor, i -> i < near.length ? near[near.length - 1 - i] : far[i - near.length]);
        IntList anchors = new IntList();
        int size = survey(corridor, first, last, anchors);
        BalancedCut cut = new BalancedCut(elements, corridor, node -> free[node]);
        for (int i = 0; i < anchors.size(); i += 2) {
            cut.anchor(anchors.get(i) / elements.arity, anchors.get(i) % elements.arity, anchors.get(i + 1) == first);
        }
        double both = weights[first] + weights[last];
        double now = elements.weightOf(near);
        double beyond = weights[first] - now;
        double most = Math.max(both / 2, Math.min(limit, both - floor));
        Bisector.Window window = new Bisector.Window(both - most - beyond, both / 2 - beyond, most - beyond);
        BalancedCut.Result best = cut.find(window, window.miss(now) > 0 ? Integer.MAX_VALUE : size)
                .orElse(null);
        if (best == null
                || best.weight() + beyond <= 0
                || best.weight() + beyond >= both
                || best.miss() > window.miss(now)
                || best.miss() == window.miss(now)
                        && (best.size() > size
                                || best.size() == size
                                        && Math.abs(best.weight() - window.aim()) >= Math.abs(now - window.aim()))) {
            return false;
        }
        for (int i = 0; i < corridor.length; i++) {
            parts[best.ordered()[i]] = i < best.firstSide() ? first : last;
        }
        weights[first] = best.weight() + beyond;
        weights[last] = both - weights[first];
        return true;
    }

    /** A part's side of the corridor, breadth first from the border. It never takes the whole part. */
    private int[] grow(int part, IntList border) {
        IntList found = new IntList();
        double room = CORRIDOR * weights[part];
        for (int i = 0; i < border.size(); i++) {
            room -= admit(border.get(i), part, room, found);
        }
        for (int head = 0; head < found.size() && room > 0; head++) {
            int element = found.get(head);
            for (int i = neighbours.start(element); i < neighbours.end(element); i++) {
                room -= admit(neighbours.item(i), part, room, found);
            }
        }
        return found.toArray();
    }

    private double admit(int element, int part, double room, IntList found) {
        if (parts[element] != part || elementMarks[element] == mark || elements.weight(element) >= room) {
            return 0;
        }
        elementMarks[element] = mark;
        found.add(element);
        return elements.weight(element);
    }

    /** Finds the free nodes, and the corners that touch a part beyond the corridor. Returns the size of the present cut. */
    private int survey(int[] corridor, int first, int last, IntList anchors) {
        int size = 0;
        for (int corner = 0; corner < corridor.length * elements.arity; corner++) {
            int node = elements.nodes[corridor[corner / elements.arity] * elements.arity + corner % elements.arity];
            if (nodeMarks[node] == mark) {
                continue;
            }
            nodeMarks[node] = mark;
            int touched = 0;
            for (int i = around.start(node); i < around.end(node); i++) {
                int element = around.item(i);
                touched |= parts[element] == first ? 1 : parts[element] == last ? 2 : 4;
                if (elementMarks[element] != mark) {
                    anchors.add(corner, parts[element]);
                }
            }
            free[node] = touched >= 4;
            size += touched == 3 ? 1 : 0;
        }
        return size;
    }
}
