package org.ridgeline.engine.geodesic.exact;

import static org.ridgeline.engine.geodesic.mesh.FlatTriangle.length;
import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Follows an exact geodesic backwards, with no windows. From the target it walks straight over the unfolded triangles
 * in the direction of arrival, until it meets a vertex, which has its own direction, or the source. Each stretch ends
 * nearer the source than it began. The cost is linear in the triangles crossed.
 */
final class GeodesicTrace {
    private final Front front;
    private final WalkableMesh mesh;
    private final Arrivals arrivals;
    private final List<Coordinate> path;
    private final FlatTriangle face;

    /** The start of the present stretch and its unit direction, in the frame of the face. */
    private double x;

    private double y;
    private double towardX;
    private double towardY;

    /** The length of the stretch up to the last point of the path. */
    private double walked;

    GeodesicTrace(Front front, Arrivals arrivals, List<Coordinate> path) {
        this.front = front;
        this.arrivals = arrivals;
        this.path = path;
        mesh = front.mesh;
        face = new FlatTriangle(mesh);
    }

    void follow(int target, Arrivals targetArrivals) {
        if (targetArrivals.halfEdge(target) == NONE) {
            return;
        }
        Coordinate end = front.targets.point(target);
        face.lay(targetArrivals.halfEdge(target));
        aim(face.along(end.x, end.y, end.z), face.away(end.x, end.y, end.z), targetArrivals, target);
        int vertex = walk(front.atTarget(target), NONE);
        while (vertex != NONE) {
            path.add(mesh.vertex(vertex));
            if (arrivals.halfEdge(vertex) == NONE) {
                return;
            }
            face.lay(arrivals.halfEdge(vertex));
            int corner = face.cornerOf(vertex);
            aim(face.x(corner), face.y(corner), arrivals, vertex);
            vertex = walk(front.atVertex(vertex), vertex);
        }
    }

    private void aim(double fromX, double fromY, Arrivals records, int id) {
        x = fromX;
        y = fromY;
        walked = 0;
        double span = length(records.x(id) - x, records.y(id) - y);
        towardX = (records.x(id) - x) / span;
        towardY = (records.y(id) - y) / span;
    }

    /** Walks on from a point that is a distance from the source. Returns the vertex met, or NONE for the source. */
    private int walk(double distance, int from) {
        while (true) {
            Coordinate here = path.get(path.size() - 1);
            if (front.holdsSource(face.halfEdge / 3) && reachesSource(distance, here)) {
                return NONE;
            }
            int exit = NONE;
            int met = NONE;
            double least = distance + Tolerances.TRACE_SLACK;
            for (int corner = 0; corner < 3; corner++) {
                int vertex = face.vertex(corner);
                double through = length(face.x(corner) - x, face.y(corner) - y) + front.atVertex(vertex);
                if (!(Math.abs(side(corner)) > Tolerances.DETOUR)
                        && through <= least
                        && (from == NONE || front.atVertex(vertex) < distance)) {
                    least = through;
                    met = vertex;
                }
                exit = side(corner) < 0 && side((corner + 1) % 3) >= 0 ? corner : exit;
            }
            if (met != NONE) {
                return met;
            }
            if (exit == NONE
                    || mesh.twin(face.leaving(exit)) == NONE
                    || along(exit) > distance && along((exit + 1) % 3) > distance) {
                throw new IllegalStateException("A geodesic was lost near " + here);
            }
            leave(exit);
        }
    }

    private boolean reachesSource(double distance, Coordinate here) {
        return walked + here.distance3D(front.sources.point(0)) <= distance + Tolerances.TRACE_SLACK;
    }

    /** Crosses the half-edge that leaves a corner, and lays the triangle beyond. */
    private void leave(int corner) {
        int origin = (corner + 1) % 3;
        double share = side(corner) / (side(corner) - side(origin));
        walked = along(corner) + share * (along(origin) - along(corner));
        path.add(mesh.pointOn(face.leaving(corner), share));
        double edge = length(face.x(corner) - face.x(origin), face.y(corner) - face.y(origin));
        double cos = (face.x(corner) - face.x(origin)) / edge;
        double sin = (face.y(corner) - face.y(origin)) / edge;
        double dx = x - face.x(origin);
        double dy = y - face.y(origin);
        x = dx * cos + dy * sin;
        y = dy * cos - dx * sin;
        double turned = towardX * cos + towardY * sin;
        towardY = towardY * cos - towardX * sin;
        towardX = turned;
        face.lay(mesh.twin(face.leaving(corner)));
    }

    /** How far a corner lies to the left of the line. */
    private double side(int corner) {
        return towardX * (face.y(corner) - y) - towardY * (face.x(corner) - x);
    }

    private double along(int corner) {
        return towardX * (face.x(corner) - x) + towardY * (face.y(corner) - y);
    }
}
