package org.ridgeline.engine.visibility;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.blocker.Canopy;
import org.ridgeline.engine.visibility.blocker.Obstacles;
import org.ridgeline.engine.visibility.blocker.SightBlockers;

/**
 * Blocks and fences of whole heights on a tilted plane, with all their corners on a lattice of half cells, so that most
 * sight lines touch something. Places are counted in those half cells. Its oracle works in whole numbers, and so has no
 * tolerance, while the landscape is laid where coordinates are rounded.
 */
public final class BlockTown {
    public static final int CELLS = 13;
    public static final int LAST = 2 * (CELLS - 1);

    public final Placement.Affine placement;
    public final Landscape landscape;
    private final double tilt;
    private final List<Block> blocks = new ArrayList<>();

    /** A box. One with no width is a fence. */
    private record Block(int west, int north, int east, int south, int height) {}

    private record Fraction(long over, long under) implements Comparable<Fraction> {
        static Fraction of(long over, long under) {
            return under < 0 ? new Fraction(-over, -under) : new Fraction(over, under);
        }

        @Override
        public int compareTo(Fraction other) {
            return Long.compare(over * other.under, other.over * under);
        }

        double value() {
            return (double) over / under;
        }
    }

    public BlockTown(int seed) {
        Random random = Terrains.random(seed);
        double cell = new double[] {2, 0.3, 7.1}[random.nextInt(3)];
        double turn = random.nextInt(3) == 0 ? random.nextDouble() : 0;
        double cos = cell * Math.cos(turn);
        double sin = cell * Math.sin(turn);
        placement = new Placement.Affine(500_000, 4_800_000, cos, sin, sin, -cos);
        tilt = random.nextInt(2) * 0.25;
        GridSurface grid = (GridSurface)
                GridSurface.of(new HeightGrid(CELLS, CELLS, (column, row) -> groundAt(2 * column)), placement);
        SightBlockers blockers = random.nextBoolean()
                ? canopy(1 + random.nextInt(2), -1 - random.nextInt(2), random)
                : obstacles(random);
        landscape = new Landscape(seed % 4 == 3 ? Tin.of(grid.triangles()) : grid, List.of(), blockers);
    }

    /** The point of the ground at a place. */
    public Coordinate at(double across, double down) {
        return new Coordinate(
                placement.x0() + (across * placement.columnX() + down * placement.rowX()) / 2,
                placement.y0() + (across * placement.columnY() + down * placement.rowY()) / 2,
                groundAt(across));
    }

    private double groundAt(double across) {
        return 100 + tilt * across;
    }

    /** How many steps of at most one each way lead from a place to the rim. */
    public static int stepsToRim(int across, int down, int stepAcross, int stepDown) {
        return Math.min(
                stepAcross == 0 ? LAST : stepAcross > 0 ? LAST - across : across,
                stepDown == 0 ? LAST : stepDown > 0 ? LAST - down : down);
    }

    /** Whether a place is in a block or on its outline. */
    public boolean touchesBlock(int across, int down) {
        return blocks.stream()
                .anyMatch(block ->
                        across >= block.west && across <= block.east && down >= block.north && down <= block.south);
    }

    @Override
    public String toString() {
        return landscape.surface().getClass().getSimpleName() + " under "
                + landscape.blockers().getClass().getSimpleName();
    }

    /** The lowest roof on the four squares round a place. */
    public int coverAt(int across, int down) {
        return IntStream.range(0, 4)
                .map(square -> blocks.stream()
                        .filter(block -> across - square % 2 >= block.west
                                && across - square % 2 < block.east
                                && down - square / 2 >= block.north
                                && down - square / 2 < block.south)
                        .mapToInt(Block::height)
                        .max()
                        .orElse(0))
                .min()
                .orElseThrow();
    }

