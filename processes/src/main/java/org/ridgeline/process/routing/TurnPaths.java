package org.ridgeline.process.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.network.Graph;

/** Finds the arcs that a turn between roads with some ids runs along. */
final class TurnPaths {
    /** Via roads are a short chain. Only ids that many roads share could take more steps. */
    private static final int MOST_STEPS = 2_000;

    private final Graph graph;
    private final List<String> ids;
    private final Map<String, IntList> edges = new HashMap<>();

    /** The roads of a turn, by their ids. With no via roads it is at one junction. */
    record Turn(Set<String> from, Set<String> via, Set<String> to) {
        Stream<String> ids() {
            return Stream.of(from, via, to).flatMap(Set::stream);
        }
    }

    /** Only the roads of some turns are looked for. */
    TurnPaths(Graph graph, List<String> ids, List<Turn> turns) {
        this.graph = graph;
        this.ids = ids;
        turns.stream().flatMap(Turn::ids).forEach(id -> edges.putIfAbsent(id, new IntList()));
        for (int edge = 0; edge < ids.size(); edge++) {
            IntList own = edges.get(ids.get(edge));
            if (own != null) {
                own.add(edge);
            }
        }
    }

    boolean has(String id) {
        return !edges.getOrDefault(id, new IntList()).isEmpty();
    }

    /** Both arcs of all edges of some roads. */
    IntStream arcsOf(Set<String> roads) {
        return roads.stream()
                .flatMapToInt(id ->
                        Arrays.stream(edges.getOrDefault(id, new IntList()).toArray()))
                .flatMap(edge -> IntStream.of(2 * edge, 2 * edge + 1));
    }

    /** Every way on to the turn's last road, open or not. From a road to itself, that is a U-turn. */
    List<int[]> of(Turn turn) {
        List<int[]> found = new ArrayList<>();
        arcsOf(turn.from).forEach(first -> {
            Deque<int[]> open = new ArrayDeque<>(List.of(new int[] {first}));
            for (int steps = 0; !open.isEmpty(); steps++) {
                if (steps > MOST_STEPS) {
                    throw new BadInputException(
                            "The via roads " + String.join(", ", turn.via) + " of a turn are no simple chain.");
                }
                int[] path = open.pop();
                onwards(path).forEach(longer -> {
                    if (ends(longer, turn)) {
                        found.add(longer);
                    } else if (goesOn(longer, turn)) {
                        open.push(longer);
                    }
                });
            }
        });
        return found;
    }

    /** A path with each arc that can follow it. */
    Stream<int[]> onwards(int[] path) {
        int node = graph.head(path[path.length - 1]);
        return IntStream.range(graph.firstOut[node], graph.firstOut[node + 1]).mapToObj(i -> {
            int[] longer = Arrays.copyOf(path, path.length + 1);
            longer[path.length] = graph.arcs[i];
            return longer;
        });
    }

    private boolean ends(int[] path, Turn turn) {
        int last = path[path.length - 1];
        if (!turn.to.contains(idOf(last))) {
            return false;
        }
        return turn.via.isEmpty()
                ? !idOf(last).equals(idOf(path[0])) || last == (path[0] ^ 1)
                : Arrays.stream(path, 1, path.length - 1)
                                .mapToObj(this::idOf)
                                .distinct()
                                .count()
                        == turn.via.size();
    }

    private boolean goesOn(int[] path, Turn turn) {
        int last = path[path.length - 1];
        return turn.via.contains(idOf(last))
                && Arrays.stream(path, 0, path.length - 1).noneMatch(arc -> arc / 2 == last / 2);
    }

    private String idOf(int arc) {
        return ids.get(arc / 2);
    }
}
