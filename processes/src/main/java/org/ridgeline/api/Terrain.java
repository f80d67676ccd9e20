package org.ridgeline.api;

import org.geotools.coverage.grid.GridCoverage2D;
import org.ridgeline.process.terrain.OpenTerrain;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.workspace.Prepared;

/** A DEM or a TIN that is opened once, and asked many times. It keeps the surfaces that requests build, in memory. */
public final class Terrain {
    final Prepared<OpenTerrain> data;

    private Terrain(OpenTerrain data) {
        this.data = new Prepared.Held<>(data);
    }

    /** A DEM as it describes itself. Its cells must not change while the terrain is in use. */
    public static Terrain of(GridCoverage2D dem) {
        return of(new PrepareTerrain().dem(dem));
    }

    /** The terrain that a request would prepare, such as a TIN, or a DEM with a {@code maxError}. Nothing is stored. */
    public static Terrain of(PrepareTerrain request) {
        return new Terrain(request.open(TerrainInputs.class, OpenTerrain::of));
    }
}
