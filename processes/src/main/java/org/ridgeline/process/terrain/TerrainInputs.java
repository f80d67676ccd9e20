package org.ridgeline.process.terrain;

import java.util.Objects;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.store.OpenData;

/** The inputs by which every terrain process takes its terrain. */
@Group(Group.TERRAIN)
public record TerrainInputs(
        @Label("DEM")
        @DescribeParameter(name = "dem", min = 0, description = "The terrain as a grid of heights.")
        @Nullable
        GridCoverage2D dem,

        @Label("TIN")
        @DescribeParameter(
                name = "tin",
                min = 0,
                description = "The terrain as 3D triangles, as Triangulate writes them.")
        @Nullable
        SimpleFeatureCollection tin,

        @Label("Prepared terrain")
        @DescribeParameter(name = "terrain", min = 0, description = "The terrain as PrepareTerrain has stored it.")
        @Nullable
        String terrain,

        @Label(value = "Simplify to within", unit = "m")
        @DescribeParameter(
                name = "maxError",
                defaultValue = "0",
                minValue = 0,
                description = "Simplify the DEM first, to within this many metres at every cell.")
        Double maxError,

        @Label("Unit of the heights")
        @DescribeParameter(name = "zUnit", min = 0, meta = HeightUnit.CHOICES, description = Z_UNIT)
        @Nullable
        String zUnit,

        @Label("CRS, if the data names none")
        @DescribeParameter(name = "crs", min = 0, description = CRS_DESCRIPTION)
        @Nullable
        CoordinateReferenceSystem crs,

        @Label("Band with the heights")
        @DescribeParameter(name = "band", min = 0, minValue = 1, description = BAND)
        @Nullable
        Integer band) {
    public static final String ALTERNATIVES = "dem|tin|terrain";
    public static final String BAND = "The band of `dem` with the heights, from 1.";
    public static final TerrainInputs NONE = new TerrainInputs(null, null, null, 0.0, null, null, null);
    public static final String Z_UNIT = "The unit of the input's heights, if it names none or the wrong one.";
    public static final String CRS_DESCRIPTION = "The CRS of data that names none, such as EPSG:32611.";

    public boolean isGiven() {
        return dem != null || tin != null || terrain != null;
    }

    /** The run keeps it, so that a picture of the result need not open it again. */
    public TerrainSource open(Run run) {
        return run.keep(TerrainSource.class, source(run));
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
            return OpenData.find(terrain, OpenTerrain.class)
                    .map(open -> open.reportingTo(run))
                    .orElseGet(() -> PreparedTerrain.open(terrain, run));
        }
        if (maxError > 0) {
            throw new BadInputException("`maxError` simplifies a `dem`. A `tin` is used as it is.");
        }
        return new TinSource(new Layer("tin", Objects.requireNonNull(tin)), crs, zUnit, run);
    }
}
