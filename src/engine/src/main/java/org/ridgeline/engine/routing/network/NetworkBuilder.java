package org.ridgeline.engine.routing.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.ridgeline.engine.collections.DisjointSets;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.Points;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Finds the topology of a layer of lines, with no clean-up first. Lines on one level join at every vertex that they
 * share, and those on two as {@link LevelJoins} says. A loose end joins the nearest line within a tolerance, and crossings
 * may join too. No line is moved: a junction is a set of <em>stops</em>, which are positions on lines. A <em>place</em>
 * is a position in plan, and a <em>point</em> a place on a level. The cost is O(n log n) in the vertices and crossings.
 */
public final class NetworkBuilder {
    private final List<Coordinate[]> lines;
    private final int[] levels;

    private final Points places = new Points();
    private final IntList uses = new IntList();
    private final BitSet blocked = new BitSet();
    private final BitSet onManyLevels = new BitSet();

    /** Per place, its first point. Those on other levels are found by place and level. */
    private final IntList firstPoints = new IntList();

    private final LongIntMap otherPoints = new LongIntMap(16);
    private final IntList pointPlaces = new IntList();
    private final IntList pointLevels = new IntList();
    private final DisjointSets junctions = new DisjointSets();

    private final IntList stopLines = new IntList();
    private final DoubleList stopPositions = new DoubleList();
    private final IntList stopPoints = new IntList();

    /** Starts from lines in metres, each with length, on one level. */
    public NetworkBuilder(List<Coordinate[]> lines) {
        this(lines, new int[lines.size()], List.of());
    }

    /**
     * The same on several levels.
     *
     * @param levels per line, numbered upwards from 0
     * @param barriers vertices at which lines are cut, and nothing joins
     */
    public NetworkBuilder(List<Coordinate[]> lines, int[] levels, List<Coordinate> barriers) {
        this.lines = lines;
        this.levels = levels;
        IntList visited = new IntList();
        for (Coordinate[] line : lines) {
            for (int i = 0; i < line.length; i = nextVertex(line, i, 1)) {
                visited.add(use(line[i]));
            }
        }
        barriers.forEach(barrier -> blocked.set(use(barrier)));
        for (int line = 0, visit = 0; line < lines.size(); line++) {
            Coordinate[] vertices = lines.get(line);
            for (int i = 0; i < vertices.length; i = nextVertex(vertices, i, 1), visit++) {
                if (i == 0 || uses.get(visited.get(visit)) > 1 || nextVertex(vertices, i, 1) == vertices.length) {
                    addStop(line, i, visited.get(visit));
                }
            }
        }
        joinLevels();
    }

    /** Joins lines where they cross or touch, if they are on one level. */
    public void joinCrossings() {
        LineIntersector intersector = new RobustLineIntersector();
        new MCIndexNoder(new SegmentIntersector() {
                    @Override
                    public void processIntersections(SegmentString one, int i, SegmentString other, int j) {
                        int first = (Integer) one.getData();
                        int second = (Integer) other.getData();
                        if (first == second && Math.abs(i - j) <= 1 || levels[first] != levels[second]) {
                            return;
                        }
                        intersector.computeIntersection(
                                one.getCoordinate(i),
                                one.getCoordinate(i + 1),
                                other.getCoordinate(j),
                                other.getCoordinate(j + 1));
                        for (int k = 0; k < intersector.getIntersectionNum(); k++) {
                            junctions.join(
                                    stopNear(first, i, intersector.getIntersection(k), Tolerances.SNAP),
                                    stopNear(second, j, intersector.getIntersection(k), Tolerances.SNAP));
                        }
                    }

                    @Override
                    public boolean isDone() {
                        return false;
                    }
                })
                .computeNodes(IntStream.range(0, lines.size())
                        .mapToObj(line -> new BasicSegmentString(lines.get(line), line))
                        .toList());
    }

