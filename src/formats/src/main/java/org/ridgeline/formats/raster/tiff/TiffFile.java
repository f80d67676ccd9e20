package org.ridgeline.formats.raster.tiff;

import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.NEW_SUBFILE_TYPE_REDUCED_RESOLUTION;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.NEW_SUBFILE_TYPE_TRANSPARENCY;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE;

import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReader;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Rectangle;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageReadParam;
import javax.imageio.stream.FileImageInputStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;

/** An open TIFF or BigTIFF: its first image, and the mask that may follow it. */
public final class TiffFile implements AutoCloseable {
    static final short LITTLE_ENDIAN = 0x4949;
    static final short CLASSIC = 42;
    static final short BIG = 43;
    private static final int MAX_IMAGES = 10_000;

    private final FileImageInputStream stream;
    /** It is slow to load, and only pictures need it. */
    private @Nullable TIFFImageReader library;

    private final int offsetSize;
    private final TiffDirectory first;

    public TiffFile(Path file) throws IOException {
        stream = new FileImageInputStream(file.toFile());
        try {
            int order = stream.readUnsignedShort();
            stream.setByteOrder(order == LITTLE_ENDIAN ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int version = stream.readUnsignedShort();
            if (order != LITTLE_ENDIAN && order != 0x4D4D || version != CLASSIC && version != BIG) {
                throw new BadInputException("It is not a TIFF file.");
            }
            offsetSize = version == BIG ? Long.BYTES : Integer.BYTES;
            stream.seek(offsetSize);
            first = new TiffDirectory(
                    stream, version == BIG ? stream.readLong() : stream.readUnsignedInt(), offsetSize);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    public TiffDirectory directory() {
        return first;
    }

    public TiffImage image() throws IOException {
        return new TiffImage(first, region -> decode(0, region));
    }

    /** The first image's mask at full resolution, in which 0 marks a void. */
    public Optional<TiffImage> mask() throws IOException {
        TiffDirectory directory = first;
        for (int index = 1; directory.next() != 0; index++) {
            if (index == MAX_IMAGES) {
                throw new BadInputException("It is damaged, or has over 10,000 images.");
            }
            directory = new TiffDirectory(stream, directory.next(), offsetSize);
            long kind = directory.number(TAG_NEW_SUBFILE_TYPE, 0)
                    & (NEW_SUBFILE_TYPE_TRANSPARENCY | NEW_SUBFILE_TYPE_REDUCED_RESOLUTION);
            if (kind == NEW_SUBFILE_TYPE_TRANSPARENCY) {
                int found = index;
                return Optional.of(new TiffImage(directory, region -> decode(found, region)));
            }
        }
        return Optional.empty();
    }

    private Raster decode(int image, Rectangle region) throws IOException {
        synchronized (stream) {
            ImageReadParam wanted = library().getDefaultReadParam();
            wanted.setSourceRegion(region);
            return library().read(image, wanted).getRaster();
        }
    }

    private TIFFImageReader library() throws IOException {
        if (library == null) {
            library = new TIFFImageReader(new TIFFImageReaderSpi());
            stream.seek(0);
            library.setInput(stream);
        }
        return library;
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(stream);
    }
}
