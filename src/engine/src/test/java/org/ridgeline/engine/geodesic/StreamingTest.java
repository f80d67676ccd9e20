package org.ridgeline.engine.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.collections.PagePool;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.mesh.Streaming;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geodesic.steiner.CostPath;
import org.ridgeline.engine.geodesic.streaming.BlockedGrid;
import org.ridgeline.engine.geodesic.streaming.BlockedTin;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionFile.Kind;
import org.ridgeline.engine.storage.SectionWriter;

class StreamingTest {
    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    /** The pool holds a handful of pages, so nearly everything is written out and read again. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aStreamedSearchEqualsOneInMemory(int seed) throws IOException {
        Random random = Terrains.random(seed);
        HeightGrid heights = Terrains.heights(random, 110);
        Placement placement = Terrains.placement(random, heights);
        Surface surface = GridSurface.of(heights, placement);
        Terrains.Sample terrain = new Terrains.Sample(surface, surface.triangles());
        SectionWriter.write(folder.resolve("t"), Kind.TERRAIN, out -> {
            BlockedGrid.write(
                    out,
                    heights.columns(),
                    heights.rows(),
                    false,
                    1,
                    (first, count) -> new HeightGrid(
                            heights.columns(), count, (column, row) -> heights.height(column, first + row)),
                    Progress.NONE);
            BlockedTin.write(out, terrain.triangles(), Progress.NONE);
        });
        Coordinate from = terrain.innerPoint(random);
        Coordinate[] to = Stream.generate(() -> terrain.innerPoint(random))
                .limit(1 + seed % 3)
                .toArray(Coordinate[]::new);
        try (SectionFile file = SectionFile.open(folder.resolve("t"), Kind.TERRAIN, "It")) {
            for (GeodesicMethod method : GeodesicMethod.values()) {
                Streaming streaming = new Streaming(
                        new PagePool(500_000), List.of(Streaming.Order.values()).get(random.nextInt(3)));
                BlockedGrid grid = new BlockedGrid(file);
                WalkableMesh mesh = grid.surface(placement)
                        .filter(regular -> seed % 2 == 0)
                        .map(regular -> grid.mesh(regular, streaming))
                        .orElseGet(() -> new BlockedTin(file, streaming));
                Front streamed = method.solve(Paths.between(mesh, from, to), Progress.NONE);
                Front held = method.solve(Paths.between(WalkableMesh.of(surface), from, to), Progress.NONE);
                assertThat(streamed.atTarget(0)).as("%s", method).isCloseTo(held.atTarget(0), within(1e-7));
                if (Double.isFinite(held.atTarget(0))) {
                    assertThat(CostPath.along(streamed.pathTo(0)).length())
                            .isCloseTo(CostPath.along(held.pathTo(0)).length(), within(1e-5));
                }
                assertThat(streaming.pool().peak()).isBetween(1L, 500_000L);
            }
        }
    }
}
