package org.ridgeline.process.visibility;

import java.util.Objects;
import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.visibility.raster.HeightError;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;

/** The inputs that say how sure a DEM is, and which observers belong together. */
@Group(Group.STUDY)
public record StudyInputs(
        @Label("Field with the group")
        @DescribeParameter(
                name = "groupField",
                min = 0,
                description =
                        "The field by which `zones` tell observers apart, such as their wind farm. Default: each by itself.")
        @Nullable
        String groupField,

        @Label(value = "Error of the DEM", unit = "m")
        @DescribeParameter(
                name = "rmse",
                min = 0,
                minValue = 0,
                maxValue = 1000,
                description = "For a probability: the root mean square error of the DEM's heights, in metres.")
        @Nullable
        Double rmse,

        @Label(value = "Correlation length", unit = "m")
        @DescribeParameter(
                name = "correlation",
                min = 0,
                minValue = 0,
                description = "The metres over which the correlation of that error falls to 1/e. Default: five cells.")
        @Nullable
        Double correlation,

        @Label("Runs")
        @DescribeParameter(
                name = "runs",
                defaultValue = "100",
                minValue = 1,
                maxValue = 10_000,
                description = "How many times the DEM is given new errors.")
        Integer runs,

        @Label("Seed")
        @DescribeParameter(name = "seed", defaultValue = "1", description = "The same seed gives the same errors.")
        Integer seed) {

    private static final int USUAL_CORRELATION_CELLS = 5;

    /** Refuses inputs that the measure has no use for, or lacks. */
    public void check(String measure) {
        if (measure.equals("probability") ? rmse == null : rmse != null || correlation != null) {
            throw new BadInputException(
                    "The `measure` probability needs `rmse`, and no other takes that or `correlation`.");
        }
    }

    HeightError error(double cellSize, Run run) {
        double length = Objects.requireNonNullElse(correlation, USUAL_CORRELATION_CELLS * cellSize);
        run.used("correlation", length);
        return new HeightError(Objects.requireNonNull(rmse), length, seed);
    }
}
