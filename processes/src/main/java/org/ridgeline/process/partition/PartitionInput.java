package org.ridgeline.process.partition;

import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.partition.Elements;
import org.ridgeline.engine.partition.Partition;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.frame.Frame;

/** A terrain or a network, ready to be partitioned and to show its parts. */
public interface PartitionInput {
    Frame frame();

    /** In the frame. */
    Elements elements();

    /** The parts, with {@code part} from 1 and {@code size}. */
    SimpleFeatureCollection parts(Partition partition, Progress progress);

    /** Each element, with its {@code part} and the {@code id} of its input feature. */
    SimpleFeatureCollection members(Partition partition);

    /** A node in the data's own coordinates. */
    Coordinate node(int node);

    /** A feature's weight, which must be a number and not negative. */
    static double weight(Layer layer, Layer.Field field, Layer.Row row) {
        double weight = field.number(row);
        if (!(weight >= 0) || Double.isInfinite(weight)) {
            throw new BadInputException("Feature " + row.id() + " of " + layer.name() + " has "
                    + (field.of(row) == null ? "no " + field.name() : field.name() + " " + field.of(row))
                    + ". A weight must be a number, and not negative.");
        }
        return weight;
    }
}
