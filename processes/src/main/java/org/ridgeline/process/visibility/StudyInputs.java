package org.ridgeline.process.visibility;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.visibility.raster.HeightError;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Run;

/** The inputs that say how sure a DEM is, and which observers belong together. */
@Group(Group.STUDY)
public record StudyInputs(
        @Input(label = "Field with the group", fieldOf = "observers")
        @Help("The field by which `zones` tell observers apart, such as their wind farm. Default: each by itself.")
        @Nullable
        String groupField,

        @Input(label = "Error of the DEM", unit = "m", min = 0, max = 1000)
        @Help("For a probability: the root mean square error of the DEM's heights, in metres.")
        @Nullable
        Double rmse,

        @Input(label = "Correlation length", unit = "m", min = 0)
        @Help("The metres over which the correlation of that error falls to 1/e. Default: five cells.")
        @Nullable
        Double correlation,

        @Input(label = "Runs", preset = "100", min = 1, max = 10_000)
        @Help("How many times the DEM is given new errors.")
        Integer runs,

        @Input(label = "Seed", preset = "1") @Help("The same seed gives the same errors.")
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
