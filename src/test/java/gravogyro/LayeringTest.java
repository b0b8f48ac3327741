package gravogyro;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** One package per idea, with dependencies running downwards only. */
class LayeringTest {
  /** From the top down. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("launcher"),
          List.of("cli"),
          List.of("fit"),
          List.of("survey"),
          List.of("queue"),
          List.of("run", "plot"),
          List.of("config", "store", "measured"),
          List.of("evolution", "observe"),
          List.of("process"),
          List.of("model", "collision", "tide", "stars"),
          List.of("orbit", "gravity", "mixing", "galaxy"),
          List.of("numerics", "parallel"));

  private static final int FIRST_LAYER_OF_PHYSICS = 7;

  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("gravogyro");

  private static String[] packages(int fromLayer, int toLayer) {
    return LAYERS.subList(fromLayer, toLayer).stream()
        .flatMap(List::stream)
        .map(name -> "gravogyro." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void everyPackageHasALayer() {
    Set<String> placed = LAYERS.stream().flatMap(List::stream).collect(Collectors.toSet());
    assertEquals(
        Set.of(),
        CODE.stream()
            .map(type -> type.getName().split("\\.", -1)[1])
            .filter(name -> !placed.contains(name))
            .collect(Collectors.toSet()));
  }

  @Test
  void dependenciesRunDownwards() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(layer, LAYERS.size()))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(0, layer))
          .check(CODE);
    }
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("gravogyro.(*)..").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void eachHeavyLibraryHasOneUser() {
    onlyUser("gravogyro.parallel", "mpi..", "mpjdev..", "mpjbuf..", "xdev..");
    onlyUser("gravogyro.parallel", "com.sun.jna..");
    onlyUser("gravogyro.store", "io.jhdf..");
    onlyUser("gravogyro.measured", "uk.ac.starlink.votable..", "uk.ac.starlink.ecsv..");
    onlyUser("gravogyro.plot", "org.apache.batik..", "org.apache.pdfbox..");
    onlyUser("gravogyro.fit", "org.hipparchus.optim..");
    onlyUser("gravogyro.plot", "org.jfree..");
    onlyUser("gravogyro.cli", "picocli..");
  }

  @Test
  void physicsKnowsNothingOfFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(FIRST_LAYER_OF_PHYSICS, LAYERS.size() - 1))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.net..")
        .check(CODE);
  }

  /** The launcher's options for the compiler find these methods by name. */
  @Test
  void methodsThatUseVectorsAreNamedSo() {
    assertEquals(
        Set.of(),
        CODE.stream()
            .flatMap(type -> type.getMethodCallsFromSelf().stream())
            .filter(call -> call.getTargetOwner().getSimpleName().equals("DoubleVector"))
            .map(call -> call.getOrigin().getName())
            .filter(name -> !name.endsWith("Simd"))
            .collect(Collectors.toSet()));
  }

  /** Elsewhere code is never optimised, and would silently run several times slower. */
  @Test
  void whatRunsForEveryPointOrItemIsOnTheCompilersList() throws IOException {
    List<String> listed =
        Pattern.compile("MaxNodeLimit,(gravogyro[\\w.]+)\\*?::")
            .matcher(Files.readString(Path.of("src/package/conf/solver.options")))
            .results()
            .map(found -> found.group(1))
            .toList();
    String hot =
        "(DoubleVector|OrbitPoints)\\..*|\\w*Velocities\\.(moments|series)|Ranks\\.(share|deliver|locally)";
    assertEquals(
        Set.of(),
        CODE.stream()
            .flatMap(type -> type.getMethodCallsFromSelf().stream())
            .filter(
                call -> (call.getTargetOwner().getSimpleName() + "." + call.getName()).matches(hot))
            .map(call -> call.getOriginOwner().getName())
            .filter(
                name ->
                    !name.startsWith("gravogyro.parallel.")
                        && listed.stream().noneMatch(name::startsWith))
            .collect(Collectors.toSet()));
  }

  /** These functions of Math differ between runtimes and processors; those of StrictMath do not. */
  @Test
  void resultsDoNotDependOnTheRuntime() {
    assertEquals(
        Set.of(),
        CODE.stream()
            .filter(type -> !type.getPackageName().startsWith("gravogyro.plot"))
            .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
            .filter(call -> call.getTargetOwner().isEquivalentTo(Math.class))
            .filter(call -> call.getName().matches("(exp|log|pow|cbrt|hypot|a?(sin|cos|tan)).*"))
            .map(call -> call.getOrigin().getFullName())
            .collect(Collectors.toSet()));
  }

  @Test
  void staticFieldsAreFinal() {
    fields().that().areStatic().should().beFinal().check(CODE);
  }

  private static void onlyUser(String user, String... library) {
    noClasses()
        .that()
        .resideOutsideOfPackage(user + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(library)
        .check(CODE);
  }
}
