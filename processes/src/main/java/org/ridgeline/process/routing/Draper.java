package org.ridgeline.process.routing;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;

/** Gives a network's lines the heights of a terrain, which may be in another CRS. */
final class Draper {
    private final Frame roads;
    private final Mapping toTerrain;
    private final Surface surface;
    private long found;
    private long missed;

    Draper(TerrainInputs terrain, Frame roads, Run notes, Progress progress) {
        this.roads = roads;
        Run own = new Run("terrain", null);
        TerrainSource source = notes.keep(TerrainSource.class, terrain.open(own));
        toTerrain = source.frame()
                .sourceFrom(roads.crs(), notes.assuming(Assumption.NO_DATUM_SHIFT))
                .then(source.frame().toMetres());
        Envelope needed = toTerrain.bounds(roads.bounds());
        surface = source.surface(needed.isNull() ? null : needed, Double.POSITIVE_INFINITY, progress);
        own.notes().tellDoubts(notes);
    }

    /** A line with vertices at most a step apart. Where there is no terrain it stays level. */
    Coordinate[] drape(Coordinate[] line, double step) {
        List<Coordinate> points = new ArrayList<>(List.of(new Coordinate(line[0].x, line[0].y)));
        for (int i = 1; i < line.length; i++) {
            int steps = (int) Math.ceil(roads.metresBetween(line[i - 1], line[i]) / step);
            for (int part = 1; part < steps; part++) {
                points.add(Shapes.between(line[i - 1], line[i], (double) part / steps));
            }
            points.add(new Coordinate(line[i].x, line[i].y));
        }
        for (Coordinate point : points) {
            Coordinate metric = toTerrain.map(point);
            point.setZ(surface.pointAt(metric.x, metric.y).z());
        }
        double known = points.stream()
                .mapToDouble(Coordinate::getZ)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0);
        for (Coordinate point : points) {
            if (Double.isNaN(point.getZ())) {
                point.setZ(known);
                missed++;
            } else {
                known = point.getZ();
                found++;
            }
        }
        return points.toArray(Coordinate[]::new);
    }

    void report(Run notes) {
        if (found == 0) {
            throw new BadInputException("No line of `network` lies on the terrain.");
        }
        notes.report("verticesOffTerrain", missed);
        if (missed > 0) {
            notes.assume(
                    Assumption.LEVEL_OFF_TERRAIN,
                    Math.max(1, 100 * missed / (found + missed))
                            + "% of `network` is off the terrain or on its voids, and is taken as level.");
        }
    }
}
