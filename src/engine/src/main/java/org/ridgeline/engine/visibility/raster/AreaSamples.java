package org.ridgeline.engine.visibility.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.CellPieces;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.line.SteepestGround;

/**
 * An area that is to be seen, as points within it that each stand for some of its square metres.
 *
 * <p>Each polygon is cut along the cells. A piece is judged at its cell's centre if the polygon holds that, or else at a
 * neighbouring centre that it holds. Failing both, as for a house or a lane among larger cells, the piece gets a <em>spot</em> of
 * its own. Samples are numbered as the cells are, and the spots follow.
 */
public final class AreaSamples {
    /** A cell and its neighbours, from the nearest, as columns and rows in turn. */
    private static final int[] AROUND = {0, 0, -1, 0, 1, 0, 0, -1, 0, 1, -1, -1, 1, -1, -1, 1, 1, 1};

    private final RasterCells cells;
    private final double[] cellWeights;
    private final List<SurfacePoint> spots = new ArrayList<>();
    private final DoubleList spotWeights = new DoubleList();
    private final BitSet touched = new BitSet();
    private double cellsTaken;

    private AreaSamples(RasterCells cells) {
        this.cells = cells;
        cellWeights = new double[cells.count()];
    }

    /** All the cells that have a height. */
    public static AreaSamples ofAll(RasterCells cells) {
        AreaSamples samples = new AreaSamples(cells);
        for (int cell = 0; cell < cells.count(); cell++) {
            samples.addAtCentre(cell, cell, 1);
        }
        return samples;
    }

    /**
     * As much of an area as lies on cells with a height.
     *
     * @param area in columns and rows, which are whole at the centres
     * @param toFrame takes a point from those to the frame
     */
    public static AreaSamples of(RasterCells cells, Geometry area, UnaryOperator<Coordinate> toFrame) {
        AreaSamples samples = new AreaSamples(cells);
        for (Polygon polygon : Shapes.parts(area, Polygon.class)) {
            CellPieces.cut(polygon, cells.columns(), cells.rows(), samples.new Pieces(polygon, toFrame));
        }
        return samples;
    }

    /** The cells that have a height and some of the area. */
    public BitSet cells() {
        return (BitSet) touched.clone();
    }

    /** How much of the area has ground, in cells. */
    public double cellsTaken() {
        return cellsTaken;
    }

    /** In square metres. */
    public double total() {
        return Arrays.stream(cellWeights).sum()
                + Arrays.stream(spotWeights.toArray()).sum();
    }

    int count() {
        return cellWeights.length + spots.size();
    }

    /** The square metres that a sample stands for. */
    double weight(int sample) {
        return sample < cellWeights.length ? cellWeights[sample] : spotWeights.get(sample - cellWeights.length);
    }

    /** The samples with some weight that an observer sees: by one sweep, and a line to each spot in view. */
    BitSet seenFrom(RasterObserver observer, Progress progress) {
        BitSet seen = new BitSet();
        cells.findVisible(
                observer.viewpoint(), observer.targetHeight(), progress, cell -> seen.set(cell, cellWeights[cell] > 0));
        Viewpoint given = observer.viewpoint();
        Viewpoint eye = cells.landscape().clear(given).standingAt(cells.ground().surface, given.x(), given.y());
        for (int spot = 0; spot < spots.size(); spot++) {
            progress.reached(1);
            seen.set(cellWeights.length + spot, sees(eye, spots.get(spot), observer.targetHeight()));
        }
        return seen;
    }

    private boolean sees(Viewpoint eye, SurfacePoint spot, double lift) {
        Landscape landscape = cells.landscape();
        if (!eye.takesInPoint(spot.x(), spot.y(), spot.z() + lift)
                || landscape.blockers().leastCoverAround(spot.x(), spot.y()) > lift + Tolerances.SNAP) {
            return false;
        }
        double distance = Math.hypot(spot.x() - eye.x(), spot.y() - eye.y());
        double slope = (spot.z() + lift + Tolerances.SNAP - eye.z()) / distance - eye.drop() * distance;
        return SteepestGround.toward(landscape, eye, spot.x(), spot.y(), slope) == slope;
    }

    /** Gives a share of one cell to the centre of another, if both have a height. Returns whether they do. */
    private boolean addAtCentre(int cell, int centre, double share) {
        boolean isKnown = !Double.isNaN(cells.z(cell) + cells.z(centre));
        if (isKnown) {
            cellWeights[centre] += take(cell, share);
        }
        return isKnown;
    }

    /** Returns the square metres in a share of a cell. */
    private double take(int cell, double share) {
        touched.set(cell, !Double.isNaN(cells.z(cell)));
        cellsTaken += share;
        return share * cells.area(cell);
    }

    /** The pieces of one polygon. */
    private final class Pieces implements CellPieces.Visitor {
        private final IndexedPointInAreaLocator polygon;
        private final UnaryOperator<Coordinate> toFrame;

        Pieces(Polygon polygon, UnaryOperator<Coordinate> toFrame) {
            this.polygon = new IndexedPointInAreaLocator(polygon);
            this.toFrame = toFrame;
        }

        @Override
        public void takeWhole(int column, int row) {
            addAtCentre(row * cells.columns() + column, row * cells.columns() + column, 1);
        }

        @Override
        public void takePart(int column, int row, Geometry piece) {
            int cell = row * cells.columns() + column;
            for (int i = 0; i < AROUND.length; i += 2) {
                if (holdsCentre(column + AROUND[i], row + AROUND[i + 1])
                        && addAtCentre(cell, cell + AROUND[i] + AROUND[i + 1] * cells.columns(), piece.getArea())) {
                    return;
                }
            }
            Coordinate place = toFrame.apply(piece.getInteriorPoint().getCoordinate());
            SurfacePoint spot = cells.ground().surface.pointAt(place.x, place.y);
            if (spot.kind() == SurfacePoint.Kind.ON_SURFACE) {
                spots.add(spot);
                spotWeights.add(take(cell, piece.getArea()));
            } else {
                // The surface ends at the last centres, half a cell short of the raster's rim and of its voids.
                addAtCentre(cell, cell, piece.getArea());
            }
        }

        private boolean holdsCentre(int column, int row) {
            return column >= 0
                    && row >= 0
                    && column < cells.columns()
                    && row < cells.rows()
                    && polygon.locate(new Coordinate(column, row)) == Location.INTERIOR;
        }
    }
}
