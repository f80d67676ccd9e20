package org.ridgeline.engine.geometry;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Cuts a polygon along the sides of a raster's cells. Its coordinates are columns and rows, which are whole at the centres.
 * It is halved again and again, so only the cells on its outline cost an overlay.
 */
public final class CellPieces {
    private final Visitor visitor;

    /** Hears once of each cell that shares some area with the polygon. */
    public interface Visitor {
        void takeWhole(int column, int row);

        void takePart(int column, int row, Geometry piece);
    }

    private CellPieces(Visitor visitor) {
        this.visitor = visitor;
    }

    /** What lies beside the raster is passed over. */
    public static void cut(Polygon polygon, int columns, int rows, Visitor visitor) {
        Envelope box = polygon.getEnvelopeInternal();
        int west = (int) Math.max(0, Math.floor(box.getMinX() + 0.5));
        int north = (int) Math.max(0, Math.floor(box.getMinY() + 0.5));
        int east = (int) Math.min(columns, Math.ceil(box.getMaxX() + 0.5));
        int south = (int) Math.min(rows, Math.ceil(box.getMaxY() + 0.5));
        if (west < east && north < south) {
            new CellPieces(visitor).cut(polygon, west, north, east, south);
        }
    }

    /** The cells run from the first column and row up to the last, without those. */
    private void cut(Geometry shape, int west, int north, int east, int south) {
        Envelope window = new Envelope(west - 0.5, east - 0.5, north - 0.5, south - 0.5);
        Geometry piece = window.covers(shape.getEnvelopeInternal()) ? shape : clip(shape, window);
        double area = piece.getArea();
        if (area == 0) {
            return;
        }
        if (area == window.getArea()) {
            for (int row = north; row < south; row++) {
                for (int column = west; column < east; column++) {
                    visitor.takeWhole(column, row);
                }
            }
        } else if (east - west > south - north) {
            cut(piece, west, north, (west + east) / 2, south);
            cut(piece, (west + east) / 2, north, east, south);
        } else if (south - north > 1) {
            cut(piece, west, north, east, (north + south) / 2);
            cut(piece, west, (north + south) / 2, east, south);
        } else {
            visitor.takePart(west, north, piece);
        }
    }

    private static Geometry clip(Geometry shape, Envelope window) {
        Geometry common = OverlayNGRobust.overlay(shape, Shapes.FACTORY.toGeometry(window), OverlayNG.INTERSECTION);
        List<Polygon> parts = Shapes.parts(common, Polygon.class);
        return Shapes.FACTORY.createMultiPolygon(parts.toArray(Polygon[]::new));
    }
}
