package org.ridgeline.engine.geometry;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.collections.DisjointSets;
import org.ridgeline.engine.collections.IntList;

/**
 * Proves polygons valid by one plane sweep (Shamos and Hoey, 1976), in a fraction of the time of JTS's general test.
 *
 * <p>The edges that the sweep line crosses are kept from south to north. Polygons are valid if no two neighbours there
 * meet before one ends, if they enter and leave one polygon in turn, and if the rings of a polygon touch in no cycle. A
 * vertex inside another edge is allowed by OGC, but is not proved here. An edge has the number of its first vertex.
 */
final class ValiditySweep {
    private final double[] x;
    private final double[] y;
    private final int[] next;
    private final int[] previous;
    private final int[] ringOf;

    /** Per ring, the ring that is its polygon's shell. */
    private final IntList shellOf = new IntList();

    /** Per ring, 1 if its polygon is on its left and -1 if on its right; 0 until the sweep meets it. */
    private final IntList insideOf = new IntList();

    private final DisjointSets touching = new DisjointSets();

    /** Per edge, the end that the sweep meets first, and the other. */
    private final int[] west;

    private final int[] east;
    private final IntList starting = new IntList();
    private int[] crossed = new int[64];
    private int crossings;
    private int vertices;

    private ValiditySweep(int points) {
        x = new double[points];
        y = new double[points];
        next = new int[points];
        previous = new int[points];
        ringOf = new int[points];
        west = new int[points];
        east = new int[points];
    }

    /** True only for valid polygons, and for nearly all of those. */
    static boolean proves(MultiPolygon polygons) {
        ValiditySweep sweep = new ValiditySweep(polygons.getNumPoints());
        for (int i = 0; i < polygons.getNumGeometries(); i++) {
            Polygon polygon = (Polygon) polygons.getGeometryN(i);
            int shell = sweep.shellOf.size();
            for (int hole = -1; hole < polygon.getNumInteriorRing(); hole++) {
                LinearRing ring = hole < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(hole);
                if (!sweep.add(ring.getCoordinates(), shell)) {
                    return false;
                }
            }
        }
        return sweep.run();
    }

    private boolean add(Coordinate[] ring, int shell) {
        int first = vertices;
        for (int i = 1; i < ring.length; i++, vertices++) {
            if (!Double.isFinite(ring[i].x + ring[i].y) || ring[i].equals2D(ring[i - 1])) {
                return false;
            }
            x[vertices] = ring[i].x;
            y[vertices] = ring[i].y;
            ringOf[vertices] = shellOf.size();
            next[vertices] = i + 1 < ring.length ? vertices + 1 : first;
            previous[next[vertices]] = vertices;
        }
        shellOf.add(shell);
        insideOf.add(0);
        return vertices - first >= 3;
    }

    private boolean run() {
        int[] order = sorted();
        for (int first = 0, end = 1; first < vertices; first = end++) {
            while (end < vertices && !precedes(order[first], order[end])) {
                end++;
            }
            if (!meet(order, first, end)) {
                return false;
            }
        }
        return true;
    }

    /** Takes the vertices that lie at one point. */
    private boolean meet(int[] order, int first, int end) {
        starting.clear();
        for (int i = first; i < end; i++) {
            int vertex = order[i];
            if (insideOf.get(ringOf[vertex]) == 0) {
                // A ring is convex at its first vertex.
                int turn = orientation(previous[vertex], vertex, next[vertex]);
                insideOf.set(ringOf[vertex], shellOf.get(ringOf[vertex]) == ringOf[vertex] ? turn : -turn);
            }
            if (closesCycle(order, first, i)
                    || !startIfEastwards(vertex, vertex, next[vertex])
                    || !startIfEastwards(previous[vertex], vertex, previous[vertex])) {
                return false;
            }
        }
        int place = edgesSouthOf(order[first]);
        int ending = 2 * (end - first) - starting.size();
        if (place + ending < crossings && sideOf(crossed[place + ending], order[first]) == 0) {
            return false;
        }
        replace(place, ending);
        for (int upper = place; upper <= place + starting.size(); upper++) {
            if (!areInOrder(upper)) {
                return false;
            }
        }
        return true;
    }

