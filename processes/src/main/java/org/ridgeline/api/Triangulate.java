// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Builds a TIN from a DEM, or from points, contours and breaklines. */
public final class Triangulate extends Request<Triangulate> {
    /** A grid of heights. */
    public Triangulate dem(GridCoverage2D value) {
        return with("dem", value);
    }

    /** Points or contour lines, with Z or a height field. */
    public Triangulate points(SimpleFeatureCollection value) {
        return with("points", value);
    }

    /** The field of the points, and of breaklines that have it, with the height. */
    public Triangulate heightField(String value) {
        return with("heightField", value);
    }

    /** Lines that must be edges. Those with no heights are draped. */
    public Triangulate breaklines(SimpleFeatureCollection value) {
        return with("breaklines", value);
    }

    /** Polygons to which the TIN of the points is cut. */
    public Triangulate boundary(SimpleFeatureCollection value) {
        return with("boundary", value);
    }

    /** No cell of the DEM is more than this many metres off the TIN. Default: 0. */
    public Triangulate maxError(double value) {
        return with("maxError", value);
    }

    /** Stop simplifying the DEM at this many vertices, whatever the error. */
    public Triangulate maxPoints(int value) {
        return with("maxPoints", value);
    }

    /** The values of {@code zUnit}. */
    public enum ZUnit {
        METRE,
        FOOT,
        US_FOOT
    }

    /** The unit of the input's heights, if it names none or the wrong one. */
    public Triangulate zUnit(ZUnit value) {
        return with("zUnit", value);
    }

    /** The CRS of a terrain or a network that names none, such as EPSG:32611. Other layers that name none are taken to be in the same. */
    public Triangulate crs(CoordinateReferenceSystem value) {
        return with("crs", value);
    }

    /** The band of {@code dem} with the heights, from 1. */
    public Triangulate band(int value) {
        return with("band", value);
    }

    /** The values of {@code method}. */
    public enum Method {
        AUTO,
        JTS
    }

    /** Ours, or for {@code points} alone, JTS's own triangulator, which is slower. Default: auto. */
    public Triangulate method(Method value) {
        return with("method", value);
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

        /** 3D triangles with heights in metres, and their slope and aspect in degrees. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }
    }
}
