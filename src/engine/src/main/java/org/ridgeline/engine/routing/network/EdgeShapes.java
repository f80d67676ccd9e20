package org.ridgeline.engine.routing.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * The vertices of a graph's edges, with running totals along each edge. The arrays are shared and never changed.
 *
 * @param first where each edge's vertices begin, and then their count
 * @param x in the plane
 * @param metres the length from the edge's first end
 * @param forward what the forward cost is in proportion to, from the first end
 * @param backward the same for the backward cost, also from the first end
 */
public record EdgeShapes(int[] first, double[] x, double[] y, double[] metres, double[] forward, double[] backward) {
    public static EdgeShapes read(SectionFile file) {
        double[] metres = file.doubles("metres");
        boolean even = !file.has("forward");
        return new EdgeShapes(
                file.ints("firstVertex"),
                file.doubles("x"),
                file.doubles("y"),
                metres,
                even ? metres : file.doubles("forward"),
                even ? metres : file.doubles("backward"));
    }

    public void write(SectionWriter file) {
        file.put("firstVertex", first).put("x", x).put("y", y).put("metres", metres);
        if (!Arrays.equals(forward, metres) || !Arrays.equals(backward, metres)) {
            file.put("forward", forward).put("backward", backward);
        }
    }

    public int edgeCount() {
        return first.length - 1;
    }

    /** The position of an edge's second end. */
    public int end(int edge) {
        return first[edge + 1] - first[edge] - 1;
    }

    public EdgePart whole(int arc) {
        int edge = arc / 2;
        return arc % 2 == 0 ? new EdgePart(edge, 0, end(edge)) : new EdgePart(edge, end(edge), 0);
    }

    /** The share of an arc's cost that lies between two positions on its edge. */
    public double share(int arc, double one, double other) {
        double[] totals = arc % 2 == 0 ? forward : backward;
        int edge = arc / 2;
        double total = totals[first[edge + 1] - 1];
        return total > 0
                ? Math.abs(valueAt(totals, edge, other) - valueAt(totals, edge, one)) / total
                : Math.abs(other - one) / end(edge);
    }

    public double length(int edge) {
        return metres[first[edge + 1] - 1];
    }

    public double length(EdgePart part) {
        return Math.abs(valueAt(metres, part.edge(), part.to()) - valueAt(metres, part.edge(), part.from()));
    }

    public LineString line(int edge) {
        return Shapes.FACTORY.createLineString(vertices(whole(2 * edge)).toArray(Coordinate[]::new));
    }

    /** A part's vertices in any coordinates that are stored like these. The heights may be empty. */
    public List<Coordinate> vertices(EdgePart part, double[] xs, double[] ys, double[] zs) {
        double low = Math.min(part.from(), part.to());
        double high = Math.max(part.from(), part.to());
        List<Coordinate> points = new ArrayList<>();
        for (double at = low; ; at = Math.min(high, Math.floor(at) + 1)) {
            points.add(new Coordinate(
                    valueAt(xs, part.edge(), at),
                    valueAt(ys, part.edge(), at),
                    zs.length > 0 ? valueAt(zs, part.edge(), at) : Double.NaN));
            if (at == high) {
                break;
            }
        }
        if (part.from() > part.to()) {
            Collections.reverse(points);
        }
        return points;
    }

    /** A part's vertices in the plane. */
    public List<Coordinate> vertices(EdgePart part) {
        return vertices(part, x, y, new double[0]);
    }

    /** One of an edge's segments, from 0. */
    public LineSegment segment(int edge, int number) {
        int vertex = first[edge] + number;
        return new LineSegment(x[vertex], y[vertex], x[vertex + 1], y[vertex + 1]);
    }

    private double valueAt(double[] values, int edge, double position) {
        int whole = (int) position;
        int vertex = first[edge] + whole;
        return position == whole
                ? values[vertex]
                : values[vertex] + (position - whole) * (values[vertex + 1] - values[vertex]);
    }
}
