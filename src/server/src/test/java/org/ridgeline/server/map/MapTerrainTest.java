package org.ridgeline.server.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.crs.Crs;

/** On a plane, which means and splines keep as it is. It lies at the edge of its UTM zone, so its grid is askew. */
class MapTerrainTest {
    private static final int SIDE = 256;
    private static final Coordinate MIDDLE = new Coordinate(701_280, 5_201_280);

    private static MapTerrain terrain;

    @BeforeAll
    static void readPlane(@TempDir Path folder) throws IOException {
        String cells = IntStream.range(0, SIDE * SIDE)
                .mapToObj(cell -> String.valueOf(500 + 3 * (cell % SIDE) + cell / SIDE))
                .collect(Collectors.joining(" "));
        Path file = Files.writeString(
                folder.resolve("plane.asc"),
                "ncols 256\nnrows 256\nxllcorner 700000\nyllcorner 5200000\ncellsize 10\n" + cells);
        Files.writeString(folder.resolve("plane.prj"), Prj.format(Crs.parse("EPSG:32632")));
        try (InputFiles files = new InputFiles(warning -> {})) {
            terrain = new MapTerrain(files.raster(new DataFile(file, null)));
        }
    }

    private static Coordinate middle() {
        List<Double> degrees = terrain.degreesOf(MIDDLE);
        return new Coordinate(degrees.get(0), degrees.get(1));
    }

    @Test
    void aPointInItsOwnCrsHasItsHeightAndOneOutsideHasNone() {
        List<Double> heights = terrain.heightsAt(List.of(middle(), new Coordinate(0, 0)));

        assertThat(heights.get(0)).isCloseTo(500 + 4 * 127.5, within(1e-3));
        assertThat(heights.get(1)).isNull();
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 25, 50, 400})
    void everyLevelLiesWhereTheSurfaceDoes(int pixels) {
        Envelope inner = new Envelope(middle());
        inner.expandBy(0.006);
        Window view = Window.over(inner, pixels);
        float[] heights = terrain.heightsIn(view, true);

        for (int at = 0; at < heights.length; at += 7) {
            int row = at / view.width();
            double exact = terrain.heightsAt(List.of(view.degreesAt(at % view.width(), row)))
                    .get(0);
            assertThat((double) heights[at]).isCloseTo(exact, within(0.05));
        }
    }

    @Test
    void tilesJoinWithNoSeamAndAreClearOffTheGround() {
        Coordinate world = Window.FROM_DEGREES.map(middle());
        double step = 1.0 / (Window.TILE_PIXELS << 13);
        BufferedImage whole = terrain.relief(new Window(world.x - 256 * step, world.y, step, 512, 16, 1));
        BufferedImage east = terrain.relief(new Window(world.x, world.y, step, 256, 16, 1));

        assertThat(east.getRGB(0, 0, 8, 16, null, 0, 8)).isEqualTo(whole.getRGB(256, 0, 8, 16, null, 0, 8));
        assertThat(east.getRGB(0, 0) >>> 24).isEqualTo(255);
        assertThat(east.getRGB(255, 0)).isZero();
    }

    @Test
    void theSunRunsByTheZonesClockAndFromTrueNorth() {
        List<Map<String, Object>> day = terrain.sunOver(middle()).positions("2026-03-29", "Europe/Rome");

        assertThat(day).hasSize(23 * 12);
        // At 11.64° east, and with the sun 4.7 minutes late, it is due south at 11:18 UTC.
        assertThat(day)
                .filteredOn(sun -> "2026-03-29T13:20:00+02:00".equals(sun.get("time")))
                .singleElement()
                .satisfies(sun -> assertThat((double) sun.get("azimuth")).isCloseTo(180.7, within(0.3)));
    }
}
