package org.ridgeline.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.server.Settings;
import org.ridgeline.server.WebServer;
import org.ridgeline.server.map.Basemap;
import picocli.CommandLine.Model.CommandSpec;

/** Serves the WPS and the map page until it is stopped. */
final class ServeCommand implements Runnable {
    /** A server has many users, so its limits on work are lower, unless their system properties are set. */
    private static final Map<Limit, Long> LIMITS = Map.of(
            Limit.CELLS,
            200_000_000L,
            Limit.POINTS,
            100_000L,
            Limit.PAIRS,
            1_000_000L,
            Limit.MATRIX_PAIRS,
            25_000_000L,
            Limit.BILLION_STEPS,
            20L,
            Limit.SECONDS,
            600L);

    private final Console console;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name("serve");

    ServeCommand(Console console) {
        this.console = console;
        spec.usageMessage()
                .sortOptions(false)
                .description("Serves the processes as WPS 1.0.0 at /wps, and a map page at /.");
        spec.addOption(ProcessFlags.option(
                                "data", "FOLDER", "Its files are the layers, named without their extensions.")
                        .build())
                .addOption(ProcessFlags.option("port", "N", "0 for any that is free. Default: 8080.")
                        .defaultValue("8080")
                        .build())
                .addOption(ProcessFlags.option(
                                "host", "ADDRESS", "Where to listen. There is no login. Default: 127.0.0.1.")
                        .defaultValue("127.0.0.1")
                        .build())
                .addOption(ProcessFlags.option("publicUrl", "URL", "Where clients find it behind a reverse proxy.")
                        .build())
                .addOption(ProcessFlags.option(
                                "basemap", "URL", "Tiles for the map page, with {z}, {x} and {y}. Default: none.")
                        .build())
                .addOption(ProcessFlags.option("basemapCredit", "TEXT", "Whose those tiles are, for the map's corner.")
                        .build())
                .addOption(ProcessFlags.option("maxRequestMegabytes", "N", "Default: 32.")
                        .defaultValue("32")
                        .build())
                .addOption(ProcessFlags.option("maxJobs", "N", "How many may run or wait. Default: 64.")
                        .defaultValue("64")
                        .build())
                .addOption(ProcessFlags.help());
    }

    CommandSpec spec() {
        return spec;
    }

    @Override
    public void run() {
        Path data = ProcessFlags.given(spec, "data")
                .map(text -> DataFile.parse(text).file())
                .orElse(null);
        if (data != null && !Files.isDirectory(data)) {
            throw new BadInputException(data + " is not a folder.");
        }
        LIMITS.forEach((limit, value) -> System.getProperties().putIfAbsent(limit.property(), value.toString()));
        String host = ProcessFlags.given(spec, "host").orElseThrow();
        Settings settings = new Settings(
                host,
                ProcessFlags.whole(spec, "port", 0, 65_535).orElseThrow(),
                data,
                ProcessFlags.whole(spec, "maxRequestMegabytes", 1, 2000).orElseThrow(),
                ProcessFlags.whole(spec, "maxJobs", 1, 100_000).orElseThrow(),
                ProcessFlags.given(spec, "publicUrl").orElse(null),
                basemap());
        try (WebServer server = new WebServer(settings, console::warn, bug -> bug.printStackTrace(console.err()))) {
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            console.say("Serving http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port() + "/");
            server.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Optional<Basemap> basemap() {
        Optional<String> tiles = ProcessFlags.given(spec, "basemap");
        Optional<String> credit = ProcessFlags.given(spec, "basemapCredit");
        if (tiles.isEmpty() && credit.isPresent()) {
            throw new BadInputException("`basemapCredit` goes with `basemap`.");
        }
        return tiles.map(template -> new Basemap(template, credit.orElse("")));
    }
}
