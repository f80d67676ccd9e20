package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.process.sky.Days;
import org.ridgeline.process.sky.SunChart;
import org.ridgeline.process.sky.SunlitPoint;

/** The sun's paths through a year over an observer's skyline, with the hours of the clock. */
final class SunPathPlot {
    private static final Color PATH = new Color(0xE69F00);
    private static final Color ASKED = new Color(0xD55E00);
    private static final Color GROUND = new Color(0x3A4A5A);
    private static final List<String> COMPASS = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW", "N");
    private static final List<String> MONTHS =
            List.of("Jun", "May, Jul", "Apr, Aug", "Mar, Sep", "Feb, Oct", "Jan, Nov", "Dec");
    private static final int SKYLINE_STEPS = 3600;
    private static final int SECONDS_APART = 120;
    private static final int HOUR = 3600;

    private SunPathPlot() {}

    static BufferedImage draw(String title, SunChart sky) {
        SunlitPoint point = sky.point().get();
        Days days = sky.days();
        List<Coordinate> skyline = IntStream.rangeClosed(0, SKYLINE_STEPS)
                .mapToObj(step -> 360.0 * step / SKYLINE_STEPS)
                .map(azimuth -> new Coordinate(azimuth, point.skyline(azimuth)))
                .toList();
        // From solstice to solstice. The other months repeat these.
        List<Days> months = IntStream.rangeClosed(6, 12)
                .mapToObj(month -> new Days(LocalDate.of(days.first().getYear(), month, 21), 1, days.zone()))
                .toList();
        List<List<Coordinate>> paths =
                months.stream().map(day -> path(point, day)).toList();
        Envelope range = new Envelope(0, 360, 0, 10);
        Stream.concat(skyline.stream(), paths.stream().flatMap(List::stream))
                .filter(place -> place.y > 0)
                .forEach(range::expandToInclude);
        Chart chart = new Chart(
                range,
                45,
                degrees -> COMPASS.get((int) degrees / 45) + " " + Chart.tick(degrees) + "°",
                "Azimuth",
                "Altitude (°)");
        paths.forEach(path -> chart.curve(path, PATH, 0));
        chart.curve(path(point, days), ASKED, 0);
        chart.curve(skyline, GROUND, 0.55);
        markHours(chart, point, days);
        for (int month = 0; month < months.size(); month++) {
            String name = MONTHS.get(month);
            paths.get(month).stream()
                    .filter(place -> place.y > 0)
                    .max(Comparator.comparingDouble(place -> place.y))
                    .ifPresent(noon ->
                            chart.canvas.label(name, chart.x(noon.x) - 3.4 * name.length(), chart.y(noon.y) - 3));
        }
        Map<String, Color> legend = new LinkedHashMap<>();
        legend.put("skyline", GROUND);
        legend.put("the 21st of each month", PATH);
        legend.put(days.first() + ", with its hours in " + days.zone(), ASKED);
        return chart.canvas.finish(title + ": " + point.name(), legend);
    }

    /** The first day's path, broken at night and where it passes north. */
    private static List<Coordinate> path(SunlitPoint point, Days days) {
        List<Coordinate> path = new ArrayList<>();
        for (int second = 0; days.start(0) + second <= days.start(1); second += SECONDS_APART) {
            Coordinate sun = point.sunAt(days.start(0) + second);
            boolean jumps = !path.isEmpty() && Math.abs(sun.x - path.get(path.size() - 1).x) > 180;
            path.add(new Coordinate(sun.x, sun.y < 0 || jumps ? Double.NaN : sun.y));
        }
        return path;
    }

    private static void markHours(Chart chart, SunlitPoint point, Days days) {
        for (long second = (long) days.start(0); second < (long) days.start(1); second += HOUR) {
            Coordinate sun = point.sunAt((double) second);
            if (sun.y > 0) {
                chart.canvas.dot(chart.x(sun.x), chart.y(sun.y), 4, sun.y > point.skyline(sun.x) ? ASKED : GROUND);
                chart.canvas.label(
                        Integer.toString(Instant.ofEpochSecond(second)
                                .atZone(days.zone())
                                .getHour()),
                        chart.x(sun.x) - 6,
                        chart.y(sun.y) + 24);
            }
        }
    }
}
