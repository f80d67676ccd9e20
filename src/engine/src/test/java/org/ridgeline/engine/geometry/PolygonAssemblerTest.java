package org.ridgeline.engine.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.engine.Terrains;

class PolygonAssemblerTest {
    private static final int SIDE = 12;

    /** Random squares touch at corners, pinch off holes and nest islands in them. */
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void dissolvesSquaresAsAUnionDoes(int seed) {
        Random random = Terrains.random(seed);
        PolygonAssembler assembler = new PolygonAssembler();
        for (int y = 0; y <= SIDE; y++) {
            for (int x = 0; x <= SIDE; x++) {
                assembler.addNode(x, y);
            }
        }
        List<Geometry> squares = new ArrayList<>();
        double filled = 0.3 + 0.6 * random.nextDouble();
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                int ring = Math.min(Math.min(x, y), SIDE - 1 - Math.max(x, y));
                if (random.nextDouble() < (seed % 3 > 0 ? filled : ring % 2 == 0 ? 0.99 : 0.02)) {
                    int[] nodes = {0, 1, SIDE + 2, SIDE + 1, 0};
                    for (int i = 0; i < 4; i++) {
                        assembler.addEdge(y * (SIDE + 1) + x + nodes[i], y * (SIDE + 1) + x + nodes[i + 1]);
                    }
                    squares.add(Shapes.FACTORY.toGeometry(new Envelope(x, x + 1, y, y + 1)));
                }
            }
        }

        MultiPolygon region = assembler.assemble();

        assertThat(region.isValid()).isTrue();
        assertThat(region.equalsTopo(OverlayNGRobust.union(squares))).isTrue();
    }
}
