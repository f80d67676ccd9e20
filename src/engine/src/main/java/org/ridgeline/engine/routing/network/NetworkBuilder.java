package org.ridgeline.engine.routing.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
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
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Points;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Finds the topology of a layer of lines, with no clean-up first. Lines join at every vertex that they share. A loose end
 * joins the nearest line within a tolerance, and crossings may join too. No line is moved: a junction is a set of
 * <em>stops</em>, which are positions on lines. The cost is O(n log n) in the vertices and crossings.
 */
public final class NetworkBuilder {
    private final List<Coordinate[]> lines;

    /** Per line, the point at each position where it may be cut. */
    private final List<TreeMap<Double, Integer>> stops = new ArrayList<>();

    private final Points points = new Points();
    private final DisjointSets junctions = new DisjointSets();
    private final IntList uses = new IntList();

    /** Starts from lines in metres, each with at least two vertices. */
    public NetworkBuilder(List<Coordinate[]> lines) {
        this.lines = lines;
        for (Coordinate[] line : lines) {
            for (int i = 0; i < line.length; i++) {
                if (i == 0 || !line[i].equals2D(line[i - 1])) {
                    use(line[i]);
                }
            }
        }
        for (Coordinate[] line : lines) {
            TreeMap<Double, Integer> own = new TreeMap<>();
            for (int i = 0; i < line.length; i++) {
                int point = points.add(line[i].x, line[i].y, 0);
                if (i == 0 || i == line.length - 1 || uses.get(point) > 1) {
                    own.put((double) i, point);
                }
            }
            stops.add(own);
        }
    }

    /** Joins lines where they cross or touch, if they are on one level. */
    public void joinCrossings(List<?> levels) {
        LineIntersector intersector = new RobustLineIntersector();
        new MCIndexNoder(new SegmentIntersector() {
                    @Override
                    public void processIntersections(SegmentString one, int i, SegmentString other, int j) {
                        int first = (Integer) one.getData();
                        int second = (Integer) other.getData();
                        if (first == second && Math.abs(i - j) <= 1
                                || !Objects.equals(levels.get(first), levels.get(second))) {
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
        for (int line = 0; line < lines.size(); line++) {
            for (Map.Entry<Double, Integer> end :
                    List.of(stops.get(line).firstEntry(), stops.get(line).lastEntry())) {
                if (uses.get(end.getValue()) == 1) {
                    ends.add(new LooseEnd(line, end.getKey().intValue(), end.getValue(), tolerance));
                    Envelope reach = new Envelope(lines.get(line)[end.getKey().intValue()]);
                    reach.expandBy(tolerance);
                    index.insert(reach, ends.get(ends.size() - 1));
                }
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
        Points nodes = new Points();
        double[] x = points.xs();
        double[] y = points.ys();
        IntList ends = new IntList();
        IntList owners = new IntList();
        DoubleList positions = new DoubleList();
        for (int line = 0; line < lines.size(); line++) {
            Map.Entry<Double, Integer> from = stops.get(line).firstEntry();
            for (Map.Entry<Double, Integer> to :
                    stops.get(line).tailMap(0.0, false).entrySet()) {
                int start = junctions.find(from.getValue());
                int end = junctions.find(to.getValue());
                if (start != end || lengthBetween(lines.get(line), from.getKey(), to.getKey()) > Tolerances.SNAP) {
                    ends.add(nodes.add(x[start], y[start], 0), nodes.add(x[end], y[end], 0));
                    owners.add(line);
                    positions.add(from.getKey(), to.getKey());
                }
                from = to;
            }
        }
        return new Network(nodes.xs(), nodes.ys(), ends.toArray(), owners.toArray(), positions.toArray());
    }

    private int use(Coordinate at) {
        int point = points.add(at.x, at.y, 0);
        if (point == uses.size()) {
            uses.add(0);
        }
        uses.set(point, uses.get(point) + 1);
        return point;
    }

    /** The stop on a segment that is nearest to a place: an end of the segment if that is close enough, else a new one. */
    private int stopNear(int line, int segment, Coordinate place, double closeEnough) {
        LineSegment along = new LineSegment(lines.get(line)[segment], lines.get(line)[segment + 1]);
        boolean nearsStart = along.p0.distance(place) <= along.p1.distance(place);
        double position = segment
                + ((nearsStart ? along.p0 : along.p1).distance(place) <= closeEnough
                        ? (nearsStart ? 0 : 1)
                        : along.segmentFraction(place));
        int point = use(Network.pointAt(lines.get(line), position));
        stops.get(line).put(position, point);
        return point;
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
