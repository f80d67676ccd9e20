package org.ridgeline.process.crs.epsg;

/** A change of longitudes and latitudes from one datum to another, both in degrees from Greenwich. */
@FunctionalInterface
public interface DatumShift {
    /** Replaces pairs of longitude and latitude. */
    void apply(double[] pairs);

    default DatumShift then(DatumShift next) {
        return pairs -> {
            apply(pairs);
            next.apply(pairs);
        };
    }

    static DatumShift offsets(double east, double north) {
        return pairs -> {
            for (int i = 0; i < pairs.length; i += 2) {
                pairs[i] += east;
                pairs[i + 1] += north;
            }
        };
    }
}
