package org.ridgeline.engine.partition;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;

/**
 * Nested dissection: a set of elements, cut in two again and again.
 *
 * @param separator the nodes that the two children share and that no ancestor has taken; for a leaf, all that are left
 * @param children two, or none for a leaf
 * @param elements those of a leaf; empty otherwise
 */
public record SeparatorTree(int[] separator, List<SeparatorTree> children, int[] elements) {
    /**
     * Cuts down to leaves of at most {@code leafSize} elements. Every node of an element is in exactly one separator.
     *
     * @param imbalance how far, as a share, a child may be over half its parent
     */
    public static SeparatorTree of(
            Elements elements, Partitioner method, int leafSize, double imbalance, Progress progress) {
        return new Builder(elements, method.bisector(), Math.max(1, leafSize), imbalance)
                .dissect(elements.all(), progress);
    }

    private static final class Builder {
        private static final int TAKEN = -1;

        private final Elements elements;
        private final Bisector bisector;
        private final int leafSize;
        private final double imbalance;

        /** Per node: taken, or the last cut whose first side had it. */
        private final int[] marks;

        private int cuts;

        Builder(Elements elements, Bisector bisector, int leafSize, double imbalance) {
            this.elements = elements;
            this.bisector = bisector;
            this.leafSize = leafSize;
            this.imbalance = imbalance;
            marks = new int[elements.nodeCount()];
        }

        SeparatorTree dissect(int[] members, Progress progress) {
            progress.reached(0);
            if (members.length <= leafSize) {
                return new SeparatorTree(take(members, mark(members)), List.of(), members);
            }
            double half = elements.weightOf(members) / 2;
            int size = half == 0
                    ? members.length / 2
                    : bisector.bisect(
                            elements,
                            members,
                            new Bisector.Window(half * (1 - imbalance), half, half * (1 + imbalance)));
            int[] first = Arrays.copyOf(members, Math.max(1, Math.min(members.length - 1, size)));
            int[] second = Arrays.copyOfRange(members, first.length, members.length);
            int[] separator = take(second, mark(first));
            return new SeparatorTree(
                    separator,
                    List.of(dissect(first, progress.step(0, 0.5)), dissect(second, progress.step(0.5, 1))),
                    new int[0]);
        }

        private int mark(int[] members) {
            cuts++;
            nodesOf(members).forEach(node -> marks[node] = marks[node] == TAKEN ? TAKEN : cuts);
            return cuts;
        }

        private int[] take(int[] members, int mark) {
            IntList taken = new IntList();
            nodesOf(members).forEach(node -> {
                if (marks[node] == mark) {
                    marks[node] = TAKEN;
                    taken.add(node);
                }
            });
            return taken.toArray();
        }

        private IntStream nodesOf(int[] members) {
            return IntStream.range(0, members.length * elements.arity)
                    .map(i -> elements.nodes[members[i / elements.arity] * elements.arity + i % elements.arity]);
        }
    }

    /** The elements of each leaf, in order. */
    public Stream<int[]> leaves() {
        return children.isEmpty() ? Stream.of(elements) : children.stream().flatMap(SeparatorTree::leaves);
    }
}
