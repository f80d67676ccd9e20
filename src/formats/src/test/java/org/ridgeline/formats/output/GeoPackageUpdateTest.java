package org.ridgeline.formats.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Point;
import org.ridgeline.formats.files.FileWork;
import org.ridgeline.formats.vector.GeoPackageReader;
import org.ridgeline.process.features.ResultTable;

/** Runs that all find no GeoPackage, and make it at the same moment, keep each other's layers. */
class GeoPackageUpdateTest {
    private static final int FILES = 12;

    @TempDir
    Path folder;

    /** The two threads spin until both are there, so that they look for the name within the same microsecond. */
    @Test
    void onlyOneDraftGetsTheName() {
        int rounds = 500;
        AtomicInteger arrived = new AtomicInteger();
        AtomicInteger placed = new AtomicInteger();
        Stream.of("a", "b")
                .map(run -> CompletableFuture.runAsync(
                        () -> FileWork.writing(run, () -> {
                            for (int round = 0; round < rounds; round++) {
                                Path draft = Files.createFile(folder.resolve(run + round));
                                Path place = folder.resolve("place" + round);
                                arrived.incrementAndGet();
                                while (arrived.get() < 2 * (round + 1)) {
                                    Thread.onSpinWait();
                                }
                                placed.addAndGet(GeoPackageUpdate.placeIfFree(draft, place) ? 1 : 0);
                            }
                            return run;
                        }),
                        work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(placed).hasValue(rounds);
    }

    @Test
    void twoProcessesKeepEachOthersLayers() throws IOException, SQLException, InterruptedException {
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Rival.class.getName(),
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            for (int file = 0; file < FILES; file++) {
                try (GeoPackageUpdate update = drafted(folder.resolve(file + ".gpkg"), "ours")) {
                    assertThat(other.getInputStream().read()).isEqualTo(Rival.READY);
                    other.getOutputStream().write(Rival.READY);
                    other.getOutputStream().flush();
                    update.commit();
                }
            }
            assertThat(other.waitFor()).isZero();
        } finally {
            other.destroyForcibly();
        }
        for (int file = 0; file < FILES; file++) {
            assertThat(GeoPackageReader.layerNames(folder.resolve(file + ".gpkg")))
                    .containsExactly("ours", "theirs");
        }
    }

    /** Commits each draft as soon as the test has one too. */
    static final class Rival {
        static final int READY = '!';

        private Rival() {}

        public static void main(String[] arguments) throws IOException, SQLException {
            for (int file = 0; file < FILES; file++) {
                try (GeoPackageUpdate update = drafted(Path.of(arguments[0], file + ".gpkg"), "theirs")) {
                    System.out.write(READY);
                    System.out.flush();
                    assertThat(System.in.read()).isEqualTo(READY);
                    update.commit();
                }
            }
        }
    }

    @Test
    void theLogOfADeletedFileIsNotPlayedIntoANewOne() throws IOException, SQLException {
        Path older = folder.resolve("older.gpkg");
        try (GeoPackageUpdate first = drafted(older, "first")) {
            first.commit();
        }
        try (GeoPackageUpdate second = drafted(older, "second")) {
            second.commit();
            Files.copy(folder.resolve("older.gpkg-wal"), folder.resolve("a.gpkg-wal"));
        }
        try (GeoPackageUpdate update = drafted(folder.resolve("a.gpkg"), "new")) {
            update.commit();
        }
        assertThat(GeoPackageReader.layerNames(folder.resolve("a.gpkg"))).containsExactly("new");
    }

    private static GeoPackageUpdate drafted(Path place, String layer) throws IOException, SQLException {
        GeoPackageUpdate update = new GeoPackageUpdate(place, draft -> {});
        update.put(ResultTable.flat(layer, Point.class, null).of(List.of()), layer);
        return update;
    }
}
