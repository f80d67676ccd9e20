package org.ridgeline.engine.partition;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IndexedHeap;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.LongIntMap;

/**
 * Makes parts connected, and then brings them within the limit by passing elements from part to part. Where no move keeps
 * them connected, as among islands or on a mesh that is nearly a tree, balance wins.
 */
final class PartRepair {
    private static final int NONE = -1;

    /** How many elements a move may take along, and a search for a way round may visit. */
    private static final int SEARCH_LIMIT = 256;

    private final Elements elements;
    private final Incidence neighbours;
    private final int[] parts;
    private final double limit;
    private final int[] marks;
    private int mark;
    private double[] weights = {};
    private IntList[] members = {};

    PartRepair(Elements elements, int[] parts, double limit) {
        this.elements = elements;
        this.parts = parts;
        this.limit = limit;
        neighbours = elements.neighbours();
        marks = new int[parts.length];
    }

    /** Leaves each part its heaviest piece on each island. The neighbouring parts grow over the rest. */
    void joinFragments() {
        int[] pieces = elements.pieces(parts);
        double[] pieceWeights = elements.weigh(pieces);
        if (pieceWeights.length
                == Arrays.stream(elements.weigh(parts))
                        .filter(weight -> weight > 0)
                        .count()) {
            return;
        }
        int[] islands = elements.pieces(new int[parts.length]);
        LongIntMap heaviest = new LongIntMap(pieceWeights.length);
        boolean[] dropped = new boolean[pieceWeights.length];
        for (int element = 0, piece = 0; element < parts.length; element++) {
            if (pieces[element] == piece) {
                long key = LongIntMap.pair(parts[element], islands[element]);
                int rival = heaviest.get(key);
                boolean wins = rival == LongIntMap.ABSENT || pieceWeights[piece] > pieceWeights[rival];
                if (rival != LongIntMap.ABSENT) {
                    dropped[wins ? rival : piece] = true;
                }
                heaviest.put(key, wins ? piece : rival);
                piece++;
            }
        }
        IntList front = new IntList();
        Arrays.setAll(parts, element -> dropped[pieces[element]] ? NONE : parts[element]);
        IntStream.range(0, parts.length)
                .filter(element -> parts[element] == NONE)
                .flatMap(element -> Arrays.stream(neighbours.list(element)))
                .filter(next -> parts[next] != NONE)
                .forEach(front::add);
        for (int head = 0; head < front.size(); head++) {
            int element = front.get(head);
            for (int i = neighbours.start(element); i < neighbours.end(element); i++) {
                if (parts[neighbours.item(i)] == NONE) {
                    parts[neighbours.item(i)] = parts[element];
                    front.add(neighbours.item(i));
                }
            }
        }
    }

    /** Whether that could be done without tearing a part. */
    boolean balance(Progress progress) {
        weights = elements.weigh(parts);
        if (isBalanced()) {
            return true;
        }
        members = new IntList[weights.length];
        Arrays.setAll(members, part -> new IntList());
        IntStream.range(0, parts.length).forEach(element -> members[parts[element]].add(element));
        for (int part = 0; part < weights.length; part++) {
            Set<Long> blocked = new HashSet<>();
            while (weights[part] > limit && relieve(part, blocked)) {
                progress.reached(0);
            }
        }
        boolean whole = isBalanced();
        for (int part = 0; part < weights.length; part++) {
            force(part, progress);
        }
        return whole;
    }

    private boolean isBalanced() {
        return Arrays.stream(weights).allMatch(weight -> weight <= limit);
    }

    /**
     * Finds the nearest part with room, and passes weight along the way to it, the last step first, so that no part gets
     * more than it has room for. A step that moves nothing is blocked from then on. False if there is no way left.
     */
    private boolean relieve(int heavy, Set<Long> blocked) {
        Map<Integer, Integer> cameFrom = new HashMap<>(Map.of(heavy, NONE));
        Deque<Integer> open = new ArrayDeque<>(List.of(heavy));
        while (!open.isEmpty()) {
            int part = open.remove();
            for (int next : adjacentParts(part)) {
                if (blocked.contains(LongIntMap.pair(part, next)) || cameFrom.putIfAbsent(next, part) != null) {
                    continue;
                }
                if (weights[next] < limit) {
                    int from = part;
                    if (pass(from, next, Math.max(weights[heavy] - limit, 0)) == 0) {
                        blocked.add(LongIntMap.pair(from, next));
                    } else if (from != heavy) {
                        // The room that has been made must not flow back.
                        blocked.add(LongIntMap.pair(next, from));
                    }
                    return true;
                }
                open.add(next);
            }
        }
        return false;
    }

