package org.ridgeline.process.terrain;

import java.util.Map;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;

/** Settles the unit of a terrain's heights, as the metres that one unit leads up. That is negative for depths. */
public final class HeightUnit {
    public static final String CHOICES = "metre|foot|usFoot";

    private static final Map<String, Double> METRES = Map.of("metre", 1.0, "foot", 0.3048, "usFoot", 1200.0 / 3937);

    private HeightUnit() {}

    /**
     * The user's, else the data's, else the feet of its CRS, as an assumption.
     *
     * @param declared the unit that the data names, or NaN
     */
    static double metresUp(
            @Nullable String chosen, double declared, String input, @Nullable CoordinateReferenceSystem crs, Run run) {
        if (chosen != null) {
            return (declared < 0 ? -1 : 1) * Objects.requireNonNull(METRES.get(chosen));
        }
        if (!Double.isNaN(declared)) {
            return declared;
        }
        if (crs == null || !isInFeet(crs)) {
            return 1;
        }
        run.assume(
                Assumption.HEIGHTS_IN_FEET,
                "The CRS of " + input
                        + " is in feet, so its heights are taken as feet too. If they are metres, give `zUnit` metre.");
        return Crs.metresIn(crs);
    }

    /** The data's own unit, else that of a `crs` with a vertical part, if that is the data's; else NaN. */
    static double declared(double own, @Nullable CoordinateReferenceSystem given, Frame frame) {
        return Double.isNaN(own) && Crs.isSame(frame.crs(), Crs.known(given)) ? Crs.metresUp(given) : own;
    }

    static boolean isInFeet(@Nullable CoordinateReferenceSystem crs) {
        return crs != null && Math.abs(Crs.metresIn(crs) - 0.3048) < 1e-4;
    }
}
