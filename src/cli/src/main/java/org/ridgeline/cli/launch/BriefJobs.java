package org.ridgeline.cli.launch;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Tells the commands that are over before Java's optimising compiler has repaid its start, which takes about 1,000
 * observers on a DEM of 2 MB. The sizes of the inputs stand for the work. A wrong guess costs time and nothing else.
 */
final class BriefJobs {
    private static final Set<String> SIGHT_COMMANDS =
            Set.of("viewshed", "horizon", "horizon-profile", "visibility-raster", "site-observers", "panorama");
    private static final Set<String> ROAD_COMMANDS = Set.of("route", "distance-matrix", "service-area");
    private static final Set<String> POINT_FLAGS = Set.of("--observers", "--candidates", "--sources", "--targets");
    private static final Set<String> MULTIPLYING_FLAGS = Set.of(
            "--spacing",
            "--strategy",
            "--max-error",
            "--tin",
            "--terrain",
            "--obstacles",
            "--canopy",
            "--dsm",
            "--far-dem",
            "--sea-level",
            "--measure");
    private static final long LARGEST_DEM = 8_000_000;
    private static final long LARGEST_NETWORK = 2_000_000;
    private static final long LARGEST_POINTS = 20_000;
    private static final double LARGEST_PRODUCT = 2e10;
    private static final int SHAPE_TYPE_BYTE = 32;

    private BriefJobs() {}

    static boolean includes(List<String> command) {
        if (command.size() < 2 && !command.contains("serve") || command.contains("--help")) {
            return true;
        }
        List<String> words = new ArrayList<>();
        for (String word : command) {
            words.addAll(List.of(word.startsWith("--") ? word.split("=", 2) : new String[] {word}));
        }
        boolean onRoads = ROAD_COMMANDS.contains(words.get(0)) && !words.contains("--dem");
        int data = words.indexOf(onRoads ? "--network" : "--dem") + 1;
        words.addAll(List.of("-", "-"));
        File ground = new File(words.get(data));
        if (!(onRoads || SIGHT_COMMANDS.contains(words.get(0)))
                || !Collections.disjoint(words, MULTIPLYING_FLAGS)
                || data == 0
                || !words.get(data + 1).startsWith("-")
                || !ground.isFile()) {
            return false;
        }
        long points = 0;
        for (int i = 0; i < words.size() - 1; i++) {
            points += POINT_FLAGS.contains(words.get(i)) ? bytesOfPoints(words.get(i + 1)) : 0;
        }
        return ground.length() < (onRoads ? LARGEST_NETWORK : LARGEST_DEM)
                && points > 0
                && points < (onRoads ? LARGEST_POINTS / 10 : LARGEST_POINTS)
                && (double) ground.length() * points < LARGEST_PRODUCT;
    }

    /** A line stands for many observers, however small its file. */
    private static long bytesOfPoints(String given) {
        File file = new File(given);
        if (!file.isFile() || file.length() >= LARGEST_POINTS) {
            return file.exists() || given.contains(":") ? LARGEST_POINTS : given.length();
        }
        try {
            String text = Files.readString(file.toPath(), StandardCharsets.ISO_8859_1);
            boolean arePoints = given.endsWith(".shp")
                    ? text.length() > SHAPE_TYPE_BYTE && text.charAt(SHAPE_TYPE_BYTE) % 10 == 1
                    : (given.endsWith(".csv") || given.endsWith(".geojson"))
                            && !text.toLowerCase(Locale.ROOT).contains("linestring");
            return arePoints ? text.length() : LARGEST_POINTS;
        } catch (IOException theCommandWillSay) {
            return LARGEST_POINTS;
        }
    }
}
