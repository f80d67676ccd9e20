package org.ridgeline.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;
import org.ridgeline.process.definition.RunNotes;

/** What tasks tell the driver. Nothing here is summed, so a task that runs twice changes nothing. */
final class TaskReports implements Serializable {
    private final CollectionAccumulator<String> warnings;
    private final CollectionAccumulator<Long> cellsRead;
    private final CollectionAccumulator<Long> observers;

    TaskReports(JavaSparkContext spark) {
        warnings = spark.sc().collectionAccumulator();
        cellsRead = spark.sc().collectionAccumulator();
        observers = spark.sc().collectionAccumulator();
    }

    void add(RunNotes notes) {
        notes.warnings().forEach(warnings::add);
        notes.fact("cellsRead").map(Long::valueOf).ifPresent(cellsRead::add);
        notes.fact("observers").map(Long::valueOf).ifPresent(observers::add);
    }

    List<String> warnings() {
        return warnings.value().stream().distinct().sorted().toList();
    }

    long mostCellsRead() {
        return cellsRead.value().stream().reduce(0L, Math::max);
    }

    /** Whether shares had observers to place, and none could place any. */
    boolean noObserverStood() {
        return !observers.isZero() && observers.value().stream().allMatch(count -> count == 0);
    }
}
