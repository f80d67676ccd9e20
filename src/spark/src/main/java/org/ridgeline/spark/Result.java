package org.ridgeline.spark;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A result that the executors compute when it is asked for. */
interface Result {
    Dataset<Row> dataset();

    /** As WKT; empty if there is none. */
    String crs();

    /** As the process gives it on one machine, but read from the executors or from a local file, a piece at a time. */
    Object gather(Storage storage);
}
