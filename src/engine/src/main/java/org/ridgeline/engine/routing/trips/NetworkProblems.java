package org.ridgeline.engine.routing.trips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.collections.DisjointSets;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.routing.network.EdgeFinder;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.Graph;

/** Finds the places where a network is likely to be broken. Roads that are closed both ways do not count. */
public final class NetworkProblems {
    /** A dangling end with no other road within so many metres is simply the end of its own. */
    private static final double NEAR_MISS = 50;

    private final Roads roads;
    private final Graph graph;
    private final int[] open;
    private final List<Problem> problems = new ArrayList<>();

    public enum Kind {
        /** Roads that no road joins to the largest network. */
        ISLAND,
        /** Roads that one-way streets or turn rules let nobody leave, or enter. */
        ONE_WAY_TRAP,
        DANGLING_END
    }

    /**
     * A problem, and where to look at it.
     *
     * @param metres the length of the roads that have the problem
     * @param gap from a dangling end to the nearest road that it does not join; NaN if none is near
     */
    public record Problem(Kind kind, EdgePoint place, double metres, double gap) {}

    private NetworkProblems(Roads roads) {
        this.roads = roads;
        graph = roads.graph();
        open = IntStream.range(0, roads.shapes().edgeCount())
                .filter(roads.costs()::isOpen)
                .toArray();
    }

    /** By kind, and the longest islands and traps first. */
    public static List<Problem> of(Roads roads, EdgeFinder finder) {
        NetworkProblems found = new NetworkProblems(roads);
        List<int[]> islands = found.groups(found.open, new BitSet());
        islands.stream()
                .skip(1)
                .forEach(island -> found.add(
                        Kind.ISLAND, new EdgePoint(island[0], roads.shapes().end(island[0]) / 2.0), island));
        Connectivity connectivity = new Connectivity(roads);
        islands.forEach(island -> found.addTraps(island, connectivity));
        found.addDanglingEnds(finder);
        return found.problems;
    }

    /** A trap is shown where it meets the largest strong component of its island. */
    private void addTraps(int[] island, Connectivity connectivity) {
        int main = Arrays.stream(island)
                .map(connectivity::componentOf)
                .boxed()
                .max(Comparator.comparingDouble(connectivity::lengthOf))
                .orElseThrow();
        int[] outside = Arrays.stream(island)
                .filter(road -> connectivity.componentOf(road) != main)
                .toArray();
        if (outside.length == 0) {
            return;
        }
        BitSet inMain = new BitSet();
        Arrays.stream(island)
                .filter(road -> connectivity.componentOf(road) == main)
                .forEach(road -> {
                    inMain.set(graph.tail(2 * road));
                    inMain.set(graph.head(2 * road));
                });
        for (int[] trap : groups(outside, inMain)) {
            int arc = arcsOf(trap)
                    .filter(own -> inMain.get(graph.tail(own)))
                    .findFirst()
                    .orElse(2 * trap[0]);
            add(Kind.ONE_WAY_TRAP, tailOf(arc), trap);
        }
    }

    private void addDanglingEnds(EdgeFinder finder) {
        int[] degrees = new int[graph.nodeCount()];
        arcsOf(open).forEach(arc -> degrees[graph.tail(arc)]++);
        arcsOf(open).filter(arc -> degrees[graph.tail(arc)] == 1).forEach(arc -> {
            Coordinate at = roads.shapes().vertices(roads.shapes().whole(arc)).get(0);
            double gap = finder.nearest(
                            Shapes.FACTORY.createPoint(at),
                            NEAR_MISS,
                            other -> roads.costs().isOpen(other.edge())
                                    && graph.tail(2 * other.edge()) != graph.head(arc)
                                    && graph.head(2 * other.edge()) != graph.head(arc))
                    .map(EdgeFinder.Found::distance)
                    .orElse(Double.NaN);
            problems.add(
                    new Problem(Kind.DANGLING_END, tailOf(arc), roads.shapes().length(arc / 2), gap));
        });
    }

    /** The sets of some roads that hang together without some nodes, longest first. */
    private List<int[]> groups(int[] members, BitSet without) {
        DisjointSets sets = new DisjointSets();
        LongIntMap firstAt = new LongIntMap(members.length);
        for (int end = 0; end < 2 * members.length; end++) {
            int node = graph.tail(2 * members[end / 2] + end % 2);
            int before = without.get(node) ? LongIntMap.ABSENT : firstAt.put(node, end / 2);
            if (before != LongIntMap.ABSENT) {
                sets.join(end / 2, before);
            }
        }
        Incidence bySet = Incidence.uniform(
                        IntStream.range(0, members.length).map(sets::find).toArray(), 1)
                .inverse(members.length);
        return IntStream.range(0, members.length)
                .filter(set -> bySet.end(set) > bySet.start(set))
                .mapToObj(set -> Arrays.stream(bySet.list(set))
                        .map(member -> members[member])
                        .toArray())
                .map(group -> Map.entry(group, lengthOf(group)))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private void add(Kind kind, EdgePoint place, int[] members) {
        problems.add(new Problem(kind, place, lengthOf(members), Double.NaN));
    }

    private double lengthOf(int[] members) {
        return Arrays.stream(members).mapToDouble(roads.shapes()::length).sum();
    }

    private EdgePoint tailOf(int arc) {
        return new EdgePoint(arc / 2, roads.shapes().whole(arc).from());
    }

    private static IntStream arcsOf(int[] members) {
        return IntStream.range(0, 2 * members.length).map(end -> 2 * members[end / 2] + end % 2);
    }
}
