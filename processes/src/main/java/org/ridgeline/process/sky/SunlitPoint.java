package org.ridgeline.process.sky;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.visibility.FieldOfView;
import org.ridgeline.engine.visibility.HorizonDip;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.engine.visibility.sky.Sun;
import org.ridgeline.engine.visibility.sky.Sunshine;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.visibility.Observer;

/** The sun and the exact horizon over one observer. One thread at a time may use it. */
public final class SunlitPoint {
    private final Observer observer;
    private final Horizon horizon;
    private final HorizonDip dip;
    private final Sun.Track track;

    public SunlitPoint(Observer observer, Landscape landscape, SolarFrame place, Progress progress) {
        this.observer = observer;
        Viewpoint eye = observer.viewpoint();
        horizon = Horizon.of(landscape, eye, progress);
        dip = new HorizonDip(landscape);
        track = place.track(new Coordinate(eye.x(), eye.y(), eye.z()));
    }

    /** The fields of {@link #rows}. */
    public static ResultTable declare(ResultTable table) {
        return table.field("date", String.class)
                .field("first_sun", String.class)
                .field("last_sun", String.class)
                .field("hours", Double.class)
                .field("spells", Integer.class)
                .field("daylight", Double.class);
    }

    /** A row for each day. */
    public List<@Nullable Object[]> rows(Days days, Frame frame, Progress progress) {
        Point point = Shapes.FACTORY.createPoint(frame.toSource()
                .map(observer.viewpoint().x(), observer.viewpoint().y()));
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (int day = 0; day < days.count(); day++) {
            progress.reached((double) day / days.count());
            Sunshine seen = Sunshine.of(track, days.start(day), days.start(day + 1), this::sees);
            Sunshine risen = Sunshine.of(track, days.start(day), days.start(day + 1), sun -> sun.altitude() > 0);
            rows.add(ResultTable.row(
                    point,
                    days.date(day).toString(),
                    days.text(seen.first()),
                    days.text(seen.last()),
                    hours(seen),
                    seen.spells(),
                    hours(risen)));
        }
        return rows;
    }

    public Object name() {
        return observer.site().label();
    }

    /** The elevation angle above which the sun is seen at an azimuth, for a chart that begins at level. */
    public double skyline(double azimuth) {
        return Math.max(0, lowestInView(azimuth));
    }

    private double lowestInView(double azimuth) {
        FieldOfView field = observer.viewpoint().field();
        double angle = horizon.toward(azimuth, observer.north())
                .map(Horizon.Sight::angle)
                .orElse(-90.0);
        return field.allowsBearing(azimuth + observer.north()) ? Math.max(field.pitchMin(), angle) : 90;
    }

    /** The sun's azimuth, from 0 to 360, and its altitude at a second since 1970. */
    public Coordinate sunAt(double second) {
        Sun sun = track.at(second);
        return new Coordinate((sun.bearing() - observer.north() + 720) % 360, sun.altitude());
    }

    private boolean sees(Sun sun) {
        Viewpoint eye = observer.viewpoint();
        return eye.field().allowsPitch(sun.altitude())
                && dip.climbsWithinData(eye, sun.bearing(), sun.altitude())
                && sun.altitude() > lowestInView(sun.bearing() - observer.north());
    }

    private static double hours(Sunshine shine) {
        return Math.rint(shine.seconds() / 3600 * 1e4) / 1e4;
    }
}
