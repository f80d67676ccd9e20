package org.ridgeline.engine.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.collections.IntList;

/**
 * Gives each clockwise ring, as a hole, to the smallest counter-clockwise ring around it.
 *
 * <p>A probe on each hole sends a ray to the west. With the probes sorted by y, one walk round a shell finds all the
 * rays that it crosses, so the cost is the edges plus the crossings, and no shell needs an index.
 */
final class RingNesting {
    private record Ring(Coordinate[] points, double area) {}

    private record Hole(Coordinate[] points, double probeX, double probeY) {}

    private final Hole[] holes;
    private final double[] probeYs;
    private final boolean[] enclosed;
    private final boolean[] taken;
    private final IntList crossed = new IntList();

    private RingNesting(List<Hole> unsorted) {
        holes = unsorted.stream()
                .sorted(Comparator.comparingDouble(Hole::probeY))
                .toArray(Hole[]::new);
        probeYs = Arrays.stream(holes).mapToDouble(Hole::probeY).toArray();
        enclosed = new boolean[holes.length];
        taken = new boolean[holes.length];
    }

    /** The polygons, largest first. A hole with no shell around it is dropped. */
    static MultiPolygon polygonsOf(List<Coordinate[]> rings) {
        List<Ring> shells = new ArrayList<>();
        List<Hole> holes = new ArrayList<>();
        for (Coordinate[] ring : rings) {
            double clockwiseArea = Area.ofRingSigned(ring);
            if (clockwiseArea < 0) {
                shells.add(new Ring(ring, -clockwiseArea));
            } else if (clockwiseArea > 0) {
                holes.add(new Hole(ring, (ring[0].x + ring[1].x) / 2, (ring[0].y + ring[1].y) / 2));
            }
        }
        shells.sort(Comparator.comparingDouble(Ring::area));
        RingNesting nesting = new RingNesting(holes);
        Polygon[] polygons = new Polygon[shells.size()];
        for (int i = 0; i < polygons.length; i++) {
            Coordinate[] shell = shells.get(i).points();
            polygons[polygons.length - 1 - i] =
                    Shapes.FACTORY.createPolygon(Shapes.FACTORY.createLinearRing(shell), nesting.takeHolesIn(shell));
        }
        return Shapes.FACTORY.createMultiPolygon(polygons);
    }

    private LinearRing[] takeHolesIn(Coordinate[] shell) {
        crossed.clear();
        int probe = firstAtOrAbove(shell[0].y);
        for (int i = 1; i < shell.length; i++) {
            while (probe < holes.length && probeYs[probe] < shell[i].y) {
                cross(probe++, shell[i - 1], shell[i]);
            }
            while (probe > 0 && probeYs[probe - 1] >= shell[i].y) {
                cross(--probe, shell[i], shell[i - 1]);
            }
        }
        List<LinearRing> inside = new ArrayList<>();
        for (int i = 0; i < crossed.size(); i++) {
            int hole = crossed.get(i);
            if (enclosed[hole]) {
                enclosed[hole] = false;
                taken[hole] = true;
                inside.add(Shapes.FACTORY.createLinearRing(holes[hole].points()));
            }
        }
        return inside.toArray(LinearRing[]::new);
    }

    private void cross(int hole, Coordinate low, Coordinate high) {
        if (!taken[hole]
                && Predicates.orientation(low.x, low.y, high.x, high.y, holes[hole].probeX(), probeYs[hole]) < 0) {
            enclosed[hole] = !enclosed[hole];
            crossed.add(hole);
        }
    }

    private int firstAtOrAbove(double y) {
        int found = Arrays.binarySearch(probeYs, y);
        int first = found < 0 ? -found - 1 : found;
        while (first > 0 && probeYs[first - 1] >= y) {
            first--;
        }
        return first;
    }
}
