package org.ridgeline.formats.raster.mosaic;

import java.awt.Rectangle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Numbers;

/**
 * Judges tiles that give one cell two heights. Surveys of two years, or whole metres beside fractions, differ a little
 * or in few places, and get a warning. Tiles that differ much in most places are not the same ground, and are refused.
 */
final class Overlaps {
    /** Smaller differences are rounding. */
    static final double AGREEMENT = 0.011;

    /** Few trees or roofs stand higher than this, and most datums and units differ by more. */
    private static final double OTHER_GROUND = 10;

    /** A few cells at a corner prove nothing. */
    private static final int LEAST_EVIDENCE = 4;

    private static final int BLOCK = 512;

    /** A warning for every seam of a large delivery would hide all others. */
    private static final int MOST_WARNINGS = 5;

    private final Mapping toSource;
    private final Consumer<String> warn;
    private final Map<List<String>, Survey> surveys = new ConcurrentHashMap<>();
    private int warnings;

    /** The heights of two pieces in all the cells that they share. */
    private static final class Survey {
        long shared;
        long differing;
        long far;
        double firstAtWorst;
        double secondAtWorst;
        int worstColumn;
        int worstRow;

        void add(double first, double second, int column, int row, double limit) {
            double difference = Math.abs(first - second);
            shared++;
            differing += difference > AGREEMENT ? 1 : 0;
            far += difference > limit ? 1 : 0;
            if (difference > Math.abs(firstAtWorst - secondAtWorst)) {
                firstAtWorst = first;
                secondAtWorst = second;
                worstColumn = column;
                worstRow = row;
            }
        }

        boolean isOtherGround() {
            return far >= LEAST_EVIDENCE && 2 * far > shared;
        }
    }

    /** The mapping is from the mosaic's columns and rows to its CRS. */
    Overlaps(Mapping toSource, Consumer<String> warn) {
        this.toSource = toSource;
        this.warn = warn;
    }

    /** Called when two pieces are seen to differ. The verdict is on their whole overlap, whichever part is being read. */
    void judge(PlacedTile first, PlacedTile second) {
        Survey survey = surveys.computeIfAbsent(
                List.of(first.tile().name(), second.tile().name()), names -> {
                    Survey made = survey(first, second);
                    if (!made.isOtherGround()) {
                        report(describe(first, second, made) + " The first is used.");
                    }
                    return made;
                });
        if (survey.isOtherGround()) {
            throw new BadInputException(describe(first, second, survey)
                    + " They are not the same ground: one may be no DEM, or have another datum, unit or nodata value."
                    + " Leave it out, or correct it.");
        }
    }

    private synchronized void report(String warning) {
        if (++warnings <= MOST_WARNINGS) {
            warn.accept(warning);
        } else if (warnings == MOST_WARNINGS + 1) {
            warn.accept("More tiles overlap and disagree. Of each pair, the first is used.");
        }
    }

    private static Survey survey(PlacedTile first, PlacedTile second) {
        // Coarse cells miss the relief within them.
        double limit = OTHER_GROUND
                + Stream.of(first, second)
                        .filter(Resampled.class::isInstance)
                        .mapToDouble(piece -> piece.tile().cellMetres() / 4)
                        .sum();
        Rectangle overlap = first.place().intersection(second.place());
        Survey survey = new Survey();
        for (int y = overlap.y; y < overlap.y + overlap.height; y += BLOCK) {
            for (int x = overlap.x; x < overlap.x + overlap.width; x += BLOCK) {
                Rectangle block = overlap.intersection(new Rectangle(x, y, BLOCK, BLOCK));
                double[] ones = first.read(block);
                double[] others = second.read(block);
                for (int cell = 0; cell < ones.length; cell++) {
                    if (SourceTile.isHeight(ones[cell]) && SourceTile.isHeight(others[cell])) {
                        survey.add(ones[cell], others[cell], x + cell % block.width, y + cell / block.width, limit);
                    }
                }
            }
        }
        return survey;
    }

    private String describe(PlacedTile first, PlacedTile second, Survey survey) {
        Coordinate worst = toSource.map(survey.worstColumn, survey.worstRow);
        return String.format(
                Locale.ROOT,
                "%s and %s overlap, and disagree in %,d of the %,d cells that they share, most at %s: %s against %s.",
                first.tile().name(),
                second.tile().name(),
                survey.differing,
                survey.shared,
                BadInputException.place(worst.x, worst.y),
                Numbers.text(Math.rint(100 * survey.firstAtWorst) / 100),
                Numbers.text(Math.rint(100 * survey.secondAtWorst) / 100));
    }
}
