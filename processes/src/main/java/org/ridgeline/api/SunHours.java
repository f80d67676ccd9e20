// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Sums the hours of direct sun on the ground of each cell, over a run of days. */
public final class SunHours extends TerrainRequest<SunHours> {
    /** Polygons and lines that block sight, such as buildings, woods and walls. */
    public SunHours obstacles(SimpleFeatureCollection value) {
        return with("obstacles", value);
    }

    /** The height of {@code obstacles} above the ground, in metres. */
    public SunHours obstacleHeight(double value) {
        return with("obstacleHeight", value);
    }

    /** The field with each obstacle's {@code obstacleHeight}. */
    public SunHours obstacleHeightField(String value) {
        return with("obstacleHeightField", value);
    }

    /** A raster, on any grid, of the heights of trees and buildings above the ground. */
    public SunHours canopy(GridCoverage2D value) {
        return with("canopy", value);
    }

    /** A raster, on any grid, of the absolute heights of trees and buildings. */
    public SunHours dsm(GridCoverage2D value) {
        return with("dsm", value);
    }

    /** The ground wherever the DEM has none, on any grid and in any CRS. */
    public SunHours farDem(GridCoverage2D value) {
        return with("farDem", value);
    }

    /** Voids, all beyond the terrain, and lower ground are water at this height. */
    public SunHours seaLevel(double value) {
        return with("seaLevel", value);
    }

    /** Whether to allow for the Earth's curvature. Default: true. */
    public SunHours curvature(boolean value) {
        return with("curvature", value);
    }

    /** The refraction coefficient: 1/7 for light, 0.25 for radio (the 4/3 Earth), and 0 for none. Default: 0.142857. */
    public SunHours refraction(double value) {
        return with("refraction", value);
    }

    /** The first day, as 2026-12-21. Required. */
    public SunHours from(String value) {
        return with("from", value);
    }

    /** The last day, which counts too. Default: {@code from}. */
    public SunHours to(String value) {
        return with("to", value);
    }

    /** That of the days and times, as Europe/Madrid or +01:00. Default: the whole hours nearest to the terrain's longitude. */
    public SunHours timeZone(String value) {
        return with("timeZone", value);
    }

    /** In how many of the sun's directions the horizon is found. Default: 128. */
    public SunHours directions(int value) {
        return with("directions", value);
    }

    /** With a {@code tin}, the size of the cells in metres. Default: a thousandth of its longer side. */
    public SunHours cellSize(double value) {
        return with("cellSize", value);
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

        /** The hours under a clear sky, on the DEM's grid; 0 under a roof. Voids are nodata, -9999. */
        public GridCoverage2D result() {
            return get("result", GridCoverage2D.class);
        }
    }
}
