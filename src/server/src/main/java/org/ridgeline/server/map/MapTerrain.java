package org.ridgeline.server.map;

import static org.ridgeline.server.map.Ramp.OPAQUE;

import java.awt.image.BufferedImage;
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
    private static final Ramp CANOPY = new Ramp(0, 40, List.of(0xb3a9b5, 0x5b4a66));

    /** In the addresses of tiles, so that a browser may keep them until the file changes. */
    private final String version = UUID.randomUUID().toString();

    private final Frame frame;
    private final Surface surface;
    private final Mapping degreesToMetres;
    private final PlacedGrid grid;
    private final ReliefPainter painter;

    /** South-west and north-east, found with no cell read. */
    public static List<List<Double>> cornersOf(GridCoverage2D raster) {
        return PlacedGrid.corners(
                PlacedGrid.boundsOf(new Dem(raster, TerrainInputs.NONE, new Run("map", null)).frame()));
    }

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
        grid = new PlacedGrid(cells, band.layout(), frame);
        painter = new ReliefPainter(grid);
    }

    public Envelope degrees() {
        return grid.degrees();
    }

    public Map<String, Object> facts() {
        return Map.of(
                "version", version,
                "bounds", PlacedGrid.corners(degrees()),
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

    /** Row by row, and NaN where there are none. Buildings keep their edges if they are not smoothed. */
    public float[] heightsIn(Window window, boolean smooth) {
        return smooth ? grid.smooth(window) : grid.nearest(window);
    }

    /** The raster as the heights of trees and buildings, which are darker the taller they are. */
    public BufferedImage canopy(Window window) {
        return window.picture(grid.nearest(window), height -> height > 0 ? CANOPY.colourOf(height) | OPAQUE : 0);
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
