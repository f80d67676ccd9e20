package org.ridgeline.spark;

/** The {@code ridgeline} command on Spark, for the launcher and for spark-submit. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        org.ridgeline.cli.Main.exit(arguments, SparkRunner::run);
    }
}
