package org.ridgeline.engine.visibility.sky;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.DoubleList;

/**
 * Straight edges in space that may form a horizon: the tops of walls, and the ridges of any ground but the cells' own
 * grid. They are kept in bundles, as they are added, so neighbours should be added together.
 */
final class Edges {
    /** The x, y and z of both ends. */
    static final int STRIDE = 6;

    private static final int PER_BUNDLE = 512;

    /** An edge, and its copies in the strips of the threads whose tiles look its way. */
    private static final int BYTES_PER_EDGE = 160;

    private final List<Bundle> bundles = new ArrayList<>();
    private final DoubleList open = new DoubleList();
    private final long room;
    private long count;

    /** Some edges, with a circle round them and their greatest height. */
    record Bundle(double[] ends, double x, double y, double radius, double top) {}

    Edges(double bytes) {
        room = (long) (bytes / BYTES_PER_EDGE);
    }

    /** Adds the edge at a height over two points, unless one has no z. */
    void add(Coordinate from, Coordinate to, double height) {
        if (Double.isNaN(from.z + to.z)) {
            return;
        }
        if (++count > room) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "There are over %,d walls and ridges beside the DEM's own, which do not fit in the memory that Java may use. Give it more with RIDGELINE_OPTS=-Xmx…, or crop the data.",
                    room));
        }
        open.add(from.x, from.y);
        open.add(from.z + height, to.x);
        open.add(to.y, to.z + height);
        if (open.size() == STRIDE * PER_BUNDLE) {
            endBundle();
        }
    }

    void endBundle() {
        double[] ends = open.toArray();
        open.clear();
        Envelope box = new Envelope();
        double top = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < ends.length; i += 3) {
            box.expandToInclude(ends[i], ends[i + 1]);
            top = Math.max(top, ends[i + 2]);
        }
        if (ends.length > 0) {
            bundles.add(new Bundle(ends, box.centre().x, box.centre().y, box.getDiameter() / 2, top));
        }
    }

    List<Bundle> bundles() {
        endBundle();
        return List.copyOf(bundles);
    }
}
