package gravogyro.cluster;

import static gravogyro.cluster.Checks.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two ways in which people get the program: the package, and a clone. */
class DeliveryIT {
  private static final boolean ROOT = System.getProperty("user.name").equals("root");
  private static final String JAVA_HOME = "JAVA_HOME=" + System.getProperty("java.home");

  @TempDir Path scratch;

  private Path unpack() throws Exception {
    Path home = Files.createDirectory(scratch.resolve("some where"));
    Child.run("tar", "xzf", System.getProperty("package"), "-C", home, "--strip-components=1");
    return home;
  }

  /** Hands the scratch folder to an ordinary user, and gives the words that run a command as it. */
  private List<String> asOrdinaryUser() throws Exception {
    if (!ROOT) {
      return List.of();
    }
    Child.run("chown", "-R", "65534:65534", scratch);
    return List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");
  }

  @Test
  void thePackageRunsAnywhereWithOnlyJava() throws Exception {
    Path home = unpack();
    Path tools = Files.createDirectory(scratch.resolve("tools"));
    Files.createSymbolicLink(tools.resolve("gravogyro"), home.resolve("bin/gravogyro"));
    for (String tool : List.of("bash", "dirname", "readlink", "locale")) {
      Path real = Path.of(Child.run("sh", "-c", "command -v " + tool).strip());
      Files.createSymbolicLink(tools.resolve(tool), real);
    }
    List<String> offline =
        Child.succeeds("unshare", "--net", "true") ? List.of("unshare", "--net") : List.of();
    String output =
        Child.run(
            offline,
            asOrdinaryUser(),
            List.of("env", "-i", "-C", scratch, "LANG=C", "PATH=" + tools, JAVA_HOME),
            List.of("gravogyro", "run", Runs.to(3), "--ranks", 2, "--out", "ω Cen"));
    assertFalse(output.contains("WARNING") || output.contains("Exception"), output);
    Runs.assertFinished(scratch.resolve("ω Cen"), 2);
  }

  @Test
  void everyJarHasItsLicence() throws Exception {
    Path home = unpack();
    List<String> table = Files.readAllLines(home.resolve("licenses/README.md"));
    List<String> libraries;
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      libraries =
          jars.filter(Files::isRegularFile)
              .map(jar -> jar.getFileName().toString().replaceFirst("-[0-9.]+jar$", ""))
              .filter(name -> !name.equals("gravogyro.jar"))
              .toList();
    }
    assertTrue(libraries.containsAll(List.of("mpj", "smpdev")), libraries.toString());
    for (String library : libraries) {
      List<String> texts =
          table.stream()
              .filter(row -> row.contains("`" + library + "`"))
              .flatMap(row -> Pattern.compile("\\S+\\.txt").matcher(row).results())
              .map(match -> match.group())
              .toList();
      boolean free =
          table.stream().anyMatch(row -> row.startsWith("| `" + library + "` | Public domain"));
      assertTrue(free || !texts.isEmpty(), library + " is missing from licenses/README.md");
      texts.forEach(text -> assertTrue(Files.exists(home.resolve("licenses/" + text)), text));
    }
  }

  @Test
  void theFontAndTheTablesInsideTheJarsAreCredited() throws Exception {
    Path home = unpack();
    String notices = Files.readString(home.resolve("licenses/README.md"));
    assertSays("Copyright (c) 2018, Eduardo Balbinot", notices);
    List<String> fonts = new ArrayList<>();
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(home.resolve("lib"), "*.jar")) {
      for (Path jar : jars) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
          zip.stream()
              .map(entry -> entry.getName().replaceFirst(".*/", ""))
              .filter(name -> name.matches(".*\\.(ttf|otf|pfb)"))
              .forEach(fonts::add);
        }
      }
    }
    assertEquals(List.of("LiberationSans-Regular.ttf"), fonts);
    assertSays("Liberation Sans | `pdfbox` | SIL Open Font License", notices);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plummer", "self-consistent"})
  void theExampleFilesRun(String name) throws Exception {
    Path home = unpack();
    Child.run(
        List.of(home.resolve("bin/gravogyro"), "run", home.resolve("jobs/" + name + ".toml")),
        Runs.to(1.001),
        List.of("--ranks", 1, "--out", scratch.resolve("run")));
    Runs.assertFinished(scratch.resolve("run"), 1);
  }

  /** Downloads Maven's plugins and MPJ Express, as a newcomer's first command does. */
  @Test
  void aFreshCloneBuildsOnceForTwoCommandsThatStartTogether() throws Exception {
    Checks.needs(Files.exists(Path.of(".git")), "a git checkout");
    Child.run(
        "git", "clone", "--quiet", "--bare", "--no-hardlinks", ".", scratch.resolve("origin"));
    List<Object> user =
        List.of(
            asOrdinaryUser(),
            List.of("env", "-C", scratch, "HOME=" + scratch, JAVA_HOME),
            ROOT ? List.of("MAVEN_OPTS=-Duser.home=" + scratch) : List.of());
    Child.run(user, "git", "clone", "--quiet", "file://" + scratch.resolve("origin"), "clone");
    String gravogyro = "clone/scripts/gravogyro";
    try (Child run =
            new Child(Map.of(), user, gravogyro, "run", Runs.to(3), "--ranks", 2, "--out", "run");
        Child version = new Child(Map.of(), user, gravogyro, "--version")) {
      String both = run.expectExit(0) + version.expectExit(0);
      assertEquals(1, both.lines().filter("gravogyro: building"::equals).count(), both);
      assertSays(Child.run("git", "rev-parse", "--short=12", "HEAD").strip(), version.output());
    }
    Runs.assertFinished(scratch.resolve("run"), 2);
  }
}
