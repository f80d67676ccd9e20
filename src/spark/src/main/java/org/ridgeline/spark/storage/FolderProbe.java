package org.ridgeline.spark.storage;

import java.io.File;
import java.util.Collections;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;

/** Asks the executors whether a folder of the driver's is theirs too. One that joins later is not asked. */
final class FolderProbe {
    /** Spark deals tasks out to all executors in turn, so this reaches each that has a free core. */
    private static final int TASKS_PER_CORE = 2;

    private FolderProbe() {}

    static boolean isShared(Path folder, JavaSparkContext spark) {
        return Storage.attempt(folder.toString(), () -> {
            FileSystem system = Storage.fileSystemOf(folder.toString());
            if (spark.isLocal() || !system.getUri().getScheme().equals("file")) {
                return true;
            }
            Path marker = new Path(folder, ".ridgeline-" + UUID.randomUUID());
            system.create(marker).close();
            try {
                int tasks = TASKS_PER_CORE * spark.defaultParallelism();
                return !spark.parallelize(
                                Collections.nCopies(tasks, marker.toUri().getPath()), tasks)
                        .map(name -> new File(name).exists())
                        .collect()
                        .contains(false);
            } finally {
                system.delete(marker, false);
            }
        });
    }
}
