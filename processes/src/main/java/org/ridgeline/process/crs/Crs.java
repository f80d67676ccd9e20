package org.ridgeline.process.crs;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import javax.measure.quantity.Length;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.process.crs.epsg.Epsg;
import org.ridgeline.process.crs.geotools.Definitions;
import org.ridgeline.process.crs.geotools.GeoToolsCrs;
import org.ridgeline.process.crs.model.Axes;
import org.ridgeline.process.crs.model.CrsDefinition;
import org.ridgeline.process.crs.model.Unit;
import org.ridgeline.process.crs.model.Vertical;
import org.ridgeline.process.crs.wkt.CrsWktWriter;
import org.ridgeline.process.crs.wkt.WktReader;
import si.uom.SI;

/** Questions about coordinate reference systems. Null stands for one that the data does not name. */
public final class Crs {
    /** Metres on a plane that is tied to no place. */
    public static final CoordinateReferenceSystem LOCAL = GeoToolsCrs.of(CrsDefinition.local(Unit.METRE));

    private static final int WGS_84 = 4326;
    private static final double EARTH_RADIUS = Viewpoint.EARTH_RADIUS;

    /** The share by which any of the Earth's ellipsoids differs from its radius, and Venus by more. */
    private static final double EARTH_SPREAD = 0.01;

    private Crs() {}

    /** Reads a code such as EPSG:32611 or EPSG:26911+6360, a URN, WKT, or the word "local". Easting comes first. */
    public static CoordinateReferenceSystem parse(String text) {
        String spelled = text.strip();
        return spelled.equalsIgnoreCase("local") ? LOCAL : of(CrsText.label(spelled), () -> CrsText.read(spelled));
    }

    /** The CRS that a reader describes. Where it cannot, its refusal continues a sentence that names the CRS. */
    public static CoordinateReferenceSystem of(String name, Supplier<CrsDefinition> reader) {
        return naming(name, () -> GeoToolsCrs.of(reader.get()));
    }

    public static CrsDefinition definition(CoordinateReferenceSystem crs) {
        return naming(name(crs), () -> Definitions.of(crs));
    }

    private static <T> T naming(String name, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInputException e) {
            throw new BadInputException("The CRS " + name + " is not understood: " + e.getMessage(), e);
        }
    }

    /** The horizontal part, or null for the stand-ins that GeoTools and GDAL give data with no CRS. */
    public static @Nullable CoordinateReferenceSystem known(@Nullable CoordinateReferenceSystem crs) {
        if (crs instanceof CompoundCRS compound) {
            return known(compound.getCoordinateReferenceSystems().get(0));
        }
        if (crs == null || crs instanceof EngineeringCRS) {
            return crs != null && (name(crs).equals(name(LOCAL)) || Math.abs(metresIn(crs) - 1) > 0) ? crs : null;
        }
        return crs.getCoordinateSystem().getDimension() == 2
                ? crs
                : GeoToolsCrs.of(definition(crs).withVertical(null));
    }

    /** The horizontal CRS of data: its own, unless that is only a unit and the user gives one. */
    public static @Nullable CoordinateReferenceSystem ofData(
            @Nullable CoordinateReferenceSystem named, @Nullable CoordinateReferenceSystem given) {
        return named == null || given != null && !isOnEarth(named) && !named.equals(LOCAL) ? known(given) : named;
    }

    /** The metres that a unit of Z leads up, which is negative for depths; NaN if the CRS does not say. */
    public static double metresUp(@Nullable CoordinateReferenceSystem crs) {
        Vertical vertical = crs == null
                        || crs instanceof EngineeringCRS
                        || crs.getCoordinateSystem().getDimension() < 3
                ? null
                : definition(crs).vertical();
        return vertical == null ? Double.NaN : vertical.metresUp();
    }

    /** Longitude and latitude on WGS 84. */
    public static CoordinateReferenceSystem lonLat() {
        return LonLat.CRS;
    }

    private static final class LonLat {
        static final CoordinateReferenceSystem CRS =
                GeoToolsCrs.of(CrsText.registered(WGS_84).inFiles());
    }

    /** Whether a pair of coordinates is the same place in both, however they are spelled. */
    public static boolean isSame(@Nullable CoordinateReferenceSystem one, @Nullable CoordinateReferenceSystem other) {
        return one == null || other == null
                ? one == null && other == null
                : one.equals(other) || definition(one).isSame(definition(other));
    }

    /** Whether it is tied to a place, on the Earth or another body. */
    public static boolean isOnEarth(@Nullable CoordinateReferenceSystem crs) {
        CoordinateReferenceSystem plane = known(crs);
        return plane != null && !(plane instanceof EngineeringCRS);
    }

    /** The Earth's mean radius, or the semi-major axis of the other body that a CRS is on. */
    public static double bodyRadius(@Nullable CoordinateReferenceSystem crs) {
        double major = crs == null || !isOnEarth(crs)
                ? EARTH_RADIUS
                : Objects.requireNonNull(definition(crs).base())
                        .datum()
                        .ellipsoid()
                        .major();
        return Math.abs(major / EARTH_RADIUS - 1) < EARTH_SPREAD ? EARTH_RADIUS : major;
    }

    public static boolean isOnAnotherBody(@Nullable CoordinateReferenceSystem crs) {
        return bodyRadius(crs) != EARTH_RADIUS;
    }

    public static boolean isNorthFirst(CoordinateReferenceSystem crs) {
        return isOnEarth(crs) && definition(crs).axes().isSwapped();
    }

    /** Whether the EPSG has the axes of the CRS with a code in the other order than GIS files. */
    public static boolean isNorthFirstInEpsg(String code) {
        return code.matches("\\d{1,9}")
                && naming("EPSG:" + code, () -> CrsText.registered(Integer.parseInt(code)))
                                .axes()
                        == Axes.NORTH_EAST;
    }

    /** The EPSG's code for the horizontal part, as files hold it. */
    public static OptionalInt code(CoordinateReferenceSystem crs) {
        CrsDefinition own = definition(crs).inFiles();
        return Epsg.crs(own.code()).filter(registered -> registered.inFiles().isSame(own)).stream()
                .mapToInt(CrsDefinition::code)
                .findFirst();
    }

    /** The metres in a unit of length, or NaN for any other unit. */
    public static double metresIn(javax.measure.@Nullable Unit<?> unit) {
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

    /** Its name in messages, with its code. */
    public static String label(@Nullable CoordinateReferenceSystem crs) {
        return crs != null && isOnEarth(crs) ? definition(crs).label() : name(crs);
    }

    /** What {@link #fromText} reads back, with the axes in the same order. */
    public static String toText(@Nullable CoordinateReferenceSystem crs) {
        return crs == null || known(crs) == null
                ? ""
                : crs.equals(LOCAL) ? "local" : CrsWktWriter.write(definition(crs));
    }

    public static @Nullable CoordinateReferenceSystem fromText(String text) {
        return text.isEmpty()
                ? null
                : text.equals("local") ? LOCAL : of(CrsText.label(text), () -> WktReader.read(text));
    }

    public static @Nullable CoordinateReferenceSystem read(SectionFile file) {
        return fromText(file.text("crs"));
    }

    public static void write(@Nullable CoordinateReferenceSystem crs, SectionWriter file) {
        file.put("crs", List.of(toText(crs)));
    }

    /** Multiplies coordinates, and swaps them if north comes first. */
    public static Mapping scaling(CoordinateReferenceSystem crs, double factor) {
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
