package org.ridgeline.engine.geodesic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.cost.CostModel;
import org.ridgeline.engine.geodesic.cost.Friction;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geodesic.steiner.CheapestPaths;
import org.ridgeline.engine.geodesic.steiner.SteinerSearch;
import org.ridgeline.engine.mesh.Surface;

/** The triangle law: no walk is beaten by over 0.5% by going through a third place. */
class DetourTest {
    private static final double ALLOWED = 1.005;

    /** Too much ground for one walk to try it all. */
    private static final int SIDE = 101;

    private static final int TARGETS = 5;

    /** The third place is the one most likely to win: half way along the best walk of a search of all the ground. */
    @ParameterizedTest
    @CsvSource({"TOBLER, 2", "NAISMITH, 1", "MINETTI, 4"})
    void noThirdPlaceMakesAMountainWalkCheaper(CostModel model, int seed) {
        Random random = new Random(seed);
        Surface mountains = Paths.grid(SIDE, ridges(random));
        WalkableMesh mesh = WalkableMesh.of(mountains);
        TravelCost travel = new TravelCost(model, Double.POSITIVE_INFINITY, Friction.NONE);
        Coordinate from = Paths.on(mountains, -450, 600 * random.nextDouble() - 300);
        Coordinate[] targets = Stream.generate(() -> Paths.on(mountains, 450, 900 * random.nextDouble() - 450))
                .limit(TARGETS)
                .toArray(Coordinate[]::new);
        SteinerSearch everywhere = SteinerSearch.solve(Paths.between(mesh, from, targets), travel, 16, Progress.NONE);

        for (int i = 0; i < TARGETS; i++) {
            LineString best = everywhere.walkTo(i).line();
            Coordinate third = best.getCoordinateN(best.getNumPoints() / 2);
            assertThat(cost(mesh, travel, from, targets[i]))
                    .as("to %s through %s", targets[i], third)
                    .isLessThan(ALLOWED * (cost(mesh, travel, from, third) + cost(mesh, travel, third, targets[i])));
        }
    }

    private static double cost(WalkableMesh mesh, TravelCost travel, Coordinate from, Coordinate to) {
        return new CheapestPaths(Paths.between(mesh, from, to), travel, CheapestPaths.USUAL_POINTS, Progress.NONE)
                .to(0)
                .orElseThrow()
                .cost();
    }

    /** Sharp ridges and valleys of all sizes down to a few cells, with slopes like those of the Alps. */
    private static DoubleBinaryOperator ridges(Random random) {
        double[] angles = random.doubles(24, 0, 2 * Math.PI).toArray();
        return (x, y) -> {
            double height = 0;
            for (int wave = 0; wave < angles.length; wave += 2) {
                double length = 150 * Math.pow(0.9, wave);
                double along = x * Math.cos(angles[wave]) + y * Math.sin(angles[wave]);
                height += 0.3 * length * Math.abs(Math.sin(along / length + angles[wave + 1]));
            }
            return height;
        };
    }
}
