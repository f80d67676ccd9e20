package org.ridgeline.process.visibility;

import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;

/** The inputs that say how observers see. Each number can also come from a field of the observers. */
@Group(Group.SIGHT)
public record SightInputs(
        EyeInputs eye,

        @Input(label = "Absolute eye height", unit = "m")
        @Help("The eye's height in metres above the terrain's datum. It overrides `observerHeight`.")
        @Nullable
        Double absoluteHeight,

        @Input(label = "Least distance", unit = "m", preset = "0", min = 0)
        @Help(
                "Ground nearer than this many metres is left out of the result, but still blocks the view. For a horizon, it is ignored altogether.")
        Double minDistance,

        @Input(label = "Sector begins at", unit = "°", preset = "0", min = -360, max = 360)
        @Help("Where the sector of sight begins, in degrees clockwise from north.")
        Double azimuthFrom,

        @Input(label = "Sector ends at", unit = "°", preset = "360", min = -360, max = 360)
        @Help("Where the sector of sight ends, going clockwise. The sector may include north.")
        Double azimuthTo,

        @Input(label = "Least elevation angle", unit = "°", preset = "-90", min = -90, max = 90)
        @Help("The least elevation angle that is seen, in degrees; 0 is level.")
        Double pitchMin,

        @Input(label = "Greatest elevation angle", unit = "°", preset = "90", min = -90, max = 90)
        @Help("The greatest elevation angle that is seen.")
        Double pitchMax,

        CurvatureInputs earth,

        @Input(label = "North", preset = "true", choices = "true|grid") @Help("The north from which azimuths run.")
        String north,

        @Input(label = "Spacing along lines", unit = "m", preset = "100", min = 0.01)
        @Help("A line is taken as a row of points, at most this many metres apart.")
        Double spacing,

        @Input(label = "Field with the eye height", group = Group.FIELDS, fieldOf = EYES)
        @Help("The field with each observer's `observerHeight`.")
        @Nullable
        String observerHeightField,

        @Input(label = "Field with the absolute eye height", group = Group.FIELDS, fieldOf = EYES)
        @Help("The field with each observer's `absoluteHeight`.")
        @Nullable
        String absoluteHeightField,

        @Input(label = "Field with the least distance", group = Group.FIELDS, fieldOf = EYES)
        @Help("The field with each observer's `minDistance`.")
        @Nullable
        String minDistanceField,

        @Input(label = "Field with the greatest distance", group = Group.FIELDS, fieldOf = EYES)
        @Help("The field with each observer's `maxDistance`.")
        @Nullable
        String maxDistanceField,

        @Input(label = "Field with the sector's beginning", group = Group.FIELDS, fieldOf = EYES)
        @Help("The field with each observer's `azimuthFrom`.")
        @Nullable
        String azimuthFromField,

        @Input(label = "Field with the sector's end", group = Group.FIELDS, fieldOf = EYES)
        @Help("The field with each observer's `azimuthTo`.")
        @Nullable
        String azimuthToField,

        @Input(label = "Field with the least elevation angle", group = Group.FIELDS, fieldOf = EYES)
        @Help("The field with each observer's `pitchMin`.")
        @Nullable
        String pitchMinField,

        @Input(label = "Field with the greatest elevation angle", group = Group.FIELDS, fieldOf = EYES)
        @Help("The field with each observer's `pitchMax`.")
        @Nullable
        String pitchMaxField,

        SurroundInputs surroundings) {
    public static final String OBSERVERS = "Points to look from. A line is taken as a row of points, `spacing` apart.";

    /** The layers that observers come from. */
    private static final String EYES = "observers|candidates|hideFrom";

    double drop(Frame frame, Run run) {
        return earth.drop(frame, run);
    }
}
