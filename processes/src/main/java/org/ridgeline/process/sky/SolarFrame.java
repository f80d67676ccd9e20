package org.ridgeline.process.sky;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.visibility.sky.Sun;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.frame.Frame;

/** A frame whose place on the Earth is known, so that it has a sun. */
public final class SolarFrame {
    private final Frame frame;
    private final Mapping toDegrees;

    public SolarFrame(Frame frame) {
        this.frame = frame;
        toDegrees = frame.toDegrees()
                .orElseThrow(() -> new BadInputException(
                        "The terrain has no place on the Earth, so the sun's position is unknown. Give its `crs`."));
        if (Crs.isOnAnotherBody(frame.crs())) {
            throw new BadInputException(
                    Crs.name(frame.crs()) + " is not on the Earth, and the sun's position is known only there.");
        }
    }

    /** The sun over a point of the frame, with its height. */
    public Sun.Track track(Coordinate point) {
        Coordinate degrees = toDegrees.map(point.x, point.y);
        return new SolarTrack(new Coordinate(degrees.x, degrees.y, point.z), frame.north(point.x, point.y, false));
    }

    /** The whole hours nearest to the longitude of the frame's middle. */
    ZoneId nauticalZone() {
        double longitude = Math.IEEEremainder(toDegrees.map(frame.metricBounds().centre()).x, 360);
        return ZoneOffset.ofHours((int) Math.round(longitude / 15));
    }
}
