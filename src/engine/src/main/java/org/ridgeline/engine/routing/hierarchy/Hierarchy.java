package org.ridgeline.engine.routing.hierarchy;

import static org.ridgeline.engine.routing.network.Graph.NONE;

import java.util.Arrays;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.order.ContractionOrder;
import org.ridgeline.engine.routing.order.Effort;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * The part of a customizable contraction hierarchy that no cost affects (Dibbelt, Strasser and Wagner, 2016). Nodes are
 * ranked by {@link ContractionOrder}. Contracting them in that order joins the higher neighbours of each; the
 * resulting <em>links</em> hold every edge. A rank's lowest higher neighbour is its parent, and all the others are its
 * ancestors too.
 */
public final class Hierarchy {
    public final Graph graph;

    /** Per node its rank, and per rank its node. */
    final int[] ranks;

    public final int[] nodes;

    /** The links up from rank r are {@code firstUp[r]} up to {@code firstUp[r + 1]}, by rising upper end. */
    public final int[] firstUp;

    final int[] uppers;
    final int[] lowers;

    /** The elimination tree: per rank, its parent and its depth; per link, its upper end's depth. */
    final int[] parents;

    public final int[] depths;
    public final int[] upperDepths;
    public final int height;

    /** The ranks with many descendants, depth first from the top; and per rank, its number among those or none. */
    final int[] crown;

    final int[] crownNumbers;

    /** Per rank, the links that come up to it. */
    final Incidence fromBelow;

    /** Per arc, the leg between its ends; none for a loop. */
    final int[] legs;

    private Hierarchy(Graph graph, int[] ranks, int[] firstUp, int[] uppers) {
        this.graph = graph;
        this.ranks = ranks;
        this.firstUp = firstUp;
        this.uppers = uppers;
        lowers = new int[uppers.length];
        parents = new int[ranks.length];
        depths = new int[ranks.length];
        for (int rank = ranks.length - 1; rank >= 0; rank--) {
            Arrays.fill(lowers, firstUp[rank], firstUp[rank + 1], rank);
            parents[rank] = firstUp[rank] < firstUp[rank + 1] ? uppers[firstUp[rank]] : NONE;
            depths[rank] = parents[rank] == NONE ? 0 : depths[parents[rank]] + 1;
        }
        upperDepths = Arrays.stream(uppers).map(rank -> depths[rank]).toArray();
        height = Arrays.stream(depths).max().orElse(0) + 1;
        crown = EliminationTrees.crown(parents);
        crownNumbers = new int[ranks.length];
        Arrays.fill(crownNumbers, NONE);
        for (int number = 0; number < crown.length; number++) {
            crownNumbers[crown[number]] = number;
        }
        fromBelow = Incidence.uniform(uppers, 1).inverse(ranks.length);
        nodes = inverse(ranks);
        legs = new int[graph.ends.length];
        for (int arc = 0; arc < legs.length; arc += 2) {
            int from = ranks[graph.tail(arc)];
            int to = ranks[graph.head(arc)];
            legs[arc] = from == to ? NONE : from < to ? 2 * link(from, to) : 2 * link(to, from) + 1;
            legs[arc + 1] = from == to ? NONE : legs[arc] ^ 1;
        }
    }

    /** In what this makes, the descendants of each rank are those just below it, which keeps them near in memory. */
    public static Hierarchy prepare(Graph graph, Effort effort, Progress progress) {
        int[] first = ContractionOrder.of(graph, effort, progress);
        int[] ranks = inverse(first);
        int[] places = EliminationTrees.postorder(EliminationTrees.parents(graph, first, ranks));
        Arrays.setAll(ranks, node -> places[ranks[node]]);
        return contract(graph, inverse(ranks), ranks);
    }

    public static Hierarchy read(Graph graph, SectionFile file) {
        return new Hierarchy(graph, file.ints("ranks"), file.ints("firstUp"), file.ints("uppers"));
    }

    public void write(SectionWriter file) {
        file.put("ranks", ranks).put("firstUp", firstUp).put("uppers", uppers);
    }

    public int linkCount() {
        return uppers.length;
    }

    /** The mean number of a node's ancestors, with itself. */
    public double meanAncestors() {
        return Arrays.stream(depths).average().orElse(0) + 1;
    }

    /** The link between two ranks; negative if there is none. */
    int link(int lower, int upper) {
        return Arrays.binarySearch(uppers, firstUp[lower], firstUp[lower + 1], upper);
    }

    private static int[] inverse(int[] permutation) {
        int[] places = new int[permutation.length];
        for (int place = 0; place < places.length; place++) {
            places[permutation[place]] = place;
        }
        return places;
    }

    /** A rank's higher neighbours are its own and those of its children. */
    private static Hierarchy contract(Graph graph, int[] order, int[] ranks) {
        int[] firstUp = new int[ranks.length + 1];
        int[] lastChild = new int[ranks.length];
        int[] earlierSibling = new int[ranks.length];
        Arrays.fill(lastChild, NONE);
        IntList uppers = new IntList();
        IntList found = new IntList();
        for (int rank = 0; rank < ranks.length; rank++) {
            found.clear();
            for (int i = graph.firstOut[order[rank]]; i < graph.firstOut[order[rank] + 1]; i++) {
                found.add(ranks[graph.heads[i]]);
            }
            for (int child = lastChild[rank]; child != NONE; child = earlierSibling[child]) {
                for (int link = firstUp[child]; link < firstUp[child + 1]; link++) {
                    found.add(uppers.get(link));
                }
            }
            int[] neighbours = found.toArray();
            Arrays.sort(neighbours);
            for (int i = 0; i < neighbours.length; i++) {
                if (neighbours[i] > rank && (i == 0 || neighbours[i] != neighbours[i - 1])) {
                    uppers.add(neighbours[i]);
                }
            }
            firstUp[rank + 1] = uppers.size();
            if (uppers.size() > firstUp[rank]) {
                earlierSibling[rank] = lastChild[uppers.get(firstUp[rank])];
                lastChild[uppers.get(firstUp[rank])] = rank;
            }
        }
        return new Hierarchy(graph, ranks, firstUp, uppers.toArray());
    }
}
