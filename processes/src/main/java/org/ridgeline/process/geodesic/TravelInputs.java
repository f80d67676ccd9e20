package org.ridgeline.process.geodesic;

import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.geodesic.steiner.CheapestPaths;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.terrain.Dem;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;

/** The inputs that shape the cost of travel, beside its model. */
@Group(Group.WALKING)
public record TravelInputs(
        @Label("Friction raster")
        @DescribeParameter(
                name = "friction",
                min = 0,
                description =
                        "A raster of positive factors on the cost. Nodata, and all beyond it, cannot be crossed. With no terrain, the ground is level.")
        @Nullable
        GridCoverage2D friction,

        @Label("Friction areas")
        @DescribeParameter(
                name = "frictionAreas",
                min = 0,
                description = "Polygons with a factor on the cost. Where they overlap, the later one counts.")
        @Nullable
        SimpleFeatureCollection frictionAreas,

        @Label("Field with the friction")
        @DescribeParameter(
                name = "frictionField",
                defaultValue = "friction",
                description = "The field of `frictionAreas` with the factor.")
        String frictionField,

        @Label("Crossings")
        @DescribeParameter(
                name = "crossings",
                min = 0,
                description = "Lines, such as rivers and fences, that add a cost each time that they are crossed.")
        @Nullable
        SimpleFeatureCollection crossings,

        @Label("Field with the crossing's cost")
        @DescribeParameter(
                name = "crossingField",
                defaultValue = "cost",
                description = "The field of `crossings` with the cost, in the model's unit.")
        String crossingField,

        @Label("Trails")
        @DescribeParameter(
                name = "trails",
                min = 0,
                description = "Lines along which a factor on the cost applies, in place of the ground's friction.")
        @Nullable
        SimpleFeatureCollection trails,

        @Label("Field with the trail's friction")
        @DescribeParameter(
                name = "trailField",
                defaultValue = "friction",
                description = "The field of `trails` with the factor.")
        String trailField,

        @Label(value = "Steepest grade", unit = "°")
        @DescribeParameter(
                name = "maxSlope",
                min = 0,
                minValue = 1,
                maxValue = 89,
                description =
                        "The steepest that a path may climb or descend, in degrees. It zigzags up steeper ground.")
        @Nullable
        Double maxSlope,

        @Label(value = "Steepest ground", unit = "°")
        @DescribeParameter(
                name = "maxGroundSlope",
                min = 0,
                minValue = 0,
                maxValue = 90,
                description = "Ground that is steeper, in degrees, cannot be entered, except along `trails`.")
        @Nullable
        Double maxGroundSlope,

        @Label("Accuracy")
        @DescribeParameter(
                name = "steinerPoints",
                defaultValue = "4",
                minValue = 1,
                maxValue = 64,
                description =
                        "The accuracy. Above 4, paths try so many points on every edge, and rasters divide each edge once more for every four. Time grows as its square.")
        Integer steinerPoints) {
    public static final String MODELS = Inputs.ONE_OF + "tobler|naismith|minetti|distance";
    public static final String MODEL = "The cost: seconds by Tobler or Naismith, J/kg by Minetti, or metres.";

    /** Whether anything makes the cost differ from its model's. */
    public boolean isGiven() {
        return friction != null
                || frictionAreas != null
                || maxSlope != null
                || crossings != null
                || trails != null
                || maxGroundSlope != null;
    }

    /** How many times finer than usual the mesh under a raster is to be. */
    public int finer() {
        return (steinerPoints - 1) / CheapestPaths.USUAL_POINTS + 1;
    }

    /** The terrain that is given, or else level ground under the friction. */
    public TerrainSource openTerrain(TerrainInputs terrain, Run run) {
        return terrain.isGiven() || friction == null
                ? terrain.open(run)
                : run.keep(TerrainSource.class, Dem.level("`friction`", friction, terrain.crs(), run));
    }
}