    /** Joins each end that touches nothing to the nearest line within a distance. Returns how many it joined. */
    public int joinLooseEnds(double tolerance) {
        STRtree index = new STRtree();
        List<LooseEnd> ends = new ArrayList<>();
        for (int stop = 0; stop < stopLines.size(); stop++) {
            // Only a line's end is a stop with no other reason to be one.
            if (uses.get(pointPlaces.get(stopPoints.get(stop))) == 1) {
                LooseEnd end = new LooseEnd(
                        stopLines.get(stop), (int) stopPositions.get(stop), stopPoints.get(stop), tolerance);
                Envelope reach = new Envelope(lines.get(end.line)[end.vertex]);
                reach.expandBy(tolerance);
                index.insert(reach, end);
                ends.add(end);
            }
        }
        for (int line = 0; line < lines.size(); line++) {
            Coordinate[] vertices = lines.get(line);
            for (int segment = 0; segment + 1 < vertices.length; segment++) {
                for (Object end : index.query(new Envelope(vertices[segment], vertices[segment + 1]))) {
                    ((LooseEnd) end).consider(line, segment, tolerance);
                }
            }
        }
        List<LooseEnd> joined =
                ends.stream().filter(end -> end.nearestLine >= 0).toList();
        joined.forEach(end -> junctions.join(
                end.point, stopNear(end.nearestLine, end.nearestSegment, lines.get(end.line)[end.vertex], tolerance)));
        return joined.size();
    }

    /** The network. Parts with no length are left out. */
    public Network build() {
        Incidence stops = Incidence.uniform(stopLines.toArray(), 1).inverse(lines.size());
        int[] nodes = new int[pointPlaces.size()];
        Arrays.fill(nodes, Graph.NONE);
        IntList nodePlaces = new IntList();
        IntList ends = new IntList();
        IntList owners = new IntList();
        DoubleList positions = new DoubleList();
        for (int line = 0; line < lines.size(); line++) {
            int[] own = inOrder(stops.list(line));
            for (int i = 1; i < own.length; i++) {
                int start = junctions.find(stopPoints.get(own[i - 1]));
                int end = junctions.find(stopPoints.get(own[i]));
                double from = stopPositions.get(own[i - 1]);
                double to = stopPositions.get(own[i]);
                if (start != end || lengthBetween(lines.get(line), from, to) > Tolerances.SNAP) {
                    ends.add(nodeAt(start, nodes, nodePlaces), nodeAt(end, nodes, nodePlaces));
                    owners.add(line);
                    positions.add(from, to);
                }
            }
        }
        return new Network(
                gather(places.xs(), nodePlaces),
                gather(places.ys(), nodePlaces),
                ends.toArray(),
                owners.toArray(),
                positions.toArray());
    }

    /** At a barrier every edge has a node of its own. */
    private int nodeAt(int point, int[] nodes, IntList nodePlaces) {
        if (nodes[point] == Graph.NONE || blocked.get(pointPlaces.get(point))) {
            nodes[point] = nodePlaces.size();
            nodePlaces.add(pointPlaces.get(point));
        }
        return nodes[point];
    }

    private static double[] gather(double[] values, IntList chosen) {
        return IntStream.range(0, chosen.size())
                .mapToDouble(i -> values[chosen.get(i)])
                .toArray();
    }

    private int[] inOrder(int[] stops) {
        for (int i = 1; i < stops.length; i++) {
            if (stopPositions.get(stops[i]) < stopPositions.get(stops[i - 1])) {
                return Arrays.stream(stops)
                        .boxed()
                        .sorted(Comparator.comparingDouble(stopPositions::get))
                        .mapToInt(stop -> stop)
                        .toArray();
            }
        }
        return stops;
    }

