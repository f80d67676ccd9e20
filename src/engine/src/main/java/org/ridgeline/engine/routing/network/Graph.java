package org.ridgeline.engine.routing.network;

import java.util.Arrays;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.partition.Elements;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * Edges between nodes in a plane. Edge e has arc 2e from its first end to its second, and arc 2e + 1 back. Costs are
 * kept apart, per arc, and are infinite where an arc is closed. It is immutable.
 */
public final class Graph {
    public static final int NONE = -1;

    public final double[] x;
    public final double[] y;

    /** The tail of each arc. */
    public final int[] ends;

    /** The arcs that leave node v are at {@code firstOut[v]} up to {@code firstOut[v + 1]} of the next two arrays. */
    public final int[] firstOut;

    public final int[] arcs;
    public final int[] heads;

    public Graph(double[] x, double[] y, int[] ends) {
        this.x = x;
        this.y = y;
        this.ends = ends;
        Incidence leaving = Incidence.uniform(ends, 1).inverse(x.length);
        firstOut = leaving.first();
        arcs = leaving.items();
        heads = Arrays.stream(arcs).map(this::head).toArray();
    }

    public static Graph read(SectionFile file) {
        return new Graph(file.doubles("nodeX"), file.doubles("nodeY"), file.ints("ends"));
    }

    public void write(SectionWriter file) {
        file.put("nodeX", x).put("nodeY", y).put("ends", ends);
    }

    public int nodeCount() {
        return x.length;
    }

    public int edgeCount() {
        return ends.length / 2;
    }

    public int tail(int arc) {
        return ends[arc];
    }

    public int head(int arc) {
        return ends[arc ^ 1];
    }

    public double distance(int one, int other) {
        double dx = x[one] - x[other];
        double dy = y[one] - y[other];
        return Math.sqrt(dx * dx + dy * dy);
    }

    public Elements elements() {
        return new Elements(2, ends, new double[][] {x, y}, null);
    }
}
