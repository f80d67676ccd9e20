package org.ridgeline.process.terrain;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.binding.Inputs;
import org.ridgeline.process.binding.Run;
import org.ridgeline.process.space.Crs;
import org.ridgeline.process.space.Frame;

/** Settles the unit of a terrain's heights. */
public final class HeightUnit {
    public static final String CHOICES = Inputs.ONE_OF + "metre|foot|usFoot";

    private static final Map<String, Double> METRES = Map.of("metre", 1.0, "foot", 0.3048, "usFoot", 1200.0 / 3937);

    private HeightUnit() {}

    /** The metres in a unit that the user chose; a metre if none. */
    public static double metresIn(@Nullable String chosen) {
        return chosen == null ? 1 : METRES.getOrDefault(chosen, 1.0);
    }

    /**
     * The metres in a unit of height: the user's, else the data's, else, with a warning, the feet of its CRS.
     *
     * @param declared the metres in the unit that the data names, or NaN
     */
    public static double metresIn(@Nullable String chosen, double declared, String input, Frame frame, Run run) {
        double metres = chosen != null || Double.isNaN(declared) ? metresIn(chosen) : declared;
        CoordinateReferenceSystem crs = frame.crs();
        if (chosen == null && Double.isNaN(declared) && crs != null && Math.abs(Crs.metresIn(crs) - 0.3048) < 1e-4) {
            run.warn("The CRS of " + input
                    + " is in feet, so its heights are taken as feet too. If they are metres, give `zUnit` metre.");
            metres = Crs.metresIn(crs);
        }
        run.report("metresPerHeightUnit", metres);
        return metres;
    }
}
