package org.ridgeline.engine.partition;

import java.util.Arrays;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IntList;

/**
 * A maximum set of node-disjoint paths from sources to sinks, and so by Menger's theorem a minimum vertex cut. Terminals
 * can be cut too, and more may be added between runs.
 *
 * <p>Each node is an entrance and an exit, joined by capacity 1. A round searches depth first from every free source
 * and shares the marks, so it costs one pass over the graph and finds many paths (as Pothen and Fan do for matchings).
 * Lists are sorted with the nodes nearest the sinks first, so most searches run straight there.
 */
final class DisjointPaths {
    private static final int FREE = -1;
    private static final int TERMINAL = -2;

    private final Incidence adjacent;
    private final int[] before;
    private final int[] after;
    private final boolean[] isSource;
    private final boolean[] isSink;
    private final IntList sources = new IntList();
    private final IntList sinks = new IntList();
    private final int[] entered;
    private final int[] cursor;

    /** The exits on the search's path, each with the entrance by which the search went on from it. */
    private final int[] exits;

    private final int[] entrances;
    private int round;
    private int count;

    DisjointPaths(Incidence adjacent) {
        this.adjacent = adjacent;
        int nodes = adjacent.first().length - 1;
        before = new int[nodes];
        after = new int[nodes];
        Arrays.fill(before, FREE);
        Arrays.fill(after, FREE);
        isSource = new boolean[nodes];
        isSink = new boolean[nodes];
        entered = new int[nodes];
        cursor = new int[nodes];
        exits = new int[nodes + 1];
        entrances = new int[nodes + 1];
    }

    void addTerminal(int node, boolean source) {
        boolean[] flags = source ? isSource : isSink;
        if (!flags[node]) {
            flags[node] = true;
            (source ? sources : sinks).add(node);
        }
    }

    /** Adds paths until there are no more, or more than {@code enough}, and returns their number. */
    int maximise(int enough) {
        for (int had = -1; count > had && count <= enough; ) {
            had = count;
            round++;
            for (int i = sources.size() - 1; i >= 0; i--) {
                if (before[sources.get(i)] != TERMINAL && entered[sources.get(i)] != round) {
                    count += search(sources.get(i)) ? 1 : 0;
                }
            }
        }
        return count;
    }

    /** An entrance has one way on: to its own exit if it is free, else back to the exit before it. */
    private boolean search(int source) {
        int depth = -1;
        int entrance = source;
        while (true) {
            if (entrance != FREE) {
                entered[entrance] = round;
                int exit = before[entrance] == FREE ? entrance : before[entrance];
                if (exit != TERMINAL) {
                    entrances[depth + 1] = entrance;
                    exits[++depth] = exit;
                    cursor[exit] = adjacent.start(exit);
                    if (isSink[exit]) {
                        augment(depth);
                        return true;
                    }
                }
            }
            if (depth < 0) {
                return false;
            }
            entrance = nextEntrance(exits[depth]);
            depth -= entrance == FREE ? 1 : 0;
        }
    }

    /** A neighbour's that is not marked, or lastly the node's own, which takes it off its path. */
    private int nextEntrance(int exit) {
        int end = adjacent.end(exit);
        for (int i = cursor[exit]; i < end; i++) {
            if (entered[adjacent.item(i)] != round) {
                cursor[exit] = i + 1;
                return adjacent.item(i);
            }
        }
        cursor[exit] = end;
        return entered[exit] != round ? exit : FREE;
    }

    private void augment(int depth) {
        before[entrances[0]] = TERMINAL;
        for (int i = 0; i < depth; i++) {
            boolean leaves = entrances[i + 1] == exits[i];
            after[exits[i]] = leaves ? FREE : entrances[i + 1];
            before[entrances[i + 1]] = leaves ? FREE : exits[i];
        }
        after[exits[depth]] = TERMINAL;
    }

    /** After {@link #maximise}: the nodes strictly on one side of the minimum cut that is nearest to that side. */
    boolean[] side(boolean ofSources) {
        int[] back = ofSources ? before : after;
        IntList terminals = ofSources ? sources : sinks;
        boolean[] inside = new boolean[before.length];
        int[] queue = cursor;
        int size = 0;
        round++;
        for (int i = 0; i < terminals.size(); i++) {
            entered[terminals.get(i)] = round;
            queue[size++] = terminals.get(i);
        }
        for (int head = 0; head < size; head++) {
            int node = back[queue[head]] == FREE ? queue[head] : back[queue[head]];
            if (node == TERMINAL) {
                continue;
            }
            inside[node] = true;
            for (int i = adjacent.start(node); i <= adjacent.end(node); i++) {
                int next = i < adjacent.end(node) ? adjacent.item(i) : node;
                if (entered[next] != round) {
                    entered[next] = round;
                    queue[size++] = next;
                }
            }
        }
        return inside;
    }
}
