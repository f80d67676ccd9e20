package org.ridgeline.process.sky;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import net.e175.klaus.solarpositioning.DeltaT;
import net.e175.klaus.solarpositioning.SPA;
import net.e175.klaus.solarpositioning.SolarPosition;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.visibility.sky.Sun;

/**
 * The sun over one place, by the Solar Position Algorithm of Reda and Andreas (2004).
 *
 * <p>That is asked every few hours. In between, the sun turns evenly about the Earth's axis, which is right to 0.001°.
 */
final class SolarTrack implements Sun.Track {
    private static final int SECONDS_APART = 3 * 3600;

    /** Beyond these years the Earth's rotation is not known to a few minutes. */
    private static final int FIRST_YEAR = 1600;

    private static final int LAST_YEAR = 2200;

    private final Coordinate place;
    private final double north;
    private final double sinLatitude;
    private final double cosLatitude;
    private final Refraction refraction;

    private long knot = Long.MIN_VALUE;
    private Equatorial before = new Equatorial(0, 0, 1);
    private Equatorial after = before;

    /** The hour angle in radians, and the sine and cosine of the declination. */
    private record Equatorial(double hourAngle, double sin, double cos) {}

    /**
     * @param place longitude, latitude and height
     * @param north the bearing of true north in the frame
     */
    SolarTrack(Coordinate place, double north) {
        this.place = new Coordinate(Math.IEEEremainder(place.x, 360), place.y, place.z);
        this.north = north;
        sinLatitude = Math.sin(Math.toRadians(place.y));
        cosLatitude = Math.cos(Math.toRadians(place.y));
        refraction = new Refraction(place.z);
    }

    static void checkYear(String input, int year) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new BadInputException(
                    "`" + input + "` must be in the years " + FIRST_YEAR + " to " + LAST_YEAR + ", not " + year + ".");
        }
    }

    @Override
    public Sun at(double second) {
        long wanted = (long) Math.floor(second / SECONDS_APART);
        if (wanted != knot) {
            before = wanted == knot + 1 ? after : atKnot(wanted);
            after = atKnot(wanted + 1);
            knot = wanted;
        }
        double share = second / SECONDS_APART - (double) knot;
        double turn = after.hourAngle - before.hourAngle;
        double hourAngle = before.hourAngle + share * (turn < 0 ? turn + 2 * Math.PI : turn);
        double polar = before.sin + share * (after.sin - before.sin);
        double cos = before.cos + share * (after.cos - before.cos);
        double noon = cos * Math.cos(hourAngle);
        double east = -cos * Math.sin(hourAngle);
        double northward = polar * cosLatitude - noon * sinLatitude;
        double up = polar * sinLatitude + noon * cosLatitude;
        double altitude = Math.toDegrees(Math.atan(up / Math.sqrt(east * east + northward * northward)));
        return new Sun(Math.toDegrees(Math.atan2(east, northward)) + north, altitude + refraction.at(altitude));
    }

    private Equatorial atKnot(long number) {
        ZonedDateTime time = Instant.ofEpochSecond(number * SECONDS_APART).atZone(ZoneOffset.UTC);
        SolarPosition sun =
                SPA.calculateSolarPosition(time, place.y, place.x, place.z, DeltaT.estimate(time.toLocalDate()));
        double zenith = Math.toRadians(sun.zenithAngle());
        double east = Math.sin(zenith) * Math.sin(Math.toRadians(sun.azimuth()));
        double northward = Math.sin(zenith) * Math.cos(Math.toRadians(sun.azimuth()));
        double noon = Math.cos(zenith) * cosLatitude - northward * sinLatitude;
        return new Equatorial(
                Math.atan2(-east, noon),
                Math.cos(zenith) * sinLatitude + northward * cosLatitude,
                Math.hypot(east, noon));
    }
}
