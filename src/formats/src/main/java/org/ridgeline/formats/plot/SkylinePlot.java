package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.process.features.Layer;

/** Horizon profiles as elevation angle against azimuth. */
final class SkylinePlot {
    private static final List<String> COMPASS = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW", "N");

    private SkylinePlot() {}

    static BufferedImage draw(String title, Layer profile) {
        Layer.Field observer = profile.field("observer");
        Optional<Layer.Field> sample = profile.find("sample");
        Layer.Field azimuth = profile.field("azimuth");
        Layer.Field angle = profile.field("angle");
        Map<String, List<Coordinate>> curves = new LinkedHashMap<>();
        Envelope range = new Envelope(0, 360, 0, 0);
        profile.forEach(row -> {
            Coordinate point = new Coordinate(azimuth.number(row), angle.number(row));
            curves.computeIfAbsent(
                            observer.of(row)
                                    + sample.map(field -> "." + field.of(row)).orElse(""),
                            name -> new ArrayList<>())
                    .add(point);
            range.expandToInclude(point.x, Double.isNaN(point.y) ? 0 : point.y);
        });
        Chart chart = new Chart(
                range,
                45,
                degrees -> COMPASS.get((int) degrees / 45) + " " + Chart.tick(degrees) + "°",
                "Azimuth",
                "Elevation angle (°)");
        Map<String, Color> legend = new LinkedHashMap<>();
        curves.forEach((name, points) -> {
            Color colour = Canvas.colour(legend.size());
            chart.curve(brokenAtGaps(points), colour, 0.3 / curves.size());
            legend.put(name, colour);
        });
        return chart.canvas.finish(title, legend);
    }

    /** A sector across north leaves a gap in the middle. */
    private static List<Coordinate> brokenAtGaps(List<Coordinate> points) {
        double step = IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i).x - points.get(i - 1).x)
                .min()
                .orElse(0);
        List<Coordinate> broken = new ArrayList<>();
        for (Coordinate point : points) {
            if (!broken.isEmpty() && point.x - broken.get(broken.size() - 1).x > 1.5 * step) {
                broken.add(new Coordinate(point.x, Double.NaN));
            }
            broken.add(point);
        }
        return broken;
    }
}
