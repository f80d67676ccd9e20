package org.ridgeline.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Run;
import org.ridgeline.spark.storage.Storage;
import scala.Tuple2;

/** Rows, each under a key that sorts them as one machine would. */
record VectorResult(Columns columns, JavaPairRDD<Long, Row> keyedRows) implements Result {

    static VectorResult ofShares(JavaSparkContext spark, SharedRequest call, SharePlan plan, Run run) {
        SimpleFeatureCollection trial = (SimpleFeatureCollection) call.trial(plan, run);
        Columns columns = Columns.of(trial.getSchema(), plan.sites(), run.assumed());
        return new VectorResult(columns, plan.spread(spark).flatMapToPair(serialized -> {
            Share share = (Share) SerializedValue.unwrap(serialized);
            return keyed(share, columns.rowsOf((SimpleFeatureCollection) call.resultOf(share)));
        }));
    }

    /** One that the driver has. */
    static VectorResult of(SparkSession session, SimpleFeatureCollection features) {
        Columns columns = Columns.of(features.getSchema(), Map.of(), "");
        List<Tuple2<Long, Row>> rows = new ArrayList<>();
        columns.rowsOf(features).forEachRemaining(row -> rows.add(new Tuple2<>((long) rows.size(), row)));
        return new VectorResult(
                columns,
                JavaSparkContext.fromSparkContext(session.sparkContext()).parallelizePairs(rows));
    }

    /** A process gives its rows in the order of the features, whose ids are in the first column. */
    private static Iterator<Tuple2<Long, Row>> keyed(Share share, Iterator<Row> rows) {
        PackedLayer layer = Objects.requireNonNull(
                share.layers().getOrDefault(SharePlan.OBSERVERS, share.layers().get(SharePlan.SOURCES)));
        return new Iterator<>() {
            private int feature;
            private int count;

            @Override
            public boolean hasNext() {
                return rows.hasNext();
            }

            @Override
            public Tuple2<Long, Row> next() {
                Row row = rows.next();
                while (!layer.id(feature).toString().equals(String.valueOf(row.get(0)))) {
                    feature++;
                }
                return new Tuple2<>((long) share.rows()[feature] << Integer.SIZE | count++, row);
            }
        };
    }

    @Override
    public JavaRDD<Row> rows() {
        return keyedRows.values();
    }

    @Override
    public StructType schema() {
        return columns.schema();
    }

    JavaRDD<Row> csvRows() {
        Columns form = columns;
        return rows().map(form::csvRow);
    }

    @Override
    public String crs() {
        return columns.shape() == null ? "" : columns.crs();
    }

    @Override
    public SimpleFeatureCollection gather(Storage storage) {
        long count = keyedRows.persist(StorageLevel.DISK_ONLY()).count();
        if (count > Integer.MAX_VALUE) {
            throw new BadInputException(
                    "The result has " + count + " rows, too many for one file. Write .parquet or .csv.");
        }
        JavaRDD<Row> sorted = keyedRows.sortByKey().values();
        return columns.table().of((int) count, new IntFunction<>() {
            private Iterator<Row> pass = Collections.emptyIterator();

            /** Writers read from first to last, some of them twice. */
            @Override
            public @Nullable Object[] apply(int index) {
                pass = index == 0 ? sorted.toLocalIterator() : pass;
                return columns.tableRow(pass.next());
            }
        });
    }
}
