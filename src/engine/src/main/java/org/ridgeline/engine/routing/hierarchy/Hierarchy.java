package org.ridgeline.engine.routing.hierarchy;

import static org.ridgeline.engine.routing.network.Graph.NONE;

import java.util.Arrays;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * The part of a customizable contraction hierarchy that no cost affects (Dibbelt, Strasser and Wagner, 2016). Nodes are
 * ranked by {@link ContractionOrder}. Contracting them in that order joins the higher neighbours of each; the
 * resulting <em>links</em> hold every edge. A rank's lowest higher neighbour is its parent, and all the others are its
 * ancestors too.
 */
public final class Hierarchy {
    final Graph graph;
    final int[] ranks;

    /** The links up from rank r are {@code firstUp[r]} up to {@code firstUp[r + 1]}, by rising upper end. */
    final int[] firstUp;

    final int[] uppers;
    final int[] lowers;

    /** The elimination tree: per rank, its parent and its depth; per link, its upper end's depth. */
    final int[] parents;

    final int[] depths;
    final int[] upperDepths;
    final int height;

    /** The ranks with many descendants, from the highest down. */
    final int[] crown;

    /** Per rank, the links that come up to it. */
    final Incidence fromBelow;

    /** The link of each edge; none for a loop. */
    final int[] links;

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
        crown = crownOf(parents);
        fromBelow = Incidence.uniform(uppers, 1).inverse(ranks.length);
        links = new int[graph.edgeCount()];
        Arrays.setAll(links, edge -> {
            int low = Math.min(ranks[graph.tail(2 * edge)], ranks[graph.head(2 * edge)]);
            int high = Math.max(ranks[graph.tail(2 * edge)], ranks[graph.head(2 * edge)]);
            return low == high ? NONE : Arrays.binarySearch(uppers, firstUp[low], firstUp[low + 1], high);
        });
    }

    public static Hierarchy prepare(Graph graph, Progress progress) {
        int[] order = ContractionOrder.of(graph, progress);
        int[] ranks = new int[graph.nodeCount()];
        for (int rank = 0; rank < ranks.length; rank++) {
            ranks[order[rank]] = rank;
        }
        return contract(graph, order, ranks);
    }

    public static Hierarchy read(Graph graph, SectionFile file) {
        return new Hierarchy(graph, file.ints("ranks"), file.ints("firstUp"), file.ints("uppers"));
    }

    void write(SectionWriter file) {
        file.put("ranks", ranks).put("firstUp", firstUp).put("uppers", uppers);
    }

    private static int[] crownOf(int[] parents) {
        int[] descendants = new int[parents.length];
        double many = 2 * Math.sqrt(parents.length);
        IntList crown = new IntList();
        for (int rank = 0; rank < parents.length; rank++) {
            if (parents[rank] != NONE) {
                descendants[parents[rank]] += descendants[rank] + 1;
            }
            if (descendants[rank] >= many) {
                crown.add(rank);
            }
        }
        crown.reverseFrom(0);
        return crown.toArray();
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
