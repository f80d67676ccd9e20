package org.ridgeline.spark;

import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.ridgeline.process.definition.Run;

/** Adds up what Spark measures of the tasks, repeated ones too. */
final class TaskMetricsListener extends SparkListener {
    private long tasks;
    private long millis;
    private long longestMillis;
    private long shuffled;

    @Override
    public synchronized void onTaskEnd(SparkListenerTaskEnd task) {
        tasks++;
        millis += task.taskInfo().duration();
        longestMillis = Math.max(longestMillis, task.taskInfo().duration());
        shuffled += task.taskMetrics() == null
                ? 0
                : task.taskMetrics().shuffleWriteMetrics().bytesWritten();
    }

    synchronized void report(Run run) {
        run.report("tasksRun", tasks);
        run.report("taskSeconds", millis / 1e3);
        run.report("longestTaskSeconds", longestMillis / 1e3);
        run.report("shuffledBytes", shuffled);
    }
}
