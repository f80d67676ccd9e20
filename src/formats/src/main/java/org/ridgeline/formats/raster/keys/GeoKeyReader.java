package org.ridgeline.formats.raster.keys;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.epsg.Epsg;
import org.ridgeline.process.crs.epsg.Recognition;
import org.ridgeline.process.crs.model.Axes;
import org.ridgeline.process.crs.model.CrsDefinition;
import org.ridgeline.process.crs.model.Datum;
import org.ridgeline.process.crs.model.Geographic;
import org.ridgeline.process.crs.model.Helmert;
import org.ridgeline.process.crs.model.Meridian;
import org.ridgeline.process.crs.model.Unit;
import org.ridgeline.process.crs.model.Vertical;
import org.ridgeline.process.crs.projection.Ellipsoid;
import org.ridgeline.process.crs.projection.Method;
import org.ridgeline.process.crs.projection.Projection;

/** Finds the CRS that keys describe. A code stands for a whole, and any other key replaces a part of that. */
public final class GeoKeyReader {
    private static final int WGS_84_ELLIPSOID = 7030;
    private static final int FIRST_ELLIPSOID_DATUM = 6001;
    private static final int LAST_ELLIPSOID_DATUM = 6099;
    private static final int ELLIPSOID_AFTER_DATUM = 1000;

    private final GeoKeys keys;

    public GeoKeyReader(GeoKeys keys) {
        this.keys = keys;
    }

    /** Whether the keys tie the raster to a place, and do not just name its unit. */
    public boolean isPlaced() {
        return isProjected()
                || keys.code(GeoKeys.MODEL) > GeoKeys.PROJECTED_MODEL
                || wkt().isPresent()
                || !keys.has(GeoKeys.MODEL) && keys.code(GeoKeys.GEOGRAPHIC_CRS) != 0;
    }

    /** Null if they say nothing of it. */
    public @Nullable CoordinateReferenceSystem crs() {
        if (!isProjected() && keys.code(GeoKeys.MODEL) != GeoKeys.GEOGRAPHIC_MODEL && wkt().isPresent()) {
            return Prj.parse(wkt().orElseThrow());
        }
        if (!isPlaced()) {
            Unit unit = length(GeoKeys.LENGTH_UNIT, Unit.METRE);
            return unit.size() != 1 || name().equals(Crs.name(Crs.LOCAL))
                    ? Crs.of(name(), () -> CrsDefinition.local(unit))
                    : null;
        }
        return Crs.of(label(), () -> isProjected() ? projected() : geographicCrs());
    }

    /** The metres that a unit of the heights leads up, or NaN. */
    public double metresUp() {
        // GeoTIFF 1.0 put the codes of datums here too, which have no unit.
        Optional<Vertical> registered = Epsg.vertical(keys.code(GeoKeys.VERTICAL_CRS));
        return Epsg.unit(keys.code(GeoKeys.VERTICAL_UNIT))
                .map(unit -> registered.filter(Vertical::isDepth).isPresent() ? -unit.size() : unit.size())
                .or(() -> registered.map(Vertical::metresUp))
                .or(() -> wkt().filter(text -> text.contains("VERTCS")).map(text -> Crs.metresUp(Prj.parse(text))))
                .orElse(Double.NaN);
    }

    private boolean isProjected() {
        return keys.code(GeoKeys.MODEL) <= GeoKeys.PROJECTED_MODEL
                && (keys.code(GeoKeys.PROJECTED_CRS) != 0
                        || keys.code(GeoKeys.CONVERSION) != 0
                        || keys.code(GeoKeys.METHOD) != 0)
                && !(keys.has(GeoKeys.MODEL) && keys.code(GeoKeys.MODEL) == 0 && wkt().isPresent());
    }

