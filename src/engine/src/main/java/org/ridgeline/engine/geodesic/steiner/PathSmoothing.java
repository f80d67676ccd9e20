package org.ridgeline.engine.geodesic.steiner;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Predicates;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Frees a path from its Steiner points. Two moves alternate, and neither ever raises the price. A stretch of any length
 * is replaced by the straight line in plan, which can pass the other side of a vertex. And all stops slide along their
 * edges together, by dynamic programming over ever closer choices, which the kinks of a cost do not trap. A round over
 * k stops takes O(k log k).
 */
final class PathSmoothing {
    private static final int MAX_ROUNDS = 12;
    private static final double LEAST_GAIN = 2e-5;
    /** A longer stretch that could not be straightened at first is not tried again. */
    private static final int LONGEST_RETRIED = 24;

    private static final int CHOICES = 5;
    private static final double FIRST_SLIDE = 0.2;
    private static final double LAST_SLIDE = 1e-4;

    private final WalkableMesh mesh;
    private final Price price;

    /** The price of a step within a triangle. */
    interface Price {
        double of(int triangle, double fromX, double fromY, double fromZ, double toX, double toY, double toZ);
    }

    PathSmoothing(WalkableMesh mesh, Price price) {
        this.mesh = mesh;
        this.price = price;
    }

