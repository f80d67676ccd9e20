package org.ridgeline.spark;

import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.package$;
import org.apache.spark.sql.SparkSession;
import org.ridgeline.engine.BadInputException;

/** The command line's Spark session. What spark-submit or a system property has set is left as it is. */
final class Sessions {
    private Sessions() {}

    static SparkSession open(Optional<String> master) {
        if (SparkSession.getDefaultSession().isDefined()) {
            return SparkSession.getDefaultSession().get();
        }
        SparkConf settings = new SparkConf()
                .setIfMissing("spark.app.name", "Ridgeline")
                .setIfMissing("spark.driver.maxResultSize", "0");
        master.ifPresent(settings::setMaster);
        if (!settings.contains("spark.master")) {
            throw new BadInputException("Name a master with `spark`, such as local[2].");
        }
        if (!settings.contains("spark.submit.deployMode")) {
            // Spark's page would listen on every address.
            settings.setIfMissing("spark.ui.enabled", "false");
            if (settings.get("spark.master").startsWith("local")) {
                settings.setIfMissing("spark.driver.host", "127.0.0.1");
            }
            settings.setIfMissing(
                    "spark.jars",
                    Sessions.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toString());
        }
        try {
            return SparkSession.builder().config(settings).getOrCreate();
        } catch (Exception | LinkageError e) {
            throw new BadInputException(
                    explain(
                            e,
                            settings.get("spark.master"),
                            Runtime.version().feature(),
                            package$.MODULE$.SPARK_VERSION()),
                    e);
        }
    }

    static void stop() {
        if (SparkSession.getDefaultSession().isDefined()) {
            SparkSession.getDefaultSession().get().stop();
        }
    }

    /** Why Spark has not started. Many a Java beyond those that it supports works, so none is refused untried. */
    static String explain(Throwable failure, String master, int java, String spark) {
        int supported = spark.startsWith("3.") ? 17 : 21;
        Throwable cause = ExceptionUtils.getRootCause(failure);
        if (java > supported
                && (cause instanceof UnsupportedOperationException
                        || cause instanceof LinkageError
                        || cause instanceof ReflectiveOperationException)) {
            return "Java " + java + " is too new for Spark " + spark + ". Set JAVA_HOME to Java " + supported + ".";
        }
        return "Spark does not start with the master " + master + ": "
                + String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }
}
