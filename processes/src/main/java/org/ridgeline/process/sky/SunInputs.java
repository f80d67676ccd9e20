package org.ridgeline.process.sky;

import java.time.DateTimeException;
import java.time.ZonedDateTime;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.visibility.sky.Sun;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.frame.Frame;

/** The inputs that say where the sun stands: by a time, or by two angles. */
public record SunInputs(
        @Input(label = "Time") @Help("The moment in ISO 8601 with its offset, as 2026-12-21T09:30+01:00.") @Nullable
        String time,

        @Input(label = "Sun's azimuth", unit = "°", min = -360, max = 360)
        @Help("In place of `time`, the sun's degrees clockwise from north.")
        @Nullable
        Double sunAzimuth,

        @Input(label = "Sun's altitude", unit = "°", min = -90, max = 90)
        @Help("With `sunAzimuth`: the sun's apparent height above the horizontal, in degrees.")
        @Nullable
        Double sunAltitude,

        @Input(label = "North", group = Group.SIGHT, preset = "true", choices = "true|grid")
        @Help("The north from which azimuths run.")
        String north) {

    /** Checks the inputs, and gives the sun over a point of the frame with its height. */
    public Function<Coordinate, Sun> sunOver(Frame frame) {
        if (time != null && sunAzimuth == null && sunAltitude == null) {
            SolarFrame place = new SolarFrame(frame);
            double second = second(time);
            return point -> place.track(point).at(second);
        }
        if (time != null || sunAzimuth == null || sunAltitude == null) {
            throw new BadInputException("Give either `time`, or both `sunAzimuth` and `sunAltitude`.");
        }
        double azimuth = sunAzimuth;
        double altitude = sunAltitude;
        return point -> new Sun(azimuth + northAt(point, frame), altitude);
    }

    /** The azimuth of the sun over a point, from the chosen north. */
    public double azimuthOf(Sun sun, Coordinate point, Frame frame) {
        return ((sunAzimuth != null ? sunAzimuth : sun.bearing() - northAt(point, frame)) + 720) % 360;
    }

    private double northAt(Coordinate point, Frame frame) {
        return frame.north(point.x, point.y, north.equals("grid"));
    }

    private static double second(String text) {
        try {
            ZonedDateTime time = ZonedDateTime.parse(text.strip().replaceFirst("^(\\S{10}) ", "$1T"));
            SolarTrack.checkYear("time", time.getYear());
            return time.toEpochSecond() + time.getNano() / 1e9;
        } catch (DateTimeException e) {
            throw new BadInputException(
                    "`time` must be a moment with its offset from UTC, such as 2026-12-21T09:30+01:00 or 2026-12-21T08:30Z, not "
                            + text + ".",
                    e);
        }
    }
}
