package org.ridgeline.spark.storage;

import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.storage.ByteSource;

/** A prepared file that every executor reads in place, through Hadoop. Another time of writing makes it another file. */
record SharedFile(String uri, long length, long written) implements ByteSource.Opener, Serializable {
    @Override
    public ByteSource open() throws IOException {
        FileSystem system = Storage.fileSystemOf(uri);
        Path path = new Path(uri);
        if (!system.exists(path) || system.getFileStatus(path).getLen() != length) {
            throw new BadInputException("An executor does not see " + uri
                    + " as the driver does. Put it on storage that all machines share.");
        }
        FSDataInputStream file = system.open(path);
        return new ByteSource() {
            @Override
            public long size() {
                return length;
            }

            @Override
            public void read(long offset, byte[] into) throws IOException {
                file.readFully(offset, into);
            }

            @Override
            public void close() throws IOException {
                file.close();
            }
        };
    }
}
