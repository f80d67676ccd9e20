// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Finds the ground that is in shade at a moment, as polygons. */
public final class Shadow extends TerrainRequest<Shadow> {
    /** Polygons and lines that block sight, such as buildings, woods and walls. */
    public Shadow obstacles(SimpleFeatureCollection value) {
        return with("obstacles", value);
    }

    /** The height of {@code obstacles} above the ground, in metres. */
    public Shadow obstacleHeight(double value) {
        return with("obstacleHeight", value);
    }

    /** The field with each obstacle's {@code obstacleHeight}. */
    public Shadow obstacleHeightField(String value) {
        return with("obstacleHeightField", value);
    }

    /** A raster, on any grid, of the heights of trees and buildings above the ground. */
    public Shadow canopy(GridCoverage2D value) {
        return with("canopy", value);
    }

    /** A raster, on any grid, of the absolute heights of trees and buildings. */
    public Shadow dsm(GridCoverage2D value) {
        return with("dsm", value);
    }

    /** The ground wherever the DEM has none, on any grid and in any CRS. */
    public Shadow farDem(GridCoverage2D value) {
        return with("farDem", value);
    }

    /** Voids, all beyond the terrain, and lower ground are water at this height. */
    public Shadow seaLevel(double value) {
        return with("seaLevel", value);
    }

    /** Whether to allow for the Earth's curvature. Default: true. */
    public Shadow curvature(boolean value) {
        return with("curvature", value);
    }

    /** The refraction coefficient: 1/7 for light, 0.25 for radio (the 4/3 Earth), and 0 for none. Default: 0.142857. */
    public Shadow refraction(double value) {
        return with("refraction", value);
    }

    /** The moment in ISO 8601 with its offset, as 2026-12-21T09:30+01:00. */
    public Shadow time(String value) {
        return with("time", value);
    }

    /** In place of {@code time}, the sun's degrees clockwise from north. */
    public Shadow sunAzimuth(double value) {
        return with("sunAzimuth", value);
    }

    /** With {@code sunAzimuth}, the degrees above level at which it appears. */
    public Shadow sunAltitude(double value) {
        return with("sunAltitude", value);
    }

    /** The values of {@code north}. */
    public enum North {
        TRUE,
        GRID
    }

    /** The north from which azimuths run. Default: true. */
    public Shadow north(North value) {
        return with("north", value);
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

        /** A polygon per patch of shade, with its square metres and the sun's angles over the terrain's middle. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }
    }
}
