package org.ridgeline.spark;

import java.util.Optional;
import org.apache.spark.SparkConf;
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
        } catch (Exception e) {
            throw new BadInputException(
                    "Spark does not start with the master " + settings.get("spark.master") + ": "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    e);
        }
    }
}
