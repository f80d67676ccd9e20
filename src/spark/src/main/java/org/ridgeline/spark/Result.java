package org.ridgeline.spark;

import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.ridgeline.spark.storage.Storage;

/** A result that the executors compute when it is asked for. */
interface Result {
    JavaRDD<Row> rows();

    StructType schema();

    /** As WKT; empty if there is none. */
    String crs();

    /** As the process gives it on one machine, but read from the executors or from a local file, a piece at a time. */
    Object gather(Storage storage);
}
