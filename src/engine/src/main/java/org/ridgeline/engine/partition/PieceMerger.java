package org.ridgeline.engine.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ridgeline.engine.collections.DisjointSets;
import org.ridgeline.engine.collections.IndexedHeap;

/**
 * Part III of the {@link PlanarSeparator}: merges the lightest piece into a neighbour, until the parts are few enough. It
 * takes the neighbour with the longest common border among those with room, or else the lightest.
 */
final class PieceMerger {
    private final double[] weights;
    private final DisjointSets merged = new DisjointSets();

    /** Per piece, the edges that it shares with each neighbour. */
    private final List<Map<Integer, Integer>> borders = new ArrayList<>();

    private final IndexedHeap lightestFirst = new IndexedHeap();

    private PieceMerger(Elements mesh, int[] pieces) {
        weights = mesh.weigh(pieces);

        for (int piece = 0; piece < weights.length; piece++) {
            borders.add(new TreeMap<>());
            lightestFirst.put(piece, weights[piece]);
        }
        for (int triangle = 0; triangle < pieces.length; triangle++) {
            for (int i = mesh.neighbours().start(triangle);
                    i < mesh.neighbours().end(triangle);
                    i++) {
                if (pieces[mesh.neighbours().item(i)] != pieces[triangle]) {
                    borders.get(pieces[triangle]).merge(pieces[mesh.neighbours().item(i)], 1, Integer::sum);
                }
            }
        }
    }

    static int[] merge(Elements mesh, int[] pieces, PartitionGoal goal) {
        if (!goal.limitRules()) {
            splitUpTo(goal.parts(), pieces);
        }
        PieceMerger merger = new PieceMerger(mesh, pieces);
        for (int count = merger.weights.length;
                count > (goal.limitRules() ? 1 : goal.parts()) && !merger.lightestFirst.isEmpty(); ) {
            int piece = merger.lightestFirst.pop();
            int partner = merger.partnerOf(piece, goal.limit());
            if (partner != piece
                    && (!goal.limitRules() || merger.weights[piece] + merger.weights[partner] <= goal.limit())) {
                merger.absorb(piece, partner);
                count--;
            }
        }
        return Arrays.stream(pieces).map(merger.merged::find).toArray();
    }

    /** A few very heavy triangles can leave too few pieces. Single triangles make up the number. */
    private static void splitUpTo(int parts, int[] pieces) {
        int count = Arrays.stream(pieces).max().orElse(0) + 1;
        for (int triangle = 0, seen = 0; count < parts; triangle++) {
            if (pieces[triangle] == seen) {
                seen++;
            } else {
                pieces[triangle] = count++;
            }
        }
    }

    /** An island goes to the lightest piece anywhere. */
    private int partnerOf(int piece, double limit) {
        Map<Integer, Integer> border = borders.get(piece);
        return border.keySet().stream()
                .filter(other -> weights[piece] + weights[other] <= limit)
                .max(Comparator.comparing(other -> border.getOrDefault(other, 0)))
                .or(() -> border.keySet().stream().min(Comparator.comparingDouble(other -> weights[other])))
                .orElse(lightestFirst.isEmpty() ? piece : lightestFirst.minId());
    }

    private void absorb(int piece, int partner) {
        borders.get(piece).forEach((other, edges) -> {
            borders.get(other).remove(piece);
            if (other != partner) {
                borders.get(other).merge(partner, edges, Integer::sum);
                borders.get(partner).merge(other, edges, Integer::sum);
            }
        });
        merged.join(piece, partner);
        weights[partner] += weights[piece];
        lightestFirst.put(partner, weights[partner]);
    }
}
