package org.ridgeline.server;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.raster.Relief;
import org.ridgeline.formats.vector.GeoJsonWriter;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Json;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.terrain.Dem;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;

/** The map page and what it shows under its results: the list of layers, a raster's relief, and a layer's lines. */
record MapPage(Layers layers) {
    private static final int RELIEF_PIXELS = 1400;
    private static final double EQUATOR = 40_075_017;
    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
    private static final Map<String, String> ASSETS = Map.of(
            "/",
            "/map/index.html",
            "/map.js",
            "/map/map.js",
            "/wps.js",
            "/map/wps.js",
            "/skyline.js",
            "/map/skyline.js",
            "/map.css",
            "/map/map.css",
            "/leaflet.js",
            LEAFLET + "leaflet.js",
            "/leaflet.css",
            LEAFLET + "leaflet.css");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css");

    void answer(String route, Exchange http) throws IOException {
        String asset = ASSETS.get(route);
        String layer = http.query().getOrDefault("layer", "");
        if (asset != null) {
            try (InputStream bytes = Objects.requireNonNull(MapPage.class.getResourceAsStream(asset))) {
                http.send(
                        200,
                        TYPES.get(asset.substring(asset.lastIndexOf('.') + 1)) + "; charset=UTF-8",
                        bytes::transferTo);
            }
            return;
        }
        switch (route) {
            case "/layers" ->
                sendJson(
                        Map.of(
                                "rasters",
                                layers.names(InputFiles::isRaster),
                                "vectors",
                                layers.names(Layers::isVector)),
                        http);
            case "/bounds" -> {
                Envelope degrees = boundsOf(terrain(layer).frame());
                sendJson(
                        List.of(
                                List.of(degrees.getMinY(), degrees.getMinX()),
                                List.of(degrees.getMaxY(), degrees.getMaxX())),
                        http);
            }
            case "/relief" -> {
                BufferedImage relief = relief(terrain(layer));
                http.send(200, "image/png", out -> ImageIO.write(relief, "png", out));
            }
            case "/shapes" -> sendShapes(layers.features(layer, true), http);
            default ->
                throw new OwsException(404, "NoApplicableCode", "", "There is no such page. The WPS is at /wps.");
        }
    }

    private TerrainSource terrain(String layer) {
        TerrainSource terrain = new Dem(layers.raster(layer), TerrainInputs.NONE, new Run("map", null));
        if (!Crs.isOnEarth(terrain.frame().crs())) {
            throw OwsException.invalid("layer", layer + " names no CRS, so it has no place on the map.");
        }
        return terrain;
    }

    private static Envelope boundsOf(Frame frame) {
        return frame.sourceTo(Crs.lonLat(), warning -> {}).bounds(frame.bounds());
    }

    /** In Web Mercator, as the map is. */
    private static BufferedImage relief(TerrainSource terrain) {
        Frame frame = terrain.frame();
        Envelope degrees = boundsOf(frame);
        double top = northing(degrees.getMaxY());
        double step = Math.max(degrees.getWidth(), top - northing(degrees.getMinY())) / RELIEF_PIXELS;
        BufferedImage image = new BufferedImage(
                (int) Math.max(1, Math.round(degrees.getWidth() / step)),
                (int) Math.max(1, Math.round((top - northing(degrees.getMinY())) / step)),
                BufferedImage.TYPE_INT_ARGB);
        Mapping toMetres = frame.sourceFrom(Crs.lonLat(), warning -> {}).then(frame.toMetres());
        Surface surface = terrain.surface(null, Double.POSITIVE_INFINITY, Progress.NONE);
        Relief.paint(image, step / 360 * EQUATOR * Math.cos(Math.toRadians(degrees.centre().y)), (column, row) -> {
            Coordinate at = toMetres.map(
                    degrees.getMinX() + (column + 0.5) * step,
                    Math.toDegrees(Math.atan(Math.sinh(Math.toRadians(top - (row + 0.5) * step)))));
            return surface.heightAt(at.x, at.y);
        });
        return image;
    }

    /** On the scale of degrees of longitude. */
    private static double northing(double latitude) {
        return Math.toDegrees(Math.log(Math.tan(Math.toRadians(45 + Math.max(-85, Math.min(85, latitude)) / 2))));
    }

    private static void sendJson(Object value, Exchange http) throws IOException {
        http.send(200, "application/json", out -> out.write(Json.write(value).getBytes(StandardCharsets.UTF_8)));
    }

    private static void sendShapes(SimpleFeatureCollection features, Exchange http) throws IOException {
        Path file = Files.createTempFile("ridgeline-", ".geojson");
        try {
            GeoJsonWriter.write(features, file, warning -> {});
            http.send(200, "application/json", out -> Files.copy(file, out));
        } finally {
            Files.delete(file);
        }
    }
}
