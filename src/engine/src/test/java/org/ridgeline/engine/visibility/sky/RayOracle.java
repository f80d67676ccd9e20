package org.ridgeline.engine.visibility.sky;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.blocker.SightBlockers;

/** Follows one ray over every edge of every triangle, and every wall. */
record RayOracle(Landscape landscape, List<Triangles> grounds, double drop) {
    static RayOracle of(Landscape landscape, double drop) {
        return new RayOracle(
                landscape,
                landscape.grounds().stream()
                        .map(ground -> ground.surface.triangles())
                        .toList(),
                drop);
    }

    /** The steepest slope from a point along a unit vector; -∞ if the ray meets nothing. */
    double steepest(Coordinate eye, double east, double north) {
        DoubleList distances = new DoubleList();
        for (Triangles mesh : grounds) {
            for (int half = 0; half < mesh.corners().length; half++) {
                distances.add(crossing(
                        eye,
                        east,
                        north,
                        mesh.vertex(mesh.corners()[half]),
                        mesh.vertex(mesh.corners()[HalfEdges.next(half)])));
            }
        }
        double steepest = Double.NEGATIVE_INFINITY;
        for (double distance : distances.toArray()) {
            steepest = steeper(
                    steepest, eye, distance, landscape.topAt(eye.x + distance * east, eye.y + distance * north));
        }
        Envelope everywhere = new Envelope(eye);
        everywhere.expandBy(1e6);
        DoubleList walls = new DoubleList();
        landscape.blockers().wallsIn(everywhere, walls);
        landscape.grounds().forEach(ground -> ground.hole.wallsIn(everywhere, walls));
        for (int at = 0; at < walls.size(); at += SightBlockers.WALL_NUMBERS) {
            double distance = crossing(
                    eye,
                    east,
                    north,
                    new Coordinate(walls.get(at), walls.get(at + 1)),
                    new Coordinate(walls.get(at + 2), walls.get(at + 3)));
            double beyond = distance + 1e-5;
            if (!Double.isNaN(distance)) {
                steepest = steeper(
                        steepest, eye, distance, landscape.topAt(eye.x + beyond * east, eye.y + beyond * north));
                double before = distance - 1e-5;
                steepest = steeper(
                        steepest, eye, distance, landscape.topAt(eye.x + before * east, eye.y + before * north));
            }
        }
        return steepest;
    }

    private double steeper(double slope, Coordinate eye, double distance, double top) {
        double own = (top - eye.z) / distance - drop * distance;
        return own > slope ? own : slope;
    }

    private static double crossing(Coordinate eye, double east, double north, Coordinate from, Coordinate to) {
        double fromSide = (from.y - eye.y) * east - (from.x - eye.x) * north;
        double toSide = (to.y - eye.y) * east - (to.x - eye.x) * north;
        Coordinate at = Shapes.between(from, to, fromSide / (fromSide - toSide));
        double distance = (at.x - eye.x) * east + (at.y - eye.y) * north;
        return fromSide * toSide <= 0 && distance > 1e-5 ? distance : Double.NaN;
    }
}