    List<PathPoint> smooth(List<PathPoint> rough) {
        List<PathPoint> path = rough;
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_ROUNDS && price(path) < before * (1 - LEAST_GAIN); round++) {
            before = price(path);
            for (int span = Math.min(path.size() - 1, round == 0 ? Integer.MAX_VALUE : LONGEST_RETRIED);
                    span >= 2;
                    span = span * 2 / 3) {
                path = straighten(path, span);
            }
            for (double step = FIRST_SLIDE; step > LAST_SLIDE; step /= 2) {
                path = slide(path, step);
            }
        }
        return path;
    }

    /** Tries the straight line over stretches of so many legs. */
    private List<PathPoint> straighten(List<PathPoint> path, int span) {
        List<PathPoint> result = new ArrayList<>(List.of(path.get(0)));
        for (int from = 0; from < path.size() - 1; ) {
            int to = Math.min(from + span, path.size() - 1);
            List<PathPoint> straight = straightLine(result.get(result.size() - 1), path.get(to));
            if (straight.isEmpty() || !(price(straight) < price(path.subList(from, to + 1)))) {
                to = Math.min(from + Math.max(1, span / 4), to);
                straight = path.subList(from, to + 1);
            }
            result.addAll(straight.subList(1, straight.size()));
            from = to;
        }
        return result;
    }

    /** The stops on the line in plan from one to another, or none if it leaves the mesh. */
    private List<PathPoint> straightLine(PathPoint from, PathPoint to) {
        int[] first = trianglesAt(from);
        int[] last = trianglesAt(to);
        if (first.length == 0 || last.length == 0) {
            return List.of();
        }
        List<PathPoint> line = new ArrayList<>(List.of(from));
        int triangle = Arrays.stream(first)
                .filter(t -> contains(last, t))
                .findFirst()
                .orElseGet(() -> Arrays.stream(first)
                        .filter(t -> leadsOut(exit(t, from.at(), to.at()), first))
                        .findFirst()
                        .orElse(NONE));
        while (triangle != NONE && !contains(last, triangle)) {
            int exit = exit(triangle, from.at(), to.at());
            if (exit == NONE || mesh.twin(exit) == NONE) {
                return List.of();
            }
            double right = offset(mesh.corner(exit), from.at(), to.at());
            double share = right / (right - offset(mesh.corner(next(exit)), from.at(), to.at()));
            PathPoint stop = PathPoint.on(mesh, triangle, exit, share);
            if (from.at().distance(stop.at()) > from.at().distance(to.at()) + Tolerances.SNAP) {
                return List.of();
            }
            line.add(stop);
            triangle = mesh.twin(exit) / 3;
        }
        line.add(to.reachedAcross(triangle));
        return triangle == NONE ? List.of() : line;
    }

    /** None for a stop that has slid onto a vertex, as a line from there need not touch its edge's triangles. */
    private int[] trianglesAt(PathPoint stop) {
        if (stop.isEnd()) {
            return mesh.trianglesAround(stop.triangle(), stop.at());
        }
        return Math.min(stop.share(), 1 - stop.share()) < LAST_SLIDE / 2
                ? new int[0]
                : new int[] {stop.halfEdge() / 3, mesh.twin(stop.halfEdge()) / 3};
    }

    private boolean leadsOut(int exit, int[] triangles) {
        return exit != NONE && mesh.twin(exit) != NONE && !contains(triangles, mesh.twin(exit) / 3);
    }

    /** The half-edge by which a line leaves a triangle, or {@code NONE}. A vertex on the line counts as left of it. */
    private int exit(int triangle, Coordinate from, Coordinate to) {
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            if (offset(mesh.corner(h), from, to) < 0 && offset(mesh.corner(next(h)), from, to) >= 0) {
                return h;
            }
        }
        return NONE;
    }

    private double offset(int vertex, Coordinate from, Coordinate to) {
        return Predicates.cross(to.x - from.x, to.y - from.y, mesh.x(vertex) - from.x, mesh.y(vertex) - from.y);
    }

    /** The cheapest path in which each stop has moved by up to two steps. */
    private List<PathPoint> slide(List<PathPoint> path, double step) {
        int[] before = new int[path.size() * CHOICES];
        double[] prices = new double[2 * CHOICES];
        double[] places = new double[2 * 3 * CHOICES];
        for (int i = 0; i < path.size(); i++) {
            PathPoint stop = path.get(i);
            Coordinate from = stop.isEnd() ? stop.at() : mesh.vertex(mesh.corner(stop.halfEdge()));
            Coordinate to = stop.isEnd() ? stop.at() : mesh.vertex(mesh.corner(next(stop.halfEdge())));
            // The choices of this stop and of the last take turns in the two halves of the arrays.
            int own = i % 2 * CHOICES;
            int last = CHOICES - own;
            for (int choice = 0; choice < CHOICES; choice++) {
                double share = Math.max(0, Math.min(1, stop.share() + steps(choice) * step));
                int at = 3 * (own + choice);
                places[at] = from.x + share * (to.x - from.x);
                places[at + 1] = from.y + share * (to.y - from.y);
                places[at + 2] = from.z + share * (to.z - from.z);
                prices[own + choice] = i == 0 ? 0 : Double.POSITIVE_INFINITY;
                for (int earlier = 0; i > 0 && earlier < CHOICES; earlier++) {
                    int was = 3 * (last + earlier);
                    double total = prices[last + earlier]
                            + price.of(
                                    stop.triangle(),
                                    places[was],
                                    places[was + 1],
                                    places[was + 2],
                                    places[at],
                                    places[at + 1],
                                    places[at + 2]);
                    if (total < prices[own + choice] - Tolerances.PRICE) {
                        prices[own + choice] = total;
                        before[i * CHOICES + choice] = earlier;
                    }
                }
            }
        }
        PathPoint[] best = path.toArray(PathPoint[]::new);
        for (int i = path.size() - 1, choice = 0; i >= 0; choice = before[i-- * CHOICES + choice]) {
            best[i] = choice == 0 ? best[i] : best[i].slidTo(mesh, best[i].share() + steps(choice) * step);
        }
        return List.of(best);
    }

    /** Staying put comes first, and wins ties. */
    private static int steps(int choice) {
        return (choice + 1) / 2 * (choice % 2 == 0 ? 1 : -1);
    }

    private double price(List<PathPoint> path) {
        double total = 0;
        for (int i = 1; i < path.size(); i++) {
            Coordinate from = path.get(i - 1).at();
            Coordinate to = path.get(i).at();
            total += price.of(path.get(i).triangle(), from.x, from.y, from.getZ(), to.x, to.y, to.getZ());
        }
        return total;
    }

    private static boolean contains(int[] triangles, int triangle) {
        for (int other : triangles) {
            if (other == triangle) {
                return true;
            }
        }
        return false;
    }
}
