package org.ridgeline.spark.storage;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.CollectionAccumulator;
import org.ridgeline.engine.BadInputException;

/**
 * Writes rows as a folder of CSV or Parquet parts. Spark reports success even where each executor has written to a disk of
 * its own, so the parts are counted.
 *
 * @param place where the folder is to end up, as the user named it
 */
public record PartsFolder(SparkSession session, String place) {
    private static final Pattern PART = Pattern.compile("part-(\\d+)-.*");
    private static final String ADVICE =
            " Write to storage that all machines share, or a format that the driver writes, such as .gpkg or .tif.";

    public boolean isCsv() {
        return place.matches("(?i).*\\.csv");
    }

    /** Writes to a new folder beside the place. For CSV, all columns are text. */
    public void write(JavaRDD<Row> rows, StructType schema, String stage) {
        if (FolderProbe.isShared(
                new Path(stage).getParent(), JavaSparkContext.fromSparkContext(session.sparkContext()))) {
            writeOnExecutors(rows, schema, stage);
        } else if (isCsv()) {
            gatherCsv(rows, schema, stage);
        } else {
            throw new BadInputException(place + " is in a folder that the executors do not see." + ADVICE);
        }
    }

    /** For executors that seem to share the folder. */
    public void writeOnExecutors(JavaRDD<Row> rows, StructType schema, String stage) {
        CollectionAccumulator<Integer> filled = session.sparkContext().collectionAccumulator();
        JavaRDD<Row> noted = rows.mapPartitionsWithIndex(
                (part, own) -> {
                    if (own.hasNext()) {
                        filled.add(part);
                    }
                    return own;
                },
                true);
        DataFrameWriter<Row> writer = session.createDataFrame(noted, schema).write();
        if (isCsv()) {
            writer.option("header", true)
                    .option("escape", "\"")
                    .option("emptyValue", "")
                    .option("ignoreLeadingWhiteSpace", false)
                    .option("ignoreTrailingWhiteSpace", false)
                    .csv(stage);
        } else {
            writer.parquet(stage);
        }
        requireArrived(new TreeSet<>(filled.value()), stage);
    }

    private void requireArrived(Set<Integer> parts, String stage) {
        int written = parts.size();
        for (FileStatus file :
                Storage.attempt(place, () -> Storage.fileSystemOf(stage).listStatus(new Path(stage)))) {
            Matcher name = PART.matcher(file.getPath().getName());
            if (name.matches() && file.getLen() > 0) {
                parts.remove(Integer.valueOf(name.group(1)));
            }
        }
        if (!parts.isEmpty()) {
            throw new BadInputException(place + " is not written: " + parts.size() + " of its " + written
                    + " parts have stayed on executors that do not see its folder." + ADVICE);
        }
    }

    private void gatherCsv(JavaRDD<Row> rows, StructType schema, String stage) {
        // The iterator alone would have one partition computed at a time.
        rows.persist(StorageLevel.DISK_ONLY()).count();
        Storage.attempt(place, () -> {
            FileSystem system = Storage.fileSystemOf(stage);
            try (CSVPrinter csv = new CSVPrinter(
                    new BufferedWriter(new OutputStreamWriter(
                            system.create(new Path(stage, "part-00000.csv")), StandardCharsets.UTF_8)),
                    CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
                csv.printRecord(Arrays.asList(schema.fieldNames()));
                for (Iterator<Row> all = rows.toLocalIterator(); all.hasNext(); ) {
                    Row row = all.next();
                    csv.printRecord(
                            IntStream.range(0, row.size()).mapToObj(row::get).toList());
                }
            }
            system.create(new Path(stage, Storage.FINISHED)).close();
            return stage;
        });
        rows.unpersist(false);
    }
}
