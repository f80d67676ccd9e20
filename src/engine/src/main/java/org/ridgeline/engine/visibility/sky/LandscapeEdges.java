package org.ridgeline.engine.visibility.sky;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.Ground;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.blocker.SightBlockers;

/**
 * Lists the {@link Edges} of a landscape that a {@link HullSweep} of its DEM does not meet: the tops of walls, the ridges
 * of roofs, and the ridges of a TIN and of the ground round the DEM.
 */
final class LandscapeEdges {
    /** Edges are found a box of so many cells at a time, so that those of a bundle lie together. */
    private static final int BOX = 16;

    /** A wall's top follows the ground to within this share of its height. */
    private static final double SAG = 0.005;

    private static final int MOST_HALVINGS = 3;

    private final Landscape landscape;
    private final SightBlockers blockers;
    private final Edges edges;
    private final Progress progress;
    private final double spacing;
    private final Envelope cellBounds = new Envelope();
    private final DoubleList walls = new DoubleList();

    private LandscapeEdges(GroundCells cells, Edges edges, Progress progress) {
        this.edges = edges;
        this.progress = progress;
        landscape = cells.landscape;
        blockers = landscape.blockers();
        spacing = cells.spacing();
        for (int corner = 0; corner < 4; corner++) {
            cellBounds.expandToInclude(cells.ground(corner % 2 * (cells.columns - 1), corner / 2 * (cells.rows - 1)));
        }
    }

    static List<Edges.Bundle> find(GroundCells cells, Edges edges, Progress progress) {
        LandscapeEdges finder = new LandscapeEdges(cells, edges, progress);
        Envelope bounds = new Envelope();
        for (Ground ground : cells.landscape.grounds()) {
            if (ground.surface instanceof GridSurface grid) {
                bounds.expandToInclude(grid.rim().getEnvelopeInternal());
                if (!ground.isBare()) {
                    finder.addRidges(grid, ground.hole);
                }
            } else {
                bounds.expandToInclude(finder.addEdges((Tin) ground.surface));
            }
        }
        finder.addWalls(bounds);
        return edges.bundles();
    }

    private Envelope addEdges(Tin tin) {
        Envelope bounds = new Envelope();
        int[] corners = tin.cover().corners();
        for (int half = 0; half < 3 * tin.triangleCount(); half++) {
            if (tin.twin(half) > half) {
                Coordinate from = tin.cover().vertex(corners[half]);
                Coordinate to = tin.cover().vertex(corners[HalfEdges.next(half)]);
                bounds.expandToInclude(new Envelope(from, to));
                edges.add(from, to, 0);
                addRoofs(from, to);
            }
        }
        return bounds;
    }

    private void addRidges(GridSurface grid, SightBlockers hole) {
        WallCuts rim = new WallCuts(hole);
        for (Tile box : new Tile(0, 0, grid.heights().columns(), grid.heights().rows()).split(BOX)) {
            progress.reached(0);
            for (int cell = 0; cell < box.count(); cell++) {
                int column = box.column() + cell % box.columns();
                int row = box.row() + cell / box.columns();
                for (int kind = 1; kind <= 3; kind++) {
                    if (isRidge(grid.heights(), column, row, kind & 1, kind >> 1)) {
                        addRidge(
                                vertex(grid, column, row),
                                vertex(grid, column + (kind & 1), row + (kind >> 1)),
                                hole,
                                rim);
                    }
                }
            }
            edges.endBundle();
        }
        // The coarse ground ends in a cliff round its hole, as high as it is there.
        walls.clear();
        hole.wallsIn(grid.rim().getEnvelopeInternal(), walls);
        for (int at = 0; at < walls.size(); at += SightBlockers.WALL_NUMBERS) {
            drape(grid, wallEnd(at), wallEnd(at + 2), spacing, 0);
        }
    }

    /** Whether the ground falls away from an edge, or ends there. No other edge can be a horizon. */
    private static boolean isRidge(HeightGrid heights, int column, int row, int across, int down) {
        if (!heights.has(column, row) || !heights.has(column + across, row + down)) {
            return false;
        }
        // The corners beside an edge make a parallelogram with its ends.
        int oneColumn = column + 1;
        int oneRow = across == down ? row : row + 1;
        int otherColumn = 2 * column + across - oneColumn;
        int otherRow = 2 * row + down - oneRow;
        if (!heights.has(oneColumn, oneRow) || !heights.has(otherColumn, otherRow)) {
            return heights.has(oneColumn, oneRow) || heights.has(otherColumn, otherRow);
        }
        return heights.height(column, row) + heights.height(column + across, row + down)
                > heights.height(oneColumn, oneRow) + heights.height(otherColumn, otherRow);
    }

