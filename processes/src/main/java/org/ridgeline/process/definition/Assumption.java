package org.ridgeline.process.definition;

/**
 * A guess that a run had to make, and that can change its answer. Results carry the names of these, as a warning alone
 * does not reach whoever gets only the result.
 */
public enum Assumption {
    NO_DATUM_SHIFT,
    HEIGHTS_IN_FEET,
    HEIGHTS_CLASH,
    EARTH_REFRACTION,
    CRS_GUESSED,
    FEATURES_LEFT_OUT,
    SOLIDS_LEFT_OUT,
    UNPLACED_GRID,
    SOUTH_UP,
    UNKNOWN_UNIT,
    SCALE_IGNORED,
    TILES_RESAMPLED,
    TILES_DISAGREE,
    FIRST_BAND,
    UNDECLARED_NODATA,
    GROUND_LEFT_OUT,
    POLYGON_REPAIRED,
    BARRIERS_ELSEWHERE,
    FRICTION_ELSEWHERE,
    FRICTION_INCOMPLETE,
    LINES_ELSEWHERE,
    OBSTACLES_ELSEWHERE,
    NOT_REFINED,
    ROADS_LEFT_OUT,
    DEFAULT_SPEED,
    TWO_WAY,
    TAGS_CUT,
    TIME_IGNORED,
    TURNS_LEFT_OUT,
    GAP_WIDENED,
    LEVEL_OFF_TERRAIN;

    /** The result's field, or the raster's property and metadata item, that lists them with commas. */
    public static final String FIELD = "assumed";
}
