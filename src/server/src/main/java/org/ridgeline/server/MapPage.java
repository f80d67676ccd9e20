package org.ridgeline.server;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.Format;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.process.Processes;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Json;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.workspace.Cache;
import org.ridgeline.process.workspace.Workspace;
import org.ridgeline.server.map.Basemap;
import org.ridgeline.server.map.MapObstacles;
import org.ridgeline.server.map.MapRaster;
import org.ridgeline.server.map.MapShapes;
import org.ridgeline.server.map.MapTerrain;
import org.ridgeline.server.map.PageFile;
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
    private final Optional<Basemap> basemap;
    private final Map<String, Route> routes = new HashMap<>();

    private interface Route {
        void answer(Query query, Exchange http) throws IOException;
    }

    MapPage(Layers layers, Jobs jobs, Optional<Basemap> basemap) {
        this.layers = layers;
        this.jobs = jobs;
        this.basemap = basemap;
        addPictures();
        addFacts();
    }

    boolean has(String route) {
        return routes.containsKey(route) || PageFile.at(route).isPresent();
    }

    void answer(String route, Exchange http) throws IOException {
        Optional<PageFile> file = PageFile.at(route);
        if (file.isPresent()) {
            basemap.ifPresent(tiles -> http.allowImagesFrom(tiles.origin()));
            http.send(200, file.get().mimeType(), file.get()::writeTo);
            return;
        }
        Route found = routes.get(route);
        if (found == null) {
            throw new OwsException(404, "NoApplicableCode", "", "There is no such page. The WPS is at /wps.");
        }
        Workspace workspace = Workspace.open(() -> {});
        try (workspace) {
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
        routes.put(
                "/shapes",
                (query, http) -> sendShapes(
                        layers.open(query.text("layer"), DataKind.TABLE).content(), http));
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
                        "rasters", layers.fileNames(DataKind.RASTER).keySet(),
                        "vectors", layers.fileNames(DataKind.LAYER).keySet()));
        addJson("/catalogue", query -> catalogue());
        addJson(
                "/bounds",
                query -> MapTerrain.cornersOf((GridCoverage2D)
                        layers.open(query.text("layer"), DataKind.RASTER).content()));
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
                "processes", Processes.describe(),
                "files",
                        Stream.of(DataKind.RASTER, DataKind.LAYER, DataKind.TERRAIN, DataKind.INDEX, DataKind.VOLUME)
                                .collect(Collectors.toMap(Choices::nameOf, layers::fileNames)),
                "basemaps",
                        basemap.stream()
                                .map(tiles -> Map.of("template", tiles.template(), "credit", tiles.credit()))
                                .toList());
    }

    private MapTerrain terrain(Query query) {
        return derived(query, DataKind.RASTER, MapTerrain.class, "", raster -> new MapTerrain((GridCoverage2D) raster));
    }

    private MapShapes shapes(Query query) {
        String style = query.oneOf("style", MapShapes.STYLES);
        return derived(
                query,
                DataKind.TABLE,
                MapShapes.class,
                style,
                features -> new MapShapes((SimpleFeatureCollection) features, style));
    }

    private MapObstacles obstacles(Query query) {
        String field = query.text("field");
        return derived(
                query,
                DataKind.TABLE,
                MapObstacles.class,
                field,
                features -> new MapObstacles((SimpleFeatureCollection) features, field));
    }

    /** What is made of a layer is kept for the view's other tiles. */
    private <T> T derived(Query query, DataKind kind, Class<T> type, String variant, Function<Object, T> make) {
        Layers.Opened layer = layers.open(query.text("layer"), kind);
        return Cache.recall(List.of(layer.version(), type, variant), type, () -> make.apply(layer.content()));
    }

    private MapRaster result(Query query) {
        Path file = jobs.find(query.text("job")).await().get(query.text("output"));
        if (file == null || !InputFiles.holds(file, DataKind.RASTER)) {
            throw OwsException.invalid("output", "The job has no raster named " + query.text("output") + ".");
        }
        return Cache.recall(file, MapRaster.class, () -> new MapRaster(file));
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

    private static void sendShapes(Object features, Exchange http) throws IOException {
        Path file = Files.createTempFile("ridgeline-", ".geojson");
        try {
            Format.GEOJSON.write(features, file, warning -> {});
            http.send(200, "application/json", out -> Files.copy(file, out));
        } finally {
            Files.delete(file);
        }
    }
}
