package org.ridgeline.engine.geodesic;

import static org.ridgeline.engine.geodesic.Face.length;
import static org.ridgeline.engine.geometry.HalfEdges.NONE;
import static org.ridgeline.engine.geometry.HalfEdges.next;
import static org.ridgeline.engine.geometry.HalfEdges.previous;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.PagedInts;

/**
 * Fast marching (Kimmel and Sethian, "Computing geodesic paths on manifolds", 1998), in O(n log n).
 *
 * <p>A vertex takes its distance from a plane wave through two settled vertices, if the wave comes from between them
 * and reaches it last. An obtuse corner is first split in two by a vertex of the unfolded triangles beyond. So every
 * vertex lies above one of its real neighbours, and {@link Descent} always finds a way down.
 */
final class FastMarching extends Front {
    private static final int MAX_UNFOLDED = 16;

    private final Face face = new Face(mesh);
    private final Face beyond = new Face(mesh);
    private final PagedInts settled = new PagedInts(pool, 0);

    /** Per unsettled vertex, a linked list of the half-edges whose obtuse apex it splits, as pairs with the link. */
    private final PagedInts firstWaiting = new PagedInts(pool, NONE);

    private final IntList waiting = new IntList();
    private final IntList unusedLinks = new IntList();

    FastMarching(Query query) {
        super(query);
    }

    @Override
    Front spread(Progress progress) {
        super.spread(progress);
        // The limit may have stopped the march among a target's corners.
        for (int target = 0; target < targets.size(); target++) {
            interpolate(target);
        }
        return this;
    }

