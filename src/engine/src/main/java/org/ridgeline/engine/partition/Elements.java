package org.ridgeline.engine.partition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.Lazy;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Triangles;

/**
 * What is partitioned: weighted simplices over numbered nodes in two or three dimensions. Two are <em>neighbours</em>
 * if they share all but one of their nodes. It is immutable.
 */
public final class Elements {
    /** At a junction of more edges, each has only this many of them as neighbours on either side. */
    private static final int MAX_FAN = 16;

    final int arity;
    final int[] nodes;
    private final Lazy<Incidence> around;
    private final Lazy<Incidence> neighbours;
    private final double[][] positions;
    private final double @Nullable [] weights;

    /**
     * Takes over the arrays.
     *
     * @param arity nodes per element: 1 for points, 2 for a network, 3 for counter-clockwise triangles, 4 for tetrahedra
     * @param positions one array of node coordinates per axis
     * @param weights not negative; null for 1 each
     */
    public Elements(int arity, int[] nodes, double[][] positions, double @Nullable [] weights) {
        this.arity = arity;
        this.nodes = nodes;
        this.positions = positions;
        this.weights = weights;
        around = new Lazy<>(() -> Incidence.uniform(nodes, arity).inverse(nodeCount()));
        neighbours = new Lazy<>(() -> arity == 3 ? acrossEdges() : acrossNodes());
    }

    public static Elements of(Triangles triangles, double @Nullable [] weights) {
        return new Elements(3, triangles.corners(), new double[][] {triangles.x(), triangles.y()}, weights);
    }

    public int count() {
        return nodes.length / arity;
    }

    public int nodeCount() {
        return positions[0].length;
    }

    public double weight(int element) {
        return weights == null ? 1 : weights[element];
    }

    /** One of the elements that have a node. */
    public int anyAt(int node) {
        return around().item(around().start(node));
    }

    public int nearestNode(double x, double y) {
        return IntStream.range(0, nodeCount())
                .boxed()
                .min(Comparator.comparingDouble(node -> Math.hypot(positions[0][node] - x, positions[1][node] - y)))
                .orElseThrow();
    }

    public boolean isConnected() {
        return Arrays.stream(pieces(new int[count()])).allMatch(piece -> piece == 0);
    }

    /** Per node, its elements. */
    Incidence around() {
        return around.get();
    }

    Incidence neighbours() {
        return neighbours.get();
    }

    /** Some of these by themselves, in that order. Their nodes are numbered as they are met. */
    Elements subset(int[] members) {
        NodeNumbers numbers = new NodeNumbers(this, members.length);
        int[] corners = new int[arity * members.length];
        int[] originals = new int[Math.min(corners.length, nodeCount())];
        for (int i = 0, corner = 0; i < members.length; i++) {
            for (int k = arity * members[i]; k < arity * (members[i] + 1); k++, corner++) {
                corners[corner] = numbers.numberOf(nodes[k]);
                originals[corners[corner]] = nodes[k];
            }
        }
        double[][] places = new double[positions.length][];
        Arrays.setAll(places, axis -> pick(positions[axis], originals, numbers.count()));
        return new Elements(arity, corners, places, weights == null ? null : pick(weights, members, members.length));
    }

    private static double[] pick(double[] values, int[] indexes, int count) {
        double[] picked = new double[count];
        for (int i = 0; i < count; i++) {
            picked[i] = values[indexes[i]];
        }
        return picked;
    }

    int dimension() {
        return positions.length;
    }

    int[] all() {
        int[] all = new int[count()];
        for (int element = 0; element < all.length; element++) {
            all[element] = element;
        }
        return all;
    }

    double weightOf(int[] members, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += weight(members[i]);
        }
        return sum;
    }

    double weightOf(int[] members) {
        return weightOf(members, 0, members.length);
    }

    double centre(int element, int axis) {
        double sum = 0;
        for (int i = arity * element; i < arity * (element + 1); i++) {
            sum += positions[axis][nodes[i]];
        }
        return sum / arity;
    }

    /** The centres of some elements along an axis, from the first one's, so that floats can tell them apart. */
    double[] centres(int[] members, int axis) {
        double origin = centre(members[0], axis);
        double[] centres = new double[members.length];
        for (int i = 0; i < centres.length; i++) {
            centres[i] = centre(members[i], axis) - origin;
        }
        return centres;
    }

    /** Numbers the connected pieces of each group, from 0 in order of their first elements. */
    int[] pieces(int[] groups) {
        Incidence neighbours = neighbours();
        int[] pieces = new int[count()];
        Arrays.fill(pieces, -1);
        IntList open = new IntList();
        for (int seed = 0, number = 0; seed < pieces.length; seed++) {
            if (pieces[seed] < 0) {
                pieces[seed] = number++;
                open.add(seed);
            }
            while (!open.isEmpty()) {
                int element = open.pop();
                for (int i = neighbours.start(element); i < neighbours.end(element); i++) {
                    int next = neighbours.item(i);
                    if (pieces[next] < 0 && groups[next] == groups[seed]) {
                        pieces[next] = pieces[seed];
                        open.add(next);
                    }
                }
            }
        }
        return pieces;
    }

    /** The weight of each group, for groups numbered from 0. */
    double[] weigh(int[] groups) {
        int last = -1;
        for (int group : groups) {
            last = Math.max(last, group);
        }
        double[] sums = new double[last + 1];
        for (int element = 0; element < groups.length; element++) {
            sums[groups[element]] += weight(element);
        }
        return sums;
    }

    private Incidence acrossEdges() {
        int[] twins = HalfEdges.twins(nodes, nodeCount());
        int[] first = new int[count() + 1];
        int size = 0;
        for (int h = 0; h < twins.length; h++) {
            if (twins[h] >= 0) {
                twins[size++] = twins[h] / 3;
            }
            first[h / 3 + 1] = size;
        }
        return new Incidence(first, twins);
    }

    private Incidence acrossNodes() {
        int[] first = new int[count() + 1];
        Incidence around = around();
        int[] shared = new int[count()];
        IntList found = new IntList();
        IntList met = new IntList();
        for (int element = 0; element < count(); element++) {
            for (int i = arity * element; i < arity * (element + 1); i++) {
                int place = Arrays.binarySearch(around.items(), around.start(nodes[i]), around.end(nodes[i]), element);
                int reach = arity == 2 ? MAX_FAN : count();
                for (int k = Math.max(around.start(nodes[i]), place - reach);
                        k < around.end(nodes[i]) && k - place <= reach;
                        k++) {
                    met.add(around.item(k));
                    if (++shared[around.item(k)] == arity - 1 && around.item(k) != element) {
                        found.add(around.item(k));
                    }
                }
            }
            while (!met.isEmpty()) {
                shared[met.pop()] = 0;
            }
            first[element + 1] = found.size();
        }
        return new Incidence(first, found.toArray());
    }
}
