package org.ridgeline.formats.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.table.PlaceColumns.Place;

/** Geometry in a table's cell: WKT, or WKB in hexadecimal, each with or without the SRID that PostGIS adds. */
final class GeometryText {
    private static final Pattern SRID = Pattern.compile("(?i)SRID\\s*=\\s*(-?\\d{1,9})\\s*;");

    private GeometryText() {}

    /** Null for text that is no geometry. The CRS is that of text with no SRID. */
    static @Nullable Place read(String text, String crs) {
        Matcher prefix = SRID.matcher(text);
        boolean isExtended = prefix.lookingAt();
        String body = isExtended ? text.substring(prefix.end()) : text;
        try {
            Geometry shape = body.startsWith("0")
                    ? new WKBReader(Shapes.FACTORY).read(WKBReader.hexToBytes(body))
                    : new WKTReader(Shapes.FACTORY).read(body);
            int srid = isExtended ? Integer.parseInt(prefix.group(1)) : shape.getSRID();
            return new Place(shape, srid > 0 ? "EPSG:" + srid : crs, false);
        } catch (ParseException | IllegalArgumentException | ClassCastException | StackOverflowError unreadable) {
            return null;
        }
    }
}
