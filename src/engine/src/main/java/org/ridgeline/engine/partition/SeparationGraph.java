package org.ridgeline.engine.partition;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ridgeline.engine.geometry.HalfEdges;

/**
 * Part II of the {@link PlanarSeparator}: the triangles of each component, joined across the edges that are not in the
 * breadth-first tree. That is a forest, and to cut one of its links is to cut along a fundamental cycle.
 *
 * <p>Holes, and the outside, are filled with fans of weightless triangles, one on each edge of the rim. The hole towards
 * the root is left open, as the tree's paths meet there.
 */
final class SeparationGraph {
    private static final int NONE = HalfEdges.NONE;

    private final Elements mesh;

    /** Up to three links per face. The mesh's triangles come first, then the fillers. */
    private final int[] links;

    SeparationGraph(Elements mesh, int[] parents, int[] bands, int[] components) {
        this.mesh = mesh;
        int[] twins = HalfEdges.twins(mesh.nodes, mesh.nodeCount());
        IntPredicate isRim = h -> twins[h] < 0 || components[twins[h] / 3] != components[h / 3];
        int[] filled = IntStream.range(0, twins.length)
                .filter(h -> isRim.test(h) && (twins[h] < 0 || bands[twins[h] / 3] > bands[h / 3]))
                .toArray();
        IntPredicate isInTree = h -> parents[mesh.nodes[h]] == mesh.nodes[HalfEdges.next(h)]
                || parents[mesh.nodes[HalfEdges.next(h)]] == mesh.nodes[h];
        links = new int[twins.length + 3 * filled.length];
        Arrays.setAll(links, h -> h >= twins.length || isRim.test(h) || isInTree.test(h) ? NONE : twins[h] / 3);
        for (int i = 0; i < filled.length; i++) {
            int filler = mesh.count() + i;
            if (!isInTree.test(filled[i])) {
                links[filled[i]] = filler;
                links[3 * filler] = filled[i] / 3;
            }
            int along = HalfEdges.next(filled[i]);
            while (!isRim.test(along)) {
                along = HalfEdges.next(twins[along]);
            }
            int next = Arrays.binarySearch(filled, along);
            if (next >= 0) {
                links[3 * filler + 1] = mesh.count() + next;
                links[3 * (mesh.count() + next) + 2] = filler;
            }
        }
    }

    /** Goes up from the leaves, and cuts off a branch just before it would pass a weight. Returns each triangle's piece. */
    int[] cut(double most) {
        int faces = links.length / 3;
        int[] parents = new int[faces];
        int[] order = spanningForest(parents);
        double[] weights = new double[faces];
        for (int i = faces - 1; i >= 0; i--) {
            int face = order[i];
            weights[face] += face < mesh.count() ? mesh.weight(face) : 0;
            for (int child = heaviestChild(face, parents, weights);
                    weights[face] > most && child != NONE;
                    child = heaviestChild(face, parents, weights)) {
                weights[face] -= weights[child];
                parents[child] = child;
            }
            if (parents[face] != face) {
                weights[parents[face]] += weights[face];
            }
        }
        for (int face : order) {
            parents[face] = parents[parents[face]];
        }
        return Arrays.copyOf(parents, mesh.count());
    }

    /** Roots each tree, and opens the closed fans. Returns the faces with parents before children. */
    private int[] spanningForest(int[] parents) {
        Arrays.fill(parents, NONE);
        int[] order = new int[parents.length];
        for (int root = 0, head = 0, size = 0; root < parents.length; root++) {
            if (parents[root] == NONE) {
                parents[root] = root;
                order[size++] = root;
            }
            for (; head < size; head++) {
                for (int i = 3 * order[head]; i < 3 * order[head] + 3; i++) {
                    if (links[i] != NONE && parents[links[i]] == NONE) {
                        parents[links[i]] = order[head];
                        order[size++] = links[i];
                    }
                }
            }
        }
        return order;
    }

    private int heaviestChild(int face, int[] parents, double[] weights) {
        int heaviest = NONE;
        for (int i = 3 * face; i < 3 * face + 3; i++) {
            int child = links[i];
            if (child != NONE
                    && child != face
                    && parents[child] == face
                    && (heaviest == NONE || weights[child] > weights[heaviest])) {
                heaviest = child;
            }
        }
        return heaviest;
    }
}
