package org.ridgeline.engine.visibility.sweep;

import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Tolerances;

/** Edges as an eye sees them, in metres east and north of it and above it after curvature. They pass between grounds, whose wedges differ. */
public final class Silhouette {
    private static final int NUMBERS = 6;

    /** Each edge is drawn this much wider, so that rounding leaves no crack between two. */
    private static final double OVERLAP = Tolerances.DIRECTION / 16;

    private final DoubleList ends = new DoubleList();

    public int size() {
        return ends.size() / NUMBERS;
    }

    /** The right end of an edge, or its left. */
    public Coordinate end(int edge, boolean left) {
        int at = NUMBERS * edge + (left ? 3 : 0);
        return new Coordinate(ends.get(at), ends.get(at + 1), ends.get(at + 2));
    }

    /** Adds all that an envelope holds. */
    public void add(Wedge wedge, UpperEnvelope envelope) {
        ProjectedEdge endless = new ProjectedEdge();
        addBefore(wedge, envelope, endless.set(endless, -1, 1));
    }

    /** Adds what an envelope holds in front of an edge. A field of view's mask is nowhere, and is left out. */
    public void addBefore(Wedge wedge, UpperEnvelope envelope, ProjectedEdge edge) {
        for (int piece = envelope.find(edge.from); envelope.start(piece) < edge.to; piece = envelope.next(piece)) {
            double right = Math.max(edge.from, envelope.start(piece));
            double left = Math.min(edge.to, envelope.end(piece));
            double middle = (right + left) / 2;
            if (Math.min(envelope.nearnessAt(piece, right), envelope.nearnessAt(piece, left)) > 0
                    && envelope.nearnessAt(piece, middle) > (1 - Tolerances.SAME_DEPTH) * edge.nearnessAt(middle)) {
                addEnd(wedge, right, envelope.nearnessAt(piece, right), envelope.slopeAt(piece, right));
                addEnd(wedge, left, envelope.nearnessAt(piece, left), envelope.slopeAt(piece, left));
            }
        }
    }

    void add(Wedge wedge, ProjectedEdge edge, double from, double to) {
        addEnd(wedge, from, edge.nearnessAt(from), edge.slopeAt(from));
        addEnd(wedge, to, edge.nearnessAt(to), edge.slopeAt(to));
    }

    public void raise(Wedge wedge, UpperEnvelope envelope) {
        ProjectedVertex right = new ProjectedVertex();
        ProjectedVertex left = new ProjectedVertex();
        ProjectedEdge edge = new ProjectedEdge();
        for (int at = 0; at < ends.size(); at += NUMBERS) {
            if (edge.aim(place(right, wedge, at), place(left, wedge, at + 3)) == ProjectedEdge.FAR
                    && edge.to - edge.from > OVERLAP) {
                edge.fit();
                envelope.raise(edge.set(edge, Math.max(-1, edge.from - OVERLAP), Math.min(1, edge.to + OVERLAP)));
            }
        }
    }

    private ProjectedVertex place(ProjectedVertex corner, Wedge wedge, int at) {
        corner.set(
                wedge.depth(ends.get(at), ends.get(at + 1)),
                wedge.side(ends.get(at), ends.get(at + 1)),
                ends.get(at + 2));
        return corner;
    }

    private void addEnd(Wedge wedge, double u, double nearness, double slope) {
        ends.add(wedge.east(1, u) / nearness, wedge.north(1, u) / nearness);
        ends.add(slope / nearness);
    }
}
