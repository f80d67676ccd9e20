/** Gets files to the executors and results to their places, whether or not the machines share a file system. */
package org.ridgeline.spark.storage;
