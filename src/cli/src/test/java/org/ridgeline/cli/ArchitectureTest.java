package org.ridgeline.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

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
                .definedBy("org.ridgeline.process..")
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
    void theEnginesPackagesFormNoCycle() {
        slices().matching("org.ridgeline.engine.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CODE);
    }
}
