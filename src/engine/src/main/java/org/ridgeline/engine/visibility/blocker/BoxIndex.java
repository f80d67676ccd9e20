package org.ridgeline.engine.visibility.blocker;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.geometry.Tolerances;

/** Numbered boxes in a grid of buckets. A sweep asks for every triangle, which a tree of objects would make slow. */
final class BoxIndex {
    private static final int MOST_ALONG = 1024;

    /** Boxes that overlap much get fewer buckets, so that each is in about this many at most. */
    private static final int BUCKETS_PER_BOX = 32;

    /** Four numbers per box: the least x and y, and the greatest. */
    private final double[] boxes;

    private final Envelope bounds = new Envelope();
    private final double side;
    private final int across;
    private final int[] starts;
    private final int[] members;

    BoxIndex(List<Envelope> all) {
        boxes = all.stream()
                .flatMapToDouble(box -> DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()))
                .toArray();
        all.forEach(bounds::expandToInclude);
        double area = Math.max(
                bounds.getArea(), all.stream().mapToDouble(Envelope::getArea).sum() / BUCKETS_PER_BOX);
        side = Math.max(Math.sqrt(area / (all.size() + 1)), Math.max(bounds.maxExtent() / MOST_ALONG, Tolerances.SNAP));
        across = (int) (bounds.getWidth() / side) + 1;
        starts = new int[across * ((int) (bounds.getHeight() / side) + 1) + 1];
        all.forEach(box -> forEachBucket(box, bucket -> starts[bucket]++));
        Arrays.parallelPrefix(starts, Integer::sum);
        members = new int[starts[starts.length - 1]];
        IntStream.range(0, all.size())
                .forEach(id -> forEachBucket(all.get(id), bucket -> members[--starts[bucket]] = id));
    }

    /** Shows a visitor each box that touches another, once. */
    void find(Envelope box, IntConsumer visitor) {
        if (bounds.intersects(box)) {
            forEachBucket(box, bucket -> {
                for (int i = starts[bucket]; i < starts[bucket + 1]; i++) {
                    int at = 4 * members[i];
                    double x = Math.max(boxes[at], box.getMinX());
                    double y = Math.max(boxes[at + 1], box.getMinY());
                    // Only the bucket with the least corner of the overlap reports it.
                    if (x <= Math.min(boxes[at + 2], box.getMaxX())
                            && y <= Math.min(boxes[at + 3], box.getMaxY())
                            && row(y) * across + column(x) == bucket) {
                        visitor.accept(members[i]);
                    }
                }
            });
        }
    }

    private void forEachBucket(Envelope box, IntConsumer visitor) {
        for (int row = row(box.getMinY()), lastRow = row(box.getMaxY()); row <= lastRow; row++) {
            for (int column = column(box.getMinX()), last = column(box.getMaxX()); column <= last; column++) {
                visitor.accept(row * across + column);
            }
        }
    }

    private int column(double x) {
        return (int) (Math.max(0, Math.min(x - bounds.getMinX(), bounds.getWidth())) / side);
    }

    private int row(double y) {
        return (int) (Math.max(0, Math.min(y - bounds.getMinY(), bounds.getHeight())) / side);
    }
}
