package org.ridgeline.engine.routing.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.collections.Incidence;

class FlowCutterTest {
    /** Sets of nodes are bits, and node n weighs 2^n, so that a weight names its set. */
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void theFirstCutIsTheSmallestAndAllPartTheEnds(int seed) {
        Random random = Terrains.random(seed);
        int count = 2 + random.nextInt(11);
        int[] adjacent = new int[count];
        for (int edge = 1, edges = count + random.nextInt(2 * count); edge < edges; edge++) {
            int one = edge < count ? edge : 1 + random.nextInt(count - 1);
            int other = random.nextInt(one);
            adjacent[one] |= 1 << other;
            adjacent[other] |= 1 << one;
        }
        int[] first = new int[count + 1];
        Arrays.setAll(first, node -> node == 0 ? 0 : first[node - 1] + Integer.bitCount(adjacent[node - 1]));
        List<Integer> shuffled =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(shuffled, random);
        int[] ordered = shuffled.stream().mapToInt(node -> node).toArray();
        int tied = 1 + random.nextInt(count / 2);
        int low = setOf(Arrays.copyOf(ordered, tied));
        int high = setOf(Arrays.copyOfRange(ordered, count - tied, count));

        FlowCutter cutter = new FlowCutter(
                new Incidence(
                        first,
                        Arrays.stream(adjacent).flatMap(FlowCutterTest::nodesOf).toArray()),
                IntStream.range(0, count).map(node -> 1 << node).toArray(),
                ordered,
                tied);

        assertThat(cutter.cutSize())
                .isEqualTo(IntStream.range(0, 1 << count)
                        .filter(cut -> (reach(adjacent, low, cut) & high) == 0)
                        .map(Integer::bitCount)
                        .min()
                        .orElseThrow());
        int steps = 0;
        do {
            int cut = setOf(cutter.cut());
            assertThat(cutter.cut()).hasSize(cutter.cutSize());
            assertThat(cutter.cutWeight()).isEqualTo(cut);
            assertThat(reach(adjacent, low, cut) & high).isZero();
            assertThat(reach(adjacent, cutter.sideWeight(), cut)).isEqualTo(cutter.sideWeight());
            assertThat(steps++).isLessThan(count);
        } while (cutter.advance());
    }

    private static int setOf(int[] nodes) {
        return Arrays.stream(nodes).map(node -> 1 << node).sum();
    }

    private static IntStream nodesOf(int set) {
        return BitSet.valueOf(new long[] {set}).stream();
    }

    private static int reach(int[] adjacent, int from, int cut) {
        int grown = nodesOf(from & ~cut).map(node -> adjacent[node]).reduce(from, (one, other) -> one | other) & ~cut;
        return grown == from ? from : reach(adjacent, grown, cut);
    }
}
