package org.ridgeline.process.space;

import java.util.Map;
import java.util.regex.Pattern;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.NamedIdentifier;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.datum.DefaultPrimeMeridian;
import si.uom.SI;

/** Degrees on WGS 84, as the EPSG defines them. Much data is in these, and opening the EPSG database takes 0.4 s. */
final class Wgs84 {

    /** As ArcGIS and GDAL write it in a .prj. */
    private static final Pattern ESRI_TEXT = Pattern.compile(
            "GEOGCS\\[\"GCS_WGS_1984\",DATUM\\[\"D_WGS_1984\",SPHEROID\\[\"WGS_1984\",6378137(\\.0)?,298\\.257223563]],"
                    + "PRIMEM\\[\"Greenwich\",0(\\.0)?],UNIT\\[\"Degree\",0\\.017453292519943\\d*]]");

    static final GeographicCRS DEGREES = new DefaultGeographicCRS(
            named("WGS 84", 4326),
            new DefaultGeodeticDatum(
                    named("World Geodetic System 1984", 6326, "WGS84", "WGS 84", "WGS_1984", "D_WGS_1984"),
                    DefaultEllipsoid.createFlattenedSphere(named("WGS 84", 7030), 6_378_137, 298.257223563, SI.METRE),
                    DefaultPrimeMeridian.GREENWICH),
            DefaultEllipsoidalCS.GEODETIC_2D);

    private Wgs84() {}

    /** Whether a code or a WKT is one of its usual ones. */
    static boolean isNamedBy(String text) {
        return text.equals("EPSG:4326") || ESRI_TEXT.matcher(text).matches();
    }

    private static Map<String, Object> named(String name, int code, String... aliases) {
        return Map.of(
                IdentifiedObject.NAME_KEY,
                name,
                IdentifiedObject.ALIAS_KEY,
                aliases,
                IdentifiedObject.IDENTIFIERS_KEY,
                new NamedIdentifier(Citations.EPSG, Integer.toString(code)));
    }
}
