package org.ridgeline.engine.collections;

/** Union-find over the numbers from 0, with path halving. */
public final class DisjointSets {
    private final IntList parents = new IntList();

    /** The number that stands for a number's set. */
    public int find(int member) {
        while (parents.size() <= member) {
            parents.add(parents.size());
        }
        int at = member;
        while (parents.get(at) != at) {
            parents.set(at, parents.get(parents.get(at)));
            at = parents.get(at);
        }
        return at;
    }

    /** Adds one's set to another's, whose number then stands for both. False if they were one already. */
    public boolean join(int member, int into) {
        int from = find(member);
        int to = find(into);
        parents.set(from, to);
        return from != to;
    }
}
