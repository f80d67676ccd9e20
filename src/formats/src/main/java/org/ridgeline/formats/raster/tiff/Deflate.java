package org.ridgeline.formats.raster.tiff;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * Deflate, both ways. Large files are read by libdeflate, which is over twice as fast as Java's zlib but must first be unpacked
 * and loaded. Both give the same bytes, so zlib takes whatever the other cannot, and words the errors.
 */
final class Deflate {
    /** So many bytes take zlib as long as libdeflate takes to load. */
    private static final long WORTH_LOADING = 1 << 23;

    /** The highest at which zlib passes over long runs quickly, and more so than libdeflate. */
    private static final int LEVEL = 3;

    private static final AtomicLong INFLATED = new AtomicLong();
    private static volatile boolean hasLibrary = true;

    private Deflate() {}

    static byte[] pack(byte[] plain) {
        Deflater deflater = new Deflater(LEVEL);
        try {
            deflater.setInput(plain);
            deflater.finish();
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            for (byte[] piece = new byte[1 << 14]; !deflater.finished(); ) {
                packed.write(piece, 0, deflater.deflate(piece));
            }
            return packed.toByteArray();
        } finally {
            deflater.end();
        }
    }

    /** Returns the number of bytes that came out. */
    static int expand(byte[] packed, byte[] into) throws IOException {
        int length = hasLibrary && INFLATED.addAndGet(into.length) > WORTH_LOADING ? byLibdeflate(packed, into) : -1;
        return length >= 0 ? length : byZlib(packed, into);
    }

    /** Negative if it fails, as it does on a stream with more than fits. */
    static int byLibdeflate(byte[] packed, byte[] into) {
        try (LibdeflateDecompressor decompressor = new LibdeflateDecompressor()) {
            return decompressor
                    .zlibDecompressEx(packed, 0, packed.length, into, 0, into.length)
                    .outputBytesProduced();
        } catch (LibdeflateException damagedOrPadded) {
            return -1;
        } catch (LinkageError notForThisMachine) {
            hasLibrary = false;
            return -1;
        }
    }

    /** Reads on to the stream's end, where its checksum is. */
    static int byZlib(byte[] packed, byte[] into) throws IOException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            int length = inflater.inflate(into);
            byte[] padding = new byte[inflater.finished() ? 0 : 1 << 12];
            while (!inflater.finished()) {
                if (inflater.inflate(padding) == 0 && !inflater.finished()) {
                    throw new IOException("a strip or tile is cut short");
                }
            }
            return length;
        } catch (DataFormatException e) {
            throw new IOException(e);
        } finally {
            inflater.end();
        }
    }
}
