package org.ridgeline.process.features;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Crs;

/** Well-known text as a layer, with a feature for each part of a collection. */
public final class Wkt {
    private static final Pattern EXTENDED = Pattern.compile("(?is)\\s*SRID=(\\d+);(.*)");

    private Wkt() {}

    /** Text that does not begin with {@code SRID=code;} names no CRS. */
    public static SimpleFeatureCollection layer(String input, String text) {
        Matcher extended = EXTENDED.matcher(text);
        try {
            Geometry shape = new WKTReader(Shapes.FACTORY).read(extended.matches() ? extended.group(2) : text);
            return ResultTable.flat(input, Geometry.class, extended.matches() ? Crs.parse(extended.group(1)) : null)
                    .of(shape.getNumGeometries(), part -> ResultTable.row(shape.getGeometryN(part)));
        } catch (ParseException | IllegalArgumentException | StackOverflowError e) {
            throw new BadInputException("`" + input + "` is not well-known text, such as POINT (8.7 49.4).");
        }
    }
}
