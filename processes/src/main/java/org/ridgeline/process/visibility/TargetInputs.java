package org.ridgeline.process.visibility;

import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;

/** The inputs that say how tall the things looked at are. */
@Group(Group.SIGHT)
public record TargetInputs(
        @Input(label = "Target height", unit = "m", preset = "0", min = 0)
        @Help("The height above the ground of what is looked at, in metres.")
        Double targetHeight,

        @Input(
                label = "Field with the target height",
                group = Group.FIELDS,
                fieldOf = "hideFrom|targets|observers|candidates")
        @Help("The field with `targetHeight`: of the targets if the process has any, else of the observers.")
        @Nullable
        String targetHeightField) {
    public static final TargetInputs GROUND = new TargetInputs(0.0, null);
}
