package org.ridgeline.engine.triangulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Meshes;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Tin;

class GreedyInsertionTest {
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void staysWithinTheErrorAtEveryCellAndKeepsTheVoids(int seed) {
        Random random = Terrains.random(seed);
        HeightGrid grid = Terrains.heights(random, 30);
        double maxError = new double[] {0, 1, 2, 10 * random.nextDouble()}[random.nextInt(4)];
        double aspect = random.nextBoolean() ? 1 : 0.2 + random.nextDouble();

        Triangles tin = GreedyInsertion.simplify(grid, aspect, maxError, Integer.MAX_VALUE, Progress.NONE)
                .triangles();

        assertThat(worstError(grid, tin)).isLessThanOrEqualTo(maxError + 1e-9);
        assertThat(Meshes.allCounterClockwise(tin)).isTrue();
        assertThat(Meshes.area(tin)).isEqualTo(grid.triangleCount() / 2.0);
        assertThat(Tin.of(tin).triangleCount()).isEqualTo(tin.count());
    }

    @Test
    void stopsAtMaxPointsAndReportsTheErrorLeft() {
        HeightGrid grid =
                new HeightGrid(30, 20, new Random(1).doubles(600, 0, 50).toArray(), 1);

        GreedyInsertion.Result result = GreedyInsertion.simplify(grid, 1, 0, 100, Progress.NONE);

        assertThat(result.triangles().vertexCount()).isEqualTo(100);
        assertThat(result.errorBound()).isCloseTo(worstError(grid, result.triangles()), within(1e-9));
    }

    @Test
    void takesTheWorstCellFirst() {
        double[] samples = new double[100];
        samples[34] = 5;
        samples[77] = -9;

        Triangles tin = GreedyInsertion.simplify(new HeightGrid(10, 10, samples, 1), 1, 0, 5, Progress.NONE)
                .triangles();

        assertThat(tin.z()).containsExactlyInAnyOrder(0, 0, 0, 0, -9);
    }

    @Test
    void refusesFewerPointsThanTheOutlineHas() {
        assertThatThrownBy(
                        () -> GreedyInsertion.simplify(new HeightGrid(3, 3, new float[9], 1), 1, 0, 3, Progress.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("needs 4 points");
    }

    private static double worstError(HeightGrid grid, Triangles tin) {
        Triangles cells = grid.triangles();
        double worst = 0;
        for (int v = 0; v < cells.vertexCount(); v++) {
            worst = Math.max(worst, Math.abs(Meshes.heightAt(tin, cells.x()[v], cells.y()[v]) - cells.z()[v]));
        }
        return worst;
    }
}
