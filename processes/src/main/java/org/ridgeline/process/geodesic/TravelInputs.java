package org.ridgeline.process.geodesic;

import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.geodesic.cost.CostModel;
import org.ridgeline.engine.geodesic.cost.Friction;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;

/** The inputs that shape the cost of travel, beside its model. */
@Group(Group.WALKING)
public record TravelInputs(
        @Label("Friction raster")
        @DescribeParameter(
                name = "friction",
                min = 0,
                description = "A raster of positive factors on the cost. Nodata, and all beyond it, cannot be crossed.")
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

        @Label("Accuracy")
        @DescribeParameter(
                name = "steinerPoints",
                defaultValue = "4",
                minValue = 1,
                maxValue = 64,
                description = "The accuracy: how many points on each edge the search tries. Time grows as its square.")
        Integer steinerPoints) {
    public static final String MODELS = Inputs.ONE_OF + "tobler|naismith|minetti|distance";
    public static final String MODEL = "The cost: seconds by Tobler or Naismith, J/kg by Minetti, or metres.";

    /** Whether anything makes the cost differ from its model's. */
    public boolean isGiven() {
        return friction != null || frictionAreas != null || maxSlope != null;
    }

    public TravelCost travel(String model, Friction factors) {
        return new TravelCost(
                Choices.of(CostModel.class, model),
                maxSlope == null ? Double.POSITIVE_INFINITY : Math.tan(Math.toRadians(maxSlope)),
                factors);
    }
}
