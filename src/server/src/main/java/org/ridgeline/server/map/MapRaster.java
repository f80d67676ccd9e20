package org.ridgeline.server.map;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.raster.RasterBand;
import org.ridgeline.process.terrain.Dem;

/** A raster that a process has made, in colours. No measure is negative: −1 says that a cell is out of range. */
public final class MapRaster {
    private final PlacedGrid grid;
    private final Ramp ramp;

    public MapRaster(Path file) {
        try (InputFiles files = new InputFiles(warning -> {})) {
            GridCoverage2D raster = files.raster(new DataFile(file, null));
            Frame frame =
                    Dem.level("The result", raster, null, new Run("map", null)).frame();
            RasterBand band = new RasterBand(raster);
            float[] values = band.readAll();
            for (int i = 0; i < values.length; i++) {
                values[i] = values[i] == -1 ? Float.NaN : values[i];
            }
            grid = new PlacedGrid(new HeightGrid(band.columns(), band.rows(), values, 1), band.layout(), frame);
        }
        DoubleSummaryStatistics range = grid.range();
        ramp = Ramp.ofValues(range.getMin(), range.getMax());
    }

    public Map<String, Object> facts() {
        return Map.of("bounds", PlacedGrid.corners(grid.degrees()), "ramp", ramp.legend());
    }

    public List<@Nullable Double> valuesAt(List<Coordinate> degrees) {
        return degrees.stream()
                .map(grid::valueAt)
                .<@Nullable Double>map(value -> value.isNaN() ? null : value)
                .toList();
    }

    public BufferedImage paint(Window window) {
        return window.picture(
                grid.nearest(window), value -> Double.isNaN(value) ? 0 : Ramp.OPAQUE | ramp.colourOf(value));
    }
}
