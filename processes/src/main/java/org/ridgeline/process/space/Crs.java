package org.ridgeline.process.space;

import java.util.List;
import javax.measure.Unit;
import javax.measure.quantity.Length;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.datum.DefaultEngineeringDatum;
import org.geotools.referencing.wkt.Formattable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;
import si.uom.SI;

/** Questions about coordinate reference systems. Null stands for one that the data does not name. */
public final class Crs {
    /** Metres on a plane that is tied to no place on Earth. */
    public static final CoordinateReferenceSystem LOCAL =
            new DefaultEngineeringCRS("Local", DefaultEngineeringDatum.UNKNOWN, DefaultCartesianCS.PROJECTED);

    private Crs() {}

    /** Reads a code such as EPSG:32611, with longitude or easting first; WKT; or the word "local". */
    public static CoordinateReferenceSystem parse(String text) {
        String name = text.strip();
        try {
            if (name.equalsIgnoreCase("local")) {
                return LOCAL;
            }
            String full = name.matches("\\d+") ? "EPSG:" + name : name;
            return Wgs84.isNamedBy(full)
                    ? Wgs84.DEGREES
                    : full.contains("[") ? CRS.parseWKT(full) : CRS.decode(full, true);
        } catch (FactoryException | IllegalArgumentException e) {
            throw new BadInputException(
                    "The CRS is not understood: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(name),
                    e);
        }
    }

    /** The horizontal part, or null for the stand-ins that GeoTools gives data with no CRS. */
    public static @Nullable CoordinateReferenceSystem known(@Nullable CoordinateReferenceSystem crs) {
        if (crs == null || crs instanceof EngineeringCRS) {
            return LOCAL.equals(crs) ? crs : null;
        }
        return CRS.getHorizontalCRS(crs);
    }

    /** Longitude and latitude on WGS 84. */
    public static CoordinateReferenceSystem lonLat() {
        return Wgs84.DEGREES;
    }

    public static boolean isSame(@Nullable CoordinateReferenceSystem one, @Nullable CoordinateReferenceSystem other) {
        return one == null || other == null ? one == null && other == null : CRS.equalsIgnoreMetadata(one, other);
    }

    public static boolean isOnEarth(@Nullable CoordinateReferenceSystem crs) {
        return crs != null && !(crs instanceof EngineeringCRS);
    }

    public static boolean isNorthFirst(CoordinateReferenceSystem crs) {
        return crs.getCoordinateSystem().getAxis(0).getDirection().absolute().equals(AxisDirection.NORTH)
                && crs.getCoordinateSystem()
                        .getAxis(1)
                        .getDirection()
                        .absolute()
                        .equals(AxisDirection.EAST);
    }

    /** The metres in a unit of length, or NaN for any other unit. */
    public static double metresIn(@Nullable Unit<?> unit) {
        return unit != null && unit.isCompatible(SI.METRE)
                ? unit.asType(Length.class).getConverterTo(SI.METRE).convert(1.0)
                : Double.NaN;
    }

    /** The metres in a unit of a CRS's axes, or NaN for angles. */
    public static double metresIn(CoordinateReferenceSystem crs) {
        return metresIn(crs.getCoordinateSystem().getAxis(0).getUnit());
    }

    public static String name(@Nullable CoordinateReferenceSystem crs) {
        return crs == null ? "none" : crs.getName().getCode();
    }

    /** What {@link #fromText} reads back. */
    public static String toText(@Nullable CoordinateReferenceSystem crs) {
        return crs == null ? "" : isOnEarth(crs) ? ((Formattable) crs).toWKT(0, false) : "local";
    }

    public static @Nullable CoordinateReferenceSystem fromText(String text) {
        return text.isEmpty() ? null : parse(text);
    }

    public static @Nullable CoordinateReferenceSystem read(SectionFile file) {
        return fromText(file.text("crs"));
    }

    public static void write(@Nullable CoordinateReferenceSystem crs, SectionWriter file) {
        file.put("crs", List.of(toText(crs)));
    }

    /** Whether the EPSG puts latitude or northing first in the CRS with a code. */
    public static boolean isNorthFirstInEpsg(String code) {
        try {
            return isNorthFirst(CRS.decode("urn:ogc:def:crs:EPSG::" + code));
        } catch (FactoryException e) {
            throw new BadInputException("The CRS " + code + " is not known.", e);
        }
    }

    /** Multiplies coordinates, and swaps them if north comes first. */
    static Mapping scaling(CoordinateReferenceSystem crs, double factor) {
        int east = Crs.isNorthFirst(crs) ? 1 : 0;
        return pairs -> {
            for (int i = 0; i < pairs.length; i += 2) {
                double first = pairs[i + east] * factor;
                pairs[i + 1] = pairs[i + 1 - east] * factor;
                pairs[i] = first;
            }
        };
    }
}
