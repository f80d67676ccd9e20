package org.ridgeline.server;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.vector.GeoJsonWriter;
import org.ridgeline.process.definition.Json;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.server.map.Derived;
import org.ridgeline.server.map.MapObstacles;
import org.ridgeline.server.map.MapRaster;
import org.ridgeline.server.map.MapShapes;
import org.ridgeline.server.map.MapTerrain;
import org.ridgeline.server.map.PageFile;
import org.ridgeline.server.map.PageSettings;
import org.ridgeline.server.map.Query;
import org.ridgeline.server.map.Window;

/** The routes of the map page: its files, and all that it shows beside the answers of the WPS. */
final class MapPage {
    private static final int RELIEF_PIXELS = 1400;
    private static final int MOST_GRID_PIXELS = 2048;
    private static final int WIDEST_SCREEN = 20_000;
    private static final int FARTHEST_SNAP = 100_000;

    private final Layers layers;
    private final Jobs jobs;
    private final PageSettings settings;
    private final Derived<MapTerrain> terrains = new Derived<>();
    private final Derived<MapShapes> shapes = new Derived<>();
    private final Derived<MapObstacles> obstacles = new Derived<>();
    private final Derived<MapRaster> results = new Derived<>();
    private final Map<String, Route> routes = new HashMap<>();

    private interface Route {
        void answer(Query query, Exchange http) throws IOException;
    }

    MapPage(Layers layers, Jobs jobs, PageSettings settings) {
        this.layers = layers;
        this.jobs = jobs;
        this.settings = settings;
        addPictures();
        addFacts();
    }

    boolean has(String route) {
        return routes.containsKey(route) || PageFile.at(route).isPresent();
    }

    void answer(String route, Exchange http) throws IOException {
        Optional<PageFile> file = PageFile.at(route);
        if (file.isPresent()) {
            settings.basemap().ifPresent(basemap -> http.allowImagesFrom(basemap.origin()));
            http.send(200, file.get().mimeType(), file.get()::writeTo);
            return;
        }
        Route found = routes.get(route);
        if (found == null) {
            throw new OwsException(404, "NoApplicableCode", "", "There is no such page. The WPS is at /wps.");
        }
        try {
            found.answer(new Query(http.query()), http);
        } catch (BadInputException refusal) {
            throw OwsException.invalid("layer", layers.withoutFolder(String.valueOf(refusal.getMessage())));
        }
    }

    private void addPictures() {
        routes.put("/relief", (query, http) -> {
            MapTerrain terrain = terrain(query);
            sendImage(terrain.relief(Window.over(terrain.degrees(), RELIEF_PIXELS)), http);
        });
        routes.put("/shapes", (query, http) -> sendShapes(layers.features(query.text("layer"), true), http));
        addTiles("/terrain/tile", (query, tile) -> terrain(query).relief(tile));
        addTiles("/vector/tile", (query, tile) -> shapes(query).paint(tile));
        addTiles("/result/tile", (query, tile) -> result(query).paint(tile));
        addTiles("/canopy/tile", (query, tile) -> terrain(query).canopy(tile));
        addGrid("/terrain/grid", (query, view) -> terrain(query).heightsIn(view, true));
        addGrid("/canopy/grid", (query, view) -> terrain(query).heightsIn(view, false));
        addGrid(
                "/obstacles/grid",
                (query, view) -> obstacles(query).heightsIn(view, Numbers.parse(query.text("height"))));
    }

    private void addFacts() {
        addJson(
                "/layers",
                query -> Map.of(
                        "rasters", layers.names(InputFiles::isRaster),
                        "vectors", layers.names(Layers::isVector)));
        addJson("/catalogue", query -> catalogue());
        addJson("/bounds", query -> MapTerrain.cornersOf(layers.raster(query.text("layer"))));
        addJson("/terrain", query -> terrain(query).facts());
        addJson("/terrain/values", query -> terrain(query).heightsAt(query.points("at")));
        addJson("/terrain/degrees", query -> terrain(query).degreesOf(query.point("at")));
        addJson(
                "/terrain/sun",
                query -> terrain(query).sunOver(query.point("at")).positions(query.text("date"), query.text("zone")));
        addJson("/vector", query -> shapes(query).facts());
        addJson(
                "/vector/names",
                query -> shapes(query).namesIn(Window.over(query.box("box"), query.whole("pixels", 1, WIDEST_SCREEN))));
        addJson(
                "/vector/nearest",
                query -> shapes(query).nearestRoad(query.point("at"), query.whole("within", 1, FARTHEST_SNAP)));
        addJson("/result", query -> result(query).facts());
        addJson("/result/values", query -> result(query).valuesAt(query.points("at")));
    }

    private Object catalogue() {
        return Map.of(
                "processes", settings.processes().get(),
                "files", layers.fileNames(),
                "basemaps",
                        settings.basemap().stream()
                                .map(tiles -> Map.of("template", tiles.template(), "credit", tiles.credit()))
                                .toList());
    }

    private MapTerrain terrain(Query query) {
        GridCoverage2D raster = layers.raster(query.text("layer"));
        return terrains.of(raster, "", () -> new MapTerrain(raster));
    }

    private MapShapes shapes(Query query) {
        SimpleFeatureCollection features = layers.features(query.text("layer"), true);
        String style = query.oneOf("style", MapShapes.STYLES);
        return shapes.of(features, style, () -> new MapShapes(features, style));
    }

    private MapObstacles obstacles(Query query) {
        SimpleFeatureCollection features = layers.features(query.text("layer"), true);
        return obstacles.of(features, query.text("field"), () -> new MapObstacles(features, query.text("field")));
    }

    private MapRaster result(Query query) {
        Path file = jobs.find(query.text("job")).await().get(query.text("output"));
        if (file == null || !InputFiles.isRaster(file)) {
            throw OwsException.invalid("output", "The job has no raster named " + query.text("output") + ".");
        }
        return results.of(file, "", () -> new MapRaster(file));
    }

    private void addJson(String route, Function<Query, Object> facts) {
        routes.put(route, (query, http) -> {
            byte[] json = Json.write(facts.apply(query)).getBytes(StandardCharsets.UTF_8);
            http.send(200, "application/json", out -> out.write(json));
        });
    }

    private void addTiles(String route, BiFunction<Query, Window, BufferedImage> painter) {
        routes.put(route, (query, http) -> {
            BufferedImage tile = painter.apply(query, Window.ofTile(query));
            // An address with a version or a job in it never shows anything else.
            if (query.has("version") || query.has("job")) {
                http.response().getHeaders().put("Cache-Control", "private, max-age=86400");
            }
            sendImage(tile, http);
        });
    }

    private void addGrid(String route, BiFunction<Query, Window, float[]> heights) {
        routes.put(route, (query, http) -> {
            Window view = Window.over(query.box("box"), query.whole("pixels", 1, MOST_GRID_PIXELS));
            byte[] bytes = view.bytesOf(heights.apply(query, view));
            http.send(200, "application/octet-stream", out -> out.write(bytes));
        });
    }

    private static void sendImage(BufferedImage image, Exchange http) throws IOException {
        http.send(200, "image/png", out -> {
            try (ImageOutputStream inMemory = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", inMemory);
            }
        });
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
