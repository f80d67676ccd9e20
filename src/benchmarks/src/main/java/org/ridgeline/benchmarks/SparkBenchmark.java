package org.ridgeline.benchmarks;

/** One count on one executor JVM, on two, and on plain threads. Each executor has one core. */
final class SparkBenchmark {
    private static final int OBSERVERS = 100_000;

    private SparkBenchmark() {}

    static void executors() {
        Programs.launch("prepare-terrain", "--dem", Data.BIG_TUJUNGA, "-o", "tujunga.rter");
        Programs.launch("viewshed", "--spark", "local", "--help");
        Data.csv("eyes.csv", Data.cells(Data.surface(Data.BIG_TUJUNGA), OBSERVERS));
        double threads = count("threads.tif", "--threads", "2");
        Figures.print("%,d observers on two threads: %.0f s", OBSERVERS, threads);
        double one = onExecutors(1);
        double two = onExecutors(2);
        Figures.print(
                "two executors are %.2f times as fast as one, and take %.2f of the threads' time",
                one / two, two / threads);
    }

    private static double onExecutors(int executors) {
        double seconds = count("spark.tif", "--spark", "local-cluster[" + executors + ",1,1024]");
        Programs.python(
                "import sys; from osgeo import gdal; one, other = [gdal.Open(name).ReadAsArray() for name in sys.argv[1:]]; sys.exit(int((one != other).any()))",
                "threads.tif",
                "spark.tif");
        Figures.print(
                "%d executors: %.0f s, with the same raster; %.0f tasks took %.0f s, the longest %.1f s, and shuffled %.0f MB",
                executors,
                seconds,
                Data.reported("run.json", "tasksRun"),
                Data.reported("run.json", "taskSeconds"),
                Data.reported("run.json", "longestTaskSeconds"),
                Data.reported("run.json", "shuffledBytes") / 1e6);
        return seconds;
    }

    private static double count(String output, String flag, String value) {
        return Programs.launch(
                "visibility-raster",
                "--terrain",
                "tujunga.rter",
                "--observers",
                "eyes.csv",
                "--observer-height",
                VisibilityBenchmark.EYE,
                flag,
                value,
                "-o",
                output,
                "--report",
                "run.json");
    }
}