    private void joinLevels() {
        Map<Coordinate, List<LevelJoins.Arm>> shared = new LinkedHashMap<>();
        for (int stop = 0; stop < stopLines.size(); stop++) {
            int point = stopPoints.get(stop);
            if (onManyLevels.get(pointPlaces.get(point))) {
                Coordinate[] line = lines.get(stopLines.get(stop));
                int vertex = (int) stopPositions.get(stop);
                int[] neighbours = IntStream.of(nextVertex(line, vertex, -1), nextVertex(line, vertex, 1))
                        .filter(next -> next >= 0 && next < line.length)
                        .toArray();
                for (int next : neighbours) {
                    // Adding zero turns -0.0 into 0.0, which has another hash code.
                    shared.computeIfAbsent(
                                    new Coordinate(line[vertex].x + 0.0, line[vertex].y + 0.0), at -> new ArrayList<>())
                            .add(new LevelJoins.Arm(pointLevels.get(point), point, line[next], neighbours.length == 2));
                }
            }
        }
        shared.forEach((at, arms) -> LevelJoins.join(at, arms, junctions));
    }

    /** The next vertex either way that is somewhere else; out of range if there is none. */
    private static int nextVertex(Coordinate[] line, int vertex, int step) {
        int next = vertex + step;
        while (next >= 0 && next < line.length && line[next].equals2D(line[vertex])) {
            next += step;
        }
        return next;
    }

    private int use(Coordinate at) {
        int place = places.add(at.x, at.y, 0);
        if (place == uses.size()) {
            uses.add(0);
            firstPoints.add(Graph.NONE);
        }
        uses.set(place, uses.get(place) + 1);
        return place;
    }

    /** Returns the stop's point. */
    private int addStop(int line, double position, int place) {
        if (firstPoints.get(place) == Graph.NONE) {
            firstPoints.set(place, addPoint(place, levels[line]));
        }
        int point = firstPoints.get(place);
        if (pointLevels.get(point) != levels[line]) {
            long key = LongIntMap.pair(place, levels[line]);
            if (otherPoints.get(key) == LongIntMap.ABSENT) {
                otherPoints.put(key, addPoint(place, levels[line]));
            }
            point = otherPoints.get(key);
            onManyLevels.set(place);
        }
        stopLines.add(line);
        stopPositions.add(position);
        stopPoints.add(point);
        return point;
    }

    private int addPoint(int place, int level) {
        pointPlaces.add(place);
        pointLevels.add(level);
        return pointPlaces.size() - 1;
    }

    /** The stop on a segment that is nearest to a place: an end of the segment if that is close enough, else a new one. */
    private int stopNear(int line, int segment, Coordinate place, double closeEnough) {
        LineSegment along = new LineSegment(lines.get(line)[segment], lines.get(line)[segment + 1]);
        boolean nearsStart = along.p0.distance(place) <= along.p1.distance(place);
        double position = segment
                + ((nearsStart ? along.p0 : along.p1).distance(place) <= closeEnough
                        ? (nearsStart ? 0 : 1)
                        : along.segmentFraction(place));
        return addStop(line, position, use(Network.pointAt(lines.get(line), position)));
    }

    private static double lengthBetween(Coordinate[] line, double from, double to) {
        double length = 0;
        for (double at = from; at < to; at = Math.floor(at) + 1) {
            length += Network.pointAt(line, at).distance(Network.pointAt(line, Math.min(to, Math.floor(at) + 1)));
        }
        return length;
    }

    private final class LooseEnd {
        final int line;
        final int vertex;
        final int point;
        int nearestLine = -1;
        int nearestSegment;
        private double distance;

        LooseEnd(int line, int vertex, int point, double tolerance) {
            this.line = line;
            this.vertex = vertex;
            this.point = point;
            distance = Math.nextUp(tolerance);
        }

        /** Its own line counts only where that has gone away and come back. */
        void consider(int other, int segment, double tolerance) {
            Coordinate[] vertices = lines.get(other);
            double gap = new LineSegment(vertices[segment], vertices[segment + 1]).distance(lines.get(line)[vertex]);
            if (gap < distance
                    && (other != line
                            || lengthBetween(vertices, Math.min(vertex, segment + 1), Math.max(vertex, segment))
                                    > 2 * tolerance)) {
                distance = gap;
                nearestLine = other;
                nearestSegment = segment;
            }
        }
    }
}
