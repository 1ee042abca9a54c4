package org.oscd;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.cube.Cube;

/** The table of docs/architecture.md. */
final class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.oscd");

  @ParameterizedTest
  @CsvSource({
    "ipasir, ipasir",
    "cube, cube",
    "io, io",
    "guard, cube verify",
    "verify, cube",
    "symmetry, cube",
    "necklace, cube verify symmetry",
    "compare, cube symmetry",
    "output, io",
    "format, cube io output symmetry necklace",
    "draw, draw",
    "figure, cube verify symmetry necklace construct draw",
    "cnf, ipasir io",
    "product, cube verify symmetry",
    "construct, cube verify symmetry necklace product ipasir",
    "catalogue, cube verify io format product construct",
    "engine, cube verify symmetry necklace io construct cnf ipasir search",
    "search, cube verify symmetry compare io construct cnf ipasir engine"
  })
  void dependenciesPointOneWay(String name, String mayUse) {
    String[] allowed =
        Stream.concat(
                Stream.of(
                    "org.oscd",
                    "org.oscd.machine",
                    "org.oscd.guard",
                    "java..",
                    "javax..",
                    "com..",
                    "org.sat4j..",
                    "org.tukaani..",
                    "org.apache.commons..",
                    "org.jspecify.."),
                Arrays.stream((name + " " + mayUse).split(" ", -1))
                    .map(each -> "org.oscd." + each + ".."))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("org.oscd." + name + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(CLASSES);
  }

  @Test
  void theReferenceVerifierKnowsNoSymmetry() {
    noClasses()
        .that()
        .haveNameMatching(".*\\.verify\\.(WholeCube|ShortChainGraph).*")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*(Folded|Rotation|Orbit|Necklace).*")
        .orShould()
        .callMethod(Cube.class, "rotate", int.class, int.class, int.class)
        .check(CLASSES);
  }

  @Test
  void noSearchReadsAStoredFamily() {
    noClasses()
        .that()
        .resideInAnyPackage("org.oscd.search..", "org.oscd.engine..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*(\\.catalogue\\.|FamilyFiles|CompactFormat).*")
        .check(CLASSES);
  }
}
