package org.ridgeline.engine.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.collections.DisjointSets;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.routing.network.Network;
import org.ridgeline.engine.routing.network.NetworkBuilder;

class NetworkBuilderTest {
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void nodingAtCrossingsJoinsJustTheLinesThatTouch(int seed) {
        Random random = Terrains.random(seed);
        List<LineString> lines = Stream.generate(() -> Shapes.FACTORY.createLineString(
                        Stream.generate(() -> new Coordinate(random.nextInt(30), random.nextInt(30)))
                                .limit(2L + random.nextInt(2))
                                .toArray(Coordinate[]::new)))
                .filter(line -> line.getLength() > 0)
                .limit(2L + random.nextInt(7))
                .toList();
        NetworkBuilder builder = new NetworkBuilder(
                lines.stream().map(LineString::getCoordinates).toList());

        builder.joinCrossings();
        Network network = builder.build();

        DisjointSets touching = new DisjointSets();
        long islands = lines.size()
                - IntStream.range(0, lines.size() * lines.size())
                        .filter(pair -> lines.get(pair / lines.size()).intersects(lines.get(pair % lines.size()))
                                && touching.join(pair / lines.size(), pair % lines.size()))
                        .count();
        assertThat(network.islandCount()).isEqualTo(islands);
        double length = 0;
        for (int edge = 0; edge < network.edgeCount(); edge++) {
            Coordinate[] shape =
                    network.shape(edge, lines.get(network.lines()[edge]).getCoordinates());
            int end = network.ends()[2 * edge + 1];
            assertThat(shape[shape.length - 1].distance(new Coordinate(network.x()[end], network.y()[end])))
                    .isLessThan(1e-9);
            length += Shapes.FACTORY.createLineString(shape).getLength();
        }
        assertThat(length)
                .isCloseTo(lines.stream().mapToDouble(LineString::getLength).sum(), within(1e-9));
    }

    @Test
    void linesJoinAtSharedVerticesButNotAtCrossings() {
        Network network = builder(line(0, 0, 5, 0, 10, 0), line(5, -5, 5, 0, 5, 5), line(8, -5, 8, 5))
                .build();

        assertThat(network.edgeCount()).isEqualTo(5);
        assertThat(network.islandCount()).isEqualTo(2);
        assertThat(network.danglingEndCount()).isEqualTo(6);
    }

    @Test
    void aBridgeCrossesWithoutJoining() {
        NetworkBuilder builder = new NetworkBuilder(
                List.of(line(0, 0, 10, 0), line(3, -5, 3, 5), line(8, -5, 8, 5)), new int[] {0, 0, 1}, List.of());
        builder.joinCrossings();

        assertThat(builder.build().lines()).containsExactly(0, 0, 1, 1, 2);
    }

    @Test
    void levelsJoinAtAVertexUnlessBothGoOnAcrossIt() {
        Coordinate[] street = line(-5, 0, 0, 0, 5, 0);
        assertThat(islands(new int[] {0, 1}, street, line(0, 0, 0, 5)))
                .as("an abutment")
                .isEqualTo(1);
        assertThat(islands(new int[] {0, 1, 1}, street, line(0, 0, 1, 5), line(-1, 5, 0, 0)))
                .as("of two decks")
                .isEqualTo(1);
        assertThat(islands(new int[] {0, 1}, street, line(-1, 5, 0, 0, 1, 5)))
                .as("a deck that bends over it")
                .isEqualTo(2);
        assertThat(islands(new int[] {0, 1, 1}, street, line(0, 0, 0, 5), line(0, -5, 0, 0, 0, 0)))
                .as("an overpass in pieces")
                .isEqualTo(2);
        assertThat(islands(new int[] {0, 2, 1}, street, line(0, -5, 0, 0, 0, 5), line(0, 0, 3, 3)))
                .as("a ramp to one of them")
                .isEqualTo(2);
    }

    @Test
    void aBarrierCutsItsLine() {
        NetworkBuilder builder = new NetworkBuilder(
                List.<Coordinate[]>of(line(0, 0, 5, 0, 9, 0)), new int[1], List.of(new Coordinate(5, 0)));
        assertThat(builder.joinLooseEnds(1)).isZero();
        assertThat(builder.build().islandCount()).isEqualTo(2);
    }

    @Test
    void looseEndsJoinWithinTheToleranceOnly() {
        NetworkBuilder builder = builder(
                line(0, 0, 10, 0),
                line(2, 0.005, 2, 5),
                line(4, -0.005, 4, 5),
                line(6, 0.02, 6, 5),
                line(10.004, 0, 20, 0),
                line(30, 0, 40, 0, 40, 5, 35, 0.001));

        builder.joinLooseEnds(0.01);

        assertThat(builder.build().islandCount()).isEqualTo(3);
        assertThat(builder.build().lines()).containsExactly(0, 0, 0, 1, 2, 3, 4, 5, 5);
    }

    @Test
    void aRepeatedVertexIsNoJunction() {
        NetworkBuilder builder = builder(line(0, 0, 0, 0, 5, 0, 5, 0, 10, 0, 10, 0));

        assertThat(builder.joinLooseEnds(0.01)).isZero();
        assertThat(builder.build().edgeCount()).isEqualTo(1);
    }

    private static int islands(int[] levels, Coordinate[]... lines) {
        return new NetworkBuilder(List.of(lines), levels, List.of()).build().islandCount();
    }

    private static NetworkBuilder builder(Coordinate[]... lines) {
        return new NetworkBuilder(List.of(lines));
    }

    private static Coordinate[] line(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
                .toArray(Coordinate[]::new);
    }
}