    private int[] adjacentParts(int part) {
        return membersOf(part)
                .flatMap(element -> Arrays.stream(neighbours.list(element)))
                .map(element -> parts[element])
                .filter(other -> other != part)
                .distinct()
                .toArray();
    }

    private IntStream membersOf(int part) {
        int[] present = Arrays.stream(members[part].toArray())
                .filter(element -> parts[element] == part)
                .distinct()
                .toArray();
        members[part].clear();
        Arrays.stream(present).forEach(members[part]::add);
        return Arrays.stream(present);
    }

    /** Moves about so much weight across a border, the elements that cut fewest nodes first. Returns what it moved. */
    private double pass(int from, int to, double wanted) {
        IndexedHeap cheapestFirst = new IndexedHeap();
        IntList offered = new IntList();
        IntConsumer offer = element -> {
            if (parts[element] == from
                    && Arrays.stream(neighbours.list(element)).anyMatch(next -> parts[next] == to)) {
                cheapestFirst.put(offered.size(), cost(element, to) + offered.size() / (offered.size() + 1.0));
                offered.add(element);
            }
        };
        membersOf(from).forEach(offer);
        double moved = 0;
        while (moved < wanted && !cheapestFirst.isEmpty()) {
            int element = offered.get(cheapestFirst.pop());
            int[] load = parts[element] == from ? withDependants(element) : new int[0];
            double weight = elements.weightOf(load);
            if (weights[to] + weight <= limit && weight < weights[from]) {
                Arrays.stream(load).forEach(member -> move(member, to));
                Arrays.stream(load)
                        .flatMap(member -> Arrays.stream(neighbours.list(member)))
                        .forEach(offer);
                moved += weight;
            }
        }
        return moved;
    }

    /** How many nodes a move would add to the separator, less those it would free. */
    private int cost(int element, int to) {
        int from = parts[element];
        int cost = 0;
        for (int i = elements.arity * element; i < elements.arity * (element + 1); i++) {
            cost -= Partition.isShared(elements, parts, elements.nodes[i]) ? 1 : 0;
            parts[element] = to;
            cost += Partition.isShared(elements, parts, elements.nodes[i]) ? 1 : 0;
            parts[element] = from;
        }
        return cost;
    }

    /** An element and the small branches of its part that hang by it alone; nothing if it may hold large ones together. */
    private int[] withDependants(int element) {
        int since = mark;
        marks[element] = ++mark;
        IntList load = new IntList();
        load.add(element);
        int[] trunk = {};
        for (int start : neighbours.list(element)) {
            if (parts[start] != parts[element] || marks[start] > since) {
                continue;
            }
            int[] branch = branch(start, element, since);
            if (branch.length >= SEARCH_LIMIT && trunk.length >= SEARCH_LIMIT) {
                return new int[0];
            }
            Arrays.stream(branch.length > trunk.length ? trunk : branch).forEach(load::add);
            trunk = branch.length > trunk.length ? branch : trunk;
        }
        return load.toArray();
    }

    /** What a search reaches without passing an element, up to the limit; nothing if it meets an earlier branch. */
    private int[] branch(int start, int without, int since) {
        IntList found = new IntList();
        found.add(start);
        marks[start] = ++mark;
        for (int head = 0; head < found.size() && found.size() < SEARCH_LIMIT; head++) {
            for (int i = neighbours.start(found.get(head)); i < neighbours.end(found.get(head)); i++) {
                int next = neighbours.item(i);
                if (parts[next] == parts[start] && next != without && marks[next] != mark) {
                    if (marks[next] > since) {
                        return new int[0];
                    }
                    marks[next] = mark;
                    found.add(next);
                }
            }
        }
        return found.toArray();
    }

    /** Gives the lightest parts elements from one end of a part that is still too heavy. */
    private void force(int part, Progress progress) {
        if (weights[part] <= limit) {
            return;
        }
        int[] present = membersOf(part).toArray();
        int to = part;
        for (int element : Ordering.byKey(present, elements.centres(present, 0))) {
            if (weights[part] <= limit) {
                return;
            }
            if (weights[to] + elements.weight(element) > limit) {
                progress.reached(0);
                to = IntStream.range(0, weights.length)
                        .boxed()
                        .min(Comparator.comparingDouble(other -> weights[other]))
                        .orElseThrow();
            }
            if (weights[to] + elements.weight(element) <= limit) {
                move(element, to);
            }
        }
    }

    private void move(int element, int to) {
        weights[parts[element]] -= elements.weight(element);
        weights[to] += elements.weight(element);
        parts[element] = to;
        members[to].add(element);
    }
}
