package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.geotools.api.feature.type.Name;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ridgeline.process.RidgelineProcessFactory;
import org.ridgeline.process.definition.Invocation;

class ExampleTest {
    static Stream<Name> processes() {
        return RidgelineProcessFactory.PROCESSES.getNames().stream();
    }

    @ParameterizedTest
    @MethodSource("processes")
    void eachDefinitionsExampleRunsAndItsGuideNamesItsInputs(Name process, @TempDir Path folder) {
        Invocation definition = RidgelineProcessFactory.PROCESSES.invocation(process.getLocalPart());
        String[] words = HelpPages.example(process).split(" ", 0);
        Path result = folder.resolve(words[words.length - 1]);
        Command.succeed(Stream.concat(
                        Stream.of(words)
                                .limit(words.length - 1)
                                .skip(1)
                                .map(word -> word.startsWith("test-data") ? Command.ROOT.resolve(word) : word),
                        Stream.of(result))
                .toArray());

        assertThat(result).isNotEmptyFile();
        assertThat(Stream.concat(
                        Stream.of(definition.guide().basics()),
                        Stream.of(definition.guide().alternatives())
                                .flatMap(names -> Stream.of(names.split("\\|", -1)))))
                .isSubsetOf(definition.inputs().keySet());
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
