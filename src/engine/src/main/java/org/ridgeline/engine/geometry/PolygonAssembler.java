package org.ridgeline.engine.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.IntList;

/**
 * Builds a region's polygons from its boundary, given as directed edges with the region on their left.
 *
 * <p>Edges must meet only at nodes, and as many must leave each node as enter it. Opposite edges cancel. Where rings
 * touch, the walk takes the sharpest left turn, which keeps apart the parts that share only a point; a walk that comes
 * back to a node is cut there, which turns a pinched bay into a hole. Both are what OGC validity asks. The cost is
 * linear in the edges.
 */
public final class PolygonAssembler {
    private static final int NONE = -1;

    private final boolean keepsAllNodes;
    private final DoubleList x;
    private final DoubleList y;
    private final IntList firstOut;
    private final IntList nextOut;
    private final IntList target;

    public PolygonAssembler() {
        this(16);
    }

    /** One with room for so many nodes and edges. */
    public PolygonAssembler(int capacity) {
        this(capacity, false);
    }

    private PolygonAssembler(int capacity, boolean keepsAllNodes) {
        this.keepsAllNodes = keepsAllNodes;
        x = new DoubleList(capacity);
        y = new DoubleList(capacity);
        firstOut = new IntList(capacity);
        nextOut = new IntList(capacity);
        target = new IntList(capacity);
    }

    /** One that keeps the nodes on straight runs too, where a neighbouring region may have a corner. */
    public static PolygonAssembler keepingAllNodes() {
        return new PolygonAssembler(16, true);
    }

    public int addNode(double nodeX, double nodeY) {
        x.add(nodeX);
        y.add(nodeY);
        firstOut.add(NONE);
        return x.size() - 1;
    }

    public void addEdge(int from, int to) {
        if (from == to || removeEdge(to, from)) {
            return;
        }
        target.add(to);
        nextOut.add(firstOut.get(from));
        firstOut.set(from, target.size() - 1);
    }

    /** The region, without the parts and holes that are thinner than {@link Tolerances#SNAP}. */
    public MultiPolygon assemble() {
        List<Coordinate[]> rings = new ArrayList<>();
        boolean[] walked = new boolean[target.size()];
        int[] placeOnPath = new int[x.size()];
        Arrays.fill(placeOnPath, NONE);
        IntList path = new IntList();
        for (int start = 0; start < x.size(); start++) {
            for (int first = firstOut.get(start); first != NONE; first = nextOut.get(first)) {
                if (!walked[first]) {
                    walk(start, first, walked, path, placeOnPath, rings);
                }
            }
        }
        return RingNesting.polygonsOf(rings);
    }

    private boolean removeEdge(int from, int to) {
        int before = NONE;
        for (int edge = firstOut.get(from); edge != NONE; before = edge, edge = nextOut.get(edge)) {
            if (target.get(edge) == to) {
                if (before == NONE) {
                    firstOut.set(from, nextOut.get(edge));
                } else {
                    nextOut.set(before, nextOut.get(edge));
                }
                return true;
            }
        }
        return false;
    }

    private void walk(
            int start, int first, boolean[] walked, IntList path, int[] placeOnPath, List<Coordinate[]> rings) {
        path.clear();
        path.add(start);
        placeOnPath[start] = 0;
        int from = start;
        int edge = first;
        do {
            walked[edge] = true;
            int node = target.get(edge);
            if (placeOnPath[node] == NONE) {
                placeOnPath[node] = path.size();
                path.add(node);
            } else {
                addRing(path, placeOnPath[node], rings);
                while (path.size() > placeOnPath[node] + 1) {
                    placeOnPath[path.pop()] = NONE;
                }
            }
            edge = sharpestLeft(from, node, walked, first);
            from = node;
        } while (edge != first);
        placeOnPath[start] = NONE;
    }

    private int sharpestLeft(int from, int node, boolean[] walked, int closing) {
        int best = NONE;
        for (int edge = firstOut.get(node); edge != NONE; edge = nextOut.get(edge)) {
            boolean open = !walked[edge] || edge == closing;
            if (open && (best == NONE || turnsFurtherLeft(from, node, target.get(edge), target.get(best)))) {
                best = edge;
            }
        }
        if (best == NONE) {
            throw new IllegalStateException("More edges enter a node than leave it");
        }
        return best;
    }

    private boolean turnsFurtherLeft(int from, int node, int candidate, int rival) {
        boolean candidateLeft = orientation(from, node, candidate) > 0;
        boolean rivalLeft = orientation(from, node, rival) > 0;
        return candidateLeft == rivalLeft ? orientation(node, rival, candidate) > 0 : candidateLeft;
    }

    private int orientation(int a, int b, int c) {
        return Predicates.orientation(x.get(a), y.get(a), x.get(b), y.get(b), x.get(c), y.get(c));
    }

    /** Closes the path from a place on it, leaving out the nodes that are neither a corner nor shared. */
    private void addRing(IntList path, int from, List<Coordinate[]> rings) {
        int[] kept = new int[path.size() - from];
        int end = 0;
        for (int i = from; i < path.size(); i++) {
            while (end >= 2 && isRedundant(kept[end - 2], kept[end - 1], path.get(i))) {
                end--;
            }
            kept[end++] = path.get(i);
        }
        int begin = 0;
        while (end - begin >= 3) {
            if (isRedundant(kept[end - 2], kept[end - 1], kept[begin])) {
                end--;
            } else if (isRedundant(kept[end - 1], kept[begin], kept[begin + 1])) {
                begin++;
            } else {
                Coordinate[] ring = new Coordinate[end - begin + 1];
                for (int i = 0; i < ring.length; i++) {
                    int node = kept[begin + i % (end - begin)];
                    ring[i] = new Coordinate(x.get(node), y.get(node));
                }
                rings.add(ring);
                return;
            }
        }
    }

    private boolean isRedundant(int before, int node, int after) {
        double ax = x.get(before) - x.get(node);
        double ay = y.get(before) - y.get(node);
        double bx = x.get(after) - x.get(node);
        double by = y.get(after) - y.get(node);
        double cross = ax * by - ay * bx;
        // On a straight run this is the chord, and at the tip of a needle the longer side.
        double base = Math.max(ax * ax + ay * ay, bx * bx + by * by);
        return !keepsAllNodes
                && cross * cross <= Tolerances.SNAP * Tolerances.SNAP * base
                && nextOut.get(firstOut.get(node)) == NONE;
    }
}
