package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ExampleTest {

    @Test
    void helpShowsTheExampleAndTheMainFlagsFirst() {
        assertThat(Command.succeed("viewshed --help").out())
                .containsSubsequence(
                        "Example:",
                        "ridgeline viewshed --dem",
                        "Main flags:",
                        "--observer-height",
                        "--output",
                        "Terrain:",
                        "Sight:",
                        "--refraction",
                        "Give one of --dem, --tin, --terrain.");
        assertThat(Command.succeed("--help").out())
                .containsSubsequence(
                        "Visibility:",
                        "viewshed",
                        "Road routing:",
                        "route",
                        "Volumes:",
                        "prepare-volume",
                        "Other:",
                        "serve");
    }

    @Test
    void aMistypedFlagOrCommandGetsASuggestion() {
        Command.assertRefused("Did you mean --observer-height?", "viewshed --observer-hieght 3");
        Command.assertRefused("Did you mean --max-distance?", "viewshed --maxDistance=3");
        Command.assertRefused("Did you mean viewshed?", "veiwshed");
    }

    @Test
    @Timeout(120)
    void theScriptCompilesRunsAndEnds() throws IOException, InterruptedException {
        Process java = Command.java(
                        Command.ROOT.resolve("docs/MastCoverage.java").toString(), Command.DEM.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .containsPattern("At 60 m, Walnut Ridge sees \\d+[.,]\\d km2");
        assertThat(java.waitFor()).isZero();
    }
}
