package org.hullsampler;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> TOP_DOWN = Stream.of(
                    "web",
                    "job",
                    "engine",
                    "gibbs",
                    "report",
                    "cdf",
                    "sampler",
                    "hull.table",
                    "hull.proof",
                    "hull.envelope",
                    "catalog",
                    "tabulated",
                    "target",
                    "formula",
                    "numeric",
                    "refusal")
            .map(name -> "org.hullsampler." + name + "..")
            .toList();
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Hullsampler.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void aPackageImportsOnlyThoseBelowIt() {
        for (int i = 1; i < TOP_DOWN.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(TOP_DOWN.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(TOP_DOWN.subList(0, i).toArray(String[]::new))
                    .check(SOURCE);
        }
    }

    @Test
    void onlyTheTopTwoKnowSpringOrJackson() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.hullsampler", TOP_DOWN.get(0), TOP_DOWN.get(1))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "tools.jackson..", "com.fasterxml..", "jakarta..")
                .check(SOURCE);
    }
}
