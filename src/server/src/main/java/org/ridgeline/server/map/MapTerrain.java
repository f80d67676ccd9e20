package org.ridgeline.server.map;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.raster.RasterBand;
import org.ridgeline.process.terrain.Dem;
import org.ridgeline.process.terrain.TerrainInputs;

/** A DEM as the page shows and probes it. Its surface is the one that the processes use, and is not read twice. */
public final class MapTerrain {
    /** In the addresses of tiles, so that a browser may keep them until the file changes. */
    private final String version = UUID.randomUUID().toString();

    private final Frame frame;
    private final Surface surface;
    private final Mapping degreesToMetres;
    private final PlacedGrid grid;
    private final ReliefPainter painter;

    public MapTerrain(GridCoverage2D raster) {
        Dem dem = new Dem(raster, TerrainInputs.NONE, new Run("map", null));
        frame = dem.frame();
        PlacedGrid.requirePlace(frame);
        surface = dem.surface(null, Double.POSITIVE_INFINITY, Progress.NONE);
        degreesToMetres = frame.sourceFrom(Crs.lonLat(), warning -> {}).then(frame.toMetres());
        RasterBand band = new RasterBand(raster);
        HeightGrid cells = surface instanceof GridSurface regular
                ? regular.heights()
                : new HeightGrid(band.columns(), band.rows(), band.readAll(), 1);
        grid = new PlacedGrid(cells, band.lattice(), frame);
        painter = new ReliefPainter(grid);
    }

    public Envelope degrees() {
        return grid.degrees();
    }

    public List<List<Double>> corners() {
        return PlacedGrid.corners(degrees());
    }

    public Map<String, Object> facts() {
        return Map.of(
                "version", version,
                "bounds", corners(),
                "crs", Crs.label(frame.crs()),
                "columns", grid.cells().columns(),
                "rows", grid.cells().rows(),
                "cellSize", grid.cellMetres(),
                "ramp", painter.tints().legend(),
                "contours",
                        IntStream.rangeClosed(0, Window.DEEPEST_ZOOM)
                                .mapToObj(painter::contourInterval)
                                .toList());
    }

    public BufferedImage relief(Window window) {
        return painter.paint(window);
    }

    /** Null where there is no ground. */
    public List<@Nullable Double> heightsAt(List<Coordinate> degrees) {
        List<@Nullable Double> heights = new ArrayList<>();
        for (Coordinate place : degrees) {
            Coordinate at = degreesToMetres.map(place);
            double height = Double.isFinite(at.x + at.y) ? surface.heightAt(at.x, at.y) : Double.NaN;
            heights.add(Double.isNaN(height) ? null : height);
        }
        return heights;
    }

    /** The width, the height and then the values row by row, as little-endian floats. */
    public byte[] heightsIn(Window window, boolean smooth) {
        float[] heights = smooth ? grid.smooth(window) : grid.nearest(window);
        ByteBuffer bytes =
                ByteBuffer.allocate(Float.BYTES * (2 + heights.length)).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(window.width()).put(window.height()).put(heights);
        return bytes.array();
    }

    /** The longitude and latitude of a point in the DEM's own CRS. */
    public List<Double> degreesOf(Coordinate own) {
        Coordinate place = frame.sourceTo(Crs.lonLat(), warning -> {}).map(own);
        if (!(Math.abs(place.y) <= 90 && Math.abs(place.x) <= 360)) {
            throw new BadInputException("That is no place in " + Crs.label(frame.crs()) + ", the terrain's CRS.");
        }
        return List.of(place.x, place.y);
    }

    public SunDay sunOver(Coordinate degrees) {
        Coordinate at = degreesToMetres.map(degrees);
        if (!Double.isFinite(at.x + at.y)) {
            throw new BadInputException("That place is too far from the terrain.");
        }
        double height = surface.heightAt(at.x, at.y);
        return new SunDay(frame, new Coordinate(at.x, at.y, Double.isNaN(height) ? 0 : height));
    }
}
