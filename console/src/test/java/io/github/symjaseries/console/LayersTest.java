package io.github.symjaseries.console;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Imports go one way, and only the host package uses what changes between versions of Symja. */
class LayersTest {
  private static final String ROOT = "io.github.symjaseries.";

  /** For each package, or tree of packages, those directly below it. */
  private static final Map<String, List<String>> BELOW =
      Map.ofEntries(
          Map.entry("console", List.of("plugin")),
          Map.entry("plugin", List.of("plugin.functions")),
          Map.entry("plugin.functions", List.of("plugin.solve", "plugin.verify", "plugin.bfile")),
          Map.entry("plugin.solve", List.of("plugin.expand")),
          Map.entry("plugin.expand", List.of("plugin.special", "plugin.iterate")),
          Map.entry("plugin.special", List.of("plugin.graph")),
          Map.entry("plugin.iterate", List.of("plugin.graph")),
          Map.entry("plugin.graph", List.of("plugin.convert")),
          Map.entry("plugin.verify", List.of("plugin.convert")),
          Map.entry("plugin.convert", List.of("plugin.domain")),
          Map.entry("plugin.domain", List.of("plugin.coefficient")),
          Map.entry("plugin.coefficient", List.of("plugin.host")),
          Map.entry("plugin.bfile", List.of("plugin.text")),
          Map.entry("plugin.text", List.of("core")),
          Map.entry("plugin.host", List.of("core")),
          Map.entry("core", List.of("core.series")),
          Map.entry("core.series", List.of("core.toolbox")),
          Map.entry("core.toolbox", List.of("core.exact", "core.generic")),
          Map.entry("core.exact", List.of("core.modular")),
          Map.entry("core.modular", List.of("core.ntt")),
          Map.entry("core.ntt", List.of("core.ring", "core.work")),
          Map.entry("core.generic", List.of("core.ring", "core.work")),
          Map.entry("core.ring", List.of("core.error")),
          Map.entry("core.work", List.of("core.error")),
          Map.entry("core.error", List.of()));

  /** The methods that Symja 3.2 drops or retypes, apart from those of ASTSeriesData. */
  private static final Set<String> CHANGED =
      Set.of("setEvaluator", "getEvaluator", "isStopRequested", "setNumericPrecision");

  /** The methods that change in one class alone. */
  private static final Set<String> CHANGED_SIGNATURES =
      Set.of("F.Plus(IExpr, IExpr)", "F.Mod(IExpr, IExpr)", "IExpr.rest()");

  private static final Set<String> CHANGED_IN_SERIES_DATA =
      Set.of("getX", "getX0", "getNMin", "getNMax", "order", "getDenominator");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.github.symjaseries");

  private static String layer(JavaClass type) {
    String[] parts = type.getPackageName().substring(ROOT.length()).split("\\.", -1);
    return !parts[0].equals("console") && parts.length > 1 ? parts[0] + "." + parts[1] : parts[0];
  }

  private static boolean mayUse(String upper, String lower) {
    return upper.equals(lower) || BELOW.get(upper).stream().anyMatch(next -> mayUse(next, lower));
  }

  private static boolean changes(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    String signature = access.getTarget().getFullName().replaceAll("\\b[a-z]\\w*\\.", "");
    if (CHANGED_SIGNATURES.contains(signature)) {
      return true;
    }
    return owner.getSimpleName().equals("ASTSeriesData")
        ? CHANGED_IN_SERIES_DATA.contains(access.getName())
        : owner.getName().startsWith("org.matheclipse.") && CHANGED.contains(access.getName());
  }

  @Test
  void importsGoDownTheLayers() {
    assertThat(CLASSES.stream().map(LayersTest::layer).distinct())
        .contains("console", "plugin", "core.ntt")
        .isSubsetOf(BELOW.keySet());
    assertThat(
            CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
                .filter(use -> !mayUse(layer(use.getOriginClass()), layer(use.getTargetClass()))))
        .isEmpty();
  }

  @Test
  void theConsolesPackagesHaveNoCycle() {
    slices().matching(ROOT + "console.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theCoreHasNoSymja() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "core..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.matheclipse..")
        .check(CLASSES);
  }

  @Test
  void theChecksShareNoArithmeticWithWhatTheyCheck() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "plugin.verify..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.of("ntt", "modular", "exact", "generic", "toolbox")
                .map(name -> ROOT + "core." + name + "..")
                .toArray(String[]::new))
        .check(CLASSES);
  }

  /** The engine reaches the witnesses only as a source of guesses, which they confirm. */
  @Test
  void theWitnessesUseNeitherTheReaderNorTheEngine() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "plugin.verify..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.of("expand", "graph", "special", "iterate", "solve", "functions")
                .map(name -> ROOT + "plugin." + name + "..")
                .toArray(String[]::new))
        .check(CLASSES);
  }

  /** The auditor sees a ring, but states its identities without one. */
  @Test
  void theIdentitiesUseNoRing() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "plugin.verify.identity")
        .and()
        .haveSimpleNameNotStartingWith("Audit")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("SeriesRing")
        .check(CLASSES);
  }

  /** The compiler inlines the constants of ID, but a use of one nearly always reads an ordinal. */
  @Test
  void onlyTheHostPackageUsesWhatSymjaChanges() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "plugin.host..")
        .should()
        .accessTargetWhere(describe("changes in Symja 3.2", LayersTest::changes))
        .orShould()
        .accessTargetWhere(describe("is the ordinal of a symbol", LayersTest::readsOrdinal))
        .check(CLASSES);
  }

  private static boolean readsOrdinal(JavaAccess<?> access) {
    return access.getTargetOwner().getName().startsWith("org.matheclipse.")
        && Set.of("headID", "ordinal").contains(access.getName());
  }
}
