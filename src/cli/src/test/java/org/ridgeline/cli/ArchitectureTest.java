package org.ridgeline.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ridgeline.formats.OutputFiles;
import org.ridgeline.process.definition.Definition;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.ridgeline");

    @Test
    void importsRunOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("engine")
                .definedBy("org.ridgeline.engine..")
                .layer("processes")
                .definedBy("org.ridgeline.process..", "org.ridgeline.api..")
                .layer("formats")
                .definedBy("org.ridgeline.formats..")
                .layer("server")
                .definedBy("org.ridgeline.server..")
                .layer("cli")
                .definedBy("org.ridgeline.cli..")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("processes")
                .mayOnlyAccessLayers("engine")
                .whereLayer("formats")
                .mayOnlyAccessLayers("engine", "processes")
                .whereLayer("server")
                .mayOnlyAccessLayers("engine", "processes", "formats")
                .check(CODE);
    }

    @Test
    void theEngineNeedsOnlyJts() {
        classes()
                .that()
                .resideInAPackage("org.ridgeline.engine..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.ridgeline.engine..", "java..", "org.locationtech.jts..", "org.jspecify..", "")
                .check(CODE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.ridgeline.(**)").should().beFreeOfCycles().check(CODE);
    }

    /** What a host must know of a process is in its {@code ProcessSpec}. */
    @Test
    void noHostUsesAProcessClass() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.ridgeline.process")
                .should()
                .dependOnClassesThat()
                .areAnnotatedWith(Definition.class)
                .check(CODE);
    }

    @Test
    void hostsWriteResultsOnlyByWayOfARequest() {
        noClasses()
                .that()
                .resideInAnyPackage("org.ridgeline.server..", "org.ridgeline.cli..")
                .and()
                .doNotHaveSimpleName("PrepareVolumeCommand")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(OutputFiles.class)
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("org\\.ridgeline\\.formats\\.(vector|raster)\\.\\w+Writer")
                .check(CODE);
    }

    /** The process classes, and the API's class for each, are lists and not rooms. */
    @Test
    void aPackageCanBeTakenInAtAGlance() {
        Map<String, Long> sizes = CODE.stream()
                .filter(type -> type.isTopLevelClass()
                        && !type.getSimpleName().matches(".*Process|package-info")
                        && !type.getPackageName().equals("org.ridgeline.api"))
                .collect(Collectors.groupingBy(type -> type.getPackageName(), Collectors.counting()));

        assertThat(sizes).allSatisfy((name, size) -> assertThat(size).as(name).isLessThanOrEqualTo(21));
    }
}
