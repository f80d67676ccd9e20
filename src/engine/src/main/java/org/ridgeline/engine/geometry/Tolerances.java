package org.ridgeline.engine.geometry;

/** Every tolerance of the engine. Lengths are metres. */
public final class Tolerances {
    /** A sight line that passes this close to the ground touches it, and what it touches is visible. */
    public static final double GRAZING = 1e-9;

    /** An eye is at least this far above the ground, so that the triangles under it never look edge-on. */
    public static final double EYE_CLEARANCE = 1e-7;

    /** A point this close to a vertex or to the rim is on it: coordinate conversions leave more noise than none. */
    public static final double ON_SURFACE = 1e-7;

    /** Result vertices this close are one, and a result polygon this thin is none. */
    public static final double SNAP = 1e-6;

    /** Directions whose tangents differ by less are one. It is 0.6 µm at 10 km, and a power of two. */
    public static final double DIRECTION = 0x1p-34;

    /** The same in degrees. */
    public static final double AZIMUTH = Math.toDegrees(DIRECTION);

    /** Two lines are one where their depths in a wedge differ by less than this many of its units, or than this share. */
    public static final double SAME_DEPTH = 1e-8;

    /** A field of view's mask stays this far, in tangents, from a sector's sides, where each cell is judged by itself. */
    public static final double SECTOR_MARGIN = 1e-6;

    /** A line that touches a wall is tried this far to each side of it, which is clear of what counts as on it. */
    public static final double ASIDE = 2 * ON_SURFACE;

    /** A direction this near, in tangents, to a jump of the skyline may touch a corner, and is judged by its own line. */
    public static final double NEAR_CORNER = SECTOR_MARGIN / 2;

    /** How far the polygon that stands for a circle of sight may fall inside it. */
    public static final double ARC_SAGITTA = 0.01;

    /** How far a TIN's straight edge may sag below the curved Earth before it is split. */
    public static final double CURVATURE_SAG = 0.001;

    /** How far a grid vertex may lie from where the map projection puts it. */
    public static final double PLACEMENT = 1e-4;

    /** A triangle whose width is below this share of its length may have been turned over by a reprojection. */
    public static final double SLIVER = 0.01;

    /** Windows that overlap by less do not, and sources that differ by less are one. */
    public static final double WINDOW = 1e-10;

    /** A narrower window is rounding, left where a ray passes through a vertex. */
    public static final double THINNEST_WINDOW = 1e-12;

    /** A path must be longer than another by this much to be dropped, and passes through a vertex that is this near. */
    public static final double DETOUR = 1e-5;

    /** How much longer than its distance a traced geodesic may seem where it meets a vertex. */
    public static final double TRACE_SLACK = 1e-4;

    /** A vertex whose angles exceed a full turn by fewer radians is flat. Its onward sector is 0.1 µm wide at 100 km. */
    public static final double FLAT_VERTEX = 1e-12;

    /** The radians by which an onward sector is widened, as paths that tie within rounding arrive from different directions. */
    public static final double ONWARD_MARGIN = 1e-4;

    /** A leg of a path this short is not split into switchbacks. */
    public static final double SHORTEST_LEG = 0.001;

    /** A path's price must fall by this much for a stop to move. */
    public static final double PRICE = 1e-10;

    /** A point this near a road is meant to be on that one. */
    public static final double ON_ROAD = 0.01;

    /** A service area ends this far along a road beyond the last place that is reached. */
    public static final double BEYOND_REACH = 0.05;

    /** A service area is drawn round roads whose vertices are rounded to this, which is 8 µm and a power of two. */
    public static final double AREA_GRID = 0x1p-17;

    /** Two sums of the same costs or areas, added in different orders, differ by less than this share. */
    public static final double COST_ROUNDING = 1e-9;

    /** Among points of the unit sphere, a smaller pivot is none, and a centre this near the sphere is on it. */
    public static final double SINGULAR = 0x1p-34;

    /** A larger coordinate is refused, as the products in exact predicates could overflow. */
    public static final double LARGEST_COORDINATE = 1e50;

    private Tolerances() {}
}
