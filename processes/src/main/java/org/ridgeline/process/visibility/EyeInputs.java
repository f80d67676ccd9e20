package org.ridgeline.process.visibility;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;

/** The inputs that say how high an eye is, and how far it sees. */
@Group(Group.SIGHT)
public record EyeInputs(
        @Input(label = "Eye height", unit = "m", preset = "1.75", min = 0)
        @Help("The eye's height above the ground, in metres.")
        Double observerHeight,

        @Input(label = "Greatest distance", unit = "m", min = 0)
        @Help("Nothing beyond this many metres is seen.")
        @Nullable
        Double maxDistance) {
    /** May be infinite. */
    public double range() {
        return Objects.requireNonNullElse(maxDistance, Double.POSITIVE_INFINITY);
    }
}
