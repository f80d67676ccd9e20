package org.ridgeline.engine.visibility.sky;

import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.visibility.Viewpoint;

/**
 * The hours for which each cell sees the middle of the sun, from one sweep for each of the {@link SunSectors}.
 *
 * @param tracks the sun's track over a point of the frame
 * @param from the period's first second
 */
public record SunHours(
        CellHorizons horizons, Function<Coordinate, Sun.Track> tracks, double from, double to, int directions)
        implements CellMeasure {
    /** Up to this slope, a small turn is linear in it. */
    private static final double STEEP = 10;

    @Override
    public int tileSide() {
        return horizons.tileSide();
    }

    @Override
    public float[] of(Tile tile, Progress progress) {
        CellHorizons.OfTile sweeps = horizons.of(tile);
        TileGround cells = sweeps.ground;
        double[] hours = new double[tile.count()];
        List<SunSectors.Sector> sectors = cells.hasOpenCells()
                ? SunSectors.of(tracks.apply(new Coordinate(cells.x, cells.y, cells.lowest)), from, to, directions)
                : List.of();
        for (int i = 0; i < sectors.size(); i++) {
            progress.reached((double) i / sectors.size());
            double east = Math.sin(sectors.get(i).bearing());
            double north = Math.cos(sectors.get(i).bearing());
            SlopeTable above = sectors.get(i).hours();
            float[] slopes = sweeps.toward(east, north);
            for (int cell = 0; cell < hours.length; cell++) {
                // The sun is that of the tile's middle. A cell that lies towards it has it higher, as the Earth is
                // round.
                double higher = (cells.east[cell] * east + cells.north[cell] * north) * (1 / Viewpoint.EARTH_RADIUS);
                double slope = slopes[cell];
                hours[cell] += above.at(slope < STEEP ? slope - higher * (1 + slope * slope) : slope);
            }
        }
        return cells.finish(hours);
    }
}
