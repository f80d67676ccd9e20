package org.ridgeline.formats.layer;

import java.util.List;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.ridgeline.process.crs.Crs;

/** A CRS as GML, GeoJSON and EWKT name it: by a code, a URN or a URL, which may join a plane and a height. */
public record CrsName(String text) {
    private static final Pattern EPSG_CODE =
            Pattern.compile("(?i)(?:EPSG(?::[\\d.]*:|/[\\d.]+/(?=\\d)|\\.xml#|[:/])|(?<=\\d)\\+)(\\d+)");
    private static final Pattern WITH_EPSG_AXES = Pattern.compile("(?i)urn:|https?://(www\\.)?opengis\\.net/def/");

    public CoordinateReferenceSystem crs() {
        List<String> codes = codes();
        if (codes.isEmpty() && text.matches("(?i).*CRS:?84h?")) {
            return Crs.lonLat();
        }
        return Crs.parse(codes.isEmpty() ? text : "EPSG:" + String.join("+", codes));
    }

    /** Whether GML has latitude or northing first under this name. Only URNs and their URLs follow the EPSG's order. */
    public boolean isNorthFirst() {
        return WITH_EPSG_AXES.matcher(text).lookingAt() && !codes().isEmpty() && Crs.isNorthFirstInEpsg(codes().get(0));
    }

    /** WKT has the codes of its parts in it, and is passed on whole. */
    private List<String> codes() {
        return text.contains("[")
                ? List.of()
                : EPSG_CODE.matcher(text).results().map(code -> code.group(1)).toList();
    }
}
