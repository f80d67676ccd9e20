// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import org.geotools.data.simple.SimpleFeatureCollection;

/** The inputs that give the roads and their costs. */
public abstract class RoadRequest<R extends RoadRequest<R>> extends TerrainRequest<R> {
    RoadRequest() {}

    /** Lines that join where they share a vertex, or an OpenStreetMap file. */
    public R network(SimpleFeatureCollection value) {
        return with("network", value);
    }

    /** A loose end joins a line within this many metres. Default: 0.01. */
    public R tolerance(double value) {
        return with("tolerance", value);
    }

    /** The values of {@code noding}. */
    public enum Noding {
        VERTICES,
        CROSSINGS
    }

    /** Whether lines also join where they cross. Default: vertices. */
    public R noding(Noding value) {
        return with("noding", value);
    }

    /** Lines that differ in this field cross without joining, though one that ends joins the other. Empty is 0, the ground; other numbers are bridges and tunnels. */
    public R levelField(String value) {
        return with("levelField", value);
    }

    /** The field with each line's cost. A negative one closes that direction. */
    public R costField(String value) {
        return with("costField", value);
    }

    /** The field with the cost against the line's direction. */
    public R reverseCostField(String value) {
        return with("reverseCostField", value);
    }

    /** The field with the speed in km/h, or as OpenStreetMap writes it: 30 mph, DE:urban. Costs are then seconds. */
    public R speedField(String value) {
        return with("speedField", value);
    }

    /** The km/h of lines with no speed; with {@code speedField}, 50 if not given, or the {@code profile}'s. */
    public R defaultSpeed(double value) {
        return with("defaultSpeed", value);
    }

    /** The field that says yes, 1, true, F or FT for along the line only; -1, T or TF for against it. */
    public R onewayField(String value) {
        return with("onewayField", value);
    }

    /** The values of {@code model}. */
    public enum Model {
        TOBLER,
        NAISMITH,
        MINETTI,
        DISTANCE
    }

    /** The cost by slope on a terrain, or distance for metres. Default: tobler for draped lines with no speeds and on foot, distance for the terrain's own edges. */
    public R model(Model value) {
        return with("model", value);
    }

    /** The values of {@code profile}. */
    public enum Profile {
        CAR,
        BICYCLE,
        FOOT
    }

    /** Takes access, speeds, one-way rules and turn restrictions from OpenStreetMap's tags. Costs are then seconds. Default: car for an OpenStreetMap file. */
    public R profile(Profile value) {
        return with("profile", value);
    }

    /** Your own rules for {@code profile}: a table of rule, key, value and a column for each profile. */
    public R profileTable(SimpleFeatureCollection value) {
        return with("profileTable", value);
    }

    /** A table of from and to, which are roads' ids, and cost. No cost, or a negative one, bans the turn. */
    public R turns(SimpleFeatureCollection value) {
        return with("turns", value);
    }

    /** The cost of turning back at a junction to get round a turn rule. Default: 20 seconds for the {@code profile} car, else 0. */
    public R uTurnCost(double value) {
        return with("uTurnCost", value);
    }
}
