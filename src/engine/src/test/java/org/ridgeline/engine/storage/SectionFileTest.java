package org.ridgeline.engine.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ridgeline.engine.storage.SectionFile.Kind.ROUTE_INDEX;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.engine.BadInputException;

class SectionFileTest {
    @TempDir
    Path folder;

    private Path file;
    private byte[] whole;

    @BeforeEach
    void write() throws IOException {
        file = folder.resolve("file");
        SectionWriter.write(
                file,
                ROUTE_INDEX,
                out -> out.put("ints", 1, -2).put("doubles", new double[] {0.5}).put("texts", List.of("Zürich", "")));
        whole = Files.readAllBytes(file);
    }

    @Test
    void whatIsWrittenIsRead() {
        assertThat(readAll()).containsExactly(new int[] {1, -2}, new double[] {0.5}, List.of("Zürich", ""));
    }

    @Test
    void everyCutAndEveryAlteredByteIsRefused() throws IOException {
        for (int at = 0; at < whole.length; at++) {
            byte[] altered = whole.clone();
            altered[at] ^= 4;
            for (byte[] damaged : List.of(Arrays.copyOf(whole, at), altered)) {
                Files.write(file, damaged);
                assertThatThrownBy(this::readAll).isInstanceOf(BadInputException.class);
            }
        }
    }

    @Test
    void aNewerVersionAndAnotherKindSaySo() throws IOException {
        assertThatThrownBy(() -> SectionFile.open(file, SectionFile.Kind.VOLUME, "It"))
                .hasMessageContaining("not a prepared volume");
        whole[12] = 9;
        Files.write(file, whole);
        assertThatThrownBy(this::readAll).hasMessageContaining("version 9, from a newer Ridgeline");
    }

    @Test
    void aFailedWriteLeavesTheEarlierFile() {
        assertThatThrownBy(() -> SectionWriter.write(file, ROUTE_INDEX, out -> {
                    out.put("ints", 7);
                    throw new UncheckedIOException(new IOException("No space left"));
                }))
                .isInstanceOf(IOException.class);
        assertThat(file).hasBinaryContent(whole);
        assertThat(folder.toFile().list()).containsExactly("file");
    }

    private List<Object> readAll() {
        try (SectionFile in = SectionFile.open(file, ROUTE_INDEX, "It")) {
            return List.of(in.ints("ints"), in.doubles("doubles"), in.texts("texts"));
        }
    }
}
