package org.ridgeline.process.geodesic;

import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.geodesic.steiner.CheapestPaths;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.terrain.Dem;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.workspace.Workspace;

/** The inputs that shape the cost of travel, beside its model. */
@Group(Group.WALKING)
public record TravelInputs(
        @Input(label = "Friction raster", asLayer = "frictionAreas")
        @Help(
                "A raster of positive factors on the cost. Nodata, and all beyond it, cannot be crossed. With no terrain, the ground is level.")
        @Nullable
        GridCoverage2D friction,

        @Input(label = "Friction areas", shapes = "polygon")
        @Help("Polygons with a factor on the cost. Where they overlap, the later one counts.")
        @Nullable
        SimpleFeatureCollection frictionAreas,

        @Input(label = "Field with the friction", preset = "friction", fieldOf = "frictionAreas")
        @Help("The field of `frictionAreas` with the factor.")
        String frictionField,

        @Input(label = "Crossings", shapes = "line|polygon")
        @Help("Lines, such as rivers and fences, that add a cost each time that they are crossed.")
        @Nullable
        SimpleFeatureCollection crossings,

        @Input(label = "Field with the crossing's cost", preset = "cost", fieldOf = "crossings")
        @Help("The field of `crossings` with the cost, in the model's unit.")
        String crossingField,

        @Input(label = "Trails", shapes = "line")
        @Help("Lines along which a factor on the cost applies, in place of the ground's friction.")
        @Nullable
        SimpleFeatureCollection trails,

        @Input(label = "Field with the trail's friction", preset = "friction", fieldOf = "trails")
        @Help("The field of `trails` with the factor.")
        String trailField,

        @Input(label = "Steepest grade", unit = "°", min = 1, max = 89)
        @Help("The steepest that a path may climb or descend, in degrees. It zigzags up steeper ground.")
        @Nullable
        Double maxSlope,

        @Input(label = "Steepest ground", unit = "°", min = 0, max = 90)
        @Help("Ground that is steeper, in degrees, cannot be entered, except along `trails`.")
        @Nullable
        Double maxGroundSlope,

        @Input(label = "Accuracy", preset = "4", min = 1, max = 64)
        @Help(
                "The accuracy of walking costs. Above 4, paths are searched through this many points on each triangle edge, and rasters are computed on a finer mesh. Time grows with its square.")
        Integer steinerPoints) {
    public static final String MODELS = "tobler|naismith|minetti|distance";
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
                : Workspace.current()
                        .worksOn(TerrainSource.class, Dem.level("`friction`", friction, terrain.crs(), run));
    }
}
