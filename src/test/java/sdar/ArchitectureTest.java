package sdar;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sdar.frame.Airtimes;
import sdar.frame.Frame;
import sdar.frame.FrameSequence;
import sdar.frame.Mpdu;

/** Which package may use what, and how classes are named and grouped. */
class ArchitectureTest {
  /** A package may import those on its line, and whatever they may. Subpackages go with it. */
  private static final Map<String, List<String>> MAY_IMPORT =
      Map.ofEntries(
          entry("phy", List.of()),
          entry("text", List.of()),
          entry("numeric", List.of()),
          entry("property", List.of("scenario")),
          entry("scenario", List.of("phy", "text")),
          entry("time", List.of("scenario")),
          entry("frame", List.of("scenario")),
          entry("queue", List.of("frame", "measure", "time")),
          entry("tcp", List.of("queue")),
          entry("measure", List.of()),
          entry("files", List.of()),
          entry("saturation", List.of("scenario")),
          entry("analysis", List.of("saturation", "frame", "measure", "numeric")),
          entry("cell", List.of("tcp", "property")),
          entry("mac", List.of("cell")),
          entry("contention", List.of("mac", "saturation")),
          entry("traffic", List.of("cell")),
          entry("simulation", List.of("contention", "traffic", "numeric")),
          entry("check", List.of("simulation", "analysis")),
          entry("capture", List.of("cell", "files")),
          entry("config", List.of("capture")),
          entry("advice", List.of("check")),
          entry("report", List.of("advice", "files")),
          entry("debug", List.of("simulation", "config", "report")),
          entry("experiment", List.of("config", "report")),
          entry("validate", List.of("experiment", "debug")),
          entry("gui", List.of("debug")),
          entry("mason", List.of("debug")),
          entry("", List.of("gui", "mason")),
          entry("cli", List.of("gui", "validate")));

  /** These names stay, as the API or serialized objects have them. */
  private static final Set<String> SHARED_NAMES = Set.of("Kind", "Verdict", "SerialForm");

  private static final String[] FRONT_ENDS = {"sdar", "sdar.mason", "sdar.cli..", "sdar.gui.."};

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> isProduct(location.asURI().toString()))
          .importPackages("sdar");

  @Test
  void packagesImportOnlyWhatTheTableAllows() {
    List<String> faults = new ArrayList<>();
    for (JavaClass origin : PRODUCT) {
      assertThat(MAY_IMPORT).as("the table of packages").containsKey(layer(origin));
      Set<String> allowed = reach(layer(origin));
      for (Dependency dependency : origin.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith("sdar.") && !allowed.contains(layer(target))) {
          faults.add(dependency.getDescription());
        }
      }
    }
    assertThat(PRODUCT).hasSizeGreaterThan(100);
    assertThat(faults).isEmpty();
  }

  @Test
  void noTwoPackagesImportEachOtherEvenByADetour() {
    slices().matching("(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theAnalysisStandsApartFromMason() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "sdar.scenario..", "sdar.measure..", "sdar.saturation", "sdar.analysis..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("sim..", "ec..")
        .check(PRODUCT);
  }

  @Test
  void theAnalysisTakesOnlyAirtimesFromTheSimulator() {
    noClasses()
        .that()
        .resideInAPackage("sdar.analysis..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("sdar.frame..")
                // FrameSequence names the frames of an exchange by their type.
                .and(
                    not(
                        belongToAnyOf(
                            Airtimes.class, FrameSequence.class, Mpdu.class, Frame.Type.class))))
        .check(PRODUCT);
  }

  @Test
  void onlyTheFrontEndsUseSwing() {
    noClasses()
        .that()
        .resideOutsideOfPackages(FRONT_ENDS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax.swing..", "sim.display..", "sim.portrayal..")
        .check(PRODUCT);
  }

  @Test
  void libraryCodeNeverExitsPrintsOrSetsJvmWideState() {
    noClasses()
        .that()
        .resideOutsideOfPackages(FRONT_ENDS)
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .orShould()
        .callMethod(System.class, "setProperty", String.class, String.class)
        .orShould()
        .callMethod(Locale.class, "setDefault", Locale.class)
        .check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    assertThat(sourceFiles("src").stream().map(Path::getFileName)).doesNotHaveDuplicates();
  }

  @Test
  void noNestedClassSharesAName() {
    Stream<String> names =
        PRODUCT.stream().map(JavaClass::getSimpleName).filter(name -> name.matches("[A-Z]\\w*"));
    assertThat(names.filter(name -> !SHARED_NAMES.contains(name))).doesNotHaveDuplicates();
  }

  /** The sources of the top-level classes below a folder. */
  private static List<Path> sourceFiles(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      List<Path> sources =
          files.filter(file -> file.getFileName().toString().matches("\\w+\\.java")).toList();
      assertThat(sources).hasSizeGreaterThan(100);
      return sources;
    }
  }

  /** Whether a class file comes from a source under src/main. */
  private static boolean isProduct(String uri) {
    String name = uri.substring(uri.lastIndexOf("/sdar/") + 1).replaceFirst("[$.].*", "");
    return Files.exists(Path.of("src/main/java", name + ".java"));
  }

  /** The package below sdar; empty for the MASON model in sdar itself. */
  private static String layer(JavaClass type) {
    return (type.getPackageName() + ".").split("\\.", -1)[1];
  }

  private static Set<String> reach(String layer) {
    Set<String> layers = new HashSet<>(Set.of(layer));
    MAY_IMPORT.get(layer).forEach(imported -> layers.addAll(reach(imported)));
    return layers;
  }
}