    private Optional<String> wkt() {
        return Stream.of(GeoKeys.PROJECTED_CITATION, GeoKeys.GEOGRAPHIC_CITATION, GeoKeys.CITATION)
                .map(keys::text)
                .filter(text -> text.contains(GeoKeys.WKT_CITATION))
                .map(text -> text.substring(text.indexOf(GeoKeys.WKT_CITATION) + GeoKeys.WKT_CITATION.length()))
                .findFirst();
    }

    private String label() {
        int code = keys.code(isProjected() ? GeoKeys.PROJECTED_CRS : GeoKeys.GEOGRAPHIC_CRS);
        return code != 0 ? "EPSG:" + code : isProjected() ? name() : cited("GCS Name");
    }

    private String name() {
        return Stream.of(GeoKeys.CITATION, GeoKeys.PROJECTED_CITATION)
                .map(key -> keys.text(key).replaceFirst("^PCS Name = ", ""))
                .filter(text -> text.matches("[^=\\n]+"))
                .findFirst()
                .orElse("unnamed");
    }

    /** GDAL packs the names into one text: "GCS Name = …|Datum = …|". */
    private String cited(String part) {
        String citation = keys.text(GeoKeys.GEOGRAPHIC_CITATION);
        Matcher named = Pattern.compile("(?:^|\\|)" + part + " = ([^|]+)").matcher(citation);
        return named.find()
                ? named.group(1)
                : part.equals("GCS Name") && citation.matches("[^=\\n]+") ? citation : "unknown";
    }

    private CrsDefinition geographicCrs() {
        if (keys.code(GeoKeys.MODEL) > GeoKeys.GEOGRAPHIC_MODEL) {
            throw new BadInputException("it is neither geographic nor projected.");
        }
        return Recognition.of(CrsDefinition.of(geographic(null), Axes.EAST_NORTH));
    }

    private CrsDefinition projected() {
        int code = keys.code(GeoKeys.PROJECTED_CRS);
        CrsDefinition registered = code == 0 ? null : registered(code);
        Unit unit = length(GeoKeys.LENGTH_UNIT, registered == null ? Unit.METRE : registered.unit());
        if (registered != null && keys.code(GeoKeys.METHOD) == 0) {
            return unit.size() == registered.unit().size()
                    ? registered
                    : Recognition.of(new CrsDefinition(
                            0,
                            registered.name() + " (" + unit.name() + ")",
                            registered.base(),
                            registered.projection(),
                            unit,
                            registered.axes(),
                            null));
        }
        Geographic base = geographic(registered == null ? null : registered.base());
        if (keys.code(GeoKeys.METHOD) == 0) {
            return described(
                    base,
                    Epsg.conversion(keys.code(GeoKeys.CONVERSION))
                            .orElseThrow(() -> new BadInputException(
                                    "its projection, " + keys.code(GeoKeys.CONVERSION) + ", is not the EPSG's.")),
                    unit);
        }
        CrsDefinition asSpecified =
                described(base, ProjectionKeys.read(keys, base.unit().size(), unit.size()), unit);
        // Before version 3.10, GDAL wrote degrees whatever the unit. A registered CRS shows which was meant.
        CrsDefinition inDegrees = base.unit().size() == 1 || asSpecified.code() != 0
                ? asSpecified
                : described(base, ProjectionKeys.read(keys, 1, unit.size()), unit);
        return inDegrees.code() != 0 ? inDegrees : asSpecified;
    }

    private CrsDefinition described(Geographic base, Projection projection, Unit unit) {
        Axes axes = projection.method() == Method.TRANSVERSE_MERCATOR_SOUTH ? Axes.WEST_SOUTH : Axes.EAST_NORTH;
        return Recognition.of(
                new CrsDefinition(keys.code(GeoKeys.PROJECTED_CRS), name(), base, projection, unit, axes, null));
    }

