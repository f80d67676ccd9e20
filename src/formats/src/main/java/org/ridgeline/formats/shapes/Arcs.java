package org.ridgeline.formats.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ParseException;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.process.crs.Crs;

/**
 * Turns circular arcs into chords, each within 1 cm of its arc and spanning at most 4°. The given points stay vertices,
 * and an arc gives the same vertices in both directions, so roads still meet and neighbours still share their border.
 */
public final class Arcs {
    private static final double LARGEST_GAP = 0.01;
    private static final double LARGEST_TURN = Math.toRadians(4);
    private static final double LONGEST_ARC = 1e8;
    private static final double METRES_PER_DEGREE = 111_700;
    private static final int VERTEX_BYTES = 44;

    private final double metresPerUnit;
    private final ReadBudget memory;

    /** Coordinates with no CRS are taken as metres. */
    public Arcs(@Nullable CoordinateReferenceSystem crs, ReadBudget memory) {
        double metres = crs == null ? 1 : Crs.metresIn(crs);
        metresPerUnit = Double.isNaN(metres) ? METRES_PER_DEGREE : metres;
        this.memory = memory;
    }

    /**
     * The vertices of a run of arcs, each given by its start, a point on it, and its end, where the next one starts.
     *
     * @param held the vertices that the feature has so far, which count against the budget too
     */
    Coordinate[] flatten(Coordinate[] points, long held) throws ParseException {
        if (points.length > 0 && (points.length == 1 || points.length % 2 == 0)) {
            throw new ParseException("a run of arcs has " + points.length + " points, and needs 3, 5, 7 or so on");
        }
        List<Coordinate> line = new ArrayList<>(Arrays.asList(points).subList(0, Math.min(1, points.length)));
        for (int i = 2; i < points.length; i += 2) {
            Coordinate start = points[i - 2];
            Coordinate middle = points[i - 1];
            Coordinate end = points[i];
            boolean isCircle = start.equals2D(end);
            line.addAll(between(start, middle, isCircle ? Math.PI / 2 : angleAt(end, start, middle)));
            line.add(middle);
            line.addAll(between(middle, end, isCircle ? Math.PI / 2 : angleAt(start, middle, end)));
            line.add(end);
            memory.check((double) VERTEX_BYTES * (held + line.size()));
        }
        return line.toArray(Coordinate[]::new);
    }

    /** The angle under which a point of a circle sees a chord: half of what its arc turns to the left. 0 on a line. */
    private static double angleAt(Coordinate eye, Coordinate from, Coordinate to) {
        double cross = (from.x - eye.x) * (to.y - eye.y) - (from.y - eye.y) * (to.x - eye.x);
        double dot = (from.x - eye.x) * (to.x - eye.x) + (from.y - eye.y) * (to.y - eye.y);
        return cross == 0 ? 0 : Math.atan2(cross, dot);
    }

    /** An arc's inner vertices. They are found from its chord, as the centre of a nearly straight one is ill defined. */
    private List<Coordinate> between(Coordinate from, Coordinate to, double halfTurn) throws ParseException {
        List<Coordinate> inner = new ArrayList<>();
        if (halfTurn == 0 || from.equals2D(to)) {
            return inner;
        }
        if (from.compareTo(to) > 0) {
            inner.addAll(between(to, from, -halfTurn));
            Collections.reverse(inner);
            return inner;
        }
        double diameter = metresPerUnit * from.distance(to) / Math.abs(Math.sin(halfTurn));
        if (!(diameter * Math.abs(halfTurn) <= LONGEST_ARC)) {
            throw new ParseException("an arc is longer than the equator, or has a point that is no number");
        }
        double step = Math.min(LARGEST_TURN, 4 * Math.asin(Math.sqrt(Math.min(1, LARGEST_GAP / diameter))));
        int chords = (int) Math.ceil(2 * Math.abs(halfTurn) / step);
        double bearing = Math.atan2(to.y - from.y, to.x - from.x);
        for (int i = 1; i < chords; i++) {
            double share = (double) i / chords;
            double reach = from.distance(to) * Math.sin(share * halfTurn) / Math.sin(halfTurn);
            double towards = bearing - (1 - share) * halfTurn;
            inner.add(new Coordinate(
                    from.x + reach * Math.cos(towards),
                    from.y + reach * Math.sin(towards),
                    from.getZ() + share * (to.getZ() - from.getZ())));
        }
        return inner;
    }
}