    /** A ring that touches itself, or a cycle of rings that touch, would cut a polygon's inside apart. */
    private boolean closesCycle(int[] order, int first, int latest) {
        int ring = ringOf[order[latest]];
        for (int i = first; i < latest; i++) {
            if (shellOf.get(ringOf[order[i]]) == shellOf.get(ring)) {
                return !touching.join(ring, ringOf[order[i]]);
            }
        }
        return false;
    }

    /** Sorts an edge among those that start here. False if it runs along one. */
    private boolean startIfEastwards(int edge, int here, int there) {
        if (precedes(there, here)) {
            return true;
        }
        west[edge] = here;
        east[edge] = there;
        int place = starting.size();
        starting.add(edge);
        int side = 1;
        for (; place > 0 && (side = sideOf(starting.get(place - 1), there)) < 0; place--) {
            starting.set(place, starting.get(place - 1));
        }
        starting.set(place, edge);
        return side != 0;
    }

    private int edgesSouthOf(int vertex) {
        int low = 0;
        for (int high = crossings; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sideOf(crossed[middle], vertex) > 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Puts the edges that start in the place of so many that end. */
    private void replace(int place, int ending) {
        int count = crossings - ending + starting.size();
        if (count > crossed.length) {
            crossed = Arrays.copyOf(crossed, 2 * count);
        }
        if (count != crossings) {
            System.arraycopy(crossed, place + ending, crossed, place + starting.size(), crossings - place - ending);
        }
        for (int i = 0; i < starting.size(); i++) {
            crossed[place + i] = starting.get(i);
        }
        crossings = count;
    }

    /** Whether the edges before and at a place on the sweep line may be neighbours. */
    private boolean areInOrder(int place) {
        boolean isInside = place > 0 && hasInsideToNorth(crossed[place - 1]);
        if (place == crossings) {
            return !isInside;
        }
        int upper = crossed[place];
        if (isInside == hasInsideToNorth(upper)) {
            return false;
        }
        if (place == 0) {
            return true;
        }
        int lower = crossed[place - 1];
        boolean staysApart = precedes(east[lower], east[upper])
                ? sideOf(upper, east[lower]) < 0
                : !precedes(east[upper], east[lower]) || sideOf(lower, east[upper]) > 0;
        return staysApart && (!isInside || shellOf.get(ringOf[lower]) == shellOf.get(ringOf[upper]));
    }

    private boolean hasInsideToNorth(int edge) {
        return west[edge] == edge == insideOf.get(ringOf[edge]) > 0;
    }

    private int sideOf(int edge, int vertex) {
        return orientation(west[edge], east[edge], vertex);
    }

    private int orientation(int a, int b, int c) {
        return Predicates.orientation(x[a], y[a], x[b], y[b], x[c], y[c]);
    }

    private boolean precedes(int a, int b) {
        return x[a] < x[b] || x[a] == x[b] && y[a] < y[b];
    }

    /** The vertices in the order of the sweep. Java sorts no numbers by a comparator without boxing them. */
    private int[] sorted() {
        int[] order = new int[vertices];
        Arrays.setAll(order, vertex -> vertex);
        int[] merged = new int[vertices];
        for (int run = 1; run < vertices; run *= 2) {
            for (int first = 0; first < vertices; first += 2 * run) {
                merge(order, first, Math.min(vertices, first + run), Math.min(vertices, first + 2 * run), merged);
            }
            int[] spare = order;
            order = merged;
            merged = spare;
        }
        return order;
    }

    private void merge(int[] runs, int first, int middle, int end, int[] into) {
        for (int at = first, one = first, other = middle; at < end; at++) {
            into[at] = other == end || one < middle && !precedes(runs[other], runs[one]) ? runs[one++] : runs[other++];
        }
    }
}
