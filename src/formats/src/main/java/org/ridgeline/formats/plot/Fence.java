package org.ridgeline.formats.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.volume.PreparedVolume;

/** The legs of a section's lines, laid end to end. */
final class Fence {
    /** How far rounding may put a polygon from the leg that cut it. */
    private static final double ON_LEG = 1e-5;

    private final List<LineSegment> legs = new ArrayList<>();

    /** The distance along the fence at which each leg starts, and then its length. */
    private final DoubleList starts = new DoubleList(new double[] {0});

    Fence(PreparedVolume volume, SimpleFeatureCollection lines) {
        volume.forEachLine(new Layer("line", lines), false, new Run("plot", null), (row, points) -> {
            for (int i = 1; i < points.length; i++) {
                if (!points[i].equals2D(points[i - 1])) {
                    legs.add(new LineSegment(points[i - 1], points[i]));
                    starts.add(length() + points[i - 1].distance(points[i]));
                }
            }
            return true;
        });
    }

    double length() {
        return starts.get(starts.size() - 1);
    }

    /** The distances at which one leg gives way to the next. */
    double[] bends() {
        return Arrays.copyOfRange(starts.toArray(), 1, legs.size());
    }

    /** A section's polygons, which come leg by leg, as distance along the fence and height. */
    List<Coordinate[]> unroll(List<Coordinate[]> polygons) {
        List<Coordinate[]> unrolled = new ArrayList<>();
        int current = 0;
        for (Coordinate[] polygon : polygons) {
            int leg = IntStream.range(current, legs.size())
                    .filter(i ->
                            Arrays.stream(polygon).allMatch(point -> legs.get(i).distance(point) <= ON_LEG))
                    .findFirst()
                    .orElse(current);
            unrolled.add(Arrays.stream(polygon)
                    .map(point ->
                            new Coordinate(starts.get(leg) + legs.get(leg).p0.distance(point), point.getZ()))
                    .toArray(Coordinate[]::new));
            current = leg;
        }
        return unrolled;
    }
}
