package org.ridgeline.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.geotools.api.data.Parameter;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.formats.raster.GeoTiffWriter;
import org.ridgeline.formats.vector.CsvWriter;
import org.ridgeline.formats.vector.GeoJsonWriter;
import org.ridgeline.formats.vector.GmlWriter;
import org.ridgeline.formats.vector.ShapefileWriter;
import org.ridgeline.formats.vector.WktWriter;

/** The forms in which layers and rasters travel, by GeoServer's names for them. The first of each kind is its default. */
enum Encoding {
    GML(
            "gml",
            "text/xml; subtype=wfs-collection/1.0",
            "application/wfs-collection-1.0",
            "application/gml+xml",
            "text/xml; subtype=gml/2.1.2",
            "text/xml"),
    GEOJSON("geojson", "application/json", "application/geo+json", "application/vnd.geo+json"),
    SHAPEFILE("zip", "application/zip"),
    WKT("wkt", "application/wkt", "application/ewkt"),
    CSV("csv", "text/csv"),
    GEOTIFF("tif", "image/tiff", "image/geotiff", "image/tiff; subtype=geotiff"),
    TEXT("txt", "text/plain");

    final String extension;
    private final String mimeTypes;

    Encoding(String extension, String... mimeTypes) {
        this.extension = extension;
        this.mimeTypes = String.join("\n", mimeTypes);
    }

    static List<Encoding> of(Parameter<?> parameter) {
        return parameter.type == SimpleFeatureCollection.class
                ? List.of(GML, GEOJSON, SHAPEFILE, WKT, CSV)
                : List.of(parameter.type == GridCoverage2D.class ? GEOTIFF : TEXT);
    }

    /** The one that a request names, or the default if it names none. */
    static Encoding named(String mimeType, Parameter<?> parameter) {
        List<Encoding> offered = of(parameter);
        return mimeType.isEmpty() || offered.contains(TEXT)
                ? offered.get(0)
                : offered.stream()
                        .filter(encoding -> encoding.mimeTypes
                                .replace(" ", "")
                                .lines()
                                .anyMatch(mimeType.replace(" ", "")::equalsIgnoreCase))
                        .findFirst()
                        .orElseThrow(() -> OwsException.invalid(
                                parameter.key,
                                "`" + parameter.key + "` cannot be " + mimeType + ". It can be "
                                        + offered.stream()
                                                .map(Encoding::mimeType)
                                                .collect(Collectors.joining(", ")) + "."));
    }

    /** Whether the schemas take a text as a MIME type. */
    static boolean isMimeType(String text) {
        return text.matches("(application|image|text)/.+");
    }

    String mimeType() {
        return mimeTypes.lines().findFirst().orElseThrow();
    }

    boolean isBinary() {
        return this == SHAPEFILE || this == GEOTIFF;
    }

    /** Writes a result into a folder, and returns its file. */
    Path write(Object result, String name, Path folder) throws IOException {
        Path file = folder.resolve(name + "." + extension);
        if (!(result instanceof SimpleFeatureCollection features)) {
            if (result instanceof GridCoverage2D coverage) {
                GeoTiffWriter.write(coverage, file);
                return file;
            }
            return Files.writeString(file, result.toString());
        }
        switch (this) {
            case GEOJSON -> GeoJsonWriter.write(features, file, warning -> {});
            case CSV -> CsvWriter.write(features, file);
            case WKT -> WktWriter.write(features, file);
            case SHAPEFILE ->
                zip(features, Files.createDirectories(folder.resolve(name)).resolve(name + ".shp"), file);
            default -> GmlWriter.write(features, file, warning -> {});
        }
        return file;
    }

    private static void zip(SimpleFeatureCollection features, Path shapefile, Path archive) throws IOException {
        ShapefileWriter.write(features, shapefile);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive));
                Stream<Path> parts = Files.list(shapefile.resolveSibling(""))) {
            for (Path part : parts.sorted().toList()) {
                zip.putNextEntry(new ZipEntry(String.valueOf(part.getFileName())));
                Files.copy(part, zip);
            }
        }
    }
}
