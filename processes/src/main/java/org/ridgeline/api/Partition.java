// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Splits a terrain or a network into balanced parts with a small separator. */
public final class Partition extends TerrainRequest<Partition> {
    /** Lines that join where they share a vertex, or an OpenStreetMap file. */
    public Partition network(SimpleFeatureCollection value) {
        return with("network", value);
    }

    /** A loose end joins a line within this many metres. Default: 0.01. */
    public Partition tolerance(double value) {
        return with("tolerance", value);
    }

    /** The values of {@code noding}. */
    public enum Noding {
        VERTICES,
        CROSSINGS
    }

    /** Whether lines also join where they cross. Default: vertices. */
    public Partition noding(Noding value) {
        return with("noding", value);
    }

    /** Lines that differ in this field cross without joining, though one that ends joins the other. Empty is 0, the ground; other numbers are bridges and tunnels. */
    public Partition levelField(String value) {
        return with("levelField", value);
    }

    /** The number of parts. */
    public Partition parts(int value) {
        return with("parts", value);
    }

    /** In place of {@code parts}: the most triangles, lines or weight in a part. */
    public Partition maxSize(double value) {
        return with("maxSize", value);
    }

    /** How far a part may be above the mean, as a share. Default: 0.03. */
    public Partition imbalance(double value) {
        return with("imbalance", value);
    }

    /** The values of {@code method}. */
    public enum Method {
        AUTO,
        SEPARATOR,
        GEOMETRIC,
        KD,
        FLOW
    }

    /** The algorithm. Auto gives the smallest separators. Default: auto. */
    public Partition method(Method value) {
        return with("method", value);
    }

    /** The field with each triangle's or line's weight. */
    public Partition weightField(String value) {
        return with("weightField", value);
    }

    /** For the method separator: a point near which its tree is rooted. */
    public Partition root(SimpleFeatureCollection value) {
        return with("root", value);
    }

    /** Runs it with the inputs so far. */
    public Result run() {
        return execute(Result::new);
    }

    /** The outputs of a run. */
    public static final class Result extends Outputs {
        private Result(Map<String, Object> values, Run run) {
            super(values, run);
        }

        /** A terrain's parts as polygons, or a network's lines, with the part's number and size. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }

        /** The vertices that parts share, with how many parts meet there. */
        public SimpleFeatureCollection separator() {
            return get("separator", SimpleFeatureCollection.class);
        }

        /** Each triangle, or each line between junctions, with its part and its input's id. */
        public SimpleFeatureCollection members() {
            return get("members", SimpleFeatureCollection.class);
        }
    }
}
