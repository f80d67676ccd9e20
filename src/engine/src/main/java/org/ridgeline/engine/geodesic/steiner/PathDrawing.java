package org.ridgeline.engine.geodesic.steiner;

import static org.ridgeline.engine.geometry.HalfEdges.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;

/** Makes a path of the legs that a search has found. Stretches over open ground are smoothed, and get their switchbacks. */
final class PathDrawing {
    private final WalkableMesh mesh;
    private final TravelCost travel;
    private final List<Coordinate> points = new ArrayList<>();
    private final List<PathPoint> stretch = new ArrayList<>();
    private double cost;

    PathDrawing(WalkableMesh mesh, TravelCost travel, Coordinate start) {
        this.mesh = mesh;
        this.travel = travel;
        points.add(start);
    }

    void crossTriangle(PathPoint to) {
        if (stretch.isEmpty()) {
            stretch.add(new PathPoint(points.get(points.size() - 1), to.triangle(), NONE, 0));
        }
        stretch.add(to);
    }

    /** A leg along a trail or over a crossing, which stays as it is. */
    void followLine(Coordinate to, double itsCost) {
        endStretch();
        points.add(to);
        cost += itsCost;
    }

    CostPath finish() {
        endStretch();
        return CostPath.along(Front.lineThrough(points)).costing(cost);
    }

    private CostPath drawStretch(PathSmoothing.Price price) {
        return Switchbacks.draw(mesh, travel, new PathSmoothing(mesh, price).smooth(stretch));
    }

    private void endStretch() {
        if (!stretch.isEmpty()) {
            PathPoint last = stretch.remove(stretch.size() - 1);
            stretch.add(new PathPoint(last.at(), last.triangle(), NONE, 0));
            CostPath drawn = drawStretch(travel::price);
            if (!travel.isConvex()) {
                // Smoothing stalls on the steps of such a cost, and without them may lead where no terrace fits.
                CostPath terraced = drawStretch(travel::mixedPrice);
                drawn = terraced.cost() < drawn.cost() ? terraced : drawn;
            }
            points.addAll(Arrays.asList(drawn.line().getCoordinates()));
            cost += drawn.cost();
            stretch.clear();
        }
    }
}
