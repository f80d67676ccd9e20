package org.ridgeline.spark.storage;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.storage.ByteSource;

/** A file of the driver's, for executors that do not see its folders. Each fetches only the blocks that it reads. */
record BroadcastFile(String uri, long length, List<Broadcast<byte[]>> blocks)
        implements ByteSource.Opener, Serializable {
    private static final int BLOCK_BYTES = 4 << 20;

    static BroadcastFile of(Path file, JavaSparkContext spark) throws IOException {
        List<Broadcast<byte[]>> blocks = new ArrayList<>();
        long length = Files.size(file);
        try (InputStream bytes = Files.newInputStream(file)) {
            for (long sent = 0; sent < length; sent += BLOCK_BYTES) {
                blocks.add(spark.broadcast(bytes.readNBytes(BLOCK_BYTES)));
            }
        }
        return new BroadcastFile(file.toUri().toString(), length, blocks);
    }

    @Override
    public ByteSource open() {
        return new ByteSource() {
            @Override
            public long size() {
                return length;
            }

            @Override
            public void read(long offset, byte[] into) throws IOException {
                if (offset + into.length > length) {
                    throw new EOFException();
                }
                for (int done = 0; done < into.length; ) {
                    byte[] block =
                            blocks.get((int) ((offset + done) / BLOCK_BYTES)).value();
                    int start = (int) ((offset + done) % BLOCK_BYTES);
                    int count = Math.min(into.length - done, block.length - start);
                    System.arraycopy(block, start, into, done, count);
                    done += count;
                }
            }

            @Override
            public void close() {}
        };
    }

    /** Each task gets new handles of the same blocks. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BroadcastFile file && file.uri.equals(uri);
    }

    @Override
    public int hashCode() {
        return uri.hashCode();
    }
}
