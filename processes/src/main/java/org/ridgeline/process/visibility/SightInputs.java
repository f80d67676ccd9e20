package org.ridgeline.process.visibility;

import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;

/** The inputs that say how observers see. Each number can also come from a field of the observers. */
@Group(Group.SIGHT)
public record SightInputs(
        @Label(value = "Eye height", unit = "m")
        @DescribeParameter(
                name = "observerHeight",
                defaultValue = "1.75",
                minValue = 0,
                description = "The eye's height above the ground, in metres.")
        Double observerHeight,

        @Label(value = "Absolute eye height", unit = "m")
        @DescribeParameter(
                name = "absoluteHeight",
                min = 0,
                description = "The eye's height in metres above the terrain's datum. It overrides `observerHeight`.")
        @Nullable
        Double absoluteHeight,

        @Label(value = "Least distance", unit = "m")
        @DescribeParameter(
                name = "minDistance",
                defaultValue = "0",
                minValue = 0,
                description =
                        "Nothing nearer than this many metres is seen, but it still hides. For a horizon, it does not hide either.")
        Double minDistance,

        @Label(value = "Greatest distance", unit = "m")
        @DescribeParameter(
                name = "maxDistance",
                min = 0,
                minValue = 0,
                description = "Nothing beyond this many metres is seen, or read.")
        @Nullable
        Double maxDistance,

        @Label(value = "Sector begins at", unit = "°")
        @DescribeParameter(
                name = "azimuthFrom",
                defaultValue = "0",
                minValue = -360,
                maxValue = 360,
                description = "Where the sector of sight begins, in degrees clockwise from north.")
        Double azimuthFrom,

        @Label(value = "Sector ends at", unit = "°")
        @DescribeParameter(
                name = "azimuthTo",
                defaultValue = "360",
                minValue = -360,
                maxValue = 360,
                description = "Where it ends, going clockwise. It may pass north.")
        Double azimuthTo,

        @Label(value = "Least elevation angle", unit = "°")
        @DescribeParameter(
                name = "pitchMin",
                defaultValue = "-90",
                minValue = -90,
                maxValue = 90,
                description = "The least elevation angle that is seen, in degrees; 0 is level.")
        Double pitchMin,

        @Label(value = "Greatest elevation angle", unit = "°")
        @DescribeParameter(
                name = "pitchMax",
                defaultValue = "90",
                minValue = -90,
                maxValue = 90,
                description = "The greatest elevation angle that is seen.")
        Double pitchMax,

        @Label("Curved Earth")
        @DescribeParameter(name = "curvature", defaultValue = "true", description = "Whether the Earth is curved.")
        Boolean curvature,

        @Label("Refraction coefficient")
        @DescribeParameter(
                name = "refraction",
                defaultValue = USUAL_REFRACTION,
                minValue = -10,
                maxValue = 10,
                description = "The share of the Earth's curvature that light follows.")
        Double refraction,

        @Label("North")
        @DescribeParameter(
                name = "north",
                defaultValue = "true",
                meta = Inputs.ONE_OF + "true|grid",
                description = "The north from which azimuths run.")
        String north,

        @Label(value = "Spacing along lines", unit = "m")
        @DescribeParameter(
                name = "spacing",
                defaultValue = "100",
                minValue = 0.01,
                description = "The most metres between the points that stand for a line.")
        Double spacing,

        @Label(value = "Field with the eye height", group = Group.FIELDS)
        @DescribeParameter(
                name = "observerHeightField",
                min = 0,
                description = "The field with each observer's `observerHeight`.")
        @Nullable
        String observerHeightField,

        @Label(value = "Field with the absolute eye height", group = Group.FIELDS)
        @DescribeParameter(
                name = "absoluteHeightField",
                min = 0,
                description = "The field with each observer's `absoluteHeight`.")
        @Nullable
        String absoluteHeightField,

        @Label(value = "Field with the least distance", group = Group.FIELDS)
        @DescribeParameter(
                name = "minDistanceField",
                min = 0,
                description = "The field with each observer's `minDistance`.")
        @Nullable
        String minDistanceField,

        @Label(value = "Field with the greatest distance", group = Group.FIELDS)
        @DescribeParameter(
                name = "maxDistanceField",
                min = 0,
                description = "The field with each observer's `maxDistance`.")
        @Nullable
        String maxDistanceField,

        @Label(value = "Field with the sector's beginning", group = Group.FIELDS)
        @DescribeParameter(
                name = "azimuthFromField",
                min = 0,
                description = "The field with each observer's `azimuthFrom`.")
        @Nullable
        String azimuthFromField,

        @Label(value = "Field with the sector's end", group = Group.FIELDS)
        @DescribeParameter(
                name = "azimuthToField",
                min = 0,
                description = "The field with each observer's `azimuthTo`.")
        @Nullable
        String azimuthToField,

        @Label(value = "Field with the least elevation angle", group = Group.FIELDS)
        @DescribeParameter(name = "pitchMinField", min = 0, description = "The field with each observer's `pitchMin`.")
        @Nullable
        String pitchMinField,

        @Label(value = "Field with the greatest elevation angle", group = Group.FIELDS)
        @DescribeParameter(name = "pitchMaxField", min = 0, description = "The field with each observer's `pitchMax`.")
        @Nullable
        String pitchMaxField,

        SurroundInputs surroundings) {
    public static final String OBSERVERS = "Points to look from. A line stands for points along it.";

    /** The Earth's air bends light by about this share of the ground's curvature. */
    public static final String USUAL_REFRACTION = "0.14285714285714285";

    double drop(Frame frame, Run run) {
        return drop(curvature, refraction, frame, run);
    }

    /** The {@link Viewpoint}'s drop on a frame's body. */
    public static double drop(boolean curvature, double refraction, Frame frame, Run run) {
        if (curvature && Crs.isOnAnotherBody(frame.crs()) && refraction == Double.parseDouble(USUAL_REFRACTION)) {
            run.assume(
                    Assumption.EARTH_REFRACTION,
                    Crs.name(frame.crs())
                            + " is not on the Earth, but `refraction` is that of the Earth's air. Give 0 where there is none.");
        }
        return curvature ? Viewpoint.dropOn(Crs.bodyRadius(frame.crs()), refraction) : 0;
    }
}
