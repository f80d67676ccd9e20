package org.ridgeline.engine.geodesic.exact;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;

import java.util.ArrayList;
import java.util.List;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * The directions in which a shortest path can go on from a vertex: those at least half a turn, either way round, from
 * where it came. Only a saddle or a vertex on the rim has any. It is scratch space, which each {@link #cast} overwrites.
 */
final class OnwardSector {
    private final WalkableMesh mesh;
    private final FlatTriangle scratch;
    private final List<FlatTriangle> fan = new ArrayList<>();

    /** The angle at which each face begins, counter-clockwise from the first, and then their sum. */
    private final DoubleList angles = new DoubleList();

    /** Pairs of angles between which it lies. */
    private final DoubleList sectors = new DoubleList();

    OnwardSector(WalkableMesh mesh) {
        this.mesh = mesh;
        scratch = new FlatTriangle(mesh);
    }

    void cast(int vertex, Arrivals arrivals) {
        angles.clear();
        sectors.clear();
        angles.add(0);
        int first = mesh.firstLeaving(vertex);
        int arrival = arrivals.halfEdge(vertex);
        int entered = NONE;
        for (int h = first; h != NONE; h = mesh.turn(h, first)) {
            if (fan.size() == fanSize()) {
                fan.add(new FlatTriangle(mesh));
            }
            FlatTriangle face = face(fanSize()).lay(next(h));
            entered = arrival != NONE && arrival / 3 == h / 3 ? fanSize() : entered;
            angles.add(angles.get(fanSize())
                    + Math.atan2(
                            face.base * face.apexY, face.apexY * face.apexY - face.apexX * (face.base - face.apexX)));
        }
        double total = angles.get(fanSize());
        boolean onRim = mesh.twin(first) == NONE;
        if (entered == NONE) {
            // A source may lie so close that rounding blurs its direction.
            sectors.add(0, total);
        } else if (total > (onRim ? Math.PI : 2 * Math.PI) + Tolerances.FLAT_VERTEX) {
            double back = angles.get(entered) + angleOfArrival(vertex, arrivals);
            double half = Math.PI - Tolerances.ONWARD_MARGIN;
            sectors.add(back + half, onRim ? total : back + total - half);
            sectors.add(onRim ? 0 : back + half - total, back - half);
        }
    }

    int fanSize() {
        return angles.size() - 1;
    }

    /** A triangle round the vertex, with that as its apex. */
    FlatTriangle face(int index) {
        return fan.get(index);
    }

    /** Adds the windows that the onward sector makes on the base of a face, in the frame of the triangle beyond. */
    void addWindows(int index, double distance, int origin, WindowList windows) {
        FlatTriangle face = face(index);
        double start = angles.get(index);
        double end = angles.get(index + 1);
        for (int i = 0; i < sectors.size(); i += 2) {
            if (sectors.get(i) < end
                    && sectors.get(i + 1) > start
                    && sectors.get(i) < sectors.get(i + 1)
                    && face.apexY > 0) {
                double from = sectors.get(i) <= start ? 0 : hit(face, sectors.get(i) - start);
                double to = sectors.get(i + 1) >= end ? face.base : hit(face, sectors.get(i + 1) - start);
                windows.add(face.base - to, face.base - from, face.base - face.apexX, face.apexY, distance, origin);
            }
        }
    }

    /** Where on the base a ray from the apex ends, at an angle from the left side. */
    private static double hit(FlatTriangle face, double angle) {
        double sin = Math.sin(angle);
        double at = face.left * face.left * sin / (face.apexY * Math.cos(angle) + face.apexX * sin);
        return Math.max(0, Math.min(face.base, at));
    }

    /** The angle from the half-edge that leaves a vertex, in the triangle of its arrival, to the way back. */
    private double angleOfArrival(int vertex, Arrivals arrivals) {
        FlatTriangle face = scratch.lay(arrivals.halfEdge(vertex));
        int corner = face.cornerOf(vertex);
        double edgeX = face.x((corner + 1) % 3) - face.x(corner);
        double edgeY = face.y((corner + 1) % 3) - face.y(corner);
        double backX = arrivals.x(vertex) - face.x(corner);
        double backY = arrivals.y(vertex) - face.y(corner);
        double angle = Math.atan2(edgeX * backY - edgeY * backX, edgeX * backX + edgeY * backY);
        return angle < -Math.PI / 2 ? angle + 2 * Math.PI : angle;
    }
}
