package org.ridgeline.process.terrain;

import java.util.Objects;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.workspace.Prepared;
import org.ridgeline.process.workspace.Workspace;

/** The inputs by which every terrain process takes its terrain. */
@Group(Group.TERRAIN)
public record TerrainInputs(
        @Input(label = "DEM") @Help("The terrain as a grid of heights.") @Nullable
        GridCoverage2D dem,

        @Input(label = "TIN", shapes = "polygon")
        @Help("The terrain as 3D triangles, as Triangulate writes them.")
        @Nullable
        SimpleFeatureCollection tin,

        @Input(label = "Prepared terrain", kind = DataKind.TERRAIN)
        @Help("The terrain as PrepareTerrain has stored it.")
        @Nullable
        Prepared<OpenTerrain> terrain,

        @Input(label = "Simplify to within", unit = "m", preset = "0", min = 0)
        @Help("Simplify the DEM first, to within this many metres at every cell.")
        Double maxError,

        @Input(label = "Unit of the heights", choices = HeightUnit.CHOICES) @Help(Z_UNIT) @Nullable
        String zUnit,

        @Input(label = "CRS, if the data names none") @Help(CRS_DESCRIPTION) @Nullable
        CoordinateReferenceSystem crs,

        @Input(label = "Band with the heights", min = 1) @Help(BAND) @Nullable
        Integer band) {
    public static final String ALTERNATIVES = "dem|tin|terrain";
    public static final String BAND = "The band of `dem` with the heights, from 1.";
    public static final TerrainInputs NONE = new TerrainInputs(null, null, null, 0.0, null, null, null);
    public static final String Z_UNIT = "The unit of the input's heights, if it names none or the wrong one.";
    public static final String CRS_DESCRIPTION =
            "The CRS of a terrain or a network that names none, such as EPSG:32611. Other layers that name none are taken to be in the same.";

    public boolean isGiven() {
        return dem != null || tin != null || terrain != null;
    }

    public TerrainSource open(Run run) {
        return Workspace.current().worksOn(TerrainSource.class, source(run));
    }

    private TerrainSource source(Run run) {
        if (Stream.of(dem, tin, terrain).filter(Objects::nonNull).count() != 1) {
            throw new BadInputException("Give the terrain as one of `dem`, `tin` and `terrain`.");
        }
        if (dem != null) {
            return new Dem(dem, this, run);
        }
        if (terrain != null) {
            if (maxError > 0 || zUnit != null || band != null) {
                throw new BadInputException("`maxError`, `zUnit` and `band` are settled when a `terrain` is prepared.");
            }
            return terrain.held()
                    .map(open -> open.reportingTo(run))
                    .orElseGet(() -> new PreparedTerrain(terrain.openForJob(), run));
        }
        if (maxError > 0) {
            throw new BadInputException("`maxError` simplifies a `dem`. A `tin` is used as it is.");
        }
        return new TinSource(new Layer("tin", Objects.requireNonNull(tin)), crs, zUnit, run);
    }
}
