package org.ridgeline.engine.partition;

import java.util.Arrays;
import java.util.BitSet;
import org.ridgeline.engine.collections.Incidence;

/** Each element's part. Parts are numbered from 0 in order of their first elements, and none is empty. */
public final class Partition {
    private final Elements elements;
    private final int[] parts;
    private final double[] weights;
    private final Incidence members;

    /** Takes any numbers that are not negative as the parts. */
    public Partition(Elements elements, int[] labels) {
        this.elements = elements;
        int[] numbers = new int[Arrays.stream(labels).max().orElse(0) + 1];
        parts = new int[labels.length];
        for (int element = 0, used = 0; element < parts.length; element++) {
            numbers[labels[element]] = numbers[labels[element]] == 0 ? ++used : numbers[labels[element]];
            parts[element] = numbers[labels[element]] - 1;
        }
        weights = elements.weigh(parts);
        members = Incidence.uniform(parts, 1).inverse(weights.length);
    }

    public int count() {
        return weights.length;
    }

    public int partOf(int element) {
        return parts[element];
    }

    public int[] members(int part) {
        return members.list(part);
    }

    public int size(int part) {
        return members.end(part) - members.start(part);
    }

    public double weight(int part) {
        return weights[part];
    }

    public double heaviest() {
        return Arrays.stream(weights).max().orElse(0);
    }

    /** The heaviest part over the mean. */
    public double balance() {
        return heaviest() * count() / Arrays.stream(weights).sum();
    }

    /** The nodes that different parts share. */
    public int[] separator() {
        int[] lastParts = new int[elements.nodeCount()];
        BitSet shared = new BitSet();
        for (int element = 0, corner = 0; element < parts.length; element++) {
            for (int k = 0; k < elements.arity; k++) {
                int node = elements.nodes[corner++];
                if (lastParts[node] != 0 && lastParts[node] != parts[element] + 1) {
                    shared.set(node);
                }
                lastParts[node] = parts[element] + 1;
            }
        }
        return shared.stream().toArray();
    }

    /** How many parts meet at a node. */
    public int partsAt(int node) {
        return (int) Arrays.stream(elements.around().list(node))
                .map(element -> parts[element])
                .distinct()
                .count();
    }

    /** How many connected pieces the parts have in all. */
    public int pieceCount() {
        return Arrays.stream(elements.pieces(parts)).max().orElse(-1) + 1;
    }

    /** The size within which Aleksandrov and Djidjev's theorem finds a separator of a planar graph. */
    public double theoremBound() {
        return 4 * Math.sqrt((double) count() * elements.nodeCount());
    }

    static boolean isShared(Elements elements, int[] parts, int node) {
        Incidence around = elements.around();
        for (int i = around.start(node) + 1; i < around.end(node); i++) {
            if (parts[around.item(i)] != parts[around.item(i - 1)]) {
                return true;
            }
        }
        return false;
    }
}
