package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.features.Layer;

/** The ground under a sight line, with the line and its first Fresnel zone. */
final class SectionPlot {
    private static final Color GROUND = new Color(0x8C6D46);

    private SectionPlot() {}

    static BufferedImage draw(String title, Layer profile) {
        List<Coordinate> ground = new ArrayList<>();
        List<Coordinate> sight = new ArrayList<>();
        List<Coordinate> zoneTop = new ArrayList<>();
        List<Coordinate> zoneBottom = new ArrayList<>();
        List<Layer.Field> fields = Stream.of("distance", "ground", "sight", "fresnel")
                .map(profile::field)
                .toList();
        profile.forEach(row -> {
            double[] values =
                    fields.stream().mapToDouble(field -> field.number(row)).toArray();
            ground.add(new Coordinate(values[0], values[1]));
            sight.add(new Coordinate(values[0], values[2]));
            zoneTop.add(new Coordinate(values[0], values[2] + values[3]));
            zoneBottom.add(new Coordinate(values[0], values[2] - values[3]));
        });
        Envelope range = new Envelope();
        Stream.of(ground, sight, zoneTop, zoneBottom)
                .flatMap(List::stream)
                .filter(point -> !Double.isNaN(point.y))
                .forEach(range::expandToInclude);
        if (range.getWidth() == 0) {
            throw new BadInputException("No pair has a sight line to draw.");
        }
        Chart chart = new Chart(
                range,
                Numbers.roundStep(range.getWidth() / 7),
                Chart::tick,
                "Distance from the observer (m)",
                "Height (m); the Earth's curvature bends the sight line");
        Map<String, Color> legend = new LinkedHashMap<>();
        legend.put("Ground", GROUND);
        legend.put("Sight line", Canvas.colour(0));
        chart.curve(ground, GROUND, 0.35);
        if (!Double.isNaN(zoneTop.get(0).y)) {
            legend.put("First Fresnel zone", Canvas.colour(1));
            chart.curve(zoneTop, Canvas.colour(1), 0);
            chart.curve(zoneBottom, Canvas.colour(1), 0);
        }
        chart.curve(sight, Canvas.colour(0), 0);
        for (Coordinate end : List.of(sight.get(0), sight.get(sight.size() - 1))) {
            chart.canvas.dot(chart.x(end.x), chart.y(end.y), 5, Canvas.colour(0));
        }
        return chart.canvas.finish(title + ", first pair", legend);
    }
}