    /**
     * The height over the plane that a line from an eye must have reached after a step, to clear all before that. It is
     * infinite if the line sets out under a roof, and -∞ if it meets no block.
     */
    public double heightToClear(int across, int down, int eyeHeight, int stepAcross, int stepDown) {
        return IntStream.of(-1, 1)
                .mapToDouble(side -> blocks.stream()
                        .mapToDouble(block -> heightToClear(block, across, down, eyeHeight, stepAcross, stepDown, side))
                        .max()
                        .orElse(Double.NEGATIVE_INFINITY))
                .min()
                .orElseThrow();
    }

    private static double heightToClear(Block block, int x, int y, int eye, int dx, int dy, int side) {
        // The line that is moved a hair to one side meets the block if it parts the block's corners.
        long corners = IntStream.range(0, 4)
                .map(i -> dx * ((i < 2 ? block.north : block.south) - y)
                        - dy * ((i % 2 == 0 ? block.west : block.east) - x))
                .filter(offset -> side * offset > 0)
                .count();
        List<Fraction> entries = new ArrayList<>();
        List<Fraction> exits = new ArrayList<>();
        if (dx != 0) {
            entries.add(Fraction.of((dx > 0 ? block.west : block.east) - x, dx));
            exits.add(Fraction.of((dx > 0 ? block.east : block.west) - x, dx));
        }
        if (dy != 0) {
            entries.add(Fraction.of((dy > 0 ? block.north : block.south) - y, dy));
            exits.add(Fraction.of((dy > 0 ? block.south : block.north) - y, dy));
        }
        Fraction enters = Collections.max(entries);
        Fraction leaves = Collections.min(exits);
        if (corners % 4 == 0 || leaves.over <= 0 || enters.over >= enters.under) {
            return Double.NEGATIVE_INFINITY;
        }
        double share = block.height > eye ? Math.max(0, enters.value()) : Math.min(1, leaves.value());
        return eye + (block.height - eye) / share;
    }

    /** Adds a canopy whose cells have a side, and whose first corner is so far along both axes. */
    SightBlockers canopy(int side, int first, Random random) {
        int count = LAST / side + 3;
        float[] heights = new float[count * count];
        for (int cell = 0; cell < heights.length; cell++) {
            if (random.nextInt(20 / side / side) == 0) {
                int west = first + side * (cell % count);
                int north = first + side * (cell / count);
                int height = 1 + random.nextInt(4);
                blocks.add(new Block(west, north, west + side, north + side, height));
                heights[cell] = height;
            }
        }
        Coordinate corner = at(first, first);
        double scale = side / 2.0;
        return new Canopy(heights, (GridSurface) GridSurface.of(
                new HeightGrid(count + 1, count + 1, (column, row) -> 0),
                new Placement.Affine(
                        corner.x,
                        corner.y,
                        scale * placement.columnX(),
                        scale * placement.columnY(),
                        scale * placement.rowX(),
                        scale * placement.rowY())));
    }

    private SightBlockers obstacles(Random random) {
        List<Geometry> shapes = new ArrayList<>();
        DoubleList heights = new DoubleList();
        while (blocks.size() < 18) {
            int west = random.nextInt(LAST + 2) - 2;
            int north = random.nextInt(LAST + 2) - 2;
            int width = random.nextInt(5);
            int length = width == 0 ? 1 + random.nextInt(6) : random.nextInt(5);
            Block block = new Block(west, north, west + width, north + length, 1 + random.nextInt(4));
            Coordinate first = at(west, north);
            Coordinate opposite = at(block.east, block.south);
            shapes.add(
                    width * length == 0
                            ? Shapes.FACTORY.createLineString(new Coordinate[] {first, opposite})
                            : Shapes.FACTORY.createPolygon(new Coordinate[] {
                                first, at(block.east, north), opposite, at(west, block.south), first
                            }));
            heights.add(block.height);
            blocks.add(block);
        }
        return new Obstacles(shapes, heights.toArray());
    }
}
