package org.ridgeline.formats.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.coverage.grid.GridCoverage2D;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.process.space.Crs;
import org.ridgeline.process.space.Mapping;
import org.ridgeline.process.terrain.ComputedImage;
import org.ridgeline.process.terrain.Coverages;
import org.ridgeline.process.terrain.Pixels;

/** Tiles on one grid as one raster, read on demand. Where they overlap, the first with a value counts; gaps are voids. */
public final class Mosaic {
    private static final int TILE = 512;

    /** How far, in cells, a tile's corner may be off the grid. */
    private static final double MISFIT = 0.02;

    private Mosaic() {}

    private record Piece(Pixels pixels, Rectangle place) {}

    /** The tiles are given by their names, in order. */
    public static GridCoverage2D of(Map<String, GridCoverage2D> tiles) {
        Map.Entry<String, GridCoverage2D> first = tiles.entrySet().iterator().next();
        List<Piece> pieces =
                tiles.entrySet().stream().map(tile -> place(tile, first)).toList();
        Rectangle all =
                pieces.stream().map(Piece::place).reduce(Rectangle::union).orElseThrow();
        pieces.forEach(piece -> piece.place.translate(-all.x, -all.y));
        int type = pieces.stream().allMatch(piece -> piece.pixels.fitsFloats())
                ? DataBuffer.TYPE_FLOAT
                : DataBuffer.TYPE_DOUBLE;
        return Coverages.of(
                "height",
                new ComputedImage(
                        all.width,
                        all.height,
                        new BandedSampleModel(type, TILE, TILE, 1),
                        (tile, part) -> fill(tile, part, pieces)),
                pieces.get(0).pixels.lattice().part(all).toSource(),
                Crs.known(first.getValue().getCoordinateReferenceSystem()),
                Double.NaN,
                band -> Coverages.metresPerUnit(first.getValue(), 0));
    }

    private static Piece place(Map.Entry<String, GridCoverage2D> tile, Map.Entry<String, GridCoverage2D> first) {
        CoordinateReferenceSystem crs = Crs.known(first.getValue().getCoordinateReferenceSystem());
        String misfit = tile.getKey() + " does not go with " + first.getKey() + ": ";
        if (!Crs.isSame(crs, Crs.known(tile.getValue().getCoordinateReferenceSystem()))) {
            throw new BadInputException(misfit + "its CRS is another. Reproject one.");
        }
        if (tile.getValue().getNumSampleDimensions() > 1
                || Double.compare(
                                Coverages.metresPerUnit(tile.getValue(), 0),
                                Coverages.metresPerUnit(first.getValue(), 0))
                        != 0) {
            throw new BadInputException(misfit + "tiles must have one band, and name the same unit of height.");
        }
        Pixels pixels = new Pixels(tile.getValue());
        Pixels anchor = new Pixels(first.getValue());
        Coordinate start = pixels.lattice().centre(0);
        // Tiles on the two sides of the antimeridian are neighbours.
        double turn =
                crs instanceof GeographicCRS ? 360 * Math.rint((anchor.bounds().getMinX() - start.x) / 360) : 0;
        Mapping toAnchor = Mapping.affine(pixels.lattice().toSource())
                .then(Mapping.affine(AffineTransform.getTranslateInstance(turn, 0)))
                .then(anchor.fromSource());
        Coordinate near = toAnchor.map(0, 0);
        Rectangle place =
                new Rectangle((int) Math.round(near.x), (int) Math.round(near.y), pixels.columns(), pixels.rows());
        if (!(near.distance(new Coordinate(place.x, place.y))
                        + toAnchor.map(place.width, place.height)
                                .distance(new Coordinate(place.getMaxX(), place.getMaxY()))
                < 2 * MISFIT)) {
            throw new BadInputException(misfit + "its cells are of another size, or off that grid. Resample one.");
        }
        return new Piece(pixels, place);
    }

    private static void fill(WritableRaster tile, Rectangle part, List<Piece> pieces) {
        double[] cells = new double[part.width * part.height];
        Arrays.fill(cells, Double.NaN);
        for (Piece piece : pieces) {
            Rectangle shared = piece.place.intersection(part);
            if (!shared.isEmpty()) {
                shared.translate(-piece.place.x, -piece.place.y);
                piece.pixels.read(shared, Progress.NONE, (column, row, values) -> {
                    int start = (row + piece.place.y - part.y) * part.width + column + piece.place.x - part.x;
                    for (int i = 0; i < values.length; i++) {
                        cells[start + i] = Double.isNaN(cells[start + i]) ? values[i] : cells[start + i];
                    }
                });
            }
        }
        tile.setSamples(part.x, part.y, part.width, part.height, 0, cells);
    }
}
