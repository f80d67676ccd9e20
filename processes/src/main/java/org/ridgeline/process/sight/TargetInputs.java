package org.ridgeline.process.sight;

import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;

/** The inputs that say how tall the things looked at are. */
public record TargetInputs(
        @DescribeParameter(
                name = "targetHeight",
                defaultValue = "0",
                minValue = 0,
                description = "The height above the ground of what is looked at, in metres.")
        Double targetHeight,

        @DescribeParameter(
                name = "targetHeightField",
                min = 0,
                description =
                        "The field with `targetHeight`: of the targets if the process has any, else of the observers.")
        @Nullable
        String targetHeightField) {
    public static final TargetInputs GROUND = new TargetInputs(0.0, null);
}
