package org.ridgeline.engine.geodesic.contour;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.geodesic.front.CostField;

/** The ground between the {@link Isolines} of a field, as polygons that do not overlap. */
public final class Zones {
    private Zones() {}

    /** For each of some rising levels, the ground that costs up to that, and more than the level before. */
    public static List<MultiPolygon> of(CostField field, double... levels) {
        Regions regions = new Regions(field);
        regions.addTriangles(
                vertex -> {
                    double cost = field.atVertex(vertex);
                    return cost <= levels[levels.length - 1]
                            ? zoneOf(cost, levels)
                            : Double.isFinite(cost) ? Regions.BEYOND : Regions.UNREACHED;
                },
                triangle -> split(triangle, levels, regions));
        return regions.polygons(levels.length);
    }

    private static void split(int triangle, double[] levels, Regions regions) {
        List<Coordinate> corners = IntStream.range(3 * triangle, 3 * triangle + 3)
                .mapToObj(regions::corner)
                .toList();
        IntSummaryStatistics zones =
                corners.stream().mapToInt(corner -> zoneOf(corner.z, levels)).summaryStatistics();
        for (int zone = zones.getMin(); zone <= Math.min(zones.getMax(), levels.length - 1); zone++) {
            regions.addPiece(zone, corners, zone == 0 ? Double.NEGATIVE_INFINITY : levels[zone - 1], levels[zone]);
        }
    }

    private static int zoneOf(double cost, double[] levels) {
        int found = Arrays.binarySearch(levels, cost);
        return found < 0 ? -1 - found : found;
    }
}
