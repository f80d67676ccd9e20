package org.ridgeline.spark;

import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.fs.FSDataInputStream;
import org.ridgeline.engine.storage.ByteSource;
import org.ridgeline.process.store.StoreAliases;

/** A prepared file that every executor reads in place, through Hadoop. Another time of writing makes it another file. */
record SharedFile(String uri, long length, long written) implements ByteSource.Opener, Serializable {

    /** The name under which the processes find it in this JVM. */
    String mount() {
        StoreAliases.add(uri, this);
        return uri;
    }

    @Override
    public ByteSource open() throws IOException {
        FSDataInputStream file = Storage.fileSystemOf(uri).open(new org.apache.hadoop.fs.Path(uri));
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