    @Override
    void seed(int source, int triangle) {
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
            relax(mesh.corner(h), sources.distance(source, mesh.corner(h)));
        }
        for (int target = targets.firstIn(triangle); target != NONE; target = targets.after(target)) {
            offer(target, sources.point(source).distance3D(targets.point(target)));
        }
    }

    @Override
    void expand(int vertex, double distance) {
        settled.mark(vertex);
        mesh.streaming().retire(vertex);
        int first = mesh.firstLeaving(vertex);
        double x = mesh.x(vertex);
        double y = mesh.y(vertex);
        double z = mesh.z(vertex);
        int right = mesh.corner(next(first));
        double rightX = mesh.x(right) - x;
        double rightY = mesh.y(right) - y;
        double rightZ = mesh.z(right) - z;
        boolean rightIsSettled = settled.has(right);
        double rightLength = length(rightX, rightY, rightZ);
        if (!rightIsSettled) {
            relax(right, distance + rightLength);
        }
        for (int h = first; h != NONE; h = mesh.turn(h, first)) {
            int left = mesh.corner(previous(h));
            double leftX = mesh.x(left) - x;
            double leftY = mesh.y(left) - y;
            double leftZ = mesh.z(left) - z;
            double leftLength = length(leftX, leftY, leftZ);
            boolean leftIsSettled = settled.has(left);
            double overlap = leftX * rightX + leftY * rightY + leftZ * rightZ;
            // One settled corner gives no wave, unless the corner to be updated is obtuse.
            if (!leftIsSettled) {
                boolean isObtuse = overlap > leftLength * leftLength;
                double wave = rightIsSettled && !isObtuse
                        ? acuteWave(distance, distances.get(right), rightLength, leftLength, overlap)
                        : Double.POSITIVE_INFINITY;
                relax(left, wave < distance + leftLength ? wave : distance + leftLength);
                if (isObtuse) {
                    updateApex(h, !rightIsSettled);
                }
            }
            if (!rightIsSettled && overlap > rightLength * rightLength) {
                updateApex(previous(h), !leftIsSettled);
            } else if (!rightIsSettled && leftIsSettled) {
                relax(right, acuteWave(distance, distances.get(left), leftLength, rightLength, overlap));
            }
            if (leftIsSettled && rightIsSettled) {
                for (int target = targets.firstIn(h / 3); target != NONE; target = targets.after(target)) {
                    interpolate(target);
                }
            }
            right = left;
            rightX = leftX;
            rightY = leftY;
            rightZ = leftZ;
            rightLength = leftLength;
            rightIsSettled = leftIsSettled;
        }
        for (int link = firstWaiting.get(vertex); link != NONE; link = waiting.get(link + 1)) {
            if (!settled.has(mesh.corner(previous(waiting.get(link))))) {
                updateApex(waiting.get(link), false);
            }
            unusedLinks.add(link);
            firstWaiting.set(vertex, NONE);
        }
    }

    @Override
    void traceBack(int target, List<Coordinate> path) {
        new Descent(this, path).from(target);
    }

    /** The first update of an obtuse apex also books the next one with the vertex that splits it. */
    private void updateApex(int halfEdge, boolean isFirst) {
        face.lay(halfEdge);
        double atStart = known(face.start);
        double atEnd = known(face.end);
        boolean isObtuse = face.apexY * face.apexY < face.apexX * (face.base - face.apexX);
        double direct = wave(0, 0, atStart, face.base, 0, atEnd);
        relax(face.apex, isObtuse ? Math.min(direct, throughUnfolding(atStart, atEnd, isFirst)) : direct);
    }

    /** Unfolds triangles beyond the base until a vertex lies within a right angle of both sides, and uses that. */
    private double throughUnfolding(double atStart, double atEnd, boolean isFirst) {
        double leftX = 0;
        double leftY = 0;
        double rightX = face.base;
        double rightY = 0;
        int gate = mesh.twin(face.halfEdge);
        for (int step = 0; step < MAX_UNFOLDED && gate != NONE; step++) {
            beyond.lay(gate);
            double cos = (leftX - rightX) / beyond.base;
            double sin = (leftY - rightY) / beyond.base;
            double x = rightX + beyond.apexX * cos - beyond.apexY * sin;
            double y = rightY + beyond.apexX * sin + beyond.apexY * cos;
            double rise = (face.apexY - y) * face.apexY;
            if ((x - face.apexX) * (face.base - face.apexX) + rise < 0) {
                leftX = x;
                leftY = y;
                gate = mesh.twin(previous(gate));
            } else if ((face.apexX - x) * face.apexX + rise < 0) {
                rightX = x;
                rightY = y;
                gate = mesh.twin(next(gate));
            } else if (settled.has(beyond.apex)) {
                double there = distances.get(beyond.apex);
                return Math.min(wave(0, 0, atStart, x, y, there), wave(x, y, there, face.base, 0, atEnd));
            } else {
                if (isFirst) {
                    book(face.halfEdge, beyond.apex);
                }
                break;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private void book(int halfEdge, int vertex) {
        if (unusedLinks.isEmpty()) {
            unusedLinks.add(waiting.size());
            waiting.add(NONE, NONE);
        }
        int link = unusedLinks.pop();
        waiting.set(link, halfEdge);
        waiting.set(link + 1, firstWaiting.get(vertex));
        firstWaiting.set(vertex, link);
    }

    /** When a plane wave that passes two points at given times reaches the apex; infinite if it is not upwind. */
    private double wave(double ax, double ay, double atA, double bx, double by, double atB) {
        if (Double.isInfinite(atA + atB)) {
            return Double.POSITIVE_INFINITY;
        }
        double span = length(bx - ax, by - ay);
        return wave(
                atA,
                atB,
                span,
                ((face.apexX - ax) * (bx - ax) + (face.apexY - ay) * (by - ay)) / span,
                ((face.apexY - ay) * (bx - ax) - (face.apexX - ax) * (by - ay)) / span);
    }

    /** The same from the lengths of the two sides that leave the first point, and their dot product. */
    private static double acuteWave(double atA, double atB, double span, double side, double overlap) {
        double along = overlap / span;
        return wave(atA, atB, span, along, Math.sqrt(Math.max(0, side * side - along * along)));
    }

    /** The same for an apex that lies so far along and away from the line between the points. */
    private static double wave(double atA, double atB, double span, double along, double away) {
        double cos = (atB - atA) / span;
        if (!(Math.abs(cos) < 1)) {
            return Double.POSITIVE_INFINITY;
        }
        double sin = Math.sqrt(1 - cos * cos);
        double foot = along - away * cos / sin;
        double time = atA + along * cos + away * sin;
        return foot >= 0 && foot <= span && time > Math.max(atA, atB) ? time : Double.POSITIVE_INFINITY;
    }

    private void interpolate(int target) {
        face.lay(3 * targets.triangle(target));
        double apexShare = Math.min(1, face.away(targets.x(target), targets.y(target), targets.z(target)) / face.apexY);
        double endShare = (face.along(targets.x(target), targets.y(target), targets.z(target)) - apexShare * face.apexX)
                / face.base;
        double atStart = distances.get(face.start);
        offer(
                target,
                atStart
                        + endShare * (distances.get(face.end) - atStart)
                        + apexShare * (distances.get(face.apex) - atStart));
        for (int corner = 0; corner < 3; corner++) {
            offer(target, distances.get(face.vertex(corner)) + targets.distance(target, face.vertex(corner)));
        }
    }

    private double known(int vertex) {
        return settled.has(vertex) ? distances.get(vertex) : Double.POSITIVE_INFINITY;
    }

    private void relax(int vertex, double distance) {
        if (distance < distances.get(vertex)) {
            distances.set(vertex, distance);
            heap.put(vertex, distance);
        }
    }
}
