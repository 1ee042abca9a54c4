package org.oscd;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Holds the packages of the library to one direction. */
final class ArchitectureTest {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.oscd");

  /**
   * Each package below org.oscd, which itself is called "root", with the packages that it may use.
   * A row may name only rows above it, so there can be no cycle. A nested package has a row like
   * any other, and gets nothing from its parent's.
   */
  private static final String MAY_USE =
      """
      ipasir.dimacs:
      ipasir.process:
      ipasir: ipasir.dimacs ipasir.process
      root: ipasir
      machine:
      cube:
      verify:
      guard: verify
      io:
      output: io
      draw:
      symmetry:
      compare: symmetry
      necklace: verify symmetry ipasir
      format.strict: io
      format.guess: format.strict
      format: format.strict format.guess io output symmetry necklace
      product: verify symmetry
      construct: verify symmetry necklace product
      catalogue: io format.strict product construct
      figure: verify symmetry necklace construct draw
      cnf: io ipasir ipasir.dimacs
      engine: symmetry cnf ipasir
      engine.layer.graph: symmetry
      engine.layer.imposed: symmetry
      engine.layer.claim: symmetry engine.layer.graph engine.layer.imposed
      engine.layer: symmetry io engine engine.layer.graph engine.layer.imposed engine.layer.claim
      engine.layer.matching: symmetry engine engine.layer engine.layer.graph engine.layer.claim
      engine.layer.sat: cnf ipasir engine engine.layer engine.layer.graph engine.layer.claim
      engine.paper: engine verify symmetry necklace construct cnf ipasir
      engine.exact: engine symmetry io cnf ipasir
      search: verify symmetry compare construct io cnf ipasir engine engine.layer \
          engine.layer.imposed engine.layer.matching engine.layer.sat engine.paper engine.exact
      """;

  /** Every row below these may use them without naming them. */
  private static final Set<String> BASIC = Set.of("root", "machine", "cube", "guard");

  private static String packageOf(JavaClass type) {
    String name = type.getPackageName();
    return name.equals("org.oscd") ? "root" : name.substring("org.oscd.".length());
  }

  private static Map<String, Set<String>> allowed() {
    Map<String, Set<String>> allowed = new HashMap<>();
    for (String row : MAY_USE.lines().toList()) {
      List<String> words = List.of(row.split("[: ]+", 0));
      Set<String> uses = new HashSet<>(words.subList(1, words.size()));
      assertThat(uses).as("what '%s' names is above it", row).allMatch(allowed::containsKey);
      BASIC.stream().filter(allowed::containsKey).forEach(uses::add);
      uses.add(words.get(0));
      assertThat(allowed.put(words.get(0), uses)).as("an earlier row for '%s'", row).isNull();
    }
    return allowed;
  }

  @Test
  void everyPackageHasARowAndKeepsToIt() {
    Map<String, Set<String>> allowed = allowed();
    assertThat(CLASSES.stream().map(ArchitectureTest::packageOf).distinct())
        .as("the packages, which must be the rows of MAY_USE")
        .containsExactlyInAnyOrderElementsOf(allowed.keySet());
    Set<String> forbidden = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass used = dependency.getTargetClass().getBaseComponentType();
        if (used.getName().startsWith("org.oscd.")
            && !allowed.get(packageOf(type)).contains(packageOf(used))) {
          forbidden.add(type.getName() + " uses " + used.getName());
        }
      }
    }
    assertThat(forbidden).isEmpty();
  }

  @Test
  void noSearchReadsAStoredFamily() {
    noClasses()
        .that()
        .resideInAnyPackage("org.oscd.search..", "org.oscd.engine..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*(\\.catalogue\\.|\\.format\\.).*")
        .check(CLASSES);
  }
}
