package org.ridgeline.formats.raster.keys;

import java.util.OptionalInt;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.model.Axes;
import org.ridgeline.process.crs.model.CrsDefinition;
import org.ridgeline.process.crs.model.Datum;
import org.ridgeline.process.crs.model.Geographic;
import org.ridgeline.process.crs.model.Helmert;
import org.ridgeline.process.crs.model.Unit;
import org.ridgeline.process.crs.projection.Ellipsoid;
import org.ridgeline.process.crs.projection.Method;
import org.ridgeline.process.crs.projection.Projection;

/** Describes a CRS by its code, else by its parts, else as WKT where keys have no word for its projection. */
public final class GeoKeyWriter {
    private static final int DEGREE = 9102;

    private GeoKeyWriter() {}

    /** For coordinates in the order of GIS files. */
    public static GeoKeys of(@Nullable CoordinateReferenceSystem crs) {
        GeoKeys keys = new GeoKeys().put(GeoKeys.RASTER, GeoKeys.PIXEL_IS_AREA);
        if (crs == null) {
            return keys;
        }
        CrsDefinition definition = Crs.definition(crs).inFiles();
        Geographic base = definition.base();
        Projection projection = definition.projection();
        keys.put(GeoKeys.CITATION, definition.name());
        if (base == null) {
            return length(definition.unit(), keys);
        }
        keys.put(GeoKeys.MODEL, projection == null ? GeoKeys.GEOGRAPHIC_MODEL : GeoKeys.PROJECTED_MODEL);
        OptionalInt code = Crs.code(crs);
        if (code.isPresent()) {
            return keys.put(projection == null ? GeoKeys.GEOGRAPHIC_CRS : GeoKeys.PROJECTED_CRS, code.getAsInt());
        }
        if (projection == null) {
            return geographic(base, base.unit(), keys);
        }
        boolean turned = definition.axes()
                != (projection.method() == Method.TRANSVERSE_MERCATOR_SOUTH ? Axes.WEST_SOUTH : Axes.EAST_NORTH);
        if (turned || !ProjectionKeys.write(projection, definition.unit().size(), keys)) {
            return keys.put(GeoKeys.MODEL, GeoKeys.USER_DEFINED)
                    .put(GeoKeys.PROJECTED_CITATION, GeoKeys.WKT_CITATION + Prj.format(crs));
        }
        keys.put(GeoKeys.PROJECTED_CRS, GeoKeys.USER_DEFINED).put(GeoKeys.CONVERSION, GeoKeys.USER_DEFINED);
        // GDAL's versions differ on the unit of a projection's angles, unless that is the degree.
        return length(definition.unit(), geographic(base, Unit.DEGREE, keys));
    }

    private static GeoKeys geographic(Geographic base, Unit unit, GeoKeys keys) {
        keys.put(GeoKeys.ANGLE_UNIT, unit.size() == 1 ? DEGREE : unit.code() != 0 ? unit.code() : GeoKeys.USER_DEFINED);
        if (unit.code() == 0) {
            keys.put(GeoKeys.ANGLE_UNIT + 1, Math.toRadians(unit.size()));
        }
        if (base.code() != 0 && unit.size() == base.unit().size()) {
            return keys.put(GeoKeys.GEOGRAPHIC_CRS, base.code());
        }
        Datum datum = base.datum();
        Ellipsoid figure = datum.ellipsoid();
        Helmert shift = datum.toWgs84();
        if (shift != null) {
            keys.put(
                    GeoKeys.TO_WGS_84,
                    shift.values().stream().mapToDouble(Double::doubleValue).toArray());
        }
        return keys.put(GeoKeys.GEOGRAPHIC_CRS, GeoKeys.USER_DEFINED)
                .put(
                        GeoKeys.GEOGRAPHIC_CITATION,
                        "GCS Name = " + base.name() + "|Datum = " + datum.name() + "|Ellipsoid = " + figure.name()
                                + "|Primem = " + base.meridian().name() + "|")
                .put(GeoKeys.DATUM, datum.code() != 0 ? datum.code() : GeoKeys.USER_DEFINED)
                .put(GeoKeys.ELLIPSOID, GeoKeys.USER_DEFINED)
                .put(GeoKeys.MAJOR_AXIS, figure.major())
                .put(
                        figure.flattening() == 0 ? GeoKeys.MINOR_AXIS : GeoKeys.INVERSE_FLATTENING,
                        figure.flattening() == 0 ? figure.major() : figure.inverseFlattening())
                .put(GeoKeys.MERIDIAN_LONGITUDE, base.meridian().longitude() / unit.size());
    }

    private static GeoKeys length(Unit unit, GeoKeys keys) {
        return unit.code() != 0
                ? keys.put(GeoKeys.LENGTH_UNIT, unit.code())
                : keys.put(GeoKeys.LENGTH_UNIT, GeoKeys.USER_DEFINED).put(GeoKeys.LENGTH_UNIT + 1, unit.size());
    }
}
