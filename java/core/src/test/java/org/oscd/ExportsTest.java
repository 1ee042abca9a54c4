package org.oscd;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.oscd.ipasir.Solver;

/** Holds the exported API to be complete in itself. */
final class ExportsTest {
  private static final List<ModuleDescriptor.Exports> EXPORTS =
      Stream.of(OscdException.class, Solver.class)
          .map(type -> type.getProtectionDomain().getCodeSource().getLocation().toString())
          .flatMap(location -> ModuleFinder.of(Path.of(URI.create(location))).findAll().stream())
          .flatMap(module -> module.descriptor().exports().stream())
          .toList();

  private static final Set<String> EXPORTED =
      EXPORTS.stream()
          .filter(exports -> !exports.isQualified())
          .map(ModuleDescriptor.Exports::source)
          .collect(Collectors.toSet());

  private static boolean isVisible(HasModifiers item) {
    return item.getModifiers().contains(JavaModifier.PUBLIC)
        || item.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isApi(JavaClass type) {
    return EXPORTED.contains(type.getPackageName())
        && isVisible(type)
        && type.getEnclosingClass().map(ExportsTest::isApi).orElse(true);
  }

  @Test
  void theCommandLineGetsNoExportOfItsOwn() {
    assertThat(EXPORTED).contains("org.oscd.search", "org.oscd.ipasir");
    assertThat(EXPORTS).noneMatch(exports -> exports.targets().contains("org.oscd.cli"));
  }

  @Test
  void noSignatureNamesATypeThatIsNotExported() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : ArchitectureTest.CLASSES.stream().filter(ExportsTest::isApi).toList()) {
      Set<JavaClass> named = new HashSet<>();
      Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
          .map(JavaType::getAllInvolvedRawTypes)
          .forEach(named::addAll);
      for (JavaMember member : type.getMembers()) {
        if (isVisible(member)) {
          named.addAll(member.getAllInvolvedRawTypes());
          if (member instanceof JavaCodeUnit code) {
            named.addAll(code.getExceptionTypes());
          }
        }
      }
      named.stream()
          .filter(each -> each.getName().startsWith("org.oscd.") && !isApi(each))
          .forEach(each -> leaks.add(type.getName() + " shows " + each.getName()));
    }
    assertThat(leaks).isEmpty();
  }

  @Test
  void exactlyThePackagesThatAreNotExportedAreMarkedInternal() {
    for (JavaClass type : ArchitectureTest.CLASSES) {
      String name = type.getPackageName();
      if (name.startsWith("org.oscd.ipasir")) {
        continue; // The annotation belongs to the module that builds on this one.
      }
      boolean marked =
          type.getPackage().isAnnotatedWith(Internal.class)
              || type.isAnnotatedWith(Internal.class)
              || type.getMembers().stream().anyMatch(each -> each.isAnnotatedWith(Internal.class));
      assertThat(marked).as("%s is internal", type.getName()).isEqualTo(!EXPORTED.contains(name));
    }
  }
}
