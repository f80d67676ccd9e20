package org.ridgeline.process.crs.model;

/** The axis of heights or depths. Its datum is not kept, as no heights are ever moved to another. */
public record Vertical(String name, Unit unit, boolean isDepth) {
    /** The metres that one unit leads up: negative for depths. */
    public double metresUp() {
        return isDepth ? -unit.size() : unit.size();
    }
}
