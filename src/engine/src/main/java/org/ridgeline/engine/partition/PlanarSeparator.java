package org.ridgeline.engine.partition;

import java.util.Arrays;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.HalfEdges;

/**
 * Aleksandrov and Djidjev's separator for triangles in the plane, as Farrag gives it ("Applications of graph partitioning
 * algorithms to terrain visibility and shortest path problems", 1998, sections 3.5 and 3.6).
 *
 * <p>Part I cuts along thin levels of a breadth-first tree, about h = ½√(n / parts) apart. Part II cuts each band that
 * is still too heavy along fundamental cycles of that tree, which within a band have about 2h vertices. Part III merges
 * the pieces. The time is linear.
 */
final class PlanarSeparator {
    private static final int NONE = HalfEdges.NONE;

    private final Elements mesh;
    private final int[] levels;
    private final int[] parents;

    private PlanarSeparator(Elements mesh) {
        this.mesh = mesh;
        levels = new int[mesh.nodeCount()];
        parents = new int[levels.length];
        Arrays.fill(levels, NONE);
    }

    static int[] partition(Elements mesh, PartitionGoal goal, Progress progress) {
        if (mesh.arity != 3) {
            throw new BadInputException(
                    "The `method` separator needs a terrain, as a network need not be planar. Use flow or auto.");
        }
        PlanarSeparator separator = new PlanarSeparator(mesh);
        separator.growTrees(goal.root());
        progress.reached(0.2);
        int[] bands =
                separator.bands((int) Math.max(1, Math.round(Math.sqrt((double) mesh.nodeCount() / goal.parts()) / 2)));
        int[] components = mesh.pieces(bands);
        progress.reached(0.4);
        double share = goal.limitRules() ? goal.limit() : mesh.weightOf(mesh.all()) / goal.parts();
        int[] pieces = mesh.pieces(new SeparationGraph(mesh, separator.parents, bands, components).cut(share));
        progress.reached(0.8);
        return PieceMerger.merge(mesh, pieces, goal);
    }

    /** The breadth-first tree from the root, and one for each island that it does not reach. */
    private void growTrees(int root) {
        int[] queue = new int[levels.length];
        for (int i = 0, head = 0, size = 0; i < levels.length; i++) {
            int start = (root + i) % levels.length;
            if (levels[start] == NONE) {
                levels[start] = 0;
                parents[start] = NONE;
                queue[size++] = start;
            }
            for (; head < size; head++) {
                int vertex = queue[head];
                for (int k = 3 * mesh.around().start(vertex);
                        k < 3 * mesh.around().end(vertex);
                        k++) {
                    int next = mesh.nodes[3 * mesh.around().item(k / 3) + k % 3];
                    if (levels[next] == NONE) {
                        levels[next] = levels[vertex] + 1;
                        parents[next] = vertex;
                        queue[size++] = next;
                    }
                }
            }
        }
    }

    /** Each triangle's band: how many chosen levels lie at or before its lowest vertex. */
    private int[] bands(int spacing) {
        int[] sizes = new int[Arrays.stream(levels).max().orElse(0) + 1];
        Arrays.stream(levels).forEach(level -> sizes[level]++);
        int[] bandOfLevel = thinLevels(sizes, spacing);
        Arrays.parallelPrefix(bandOfLevel, Integer::sum);
        int[] bands = new int[mesh.count()];
        Arrays.setAll(
                bands,
                t -> bandOfLevel[
                        Math.min(
                                levels[mesh.nodes[3 * t]],
                                Math.min(levels[mesh.nodes[3 * t + 1]], levels[mesh.nodes[3 * t + 2]]))]);
        return bands;
    }

    /** Marks with 1 the levels, h - 1 to h + 1 apart, that have fewest vertices in all. A shortest path finds them. */
    private static int[] thinLevels(int[] sizes, int spacing) {
        long[] totals = new long[sizes.length];
        int[] previous = new int[sizes.length];
        int last = NONE;
        for (int level = 0; level < sizes.length; level++) {
            previous[level] = NONE;
            for (int gap = Math.max(1, spacing - 1); level >= spacing && gap <= Math.min(level, spacing + 1); gap++) {
                previous[level] = previous[level] == NONE || totals[level - gap] < totals[previous[level]]
                        ? level - gap
                        : previous[level];
            }
            totals[level] = sizes[level] + (previous[level] == NONE ? 0 : totals[previous[level]]);
            last = level >= sizes.length - spacing && (last == NONE || totals[level] < totals[last]) ? level : last;
        }
        int[] chosen = new int[sizes.length];
        for (int level = last; level != NONE; level = previous[level]) {
            chosen[level] = 1;
        }
        return chosen;
    }
}
