package org.ridgeline.process.crs;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.referencing.CRS;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.crs.epsg.Epsg;
import org.ridgeline.process.crs.geotools.Definitions;
import org.ridgeline.process.crs.model.CrsDefinition;
import org.ridgeline.process.crs.wkt.WktReader;

/** Reads a CRS as people, protocols and files spell it. Axes come in the order of GIS files. */
final class CrsText {
    private static final String CODE =
            "(?:epsg:+|urn:(?:x-)?ogc:def:crs:epsg:(?:[\\d.]*:)?|crs:epsg:[\\d.]*:|https?://www\\.opengis\\.net/(?:def/crs/epsg/[\\d.]+/|gml/srs/epsg\\.xml#))?(\\d{1,9})";
    private static final Pattern CODES =
            Pattern.compile("(?i)(?:urn:ogc:def:crs,|https?://www\\.opengis\\.net/def/crs-compound\\?1=)?" + CODE
                    + "(?:(?:\\s*\\+\\s*|,|&2=)" + CODE + ")?");
    private static final Pattern OGC = Pattern.compile("(?i)(?:.*[:/])?CRS:?(84h|84|83|27)");
    private static final Map<String, Integer> OGC_CODES = Map.of("84", 4326, "84h", 4979, "83", 4269, "27", 4267);
    private static final Pattern OWN_CODE =
            Pattern.compile("(?:AUTHORITY|ID)\\[\\s*\"EPSG\"\\s*,\\s*\"?(\\d{1,9})\"?\\s*]\\s*]$");
    private static final Pattern WKT_NAME = Pattern.compile("\\w+\\s*[\\[(]\\s*\"([^\"]{1,200})\"");
    private static final int LONGEST_LABEL = 80;

    private CrsText() {}

    static CrsDefinition read(String text) {
        if (text.contains("[") || WKT_NAME.matcher(text).lookingAt()) {
            return wkt(text).inFiles();
        }
        Matcher ogc = OGC.matcher(text);
        if (ogc.matches()) {
            return registered(Objects.requireNonNull(OGC_CODES.get(ogc.group(1).toLowerCase(Locale.ROOT))))
                    .inFiles();
        }
        Matcher codes = CODES.matcher(text);
        if (!codes.matches()) {
            return fromHost(text).inFiles();
        }
        CrsDefinition crs = registered(Integer.parseInt(codes.group(1))).inFiles();
        return codes.group(2) == null
                ? crs
                : crs.withVertical(Epsg.vertical(Integer.parseInt(codes.group(2)))
                        .orElseThrow(() -> new BadInputException("its second code is no vertical CRS.")));
    }

    /** With the axes in the EPSG's own order. */
    static CrsDefinition registered(int code) {
        return Epsg.crs(code).orElseGet(() -> fromHost("EPSG:" + code));
    }

    /** What messages call the CRS that a text is meant to be. */
    static String label(String text) {
        Matcher named = WKT_NAME.matcher(text);
        return named.lookingAt()
                ? named.group(1)
                : text.substring(0, Math.min(text.length(), LONGEST_LABEL)).replaceFirst("^\\d+$", "EPSG:$0");
    }

    /** GDAL writes a method that WKT 1 has no name for as one of its own, and the code then still tells. */
    private static CrsDefinition wkt(String text) {
        try {
            return WktReader.read(text);
        } catch (BadInputException unread) {
            Matcher code = OWN_CODE.matcher(text);
            if (text.contains("custom_proj4") && code.find()) {
                return Epsg.crs(Integer.parseInt(code.group(1))).orElseThrow(() -> unread);
            }
            throw unread;
        }
    }

    /** ESRI's codes, and those that a GeoServer's owner has added. GeoTools' database fails if threads open it at once. */
    private static synchronized CrsDefinition fromHost(String code) {
        try {
            return Definitions.of(CRS.decode(code));
        } catch (FactoryException | IllegalArgumentException e) {
            throw new BadInputException("it is neither WKT nor the code of a geographic or projected CRS.", e);
        }
    }
}
