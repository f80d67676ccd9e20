package org.ridgeline.engine.visibility.sky;

import java.util.Arrays;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * The horizon that a grid gives a tile of its own vertices in one direction, in constant time per cell.
 *
 * <p>The first {@link #NEAR} ranks, and more on rough ground, are taken exactly, along each cell's own ray. Beyond them a cell asks the {@link
 * LineHull} of the nearest of a set of parallel lines, which passes within half a cell of it. The sweep takes the ranks
 * against the direction, so each hull has what lies ahead.
 */
final class HullSweep {
    static final int NEAR = 8;

    private static final int MOST_NEAR = 64;

    /** The error of a line beside the ray goes with the ground's roughness over the distance. */
    private static final double RANKS_PER_ROUGHNESS = 64;

    /** Stands for a void. Unlike NaN, it loses every maximum. */
    private static final float ABYSS = -1e30f;

    private final GridHeading heading;
    private final int nearRanks;
    private final int margin;
    private final Crossings near;
    private final double drop;
    private final double datum;
    private final int firstRank;
    private final int rankCount;
    private final int firstFile;
    private final int width;

    /** The heights over the datum of the current rank and those ahead of it, with a margin on both sides. */
    private final float[][] ahead;

    private final LineHull[] hulls;
    private final DoubleList records = new DoubleList();
    private final float[] own;
    private final float[] one;
    private final float[] other;
    private final float[] steepest;

    HullSweep(GridHeading heading, Tile tile, TileGround ground, double drop) {
        this.heading = heading;
        this.drop = drop;
        // Floats lose little from a height near the tile's.
        datum = ground.lowest;
        nearRanks = (int) Math.max(NEAR, Math.min(MOST_NEAR, RANKS_PER_ROUGHNESS * ground.roughness));
        margin = nearRanks + 2;
        near = Crossings.of(heading.drift, heading.step, nearRanks);
        firstRank = heading.ranksAreColumns ? tile.column() : tile.row();
        rankCount = heading.ranksAreColumns ? tile.columns() : tile.rows();
        firstFile = heading.ranksAreColumns ? tile.row() : tile.column();
        width = heading.ranksAreColumns ? tile.rows() : tile.columns();
        ahead = new float[nearRanks + 1][width + 2 * margin];
        hulls = new LineHull[Integer.highestOneBit(2 * width - 1)];
        Arrays.setAll(hulls, slot -> new LineHull());
        own = new float[width];
        one = new float[width];
        other = new float[width];
        steepest = new float[width];
    }

    /** Sets the slopes of the tile's cells. */
    void run(float[] slopes) {
        int start = heading.step > 0 ? firstRank + rankCount - 1 : firstRank;
        for (int rank = nearRanks; rank > 0; rank--) {
            advanceTo(start + heading.step * rank);
        }
        for (int done = 0; done < rankCount; done++) {
            int rank = start - heading.step * done;
            advanceTo(rank);
            System.arraycopy(ahead[0], margin, own, 0, width);
            lookNear();
            lookFar(rank, -done);
            if (heading.ranksAreColumns) {
                for (int i = 0; i < width; i++) {
                    slopes[i * rankCount + rank - firstRank] = steepest[i];
                }
            } else {
                System.arraycopy(steepest, 0, slopes, (rank - firstRank) * width, width);
            }
        }
    }

    private void advanceTo(int rank) {
        float[] heights = ahead[nearRanks];
        System.arraycopy(ahead, 0, ahead, 1, nearRanks);
        ahead[0] = heights;
        for (int i = 0; i < heights.length; i++) {
            double height = heading.height(rank, firstFile - margin + i);
            heights[i] = Double.isNaN(height) ? ABYSS : (float) (height - datum);
        }
    }

    private void lookNear() {
        Arrays.fill(steepest, 0);
        for (int i = 0; i < near.count(); i++) {
            // The copies give all arrays one index, without which Java does not use vector instructions.
            System.arraycopy(ahead[Math.abs(near.row()[i])], margin + near.column()[i], one, 0, width);
            System.arraycopy(ahead[Math.abs(near.toRow()[i])], margin + near.toColumn()[i], other, 0, width);
            double metres = near.distance()[i] * heading.metresPerRank;
            double share = near.share()[i];
            raise(steepest, own, one, other, (float) ((1 - share) / metres), (float) (share / metres), (float)
                    (drop * metres));
        }
    }

    private static void raise(
            float[] slopes, float[] eyes, float[] one, float[] other, float oneWeight, float otherWeight, float dip) {
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = Math.max(slopes[i], (one[i] - eyes[i]) * oneWeight + (other[i] - eyes[i]) * otherWeight - dip);
        }
    }

    /**
     * Distances are ranks from the sweep's start. Heights are lowered for curvature from there too, which changes every
     * slope from an eye by the same amount.
     */
    private void lookFar(int rank, int along) {
        double sag = drop * heading.metresPerRank * heading.metresPerRank;
        int shift = (int) Math.round(heading.drift * along);
        double offset = heading.drift * (along + nearRanks) - shift;
        int before = margin + (int) Math.floor(offset);
        double share = offset - Math.floor(offset);
        double pointSag = sag * (along + nearRanks) * (along + nearRanks);
        double eyeSag = sag * along * along;
        double ranksPerMetre = 1 / heading.metresPerRank;
        float[] far = ahead[nearRanks];
        for (int i = 0; i < width; i++) {
            LineHull hull = hulls[i - shift & hulls.length - 1];
            if (along == 0 || hull.line != i - shift) {
                hull.restart(i - shift);
                heading.findRecords(
                        rank + heading.step * (nearRanks + 1), firstFile + i + offset + heading.drift, records);
                for (int record = records.size() - 2; record >= 0; record -= 2) {
                    double distance = along + nearRanks + 1 + records.get(record);
                    hull.add(distance, records.get(record + 1) - datum - sag * distance * distance);
                }
            }
            double height = (1 - share) * far[before + i] + share * far[before + i + 1];
            if (height > ABYSS * Tolerances.DIRECTION / 2) {
                hull.add(along + nearRanks, height - pointSag);
            }
            one[i] = (float) ((hull.steepestFrom(along, own[i] - eyeSag) + 2 * sag * along) * ranksPerMetre);
        }
        for (int i = 0; i < width; i++) {
            steepest[i] = Math.max(steepest[i], one[i]);
        }
    }
}
