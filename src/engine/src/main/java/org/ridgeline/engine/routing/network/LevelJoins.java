package org.ridgeline.engine.routing.network;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.collections.DisjointSets;
import org.ridgeline.engine.geometry.Predicates;

/**
 * Decides which levels join at a vertex that they share. A level that ends there joins another, as a bridge does at its
 * abutment. Two that both go on stay apart if they cross, or if neither's line ends there.
 */
final class LevelJoins {
    private LevelJoins() {}

    /**
     * A line as it leaves the vertex.
     *
     * @param point the vertex on the line's level
     * @param isThrough whether the line also leaves it the other way
     */
    record Arm(int level, int point, Coordinate towards, boolean isThrough) {}

    /** Joins the points of the arms at one vertex. Nearer levels come first, so a ramp that ends at an overpass takes one. */
    static void join(Coordinate at, List<Arm> arms, DisjointSets junctions) {
        List<Arm> around = arms.stream()
                .sorted((one, other) -> compareBearings(at, one.towards, other.towards))
                .toList();
        List<Arm> levels = List.copyOf(arms.stream()
                .collect(Collectors.toMap(Arm::level, arm -> arm, (first, later) -> first, TreeMap::new))
                .values());
        for (int apart = 1; apart < levels.size(); apart++) {
            for (int low = 0; low + apart < levels.size(); low++) {
                List<Arm> lower = joinedTo(levels.get(low), levels, junctions);
                List<Arm> upper = joinedTo(levels.get(low + apart), levels, junctions);
                if (lower.stream()
                        .allMatch(one -> upper.stream().noneMatch(other -> pass(one.level, other.level, around)))) {
                    junctions.join(levels.get(low).point, levels.get(low + apart).point);
                }
            }
        }
    }

    private static List<Arm> joinedTo(Arm arm, List<Arm> levels, DisjointSets junctions) {
        return levels.stream()
                .filter(other -> junctions.find(other.point) == junctions.find(arm.point))
                .toList();
    }

    /** Two levels cross if their arms take turns round the vertex. */
    private static boolean pass(int one, int other, List<Arm> around) {
        List<Arm> arms = around.stream()
                .filter(arm -> arm.level == one || arm.level == other)
                .toList();
        long changes = IntStream.range(0, arms.size())
                .filter(i -> arms.get(i).level != arms.get((i + 1) % arms.size()).level)
                .count();
        return changes >= 4
                || arms.stream()
                                .filter(Arm::isThrough)
                                .map(Arm::level)
                                .distinct()
                                .count()
                        == 2;
    }

    private static int compareBearings(Coordinate at, Coordinate one, Coordinate other) {
        int byHalf = Boolean.compare(one.compareTo(at) < 0, other.compareTo(at) < 0);
        return byHalf != 0 ? byHalf : Predicates.orientation(at.x, at.y, other.x, other.y, one.x, one.y);
    }
}
