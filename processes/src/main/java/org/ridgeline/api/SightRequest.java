// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;

/** The inputs that give how observers see. */
public abstract class SightRequest<R extends SightRequest<R>> extends TerrainRequest<R> {
    SightRequest() {}

    /** The eye's height above the ground, in metres. Default: 1.75. */
    public R observerHeight(double value) {
        return with("observerHeight", value);
    }

    /** Nothing beyond this many metres is seen. */
    public R maxDistance(double value) {
        return with("maxDistance", value);
    }

    /** The eye's height in metres above the terrain's datum. It overrides {@code observerHeight}. */
    public R absoluteHeight(double value) {
        return with("absoluteHeight", value);
    }

    /** Nothing nearer than this many metres is seen, but it still hides. For a horizon, it does not hide either. Default: 0. */
    public R minDistance(double value) {
        return with("minDistance", value);
    }

    /** Where the sector of sight begins, in degrees clockwise from north. Default: 0. */
    public R azimuthFrom(double value) {
        return with("azimuthFrom", value);
    }

    /** Where it ends, going clockwise. It may pass north. Default: 360. */
    public R azimuthTo(double value) {
        return with("azimuthTo", value);
    }

    /** The least elevation angle that is seen, in degrees; 0 is level. Default: -90. */
    public R pitchMin(double value) {
        return with("pitchMin", value);
    }

    /** The greatest elevation angle that is seen. Default: 90. */
    public R pitchMax(double value) {
        return with("pitchMax", value);
    }

    /** Whether to allow for the Earth's curvature. Default: true. */
    public R curvature(boolean value) {
        return with("curvature", value);
    }

    /** The refraction coefficient: 1/7 for light, 0.25 for radio (the 4/3 Earth), and 0 for none. Default: 0.142857. */
    public R refraction(double value) {
        return with("refraction", value);
    }

    /** The values of {@code north}. */
    public enum North {
        TRUE,
        GRID
    }

    /** The north from which azimuths run. Default: true. */
    public R north(North value) {
        return with("north", value);
    }

    /** The most metres between the points that stand for a line. Default: 100. */
    public R spacing(double value) {
        return with("spacing", value);
    }

    /** The field with each observer's {@code observerHeight}. */
    public R observerHeightField(String value) {
        return with("observerHeightField", value);
    }

    /** The field with each observer's {@code absoluteHeight}. */
    public R absoluteHeightField(String value) {
        return with("absoluteHeightField", value);
    }

    /** The field with each observer's {@code minDistance}. */
    public R minDistanceField(String value) {
        return with("minDistanceField", value);
    }

    /** The field with each observer's {@code maxDistance}. */
    public R maxDistanceField(String value) {
        return with("maxDistanceField", value);
    }

    /** The field with each observer's {@code azimuthFrom}. */
    public R azimuthFromField(String value) {
        return with("azimuthFromField", value);
    }

    /** The field with each observer's {@code azimuthTo}. */
    public R azimuthToField(String value) {
        return with("azimuthToField", value);
    }

    /** The field with each observer's {@code pitchMin}. */
    public R pitchMinField(String value) {
        return with("pitchMinField", value);
    }

    /** The field with each observer's {@code pitchMax}. */
    public R pitchMaxField(String value) {
        return with("pitchMaxField", value);
    }

    /** Polygons and lines that block sight, such as buildings, woods and walls. */
    public R obstacles(SimpleFeatureCollection value) {
        return with("obstacles", value);
    }

    /** The height of {@code obstacles} above the ground, in metres. */
    public R obstacleHeight(double value) {
        return with("obstacleHeight", value);
    }

    /** The field with each obstacle's {@code obstacleHeight}. */
    public R obstacleHeightField(String value) {
        return with("obstacleHeightField", value);
    }

    /** A raster, on any grid, of the heights of trees and buildings above the ground. */
    public R canopy(GridCoverage2D value) {
        return with("canopy", value);
    }

    /** A raster, on any grid, of the absolute heights of trees and buildings. */
    public R dsm(GridCoverage2D value) {
        return with("dsm", value);
    }

    /** The ground wherever the DEM has none, on any grid and in any CRS. */
    public R farDem(GridCoverage2D value) {
        return with("farDem", value);
    }

    /** Voids, all beyond the terrain, and lower ground are water at this height. */
    public R seaLevel(double value) {
        return with("seaLevel", value);
    }
}
