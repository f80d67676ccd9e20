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

    /** How far the polygon that stands for a circle of sight may fall inside it. */
    public static final double ARC_SAGITTA = 0.01;

    /** How far a TIN's straight edge may sag below the curved Earth before it is split. */
    public static final double CURVATURE_SAG = 0.001;

    /** How far a grid vertex may lie from where the map projection puts it. */
    public static final double PLACEMENT = 1e-4;

    /** A triangle whose width is below this share of its length may have been turned over by a reprojection. */
    public static final double SLIVER = 0.01;

    private Tolerances() {}
}
