package org.ridgeline.process.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.routing.network.DeckHeights;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;

/** Gives a network's lines the heights of a terrain, which may be in another CRS. */
final class Draper {
    /** Draped lines take a height at least this often, in metres. */
    private static final double STEP = 10;

    private final Frame roads;
    private final Mapping toTerrain;
    private final Surface surface;
    private long found;
    private long missed;

    Draper(TerrainInputs terrain, Frame roads, Run notes, Progress progress) {
        this.roads = roads;
        Run own = new Run("terrain", null);
        TerrainSource source = terrain.open(own);
        toTerrain = source.frame()
                .sourceFrom(roads.crs(), notes.assuming(Assumption.NO_DATUM_SHIFT))
                .then(source.frame().toMetres());
        Envelope needed = toTerrain.bounds(roads.bounds());
        surface = source.surface(needed.isNull() ? null : needed, Double.POSITIVE_INFINITY, progress);
        own.notes().repeatWarnings(notes);
    }

    /**
     * Gives each edge its vertices with heights. Bridges and tunnels run evenly between the places where they meet the
     * ground.
     */
    IntFunction<Coordinate[]> shapes(RoadNetwork lines, BitSet offGround) {
        int[] ends = lines.network().ends();
        int[] decks = offGround.stream().toArray();
        int[] arcs = offGround.stream()
                .flatMap(edge -> IntStream.of(2 * edge, 2 * edge + 1))
                .toArray();
        int[] nodes =
                Arrays.stream(arcs).map(arc -> ends[arc]).sorted().distinct().toArray();
        int[] degrees = new int[lines.network().nodeCount()];
        BitSet onGround = new BitSet();
        for (int arc = 0; arc < ends.length; arc++) {
            degrees[ends[arc]]++;
            if (!offGround.get(arc / 2)) {
                onGround.set(ends[arc]);
            }
        }
        int[] deckEnds = Arrays.stream(arcs)
                .map(arc -> Arrays.binarySearch(nodes, ends[arc]))
                .toArray();
        double[] heights = new double[nodes.length];
        for (int i = 0; i < arcs.length; i++) {
            Coordinate[] shape = lines.shape(arcs[i] / 2);
            boolean isAbutment = onGround.get(ends[arcs[i]]) || degrees[ends[arcs[i]]] == 1;
            heights[deckEnds[i]] = isAbutment ? heightAt(shape[i % 2 * (shape.length - 1)]) : Double.NaN;
        }
        double[] lengths = Arrays.stream(decks)
                .mapToDouble(edge -> Arrays.stream(runs(lines.shape(edge))).sum())
                .toArray();
        DeckHeights.fill(deckEnds, lengths, heights);
        return edge -> {
            int deck = Arrays.binarySearch(decks, edge);
            return deck < 0
                    ? drape(lines.shape(edge))
                    : span(lines.shape(edge), heights[deckEnds[2 * deck]], heights[deckEnds[2 * deck + 1]]);
        };
    }

    private Coordinate[] span(Coordinate[] line, double first, double last) {
        double[] along = runs(line);
        Arrays.parallelPrefix(along, Double::sum);
        double length = Math.max(along[line.length - 1], Double.MIN_NORMAL);
        Coordinate[] points = new Coordinate[line.length];
        Arrays.setAll(points, i -> new Coordinate(line[i].x, line[i].y, first + (last - first) * along[i] / length));
        return points;
    }

    /** Per vertex, the metres from the one before. */
    private double[] runs(Coordinate[] line) {
        return IntStream.range(0, line.length)
                .mapToDouble(i -> roads.metresBetween(line[Math.max(0, i - 1)], line[i]))
                .toArray();
    }

    /** NaN where there is no terrain. */
    private double heightAt(Coordinate point) {
        Coordinate metric = toTerrain.map(point);
        double height = surface.pointAt(metric.x, metric.y).z();
        missed += Double.isNaN(height) ? 1 : 0;
        found += Double.isNaN(height) ? 0 : 1;
        return height;
    }

    /** Where there is no terrain a line stays level. */
    private Coordinate[] drape(Coordinate[] line) {
        List<Coordinate> points = new ArrayList<>(List.of(new Coordinate(line[0].x, line[0].y)));
        for (int i = 1; i < line.length; i++) {
            int steps = (int) Math.ceil(roads.metresBetween(line[i - 1], line[i]) / STEP);
            for (int part = 1; part < steps; part++) {
                points.add(Shapes.between(line[i - 1], line[i], (double) part / steps));
            }
            points.add(new Coordinate(line[i].x, line[i].y));
        }
        points.forEach(point -> point.setZ(heightAt(point)));
        double known = points.stream()
                .mapToDouble(Coordinate::getZ)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0);
        for (Coordinate point : points) {
            known = Double.isNaN(point.getZ()) ? known : point.getZ();
            point.setZ(known);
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
