package org.ridgeline.server;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.layer.CrsName;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Reprojection;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.raster.RasterBand;

/** Refuses a WCS request for anything but a layer's own cells, all of them. WCS 1 must have a box, so that may hold them. */
final class CoverageSubset {
    private static final Set<String> HARMLESS_KEYS = Set.of(
            "service",
            "version",
            "request",
            "format",
            "mediatype",
            "store",
            "coverage",
            "coverageid",
            "identifier",
            "identifiers",
            "bbox",
            "boundingbox",
            "crs");
    private static final String[] HARMLESS_ELEMENTS = {
        "CoverageId", "Identifier", "sourceCoverage", "format", "mediaType", "BoundingBox", "Envelope"
    };
    private static final String[] HOLDERS = {
        "GetCoverage", "DomainSubset", "domainSubset", "spatialSubset", "Output", "output", "Extension"
    };

    private CoverageSubset() {}

    static void requireWhole(LayerReference reference, GridCoverage2D raster) {
        Map<String, String> query = reference.query();
        Optional<String> change = Stream.concat(
                        query.keySet().stream().filter(key -> !HARMLESS_KEYS.contains(key)),
                        reference.body().stream().flatMap(CoverageSubset::changesIn))
                .sorted()
                .findFirst();
        if (change.isPresent()) {
            throw refusal(reference, "cannot apply " + change.get());
        }
        for (String key : List.of("bbox", "boundingbox")) {
            if (query.containsKey(key)) {
                List<String> parts = List.of(query.get(key).split(",", 5));
                String crs = parts.size() == 5 ? parts.get(4) : query.getOrDefault("crs", "");
                requireWithin(parts.stream().limit(4), crs, reference, raster);
            }
        }
        reference
                .find("BoundingBox", "Envelope")
                .forEach(box -> requireWithin(
                        box.children().stream()
                                .flatMap(corner -> Arrays.stream(corner.text().split("\\s+", 0))),
                        box.attribute("crs") + box.attribute("srsName"),
                        reference,
                        raster));
    }

    private static Stream<String> changesIn(Xml element) {
        if (element.is(HOLDERS)) {
            return element.children().stream().flatMap(CoverageSubset::changesIn);
        }
        return element.is(HARMLESS_ELEMENTS) ? Stream.empty() : Stream.of(element.name());
    }

    private static void requireWithin(
            Stream<String> corners, String crs, LayerReference reference, GridCoverage2D raster) {
        double[] at = corners.mapToDouble(Numbers::parse).toArray();
        if (at.length != 4 || Arrays.stream(at).anyMatch(Double::isNaN)) {
            throw refusal(reference, "the box is not four numbers");
        }
        CrsName name = new CrsName(crs);
        Envelope box = name.isNorthFirst()
                ? new Envelope(at[1], at[3], at[0], at[2])
                : new Envelope(at[0], at[2], at[1], at[3]);
        Envelope centres = new RasterBand(raster).bounds();
        CoordinateReferenceSystem own = Crs.known(raster.getCoordinateReferenceSystem());
        if (own != null && !crs.isEmpty()) {
            centres = Reprojection.between(own, name.crs(), own, centres.centre(), unshifted -> {})
                    .bounds(centres);
        }
        if (!box.covers(centres)) {
            throw refusal(reference, "the box leaves out a part of " + reference.layerName());
        }
    }

    private static OwsException refusal(LayerReference reference, String cause) {
        return OwsException.invalid(
                reference.input(),
                "This server gives only whole rasters, and " + cause + ". Name a whole layer for `" + reference.input()
                        + "`, or send the part as a GeoTIFF.");
    }
}
