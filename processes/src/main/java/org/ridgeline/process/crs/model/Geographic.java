package org.ridgeline.process.crs.model;

/** Longitudes and latitudes on a datum: a CRS of its own, or the base of a projected one. */
public record Geographic(int code, String name, Datum datum, Meridian meridian, Unit unit) {}
