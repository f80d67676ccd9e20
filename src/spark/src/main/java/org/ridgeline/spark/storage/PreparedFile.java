package org.ridgeline.spark.storage;

import java.io.Serializable;
import org.ridgeline.engine.storage.ByteSource;
import org.ridgeline.process.store.StoreAliases;

/** A prepared terrain or index that the driver and every executor can read. */
public interface PreparedFile extends ByteSource.Opener, Serializable {
    String uri();

    /** The name under which the processes find it in this JVM. */
    default String mount() {
        StoreAliases.add(uri(), this);
        return uri();
    }
}
