/**
 * The processes on Apache Spark. {@link org.ridgeline.spark.SparkProcesses} is the API.
 *
 * <p>There are two ways to share out work, and neither has an algorithm of its own. Many observers or sources are cut
 * into groups by place, and each task runs the ordinary process on one group. The parts of a separator go to the
 * executors through the engine's {@link org.ridgeline.engine.Cluster}. Tasks change nothing, so Spark may repeat them.
 */
package org.ridgeline.spark;