    private void addRidge(Coordinate from, Coordinate to, SightBlockers hole, WallCuts rim) {
        if (hole == SightBlockers.NONE) {
            addRoofs(from, to);
            return;
        }
        Coordinate begin = from;
        for (int cut = 0, cuts = rim.find(from.x, from.y, to.x, to.y); cut < cuts; cut++) {
            Coordinate end = Shapes.between(from, to, rim.share(cut));
            if (hole.coverAt((begin.x + end.x) / 2, (begin.y + end.y) / 2) == 0) {
                edges.add(begin, end, 0);
                addRoofs(begin, end);
            }
            begin = end;
        }
    }

    /** Adds the roofs over an edge of the ground, but for the last cell before a wall, whose top stands for that. */
    private void addRoofs(Coordinate from, Coordinate to) {
        if (blockers == SightBlockers.NONE) {
            return;
        }
        Coordinate middle = Shapes.between(from, to, 0.5);
        if (from.distance(to) > 1.5 * finest(new Envelope(from, to))) {
            if (blockers.highestIn(new Envelope(from, to)) > 0) {
                addRoofs(from, middle);
                addRoofs(middle, to);
            }
            return;
        }
        double cover = blockers.coverAt(middle.x, middle.y);
        if (cover > 0 && blockers.coverAt(from.x, from.y) == cover && blockers.coverAt(to.x, to.y) == cover) {
            edges.add(from, to, cover);
        }
    }

    /** The length that is worth following in a box. It grows with the distance from the cells. */
    private double finest(Envelope box) {
        return spacing + cellBounds.distance(box) / 100;
    }

    private void addWalls(Envelope box) {
        progress.reached(0.5);
        if (blockers.highestIn(box) == 0) {
            return;
        }
        if (box.maxExtent() > 2 * BOX * finest(box)) {
            Coordinate middle = box.centre();
            for (double y : new double[] {box.getMinY(), box.getMaxY()}) {
                addWalls(new Envelope(box.getMinX(), middle.x, y, middle.y));
                addWalls(new Envelope(middle.x, box.getMaxX(), y, middle.y));
            }
            return;
        }
        walls.clear();
        blockers.wallsIn(box, walls);
        for (int at = 0; at < walls.size(); at += SightBlockers.WALL_NUMBERS) {
            addWallPart(wallEnd(at), wallEnd(at + 2), walls.get(at + 4), box);
        }
        edges.endBundle();
    }

    /** Adds the part of a wall that is in a box. */
    private void addWallPart(Coordinate from, Coordinate to, double height, Envelope box) {
        double begin = 0;
        double end = 1;
        for (int axis = 0; axis < 2; axis++) {
            double run = to.getOrdinate(axis) - from.getOrdinate(axis);
            double toLeast = (axis == 0 ? box.getMinX() : box.getMinY()) - from.getOrdinate(axis);
            double toMost = (axis == 0 ? box.getMaxX() : box.getMaxY()) - from.getOrdinate(axis);
            if (run != 0) {
                begin = Math.max(begin, Math.min(toLeast / run, toMost / run));
                end = Math.min(end, Math.max(toLeast / run, toMost / run));
            } else if (toLeast > 0 || toMost < 0) {
                return;
            }
        }
        if (begin < end) {
            drape(landscape, Shapes.between(from, to, begin), Shapes.between(from, to, end), finest(box), height);
        }
    }

    private void drape(SurfacePoint.Finder ground, Coordinate from, Coordinate to, double longest, double height) {
        int pieces = (int) Math.ceil(from.distance(to) / longest);
        Coordinate begin = on(ground, from, to, 0);
        for (int piece = 1; piece <= pieces; piece++) {
            Coordinate end = on(ground, from, to, (double) piece / pieces);
            follow(ground, begin, end, height, MOST_HALVINGS);
            begin = end;
        }
    }

    private void follow(SurfacePoint.Finder ground, Coordinate from, Coordinate to, double height, int halvings) {
        Coordinate middle = on(ground, from, to, 0.5);
        if (halvings == 0 || Math.abs(middle.z - (from.z + to.z) / 2) <= SAG * height + Tolerances.SNAP) {
            edges.add(from, to, height);
        } else {
            follow(ground, from, middle, height, halvings - 1);
            follow(ground, middle, to, height, halvings - 1);
        }
    }

    private static Coordinate on(SurfacePoint.Finder ground, Coordinate from, Coordinate to, double share) {
        Coordinate place = Shapes.between(from, to, share);
        SurfacePoint point = ground.pointAt(place.x, place.y);
        place.z = point.kind() == SurfacePoint.Kind.ON_SURFACE ? point.z() : Double.NaN;
        return place;
    }

    private Coordinate wallEnd(int at) {
        return new Coordinate(walls.get(at), walls.get(at + 1));
    }

    private static Coordinate vertex(GridSurface grid, int column, int row) {
        return new Coordinate(
                grid.placement().x(column, row),
                grid.placement().y(column, row),
                grid.heights().height(column, row));
    }
}
