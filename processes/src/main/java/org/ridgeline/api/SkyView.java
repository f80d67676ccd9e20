// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Finds the share of the sky that the ground of each cell sees. */
public final class SkyView extends TerrainRequest<SkyView> {
    /** Polygons and lines that block sight, such as buildings, woods and walls. */
    public SkyView obstacles(SimpleFeatureCollection value) {
        return with("obstacles", value);
    }

    /** The height of {@code obstacles} above the ground, in metres. */
    public SkyView obstacleHeight(double value) {
        return with("obstacleHeight", value);
    }

    /** The field with each obstacle's {@code obstacleHeight}. */
    public SkyView obstacleHeightField(String value) {
        return with("obstacleHeightField", value);
    }

    /** A raster, on any grid, of the heights of trees and buildings above the ground. */
    public SkyView canopy(GridCoverage2D value) {
        return with("canopy", value);
    }

    /** A raster, on any grid, of the absolute heights of trees and buildings. */
    public SkyView dsm(GridCoverage2D value) {
        return with("dsm", value);
    }

    /** The ground wherever the DEM has none, on any grid and in any CRS. */
    public SkyView farDem(GridCoverage2D value) {
        return with("farDem", value);
    }

    /** Voids, all beyond the terrain, and lower ground are water at this height. */
    public SkyView seaLevel(double value) {
        return with("seaLevel", value);
    }

    /** Whether to allow for the Earth's curvature. Default: true. */
    public SkyView curvature(boolean value) {
        return with("curvature", value);
    }

    /** The refraction coefficient: 1/7 for light, 0.25 for radio (the 4/3 Earth), and 0 for none. Default: 0.142857. */
    public SkyView refraction(double value) {
        return with("refraction", value);
    }

    /** The values of {@code measure}. */
    public enum Measure {
        SOLID_ANGLE,
        LEVEL,
        TILTED
    }

    /** The share of the hemisphere, or of an even sky's light on a level plane, or on the ground's own slope. Default: solidAngle. */
    public SkyView measure(Measure value) {
        return with("measure", value);
    }

    /** In how many directions the horizon is found. Default: 64. */
    public SkyView directions(int value) {
        return with("directions", value);
    }

    /** With a {@code tin}, the size of the cells in metres. Default: a thousandth of its longer side. */
    public SkyView cellSize(double value) {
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

        /** From 0, as under a roof, to 1, on the DEM's grid. Voids are nodata, -9999. */
        public GridCoverage2D result() {
            return get("result", GridCoverage2D.class);
        }
    }
}
