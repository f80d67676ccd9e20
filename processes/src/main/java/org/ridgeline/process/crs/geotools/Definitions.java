package org.ridgeline.process.crs.geotools;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.wkt.Formattable;
import org.ridgeline.process.crs.model.CrsDefinition;
import org.ridgeline.process.crs.wkt.WktReader;

/** The definitions of GeoTools' CRS objects. A host's is read from its WKT, once, with its axes in the host's order. */
public final class Definitions {
    private static final Map<CoordinateReferenceSystem, CrsDefinition> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    private Definitions() {}

    public static CrsDefinition of(CoordinateReferenceSystem crs) {
        CrsDefinition known = KNOWN.get(crs);
        if (known == null) {
            known = WktReader.read(crs instanceof Formattable lenient ? lenient.toWKT(0, false) : crs.toWKT());
            remember(crs, known);
        }
        return known;
    }

    static CoordinateReferenceSystem remember(CoordinateReferenceSystem crs, CrsDefinition definition) {
        KNOWN.put(crs, definition);
        return crs;
    }
}
