package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ridgeline.process.Processes;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;

class ExampleTest {
    static List<String> processes() {
        return Processes.names();
    }

    /** Kept fields have the names by which a picture could be mistaken for another. */
    @ParameterizedTest
    @MethodSource("processes")
    void eachExampleRunsAsItIsPrintedAndHasItsPicture(String name, @TempDir Path folder) throws IOException {
        ProcessSpec process = Processes.named(name);
        Path places = Files.writeString(
                folder.resolve("places.csv"), "lon,lat,azimuth,rank,line\n-84.25,36.6,1,2,3\n-84.24,36.61,4,5,6\n");
        List<Object> words = new ArrayList<>();
        for (String word :
                process.exampleCommand().replaceFirst("^ridgeline ", "").split(" ", 0)) {
            words.add(
                    word.endsWith("synthetic_observers.shp")
                            ? places
                            : word.startsWith("test-data")
                                    ? Command.ROOT.resolve(word)
                                    : word.equals(process.example().get(Run.RESULT)) ? folder.resolve(word) : word);
        }
        Optional<Picture> picture = process.pictured().map(Output::picture);
        words.addAll(process.inputs().containsKey("keepFields") ? List.of("--keep-fields *") : List.of());
        words.addAll(picture.equals(Optional.of(Picture.NEAREST)) ? List.of("--nearest 1") : List.of());
        words.addAll(picture.equals(Optional.of(Picture.PANORAMA)) ? List.of("--azimuth-to 30") : List.of());
        words.addAll(picture.isPresent() ? List.of("--plot", folder.resolve("a.png")) : List.of());
        Command.succeed(words.toArray());

        Path result = folder.resolve(process.example().get(Run.RESULT));
        assertThat(result).isNotEmptyFile();
        assertThat(Files.exists(folder.resolve("a.png"))).isEqualTo(picture.isPresent());
    }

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
        Command.assertRefused(
                "Did you mean --observers?", "viewshed --dem a.tif b.tif --obsevers eyes.csv -o seen.shp");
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
