package org.ridgeline.formats.raster.tiff;

import static org.assertj.core.api.Assertions.assertThat;

import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReader;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.BandedSampleModel;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.stream.FileImageInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.process.raster.ComputedImage;

class TiffWriterTest {
    /** ImageIO-Ext reads them back. The first tile is one number all over. */
    @ParameterizedTest
    @CsvSource({"3,false", "4,false", "5,false", "4,true"})
    void everyCellComesBack(int type, boolean isBig, @TempDir Path folder) throws IOException {
        IntBinaryOperator cell = (column, row) -> column < 300 && row < 256 ? -7 : column * row % 1001 - 9;
        RenderedImage image = new ComputedImage(530, 270, new BandedSampleModel(type, 100, 100, 1), (tile, part) -> {
            for (int row = part.y; row < part.y + part.height; row++) {
                for (int column = part.x; column < part.x + part.width; column++) {
                    tile.setSample(column, row, 0, cell.applyAsInt(column, row));
                }
            }
        });
        Path file = folder.resolve("cells.tif");
        new TiffWriter(image).write(List.of(), file, isBig ? 0 : Long.MAX_VALUE);
        assertThat(Files.readAllBytes(file)[2]).isEqualTo((byte) (isBig ? 43 : 42));
        try (FileImageInputStream stream = new FileImageInputStream(file.toFile())) {
            TIFFImageReader reader = new TIFFImageReader(new TIFFImageReaderSpi());
            reader.setInput(stream);
            Raster read = reader.read(0).getRaster();
            assertThat(read.getTransferType()).isEqualTo(type);
            assertThat(read.getSamples(0, 0, 530, 270, 0, (int[]) null))
                    .isEqualTo(IntStream.range(0, 530 * 270)
                            .map(i -> cell.applyAsInt(i % 530, i / 530))
                            .toArray());
        }
    }
}
