package org.ridgeline.formats.plot;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.process.definition.Numbers;

/** The height along each of a result's paths, under their map. */
final class ProfilePlot {
    private static final int MAX_PATHS = 30;

    private ProfilePlot() {}

    /** The paths have a colour each, in the frame, with heights. Too many, or none, leave the map as it is. */
    static BufferedImage addTo(BufferedImage map, List<Map.Entry<Geometry, Color>> paths) {
        List<List<Coordinate>> profiles = paths.stream()
                .limit(MAX_PATHS + 1L)
                .map(path -> profile(path.getKey()))
                .toList();
        Envelope range = new Envelope();
        profiles.stream()
                .flatMap(List::stream)
                .filter(point -> !Double.isNaN(point.y))
                .forEach(range::expandToInclude);
        if (range.getWidth() == 0 || paths.size() > MAX_PATHS) {
            return map;
        }
        Chart chart = new Chart(
                range, Numbers.roundStep(range.getWidth() / 7), Chart::tick, "Distance in plan (m)", "Height (m)");
        for (int i = 0; i < paths.size(); i++) {
            chart.curve(profiles.get(i), paths.get(i).getValue(), 0.3 / paths.size());
        }
        BufferedImage below = chart.canvas.finish("Elevation profile", Map.of());
        Canvas both = new Canvas(Math.max(map.getWidth(), below.getWidth()), map.getHeight() + below.getHeight());
        both.graphics.drawImage(map, (both.image.getWidth() - map.getWidth()) / 2, 0, null);
        both.graphics.drawImage(below, 0, map.getHeight(), null);
        both.graphics.dispose();
        return both.image;
    }

    private static List<Coordinate> profile(Geometry path) {
        Coordinate[] points = path.getCoordinates();
        List<Coordinate> profile = new ArrayList<>();
        double walked = 0;
        for (int i = 0; i < points.length; i++) {
            walked += i == 0 ? 0 : points[i].distance(points[i - 1]);
            profile.add(new Coordinate(walked, points[i].getZ()));
        }
        return profile;
    }
}
