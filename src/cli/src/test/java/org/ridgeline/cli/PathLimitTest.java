package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathLimitTest {
    /** 351 million cells, of which the file holds none, so all are 0. */
    private static final String VAST = """
            dem = gdal.GetDriverByName('GTiff').Create(sys.argv[1], 19500, 18000, 1, gdal.GDT_Int16, ['TILED=YES', 'SPARSE_OK=YES'])
            dem.SetGeoTransform([400000, 1, 0, 3818000, 0, -1])
            dem.SetProjection('EPSG:32611')
            dem = None
            """;

    private static final String ENDS = "--sources 410000,3810000 --targets 410030,3810040";

    @TempDir
    Path folder;

    @Test
    void aDemPastTheLimitIsRefusedUnlessOnlyAPartIsNeeded() throws IOException {
        Path dem = folder.resolve("vast.tif");
        Path result = folder.resolve("path.csv");
        Gdal.run(VAST, dem);

        for (String command : List.of("geodesic-path", "least-cost-path")) {
            assertThat(Command.run(command, ENDS, "--dem", dem, "-o", result).err())
                    .contains("more than 350 million cells");
        }
        Command near = Command.run("geodesic-path --max-distance 100", ENDS, "--dem", dem, "-o", result);
        assertThat(near.status()).as(near.err()).isZero();
        assertThat(Double.parseDouble(Files.readAllLines(result).get(1).split(",", -1)[2]))
                .isCloseTo(50, within(1e-6));
    }
}
