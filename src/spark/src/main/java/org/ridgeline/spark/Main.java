package org.ridgeline.spark;

/** The {@code ridgeline} command on Spark, for the launcher and for spark-submit. */
public final class Main {
    private Main() {}

    /** Success returns. In cluster mode, YARN counts a driver that exits as failed, whatever its status. */
    public static void main(String[] arguments) {
        int status = org.ridgeline.cli.Main.runOnConsole(arguments, SparkRunner::run);
        Sessions.stop();
        if (status != 0) {
            System.exit(status);
        }
    }
}
