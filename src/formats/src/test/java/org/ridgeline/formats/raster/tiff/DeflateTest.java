package org.ridgeline.formats.raster.tiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DeflateTest {
    private static final int LENGTH = 50_000;

    private static byte[] heights() {
        Random random = new Random(1);
        byte[] plain = new byte[LENGTH];
        for (int i = 0; i < plain.length; i++) {
            plain[i] = (byte) random.nextInt(1 + i % 7);
        }
        return plain;
    }

    @Test
    void bothLibrariesGiveTheSameBytes() throws IOException {
        byte[] packed = Deflate.pack(heights());
        byte[] byZlib = new byte[LENGTH + 9];
        byte[] byLibdeflate = new byte[LENGTH + 9];

        assertThat(Deflate.byZlib(packed, byZlib)).isEqualTo(LENGTH);
        assertThat(Deflate.byLibdeflate(packed, byLibdeflate)).isEqualTo(LENGTH);
        assertThat(byLibdeflate).isEqualTo(byZlib).startsWith(heights());
    }

    @Test
    void paddingIsIgnoredAndDamageRefusedHoweverMuchHasBeenRead() throws IOException {
        byte[] packed = Deflate.pack(heights());
        byte[] cut = Arrays.copyOf(packed, packed.length - 100);
        byte[] wrongSum = packed.clone();
        wrongSum[packed.length - 1]++;
        for (int i = 0; i < 100; i++) {
            byte[] fewer = new byte[LENGTH - 100];
            assertThat(Deflate.expand(packed, fewer)).isEqualTo(fewer.length);
            assertThat(fewer).isEqualTo(Arrays.copyOf(heights(), fewer.length));
            assertThatThrownBy(() -> Deflate.expand(cut, new byte[LENGTH])).hasMessageContaining("cut short");
            assertThatThrownBy(() -> Deflate.expand(wrongSum, new byte[LENGTH])).isInstanceOf(IOException.class);
        }
    }
}
