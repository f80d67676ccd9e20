package org.ridgeline.process.visibility;

import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Label;

/** The inputs that say how tall the things looked at are. */
@Group(Group.SIGHT)
public record TargetInputs(
        @Label(value = "Target height", unit = "m")
        @DescribeParameter(
                name = "targetHeight",
                defaultValue = "0",
                minValue = 0,
                description = "The height above the ground of what is looked at, in metres.")
        Double targetHeight,

        @Label(value = "Field with the target height", group = Group.FIELDS)
        @DescribeParameter(
                name = "targetHeightField",
                min = 0,
                description =
                        "The field with `targetHeight`: of the targets if the process has any, else of the observers.")
        @Nullable
        String targetHeightField) {
    public static final TargetInputs GROUND = new TargetInputs(0.0, null);
}
