package org.ridgeline.server.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.visibility.sky.Sun;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.sky.Days;
import org.ridgeline.process.sky.PeriodInputs;
import org.ridgeline.process.sky.SolarFrame;

/** The sun's way over a point of a frame, just as the processes have it. */
public record SunDay(Frame frame, Coordinate point) {
    private static final int SECONDS_APART = 300;

    /** Its time, true azimuth and altitude through a day. With no zone, the clock goes by the longitude. */
    public List<Map<String, Object>> positions(String date, String zone) {
        SolarFrame place = new SolarFrame(frame);
        Days day = new PeriodInputs(date, null, zone.isEmpty() ? null : zone).days(place, new Run("map", null));
        Sun.Track track = place.track(point);
        double north = frame.north(point.x, point.y, false);
        List<Map<String, Object>> positions = new ArrayList<>();
        for (double second = day.start(0); second < day.start(1); second += SECONDS_APART) {
            Sun sun = track.at(second);
            positions.add(Map.of(
                    "time", Objects.requireNonNull(day.text(second)),
                    "azimuth", (sun.bearing() - north + 720) % 360,
                    "altitude", sun.altitude()));
        }
        return positions;
    }
}
