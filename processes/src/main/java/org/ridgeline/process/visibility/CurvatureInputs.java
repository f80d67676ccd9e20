package org.ridgeline.process.visibility;

import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;

/** The inputs that say how far the ground falls away under a line of sight. */
@Group(Group.SIGHT)
public record CurvatureInputs(
        @Input(label = "Curved Earth", preset = "true") @Help("Whether to allow for the Earth's curvature.")
        Boolean curvature,

        @Input(label = "Refraction coefficient", preset = LIGHT, min = -10, max = 10)
        @Help("The refraction coefficient: 1/7 for light, 0.25 for radio (the 4/3 Earth), and 0 for none.")
        Double refraction) {
    /** The Earth's air bends light by about this share of the ground's curvature. */
    private static final String LIGHT = "0.14285714285714285";

    /** The {@link Viewpoint}'s drop on a frame's body. */
    public double drop(Frame frame, Run run) {
        if (curvature && Crs.isOnAnotherBody(frame.crs()) && refraction == Double.parseDouble(LIGHT)) {
            run.assume(
                    Assumption.EARTH_REFRACTION,
                    Crs.name(frame.crs())
                            + " is not on the Earth, but `refraction` is that of the Earth's air. Give 0 where there is none.");
        }
        return curvature ? Viewpoint.dropOn(Crs.bodyRadius(frame.crs()), refraction) : 0;
    }
}