    private Geographic geographic(@Nullable Geographic implied) {
        int code = keys.code(GeoKeys.GEOGRAPHIC_CRS);
        Geographic known = code != 0
                ? registered(code).base()
                : Epsg.onDatum(keys.code(GeoKeys.DATUM)).orElse(implied);
        Unit unit = unit(GeoKeys.ANGLE_UNIT)
                .map(size -> Recognition.angle("unknown", size))
                .orElse(known == null || code == 0 ? Unit.DEGREE : known.unit());
        Ellipsoid figure = ellipsoid()
                .orElseGet(() -> known != null
                        ? known.datum().ellipsoid()
                        : Epsg.ellipsoid(WGS_84_ELLIPSOID).orElseThrow());
        double[] shift = keys.numbers(GeoKeys.TO_WGS_84);
        // GDAL has written this in several wrong units, so a datum's own meridian comes first.
        OptionalDouble longitude = keys.number(GeoKeys.MERIDIAN_LONGITUDE).stream()
                .filter(given -> given == 0 || known == null || known.meridian().longitude() == 0)
                .findFirst();
        Meridian meridian = Epsg.meridian(keys.code(GeoKeys.MERIDIAN))
                .orElseGet(() -> longitude.isPresent()
                        ? Recognition.meridian(
                                cited("Primem"), longitude.getAsDouble() * unit.size(), longitude.getAsDouble())
                        : known == null ? Meridian.GREENWICH : known.meridian());
        return new Geographic(
                code,
                known == null ? cited("GCS Name") : known.name(),
                new Datum(
                        known == null ? 0 : known.datum().code(),
                        known == null ? cited("Datum") : known.datum().name(),
                        figure,
                        shift.length == 0 ? null : Helmert.of(shift)),
                meridian,
                unit);
    }

    private Optional<Ellipsoid> ellipsoid() {
        OptionalDouble major = keys.number(GeoKeys.MAJOR_AXIS);
        if (major.isEmpty() || keys.code(GeoKeys.ELLIPSOID) != 0) {
            int datum = keys.code(GeoKeys.DATUM);
            return Epsg.ellipsoid(keys.code(GeoKeys.ELLIPSOID))
                    .or(() -> datum >= FIRST_ELLIPSOID_DATUM && datum <= LAST_ELLIPSOID_DATUM
                            ? Epsg.ellipsoid(datum + ELLIPSOID_AFTER_DATUM)
                            : Optional.empty());
        }
        double metres = length(GeoKeys.AXIS_UNIT, Unit.METRE).size();
        OptionalDouble flattening = keys.number(GeoKeys.INVERSE_FLATTENING);
        return Optional.of(
                flattening.isPresent()
                        ? new Ellipsoid(cited("Ellipsoid"), metres * major.getAsDouble(), flattening.getAsDouble())
                        : Ellipsoid.ofAxes(
                                cited("Ellipsoid"),
                                metres * major.getAsDouble(),
                                metres * keys.number(GeoKeys.MINOR_AXIS).orElse(major.getAsDouble())));
    }

    private static CrsDefinition registered(int code) {
        return Epsg.crs(code)
                .orElseGet(() -> Crs.definition(Crs.parse("EPSG:" + code)))
                .inFiles()
                .withVertical(null);
    }

    private Unit length(int key, Unit usual) {
        return Epsg.unit(keys.code(key))
                .or(() -> unit(key).map(size -> Recognition.length("unknown", size)))
                .orElse(usual);
    }

    /** In metres or degrees. The key after a unit's holds the size of a user's own. */
    private Optional<Double> unit(int key) {
        if (keys.code(key) != 0) {
            boolean sexagesimal =
                    key == GeoKeys.ANGLE_UNIT && Epsg.unit(keys.code(key)).isEmpty();
            return Optional.of(
                    sexagesimal
                            ? 1
                            : Epsg.unit(keys.code(key))
                                    .orElseThrow(() ->
                                            new BadInputException("its unit, " + keys.code(key) + ", is not known."))
                                    .size());
        }
        return keys.number(key + 1).stream()
                .mapToObj(size -> key == GeoKeys.ANGLE_UNIT ? Math.toDegrees(size) : size)
                .findFirst();
    }
}
