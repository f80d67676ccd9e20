package org.ridgeline.engine.storage;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Bytes that can be read at any place, by any thread. */
public interface ByteSource extends Closeable {
    long size() throws IOException;

    void read(long offset, byte[] into) throws IOException;

    /** Bytes that can still be read after this is closed. A local file's are not read until they are used. */
    default ByteBuffer map(long offset, int count) throws IOException {
        byte[] bytes = new byte[count];
        read(offset, bytes);
        return ByteBuffer.wrap(bytes);
    }

    static ByteSource of(Path path) throws IOException {
        // A channel would close for all when one reading thread is interrupted.
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
        return new ByteSource() {
            @Override
            public long size() throws IOException {
                return file.length();
            }

            @Override
            public synchronized void read(long offset, byte[] into) throws IOException {
                file.seek(offset);
                for (int done = 0; done < into.length; done += SectionWriter.CHUNK) {
                    file.readFully(into, done, Math.min(SectionWriter.CHUNK, into.length - done));
                }
            }

            @Override
            public ByteBuffer map(long offset, int count) throws IOException {
                return file.getChannel().map(FileChannel.MapMode.READ_ONLY, offset, count);
            }

            @Override
            public void close() throws IOException {
                file.close();
            }
        };
    }

    /** Opens bytes, as often as it is asked to. */
    @FunctionalInterface
    interface Opener {
        ByteSource open() throws IOException;
    }
}
