package org.ridgeline.engine.mesh;

import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.Triangles;

/**
 * Halves long edges without changing the surface, so that it can then be bent: by a map projection, or over the curve
 * of the Earth. Whether an edge is halved depends on its length alone, so neighbours stay matched. The cost is linear
 * in the result.
 */
public final class Bisection {
    /** Beyond this many added triangles, edges are left longer than asked. */
    private static final double MAX_ADDED = 2e6;

    /** Halving leaves about this many triangles per square of the longest edge allowed. */
    private static final double TRIANGLES_PER_SQUARE = 8;

    private final DoubleList x;
    private final DoubleList y;
    private final DoubleList z;
    private final IntList corners = new IntList();
    private final LongIntMap midpoints = new LongIntMap(1024);
    private final double longestSquared;

    private Bisection(Triangles source, double longestSquared) {
        x = new DoubleList(source.x());
        y = new DoubleList(source.y());
        z = new DoubleList(source.z());
        this.longestSquared = longestSquared;
    }

    /** The same surface with no edge longer than a limit. The new vertices are rounded, so untangle the result. */
    public static Triangles refine(Triangles source, double longest) {
        double affordable = source.bounds().getArea() * TRIANGLES_PER_SQUARE / MAX_ADDED;
        Bisection bisection = new Bisection(source, Math.max(longest * longest, affordable));
        int[] corners = source.corners();
        for (int h = 0; h < corners.length; h += 3) {
            bisection.add(corners[h], corners[h + 1], corners[h + 2]);
        }
        return new Triangles(
                bisection.x.toArray(), bisection.y.toArray(), bisection.z.toArray(), bisection.corners.toArray());
    }

    private void add(int a, int b, int c) {
        double ab = squaredLength(a, b);
        double bc = squaredLength(b, c);
        double ca = squaredLength(c, a);
        if (Math.max(ab, Math.max(bc, ca)) <= longestSquared) {
            corners.add(a, b, c);
        } else if (ab >= bc && ab >= ca) {
            halve(a, b, c);
        } else if (bc >= ca) {
            halve(b, c, a);
        } else {
            halve(c, a, b);
        }
    }

    private void halve(int from, int to, int apex) {
        long edge = LongIntMap.unorderedPair(from, to);
        int middle = midpoints.get(edge);
        if (middle == LongIntMap.ABSENT) {
            middle = x.size();
            midpoints.put(edge, middle);
            x.add((x.get(from) + x.get(to)) / 2);
            y.add((y.get(from) + y.get(to)) / 2);
            z.add((z.get(from) + z.get(to)) / 2);
        }
        add(from, middle, apex);
        add(middle, to, apex);
    }

    private double squaredLength(int a, int b) {
        double dx = x.get(a) - x.get(b);
        double dy = y.get(a) - y.get(b);
        return dx * dx + dy * dy;
    }
}
