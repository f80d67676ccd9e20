package org.ridgeline.engine.visibility.blocker;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Shapes;

/** Polygons, such as buildings and woods, and lines, such as walls. Where they overlap, the highest counts. An outline is in the open. */
public final class Obstacles implements SightBlockers {
    /** A polygon with more corners gets an index. */
    private static final int FEW_CORNERS = 32;

    private final DoubleList walls = new DoubleList();
    private final DoubleList roofHeights = new DoubleList();
    private final List<PointOnGeometryLocator> roofs = new ArrayList<>();
    private final BoxIndex wallIndex;
    private final BoxIndex roofIndex;

    /** Each shape has its height above the ground. Walls keep the direction of their lines. */
    public Obstacles(List<? extends Geometry> shapes, double[] heights) {
        List<Envelope> wallBoxes = new ArrayList<>();
        List<Envelope> roofBoxes = new ArrayList<>();
        for (int shape = 0; shape < heights.length; shape++) {
            for (LineString line : Shapes.lines(shapes.get(shape))) {
                Coordinate[] points = line.getCoordinates();
                for (int i = 1; i < points.length; i++) {
                    walls.add(points[i - 1].x, points[i - 1].y);
                    walls.add(points[i].x, points[i].y);
                    walls.add(heights[shape]);
                    wallBoxes.add(new Envelope(points[i - 1], points[i]));
                }
            }
            for (Polygon roof : Shapes.parts(shapes.get(shape), Polygon.class)) {
                roofs.add(
                        roof.getNumPoints() > FEW_CORNERS
                                ? new IndexedPointInAreaLocator(roof)
                                : new SimplePointInAreaLocator(roof));
                roofHeights.add(heights[shape]);
                roofBoxes.add(roof.getEnvelopeInternal());
            }
        }
        wallIndex = new BoxIndex(wallBoxes);
        roofIndex = new BoxIndex(roofBoxes);
    }

    @Override
    public double coverAt(double x, double y) {
        double[] highest = {0};
        roofIndex.find(new Envelope(x, x, y, y), roof -> {
            if (roofHeights.get(roof) > highest[0]
                    && roofs.get(roof).locate(new Coordinate(x, y)) == Location.INTERIOR) {
                highest[0] = roofHeights.get(roof);
            }
        });
        return highest[0];
    }

    @Override
    public double highestIn(Envelope box) {
        // A roof with no wall in the box covers all of it.
        double[] highest = {coverAt(box.getMinX(), box.getMinY())};
        wallIndex.find(
                box, wall -> highest[0] = Math.max(highest[0], walls.get(WALL_NUMBERS * wall + WALL_NUMBERS - 1)));
        return highest[0];
    }

    @Override
    public void wallsIn(Envelope box, DoubleList found) {
        wallIndex.find(box, wall -> {
            for (int i = WALL_NUMBERS * wall; i < WALL_NUMBERS * (wall + 1); i++) {
                found.add(walls.get(i));
            }
        });
    }
}
