// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;

/** The inputs that give the terrain. */
public abstract class TerrainRequest<R extends TerrainRequest<R>> extends Request<R> {
    TerrainRequest() {}

    /** The terrain as a grid of heights. */
    public R dem(GridCoverage2D value) {
        return with("dem", value);
    }

    /** The terrain as 3D triangles, as Triangulate writes them. */
    public R tin(SimpleFeatureCollection value) {
        return with("tin", value);
    }

    /** The terrain as PrepareTerrain has stored it. */
    public R terrain(String value) {
        return with("terrain", value);
    }

    /** One that is open already. */
    public R terrain(Terrain value) {
        return with("terrain", value.data);
    }

    /** Simplify the DEM first, to within this many metres at every cell. Default: 0. */
    public R maxError(double value) {
        return with("maxError", value);
    }

    /** The values of {@code zUnit}. */
    public enum ZUnit {
        METRE,
        FOOT,
        US_FOOT
    }

    /** The unit of the input's heights, if it names none or the wrong one. */
    public R zUnit(ZUnit value) {
        return with("zUnit", value);
    }

    /** The CRS of a terrain or a network that names none, such as EPSG:32611. Other layers that name none are taken to be in the same. */
    public R crs(CoordinateReferenceSystem value) {
        return with("crs", value);
    }

    /** The band of {@code dem} with the heights, from 1. */
    public R band(int value) {
        return with("band", value);
    }
}
