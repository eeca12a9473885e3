package flite;

import static com.tngtech.archunit.lang.conditions.ArchConditions.have;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noCodeUnits;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each module depends only on those above it. */
class ModuleOrderTest {
  private static final ImmutableListMultimap<String, String> PACKAGES =
      ImmutableListMultimap.<String, String>builder()
          .putAll("core", "flite.core..")
          .putAll("flite-frontend", "flite.frontend..")
          .putAll("haskell", "flite.haskell..")
          .putAll("supercombinator", "flite.supercombinator..")
          .putAll("runtime", "flite.runtime..")
          .putAll("cbackend", "flite.cbackend..")
          .putAll("fpga", "flite.fpga..")
          .putAll("cli", "flite.driver..", "flite.api..", "flite.cli..")
          .putAll("benchmarks", "flite.benchmarks..")
          .build();

  /** Every module that is built before this one. Nothing comes below the last to depend on. */
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(
              PACKAGES.keySet().stream()
                  .filter(module -> !module.equals("benchmarks"))
                  .map(module -> Path.of("..", module, "target", "classes"))
                  .toList());

  @Test
  void theOrderHereIsTheBuilds() throws IOException {
    List<String> modules =
        Pattern.compile("<module>(.*)</module>")
            .matcher(Files.readString(Path.of("../pom.xml")))
            .results()
            .map(module -> module.group(1))
            .toList();
    assertEquals(PACKAGES.keySet().asList(), modules);
  }

  @Test
  void noPackageDependsOnALaterOne() {
    ImmutableList<String> packages = PACKAGES.values().asList();
    for (int i = 0; i < packages.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(packages.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages.subList(i + 1, packages.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void everyClassHasAPlaceInTheOrder() {
    noClasses()
        .should()
        .resideOutsideOfPackages(PACKAGES.values().toArray(String[]::new))
        .check(CLASSES);
  }

  /**
   * The commands and the benchmarks each have their own, and the API repeats one, to stay stable.
   */
  @Test
  void onlyClassesWithTheSameJobShareAName() throws IOException {
    Multiset<String> names = HashMultiset.create();
    for (String module : PACKAGES.keySet()) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
        files
            .filter(Files::isRegularFile)
            .forEach(file -> names.add(file.getFileName().toString()));
      }
    }
    assertEquals(
        Set.of("Main.java", "Arguments.java", "Flag.java", "Diagnostic.java", "package-info.java"),
        Sets.filter(names.elementSet(), name -> names.count(name) > 1));
  }

  @Test
  void theApiShowsOnlyItsOwnTypesAndTheJdks() {
    DescribedPredicate<JavaClass> internal =
        JavaClass.Predicates.resideOutsideOfPackages("flite.api", "java..");
    noCodeUnits()
        .that()
        .arePublic()
        .and()
        .areDeclaredInClassesThat()
        .resideInAPackage("flite.api")
        .should(
            have(
                DescribedPredicate.describe(
                    "an internal type in the signature",
                    (JavaCodeUnit unit) -> mentions(unit, internal))))
        .check(CLASSES);
  }

  private static boolean mentions(JavaCodeUnit unit, DescribedPredicate<JavaClass> types) {
    return unit.getAllInvolvedRawTypes().stream().anyMatch(types);
  }
}
